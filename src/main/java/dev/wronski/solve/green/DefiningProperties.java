package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.BoundaryProblem.Row;
import dev.wronski.solve.green.Construction.Sides;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has the verifier check what makes G a Green's function. */
final class DefiningProperties {
  private DefiningProperties() {}

  /**
   * Each side solves the equation; the conditions hold; and the difference of the sides vanishes at
   * ξ with its lower derivatives, while the highest jumps by one over the leading coefficient.
   *
   * @throws DeadEndException if one of these cannot be confirmed
   */
  static Evidence confirm(BoundaryProblem problem, Symbol xi, Sides g) {
    try {
      return confirmAt(problem, xi, g);
    } catch (DeadEndException notForEveryXi) {
      // Outside the interval a root or a logarithm of ξ may not be real, so try places inside it.
      List<Expr> ends = problem.ends();
      for (Rational share : List.of(Rational.of(113, 401), Rational.of(359, 487))) {
        Expr place = ends.get(0).times(Rational.ONE.minus(share)).plus(ends.get(1).times(share));
        confirmAt(
            problem,
            place,
            new Sides(g.below().substitute(xi, place), g.above().substitute(xi, place)));
      }
      return Evidence.TESTED;
    }
  }

  private static Evidence confirmAt(BoundaryProblem problem, Expr xi, Sides g) {

    int n = problem.order();
    Expr kernel = g.above().minus(g.below());
    List<Condition> jump =
        IntStream.range(0, n)
            .mapToObj(
                k -> new Equation(problem.valueAt(k, xi), k < n - 1 ? ZERO : problem.jumpAt(xi)))
            .map(Condition::new)
            .toList();
    List<List<Condition>> atEnds = List.of(new ArrayList<>(), new ArrayList<>());
    for (Row row : problem.rows()) {
      // A condition that joins the two ends is put to the lower side, with what the upper side adds
      // moved over.
      atEnds
          .get(row.involves(0) ? 0 : 1)
          .add(
              problem.withValue(
                  row, row.involves(0) ? problem.apply(row, 1, kernel).negate() : ZERO));
    }
    return holds(problem, jump, kernel, "continuity and the jump")
        .and(holds(problem, atEnds.get(0), g.below(), "the equation and the conditions"))
        .and(holds(problem, atEnds.get(1), g.above(), "the equation and the conditions"));
  }

  private static Evidence holds(
      BoundaryProblem problem, List<Condition> conditions, Expr function, String claim) {
    if (new Verifier(problem.homogeneous(conditions))
            .solves(new Equation(problem.problem().unknown(), function))
        instanceof Finding.Holds holds) {
      return holds.evidence();
    }
    throw new DeadEndException(claim + " could not be verified");
  }

  /**
   * For truncated series, proves the properties that truncation leaves exact: the conditions and
   * continuity. The order of the residual was confirmed with the basis.
   *
   * @throws DeadEndException if that fails
   */
  static void confirmTruncated(BoundaryProblem problem, Symbol xi, Sides g) {
    Stream<Expr> conditions =
        problem.rows().stream()
            .map(row -> problem.apply(row, 0, g.below()).plus(problem.apply(row, 1, g.above())));
    Expr gap = problem.order() == 1 ? ZERO : g.above().minus(g.below()).substitute(problem.x(), xi);
    if (!Stream.concat(conditions, Stream.of(gap)).allMatch(NormalForm::provesZero)) {
      throw new DeadEndException("the conditions and the continuity could not be verified");
    }
  }
}
