package dev.wronski.problem.piecewise;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.List;
import java.util.Optional;

/**
 * Junctions outside the stretch that a problem asks about. The solution takes no account of them:
 * for y' + y = H(t - 1) with y(2) = 1 it is y = 1, which fails before t = 1.
 */
public final class OutlyingJunctions {
  private OutlyingJunctions() {}

  /**
   * The remark that names the stretch, if there are such junctions, for a solution with this reach.
   */
  public static Optional<Sentence> remark(GeneralProblem problem, Optional<Interval> reach) {
    Expr equation = problem.equations().get(0).difference();
    if (!Switches.bend(equation, node -> node.has(problem.variable()))) {
      return Optional.empty();
    }
    NumberLine asked = NumberLine.asked(problem);
    NumberLine stated = NumberLine.of(problem);
    if (asked.range().equals(stated.range()) || !occur(equation, asked, asked.on(stated.range()))) {
      return Optional.empty();
    }
    Expr x = problem.variable();
    List<Expr> ends = asked.range().ends();
    if (reach.filter(known -> known.to().isEmpty()).isEmpty()) {
      return Optional.of(Sentence.of("The formula starts at {}.", new Equation(x, ends.get(0))));
    }
    return Optional.of(
        Sentence.of(
            "This holds for {}.",
            ends.size() == 1
                ? Formula.of(x, Relation.AT_LEAST, ends.get(0))
                : new Formula(List.of(ends.get(0), x, ends.get(1)), Relation.AT_MOST)));
  }

  /** It goes without saying that a forcing is switched on at a start at 0. */
  private static boolean occur(Expr equation, NumberLine asked, NumberLine stated) {
    return Shift.recursIn(equation, asked.variable())
        || Piecewise.of(equation, stated).junctions().stream()
            .anyMatch(place -> !asked.surrounds(place) && !(place.isZero() && asked.endsAt(place)));
  }
}
