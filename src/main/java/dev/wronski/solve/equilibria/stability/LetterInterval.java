package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves inequalities in one letter: r² &gt; 1 and r + √(r² − 1) &gt; 0 come to r &gt; 1. */
final class LetterInterval {
  private LetterInterval() {}

  /**
   * The ends of the interval on which the conditions hold, if there is just one; else the
   * conditions themselves.
   */
  static List<Assumption> of(List<Assumption> conditions) {
    List<Symbol> letters =
        List.copyOf(new Tuple(conditions.stream().map(Assumption::quantity).toList()).symbols());
    return letters.size() != 1
        ? conditions
        : Tried.of(
                () ->
                    OpenSignException.unlessOpen(() -> ends(conditions, letters.get(0)))
                        .flatMap(found -> found))
            .result()
            .orElse(conditions);
  }

  private static Optional<List<Assumption>> ends(List<Assumption> conditions, Symbol letter) {
    ExactSigns signs =
        new ExactSigns(new EnclosedNumbers(List.of(letter)), Premises.NONE, List.of(letter));
    List<Expr> places = new ArrayList<>();
    for (Assumption condition : conditions) {
      Optional<PhaseLine> line =
          PhaseLine.of(
              new AutonomousSystem(List.of(letter), List.of(condition.quantity())),
              Interval.WHOLE_LINE,
              signs);
      if (line.isEmpty() || condition.sign() == 0) {
        return Optional.empty();
      }
      line.get().pieces().forEach(piece -> places.addAll(piece.interval().ends()));
    }
    List<Expr> cuts = signs.numbers().ascending(places);
    List<Interval> parts =
        IntStream.rangeClosed(0, cuts.size())
            .mapToObj(k -> Interval.WHOLE_LINE.part(cuts, k))
            .filter(part -> holdAt(conditions, Map.of(letter, signs.numbers().inside(part)), signs))
            .toList();
    return parts.size() != 1
            || !parts.get(0).ends().stream()
                .allMatch(end -> signs.numbers().isExact(end) && !end.calls(Function.POLYROOT))
        ? Optional.empty()
        : Optional.of(
            Stream.concat(
                    parts.get(0).from().map(end -> new Assumption(letter.minus(end), 1)).stream(),
                    parts.get(0).to().map(end -> new Assumption(letter.minus(end), -1)).stream())
                .toList());
  }

  private static boolean holdAt(
      List<Assumption> conditions, Map<Symbol, Expr> sample, ExactSigns signs) {
    return Tried.ifDefined(
            () ->
                conditions.stream()
                    .allMatch(
                        condition ->
                            signs.sign(signs.at(condition.quantity(), sample)) == condition.sign()))
        .orElse(false);
  }
}
