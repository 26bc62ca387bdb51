package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Solver;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A value from the verified formula of the solution. This serves where no Taylor steps can be
 * taken: if the unknown stands under an integral, as in Volterra's equations, or if a piece of the
 * forcing is not analytic, as √(t - 1) H(t - 1) is not at 1.
 */
final class FormulaValue {
  private static final Set<Function> FINITE_EVERYWHERE =
      EnumSet.of(
          Function.EXP,
          Function.SIN,
          Function.COS,
          Function.SINH,
          Function.COSH,
          Function.ERF,
          Function.ERFC,
          Function.ERFI,
          Function.FRESNEL_S,
          Function.FRESNEL_C,
          Function.SI,
          Function.BESSEL_J,
          Function.BESSEL_I,
          Function.DEFINITE_INTEGRAL,
          Function.SUM);

  private FormulaValue() {}

  /**
   * Whether the formula may stand in where Taylor steps fail: the solution then exists all the way.
   */
  static boolean mayStandIn(Problem problem, Expr point) {
    Symbol x = problem.variable();
    NumberLine line = NumberLine.of(x);
    return Signpost.in(problem).isPresent()
        && !problem.equation().difference().calls(Function.SUM)
        && problem.conditions().size() == problem.order()
        && problem.general().conditionPoints().size() == 1
        && line.compare(problem.general().conditionPoints().get(0).canonical(), point) < 0
        && LinearEquation.of(problem)
            .filter(linear -> !linear.coefficient(linear.order()).has(x))
            .filter(
                linear -> !new Tuple(linear.coefficients()).anyMatch(node -> mayHavePole(node, x)))
            .filter(linear -> !linear.forcing().anyMatch(node -> mayHavePole(node, x)))
            .isPresent();
  }

  private static boolean mayHavePole(Expr node, Symbol x) {
    return node instanceof Call call
        ? call.has(x) && !Switches.isSwitch(call) && !FINITE_EVERYWHERE.contains(call.function())
        : node instanceof Power && node.base().has(x) && node.exponent().coefficient().signum() < 0;
  }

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
          (isNeeded(problem)
                  ? "the unknown stands under an integral"
                  : "the equation is not analytic all the way")
              + ", so it needs a formula for the solution, and 'solve' finds none");
    }
    Expr formula = solved.solutions().get(0).right();
    if (!Set.of(x).containsAll(formula.symbols())) {
      throw new UnsuitableException(
          "The problem needs conditions, after commas, as in \"y(0) = 1\".");
    } else if (formula.anyMatch(node -> mayHavePole(node, x) && !node.base().equals(x))) {
      throw new DeadEndException("the formula for the solution may have a pole on the way");
    } else if (isNeeded(problem) && NumberLine.of(x).sign(point) < 0) {
      throw new UnsuitableException(
          "An equation with the unknown under an integral is solved from 0 onwards. Choose a point"
              + " there.");
    }
    if (formula.anyMatch(Switches::isImpulse)
        && !near(formula, x, point).impulsesAt(point).isEmpty()) {
      throw new DeadEndException("the solution itself has an impulse at " + Places.of(point));
    }
    Expr after = beside(formula, x, point, 1);
    Expr before = point.isZero() && isNeeded(problem) ? after : beside(formula, x, point, -1);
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
    Expr piece =
        formula.anyMatch(Switches::isStep) ? near(formula, x, point).beside(point, side) : formula;
    return piece.substitute(x, point);
  }

  private static Piecewise near(Expr formula, Symbol x, Expr point) {
    Interval around = Interval.between(point.minus(Stretches.MARGIN), point.plus(Stretches.MARGIN));
    return Piecewise.of(formula, NumberLine.of(x).on(around));
  }
}
