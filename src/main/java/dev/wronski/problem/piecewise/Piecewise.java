package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.CASES;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A function on a range, as smooth pieces between exact junctions, and impulses. A switch whose
 * argument holds an unknown, such as |y|, stays in the pieces.
 *
 * @param junctions ascending, and strictly inside the range
 * @param pieces from left to right, one more than there are junctions
 * @param impulses from left to right, each at a junction or at an end of the range
 */
public record Piecewise(
    NumberLine line, List<Expr> junctions, List<Expr> pieces, List<Impulse> impulses) {
  /** The term rise · H(x - at), where the rise is the piece after less the piece before. */
  public record Onset(Expr at, Expr rise) {}

  public Piecewise {
    junctions = List.copyOf(junctions);
    pieces = List.copyOf(pieces);
    impulses = List.copyOf(impulses);
    if (pieces.size() != junctions.size() + 1) {
      throw new IllegalArgumentException("There must be one more piece than junctions.");
    }
  }

  /**
   * A formula on the line's range, with canonical pieces and no needless junction.
   *
   * @throws LimitExceededException if its junctions are infinitely many, or cannot be found exactly
   */
  public static Piecewise of(Expr formula, NumberLine line) {
    return asTyped(formula, line).canonical();
  }

  /** The same for the formulas of a system. Each keeps the junctions of all. */
  public static List<Piecewise> of(List<Expr> formulas, NumberLine line) {
    return together(formulas, line, call -> true).stream()
        .map(each -> formulas.size() == 1 ? each.canonical() : each.map(Expr::canonical))
        .toList();
  }

  /** The same function with canonical pieces and no needless junction. */
  public Piecewise canonical() {
    // Adding zero multiplies out a number in front of a bracket: -(x - 2) becomes 2 - x.
    return map(piece -> piece.canonical().plus(ZERO)).merged();
  }

  /** Likewise, but the pieces are as they were typed, and every junction is kept. */
  public static Piecewise asTyped(Expr formula, NumberLine line) {
    return together(List.of(formula), line, call -> true).get(0);
  }

  /**
   * Several formulas as they were typed, each cut at the junctions of all. A switch that does not
   * pass the test stays in the pieces.
   */
  public static List<Piecewise> together(
      List<Expr> formulas, NumberLine line, Predicate<Call> isCut) {
    Piecewise all = Splitting.of(new Tuple(formulas), line, isCut);
    return IntStream.range(0, formulas.size())
        .mapToObj(i -> sifted(all.map(piece -> piece.parts().get(i)), isCut))
        .toList();
  }

  private static Piecewise sifted(Piecewise split, Predicate<Call> isCut) {
    NumberLine line = split.line;
    Set<Expr> calls =
        new Tuple(split.pieces).find(node -> Switches.isImpulse(node) && node.has(line.variable()));
    if (calls.isEmpty()) {
      return split;
    } else if (calls.stream()
        .map(Call.class::cast)
        .anyMatch(
            call ->
                !isCut.test(call)
                    || line.holdsUnknown(call)
                    || Switches.occurIn(call.argument(), line.variable()))) {
      throw SignChanges.notExact();
    }
    Map<Expr, Expr> zeros = new HashMap<>();
    calls.forEach(call -> zeros.put(call, ZERO));
    List<Impulse> impulses = new ArrayList<>();
    line.range().from().ifPresent(end -> impulses.addAll(Sifting.at(end, split.first(), line)));
    for (int i = 0; i < split.junctions.size(); i++) {
      Expr place = split.junctions.get(i);
      Expr before = split.pieces.get(i);
      Expr after = split.pieces.get(i + 1);
      if (!Sifting.at(place, Sum.difference(after, before), line).isEmpty()) {
        throw new LimitExceededException(
            "an impulse is multiplied by a function that jumps at the same place");
      }
      impulses.addAll(Sifting.at(place, after, line));
    }
    line.range().to().ifPresent(end -> impulses.addAll(Sifting.at(end, split.last(), line)));
    return new Piecewise(line, split.junctions, split.pieces, impulses)
        .map(piece -> Switches.set(piece, zeros));
  }

  public Expr first() {
    return pieces.get(0);
  }

  public Expr last() {
    return pieces.get(junctions.size());
  }

  /** Where a piece applies. */
  public Interval interval(int piece) {
    return line.range().part(junctions, piece);
  }

  /** The number of the piece that applies just before (side -1) or just after (side 1) a place. */
  public int indexBeside(Expr place, int side) {
    int position = line.position(junctions, place);
    return position < 0 ? -position - 1 : side < 0 ? position : position + 1;
  }

  /** The piece that applies just before (side -1) or just after (side 1) a place. */
  public Expr beside(Expr place, int side) {
    return pieces.get(indexBeside(place, side));
  }

  public List<Impulse> impulsesAt(Expr place) {
    return impulses.stream().filter(impulse -> line.compare(impulse.at(), place) == 0).toList();
  }

  /** The function with each piece changed. */
  public Piecewise map(UnaryOperator<Expr> change) {
    return new Piecewise(line, junctions, pieces.stream().map(change).toList(), impulses);
  }

  /** The function without the junctions at which nothing happens. The pieces are canonical. */
  public Piecewise merged() {
    List<Expr> places = new ArrayList<>();
    List<Expr> formulas = new ArrayList<>(List.of(first()));
    for (int i = 0; i < junctions.size(); i++) {
      if (!impulsesAt(junctions.get(i)).isEmpty() || !rise(i).isZero()) {
        places.add(junctions.get(i));
        formulas.add(pieces.get(i + 1));
      }
    }
    return new Piecewise(line, places, formulas, impulses);
  }

  private Expr rise(int junction) {
    Expr rise = pieces.get(junction + 1).minus(pieces.get(junction));
    return rise.isZero() || NormalForm.provesZero(rise) ? ZERO : rise;
  }

  /** Whether every piece is proved to be zero, and there is no impulse. */
  public boolean isZero() {
    return impulses.isEmpty() && pieces.stream().allMatch(NormalForm::provesZero);
  }

  /** What is switched on at each junction, in addition to the {@link #first} piece. */
  public List<Onset> onsets() {
    return IntStream.range(0, junctions.size())
        .mapToObj(i -> new Onset(junctions.get(i), rise(i)))
        .filter(onset -> !onset.rise().isZero())
        .toList();
  }

  /** The first piece, then a step for each onset, then the impulses, in this order as written. */
  public Expr asSteps() {
    Symbol x = line.variable();
    List<Expr> terms = new ArrayList<>(first().terms());
    for (Onset onset : onsets()) {
      Expr expanded = Expansion.of(onset.rise());
      Expr rise =
          Simplifier.length(expanded) < Simplifier.length(onset.rise()) ? expanded : onset.rise();
      terms.add(rise.times(HEAVISIDE.of(x.minus(onset.at()))));
    }
    impulses.forEach(impulse -> terms.add(impulse.expression(x)));
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  /** The pieces as cases, which are only for printing. The impulses are left out. */
  public Expr asCases() {
    if (junctions.isEmpty()) {
      return first();
    }
    List<Expr> ends = new ArrayList<>(junctions);
    ends.add(0, line.range().from().orElse(Constant.INFINITY.negate()));
    ends.add(line.range().to().orElse(Constant.INFINITY));
    return Call.asGiven(CASES, new Tuple(pieces), new Tuple(ends), line.variable());
  }
}
