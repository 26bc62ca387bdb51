package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A value from the verified formula of the solution. This serves where no Taylor steps can be
 * taken: if the unknown stands under an integral, as in Volterra's equations.
 */
final class FormulaValue {
  private FormulaValue() {}

  static boolean isNeeded(Problem problem) {
    Expr equation = problem.equation().difference();
    return equation.calls(Function.VALUE_AT)
        && !equation.calls(Function.GIVEN)
        && problem.parameters().isEmpty();
  }

  static Approximation at(Problem problem, Expr point, int digits, Solver solver) {
    Symbol x = problem.variable();
    Outcome outcome = solver.solve(problem, Optional.empty());
    if (outcome instanceof Outcome.Unsolved open && open.indirect().isPresent()) {
      outcome = open.indirect().get();
    }
    if (!(outcome instanceof Outcome.Solved solved)
        || solved.solutions().size() != 1
        || !solved.solutions().get(0).isExplicitFor(problem.unknown())) {
      throw new DeadEndException(
          "with the unknown under an integral it needs a formula for the solution, and 'solve'"
              + " finds none");
    }
    Expr formula = solved.solutions().get(0).right();
    if (!Set.of(x).containsAll(formula.symbols())) {
      throw new UnsuitableException(
          "The problem needs conditions, after commas, as in \"y(0) = 1\".");
    } else if (NumberLine.of(x).sign(point) < 0) {
      throw new UnsuitableException(
          "An equation with the unknown under an integral is solved from 0 onwards. Choose a point"
              + " there.");
    }
    Expr after = beside(formula, x, point, 1);
    Expr before = point.isZero() ? after : beside(formula, x, point, -1);
    Approximation value = number(before, digits, solved.evidence());
    return NormalForm.provesZero(after.minus(before))
        ? value
        : Digits.ofBothSides(
            problem.unknown() + " jumps at " + x + " = " + Places.of(point),
            value,
            number(after, digits, solved.evidence()));
  }

  private static Approximation number(Expr constant, int digits, Evidence evidence) {
    Evaluator evaluator = new Evaluator(new Budget(Digits.WORK));
    return Digits.of(
        digits,
        Digits.depth(Evidence.TESTED),
        precision ->
            new Digits.Enclosure(
                new TaylorExpansion(Map.of(), evaluator, precision).of(constant).coefficient(0),
                evidence),
        () -> NormalForm.provesZero(constant));
  }

  /** The limit of a formula just before (side -1) or just after (side 1) a point. */
  static Expr beside(Expr formula, Symbol x, Expr point, int side) {
    return formula.anyMatch(Switches::isStep)
        ? Piecewise.of(
                formula,
                NumberLine.of(x)
                    .on(
                        Interval.between(
                            point.minus(Stretches.MARGIN), point.plus(Stretches.MARGIN))))
            .beside(point, side)
            .substitute(x, point)
        : formula.substitute(x, point);
  }
}
