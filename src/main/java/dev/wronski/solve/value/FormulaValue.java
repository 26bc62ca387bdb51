package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A value from the verified formula of the solution. This serves where no Taylor steps can be
 * taken: if the unknown stands under an integral, as in Volterra's equations, if a system does not
 * determine its highest derivatives, or if a piece of the forcing is not analytic, as √(t - 1) H(t
 * - 1) is not at 1.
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

  private static final int LONG_WAY = 500;

  private final GeneralProblem problem;
  private final Symbol x;
  private final Once<Outcome> outcome;

  FormulaValue(GeneralProblem problem, Supplier<Outcome> closedForm) {
    this.problem = problem;
    this.x = problem.variable();
    this.outcome = new Once<>(closedForm);
  }

  /**
   * Whether the formula may stand in where Taylor steps fail: the solution then exists all the way.
   */
  boolean mayStandIn(Expr point) {
    return Signpost.in(problem.differences()).isPresent()
        && !problem.differences().calls(Function.SUM)
        && problem.conditions().size() == problem.order()
        && problem.conditionPoints().size() == 1
        && NumberLine.of(x).compare(problem.conditionPoints().get(0), point) < 0
        && FirstOrderForm.of(problem).filter(this::isLinearWithoutPoles).isPresent();
  }

  /**
   * Whether the way to a point is so long, in the time scale of a linear system with constant
   * coefficients, that a formula is quicker than Taylor steps. That holds of a stiff system too.
   */
  boolean isShortcutTo(Expr point) {
    if (problem.unknowns().size() == 1
        || !problem.parameters().isEmpty()
        || problem.conditions().size() != problem.order()) {
      return false;
    }
    double distance =
        problem.conditionPoints().stream()
            .mapToDouble(start -> Math.abs(Signs.roughly(point.minus(start))))
            .max()
            .orElse(0);
    return (!Switches.occurIn(problem.differences(), x) || mayStandIn(point))
        && !problem.differences().calls(Function.GIVEN)
        && FirstOrderForm.of(problem)
            .filter(this::isLinearWithoutPoles)
            .map(form -> form.jacobian().stream().flatMap(List::stream).toList())
            .filter(entries -> entries.stream().allMatch(entry -> entry.symbols().isEmpty()))
            .filter(
                entries ->
                    entries.stream()
                        .anyMatch(entry -> Math.abs(Signs.roughly(entry)) * distance > LONG_WAY))
            .isPresent();
  }

  private boolean isLinearWithoutPoles(FirstOrderForm form) {
    return !form.divisor().has(x)
        && form.rates().stream()
            .allMatch(
                rate ->
                    StretchForms.isLinear(rate, problem)
                        && !rate.anyMatch(node -> mayHavePole(node, x)));
  }

  private static boolean mayHavePole(Expr node, Symbol x) {
    return node instanceof Call call
        ? call.has(x) && !Switches.isSwitch(call) && !FINITE_EVERYWHERE.contains(call.function())
        : node instanceof Power && node.base().has(x) && node.exponent().coefficient().signum() < 0;
  }

  boolean isNeeded() {
    return (hasMemory() || isImplicitSystem())
        && !problem.differences().calls(Function.GIVEN)
        && problem.parameters().isEmpty();
  }

  private boolean hasMemory() {
    return problem.differences().calls(Function.VALUE_AT);
  }

  /** An unknown that is never differentiated jumps with the forcing, which only a formula shows. */
  private boolean isImplicitSystem() {
    return problem.unknowns().size() > 1
        && FirstOrderForm.of(problem)
            .map(
                form ->
                    form.size() == 0
                        || (!form.eliminated().isEmpty()
                            && Switches.occurIn(problem.differences(), x)))
            .orElse(true);
  }

  /** The formula for an unknown, if the outcome is one explicit solution. */
  private Optional<Expr> formula(Outcome.Solved solved, Symbol unknown) {
    return solved.solutions().stream()
        .filter(
            line ->
                solved.solutions().size() == problem.unknowns().size()
                    && line.isExplicitFor(unknown))
        .map(Equation::right)
        .findFirst();
  }

  /** Whether a proved formula is zero just before (side -1) or just after (side 1) a point. */
  boolean isZero(Symbol unknown, Expr point, int side) {
    try {
      return outcome.get() instanceof Outcome.Solved solved
          && solved.evidence() == Evidence.PROVED
          && formula(solved, unknown)
              .filter(formula -> NormalForm.provesZero(beside(formula, x, point, side)))
              .isPresent();
    } catch (UndefinedException | LimitExceededException undefined) {
      return false;
    }
  }

  /**
   * Only constant coefficients and a forcing without poles rule out a singular point on the way.
   */
  private void requireFormulaHoldsAt(Expr point) {
    if (OperatorMatrix.of(problem).filter(OperatorMatrix::hasConstantCoefficients).isEmpty()
        || problem.differences().anyMatch(node -> mayHavePole(node, x))) {
      throw new UnsuitableException(
          "Give each unknown an equation for its highest derivative. Other systems are taken only"
              + " if they are linear, with constant coefficients and no poles.");
    } else if (Switches.occurIn(problem.differences(), x)
        && NumberLine.asked(problem).range().excludes(point)) {
      throw new DeadEndException(
          "it needs the formula from 'solve', which does not reach that point");
    }
  }

  private DeadEndException noFormula() {
    String cause =
        hasMemory()
            ? "the unknown stands under an integral"
            : isImplicitSystem()
                ? "the system cannot be solved for its highest derivatives"
                : "the equation is not analytic all the way";
    return new DeadEndException(
        cause + ", so it needs a formula for the solution, and 'solve' finds none");
  }

  Approximation at(Symbol unknown, Expr point, int digits) {
    if (!hasMemory() && isImplicitSystem()) {
      requireFormulaHoldsAt(point);
    }
    Outcome found =
        outcome.get() instanceof Outcome.Unsolved open && open.indirect().isPresent()
            ? open.indirect().get()
            : outcome.get();
    if (!(found instanceof Outcome.Solved solved)) {
      throw noFormula();
    }
    Expr formula = formula(solved, unknown).orElseThrow(this::noFormula);
    if (!Set.of(x).containsAll(formula.symbols())) {
      throw new UnsuitableException(
          "The problem needs conditions, after commas, as in \"y(0) = 1\".");
    } else if (formula.anyMatch(node -> mayHavePole(node, x) && !node.base().equals(x))) {
      throw new DeadEndException("the formula for the solution may have a pole on the way");
    } else if (hasMemory() && NumberLine.of(x).sign(point) < 0) {
      throw new UnsuitableException(
          "An equation with the unknown under an integral is solved from 0 onwards. Choose a point"
              + " there.");
    }
    if (formula.anyMatch(Switches::isImpulse)
        && !near(formula, x, point).impulsesAt(point).isEmpty()) {
      throw new DeadEndException("the solution itself has an impulse at " + Places.of(point));
    }
    Expr after = beside(formula, x, point, 1);
    Expr before = point.isZero() && hasMemory() ? after : beside(formula, x, point, -1);
    Approximation value = number(before, digits, solved.evidence());
    return NormalForm.provesZero(after.minus(before))
        ? value
        : Digits.ofBothSides(
            unknown + " jumps at " + x + " = " + Places.of(point),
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
  private static Expr beside(Expr formula, Symbol x, Expr point, int side) {
    Expr piece =
        formula.anyMatch(Switches::isStep) ? near(formula, x, point).beside(point, side) : formula;
    return piece.substitute(x, point);
  }

  private static Piecewise near(Expr formula, Symbol x, Expr point) {
    Interval around = Interval.between(point.minus(Stretches.MARGIN), point.plus(Stretches.MARGIN));
    return Piecewise.of(formula, NumberLine.of(x).on(around));
  }
}
