package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Cuts a range at the junctions of a formula's innermost switches, gives each switch its value on
 * each part, and goes on with the switches that held those. An impulse is kept in the pieces that
 * touch its place, so that its weight can be taken from either side.
 */
final class Splitting {
  static final int MOST_JUNCTIONS = 200;

  private final Predicate<Call> isCut;
  private final List<Expr> junctions = new ArrayList<>();
  private final List<Expr> pieces = new ArrayList<>();

  private Splitting(Predicate<Call> isCut) {
    this.isCut = isCut;
  }

  /** The pieces as they were typed, with the impulses still in them. */
  static Piecewise of(Expr formula, NumberLine line, Predicate<Call> isCut) {
    Splitting splitting = new Splitting(isCut);
    splitting.cut(formula, line, Set.of());
    return new Piecewise(line, splitting.junctions, splitting.pieces, List.of());
  }

  private void cut(Expr typed, NumberLine line, Set<Expr> kept) {
    Expr formula = new IntegralSplitting(line).of(new Unrolling(line).of(typed));
    Map<Call, List<Expr>> changes = new LinkedHashMap<>();
    for (Call call : innermost(formula, line, kept)) {
      Expr u = call.argument().canonical();
      if (Switches.isImpulse(call) && u.has(line.variable()) && Signs.of(u) != 0) {
        throw Sifting.notTransversal();
      }
      SignChanges places = new SignChanges(line);
      changes.put(
          call, call.is(FLOOR) && u.has(line.variable()) ? places.whereWhole(u) : places.of(u));
    }
    if (changes.isEmpty()) {
      add(formula, line);
      return;
    }
    List<Expr> cuts =
        line.sorted(
            changes.values().stream().flatMap(List::stream).filter(line::surrounds).toList());
    Map<Call, Set<Integer>> borders = new LinkedHashMap<>();
    changes.forEach((call, places) -> borders.put(call, borders(places, cuts, line)));
    Map<Expr, Expr> values = new HashMap<>();
    for (int i = 0; i <= cuts.size(); i++) {
      NumberLine part = line.on(line.range().part(cuts, i));
      Set<Expr> touching = new HashSet<>(kept);
      for (Map.Entry<Call, Set<Integer>> entry : borders.entrySet()) {
        Call call = entry.getKey();
        boolean startsHere = entry.getValue().contains(i);
        if (Switches.isImpulse(call)) {
          boolean touches = startsHere || entry.getValue().contains(i + 1);
          values.put(call, touches ? call : ZERO);
          touching.add(call);
        } else if (i == 0 || startsHere) {
          values.put(call, value(call, part));
        }
      }
      cut(Switches.set(formula, values), part, touching);
    }
  }

  /** The numbers of these places, where the range's start is 0 and the cuts count from 1. */
  private static Set<Integer> borders(List<Expr> places, List<Expr> cuts, NumberLine line) {
    Set<Integer> numbers = new HashSet<>();
    for (Expr place : places) {
      if (line.surrounds(place)) {
        numbers.add(line.position(cuts, place) + 1);
      } else if (line.endsAt(place)) {
        numbers.add(line.compare(place, line.inside()) < 0 ? 0 : cuts.size() + 1);
      }
    }
    return numbers;
  }

  private void add(Expr piece, NumberLine part) {
    if (piece.anyMatch(node -> bindsSwitch(node, part))) {
      throw new LimitExceededException(
          "it has a step or an impulse in a sum or an integral that could not be split");
    } else if (junctions.size() >= MOST_JUNCTIONS) {
      throw tooMany();
    } else if (!pieces.isEmpty()) {
      junctions.add(part.range().from().orElseThrow());
    }
    pieces.add(piece);
  }

  /** Bars that do not move with the variable may stay in an integrand, but no other switch. */
  private static boolean bindsSwitch(Expr node, NumberLine line) {
    return Switches.areBoundIn(node, line.variable())
        || ((node.is(DEFINITE_INTEGRAL) || node.is(INTEGRAL))
            && node.parts().get(0).anyMatch(Switches::isStep));
  }

  /**
   * The switches whose arguments hold the variable, but no unknown, bound letter or such switch.
   */
  private List<Call> innermost(Expr formula, NumberLine line, Set<Expr> kept) {
    Symbol x = line.variable();
    Set<Expr> bound = new HashSet<>();
    for (Expr integral : formula.find(node -> node.is(INTEGRAL))) {
      bound.addAll(integral.parts().get(0).find(Switches::isSwitch));
    }
    return formula.find(Switches::isSwitch).stream()
        .map(Call.class::cast)
        .filter(call -> call.has(x) && !line.holdsUnknown(call) && isCut.test(call))
        .filter(call -> !kept.contains(call) && !bound.contains(call))
        .filter(call -> !Switches.occurIn(call.argument(), x))
        .toList();
  }

  private static Expr value(Call call, NumberLine part) {
    Expr u = call.argument().canonical();
    if (!call.is(FLOOR) && Signs.of(u) != 0) {
      return Switches.value(call, Signs.of(u));
    }
    Expr sample = Expansion.of(u.substitute(part.variable(), part.inside()));
    return call.is(FLOOR) ? part.wholePart(sample) : Switches.value(call, part.sign(sample));
  }

  static LimitExceededException endless() {
    return new LimitExceededException("it has infinitely many junctions");
  }

  static LimitExceededException tooMany() {
    return new LimitExceededException("it has more than " + MOST_JUNCTIONS + " junctions");
  }
}
