package dev.wronski.solve.stepping;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Evaluates the rates of a system, or other formulas in its variable and state, at one precision.
 */
final class SlopesAtPoint {
  private final NumberLine line;
  private final Evaluator evaluator;
  private final int precision;
  private final Set<Expr> junctions = new LinkedHashSet<>();

  /**
   * The side, 1 or -1, from which a jump in the variable is seen, and that for one in the state.
   */
  private record Sides(int variable, int state) {}

  SlopesAtPoint(Symbol variable, Budget budget, int precision) {
    this.line = NumberLine.of(variable);
    this.evaluator = new Evaluator(budget);
    this.precision = precision;
  }

  /** The points at which a formula jumped, and the value just after was taken, as if H(0) = 1. */
  Set<Expr> junctions() {
    return junctions;
  }

  /** A canonical constant. */
  StepNumber number(Expr constant) {
    return new StepNumber(
        constant instanceof Rational fraction
            ? Ball.of(fraction, precision)
            : enclosed(constant, Map.of()),
        Optional.of(constant));
  }

  /**
   * The value of a canonical formula.
   *
   * @param side at a junction, 1 or -1 if only that side is part of the problem, and else 0
   * @throws DeadEndException if it has none; the message is a predicate such as "is not real"
   * @throws IndeterminateException if the precision cannot tell
   */
  StepNumber value(Expr formula, Map<Symbol, StepNumber> point, int side) {
    Map<Symbol, Expr> known = new HashMap<>();
    point.forEach((symbol, number) -> number.exact().ifPresent(exact -> known.put(symbol, exact)));
    try {
      return inside(formula, point, known).orElseGet(() -> onAnEdge(formula, point, known, side));
    } catch (NotRealException outside) {
      throw new DeadEndException("is not real");
    } catch (UndefinedException pole) {
      throw new DeadEndException("is not defined");
    }
  }

  private Optional<StepNumber> inside(
      Expr formula, Map<Symbol, StepNumber> point, Map<Symbol, Expr> known) {
    try {
      Ball ball = enclosed(formula, point);
      Optional<Expr> exact =
          known.keySet().containsAll(formula.symbols())
              ? Tried.of(() -> Optional.of(formula.substitute(known))).result()
              : Optional.empty();
      return Optional.of(StepNumber.of(exact, () -> ball, precision));
    } catch (IndeterminateException tooClose) {
      return Optional.empty();
    }
  }

  /** Exact numbers may show that the point is a pole, a junction or the end of a root's domain. */
  private StepNumber onAnEdge(
      Expr formula, Map<Symbol, StepNumber> point, Map<Symbol, Expr> known, int side) {
    int seen = side == 0 ? 1 : side;
    Expr rest = beside(formula, known, new Sides(seen, 1));
    if (!NormalForm.provesZero(rest.minus(beside(formula, known, new Sides(seen, -1))))) {
      throw new DeadEndException("jumps, and has no one value. Choose another step");
    } else if (side == 0
        && !NormalForm.provesZero(rest.minus(beside(formula, known, new Sides(-1, 1))))) {
      junctions.add(requireNonNull(known.get(line.variable())));
    }
    Ball ball = enclosed(rest, point);
    return StepNumber.of(
        Optional.of(rest).filter(number -> number.symbols().isEmpty()), () -> ball, precision);
  }

  /** The formula with the exact values put in, and each step as it is on one side of the point. */
  private Expr beside(Expr formula, Map<Symbol, Expr> known, Sides sides) {
    Map<Expr, Expr> steps = new HashMap<>();
    for (Expr step : formula.find(node -> node.is(Function.HEAVISIDE) || node.is(Function.FLOOR))) {
      Expr argument = step.parts().get(0);
      Expr value = beside(argument, known, sides);
      if (value.symbols().isEmpty()) {
        Rational edge = step.is(Function.FLOOR) ? line.wholePart(value) : Rational.ZERO;
        int sign = line.compare(value, edge);
        boolean isAbove = (sign == 0 ? signBeside(argument, known, sides) : sign) > 0;
        Rational above = step.is(Function.FLOOR) ? edge : Rational.ONE;
        steps.put(step, isAbove ? above : above.subtract(Rational.ONE));
      }
    }
    return Switches.set(formula, steps).substitute(known);
  }

  /**
   * The sign that an argument takes beside its zero. One with an unknown is seen along its first
   * letter.
   */
  private int signBeside(Expr argument, Map<Symbol, Expr> known, Sides sides) {
    Symbol along =
        argument.symbols().stream()
            .min(Comparator.comparing(Symbol::toString))
            .orElse(line.variable());
    int side =
        Set.of(line.variable()).containsAll(argument.symbols()) ? sides.variable : sides.state;
    Expr rate = beside(argument.derivative(along), known, sides);
    if (!rate.symbols().isEmpty() || line.sign(rate) == 0) {
      throw new DeadEndException("may jump. Choose another step");
    }
    return side * line.sign(rate);
  }

  private Ball enclosed(Expr formula, Map<Symbol, StepNumber> point) {
    Map<Symbol, Series> values = new HashMap<>();
    point.forEach(
        (symbol, number) -> values.put(symbol, Series.constant(Complex.of(number.ball()))));
    return evaluator.at(values, 1, precision, node -> false).of(formula).value().real();
  }
}
