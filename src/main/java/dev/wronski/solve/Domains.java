package dev.wronski.solve;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.Poles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Where a formula holds, given its roots and logarithms. */
final class Domains {
  private Domains() {}

  /** A remark for solutions whose roots and logarithms confine them more than the equation is. */
  static Optional<Sentence> restriction(List<Equation> solutions, Ode ode) {
    return Optional.of(ranges(solutions, ode))
        .filter(ranges -> !ranges.isEmpty())
        .map(
            ranges ->
                Sentence.of(
                    "This form is for {}. On another interval, the signs under its roots and"
                        + " logarithms change.",
                    ranges));
  }

  /** A remark for singular solutions that are confined more than the families are. */
  static Optional<Sentence> ofSingular(
      Collection<Equation> singular, List<Equation> families, Ode ode) {
    List<Formula> said = ranges(families, ode);
    Map<List<Formula>, List<Equation>> byRanges = new LinkedHashMap<>();
    for (Equation solution : singular) {
      List<Formula> own = ranges(List.of(solution), ode);
      if (!said.containsAll(own)) {
        byRanges.computeIfAbsent(own, key -> new ArrayList<>()).add(solution);
      }
    }
    List<Sentence> remarks = new ArrayList<>();
    byRanges.forEach(
        (ranges, solutions) ->
            remarks.add(
                Sentence.of(
                    solutions.size() == 1
                        ? "The singular solution {} is for {}."
                        : "The singular solutions {} are for {}.",
                    solutions,
                    ranges.stream()
                        .map(
                            range ->
                                new Assumption(range.sides().get(0), 1).after(Map.of()).formula())
                        .toList())));
    return remarks.isEmpty() ? Optional.empty() : Optional.of(Sentence.join(remarks));
  }

  private static List<Formula> ranges(List<Equation> solutions, Ode ode) {
    Symbol x = ode.x();
    Predicate<Expr> confines =
        node ->
            (node.is(LOG)
                    || (node instanceof Power
                        && !(node.exponent() instanceof Rational power
                            && power.denominator().testBit(0))))
                && node.parts().get(0).symbols().equals(Set.of(x));
    if (ode.difference()
        .anyMatch(node -> confines.test(node) && Signs.of(node.parts().get(0)) == 0)) {
      return List.of();
    }
    return solutions.stream()
        .flatMap(solution -> solution.difference().find(confines).stream())
        .map(node -> node.parts().get(0).canonical())
        .distinct()
        .filter(base -> Signs.of(base) == 0 && !Poles.zeros(base, x).isEmpty())
        .map(base -> Formula.of(base, Sentence.Relation.GREATER, ZERO))
        .toList();
  }
}
