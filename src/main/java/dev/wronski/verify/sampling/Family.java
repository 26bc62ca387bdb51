package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The curves that one equation of an answer describes. */
public abstract sealed class Family permits ExplicitFamily, ImplicitFamily {
  private static final int TIDIED_ABOVE = 300;
  private static final int LARGEST_DERIVATIVE = 20_000;

  public final Setting setting;
  public final Equation equation;
  public final List<Symbol> constants;
  private final List<Expr> derivatives = new ArrayList<>();

  Family(Setting setting, Equation equation) {
    this.setting = setting;
    this.equation = equation;
    this.constants =
        equation.difference().symbols().stream()
            .filter(symbol -> !setting.varies(symbol) && !setting.parameters.contains(symbol))
            .toList();
  }

  public static Family of(Setting setting, Equation equation) {
    Equation solved = LinearInUnknown.solved(equation, setting.y);
    return solved.isExplicitFor(setting.y)
        ? new ExplicitFamily(setting, solved)
        : new ImplicitFamily(setting, equation);
  }

  /** The unknown in exact terms: the formula, or the unknown itself if the answer is implicit. */
  public abstract Expr height();

  /** The exact derivative of an expression along the curves. */
  public abstract Expr differentiate(Expr expression);

  /** The derivative of the unknown with respect to a constant. */
  public abstract Expr sensitivity(Symbol constant);

  /** Whether exact algebra shows that the expression vanishes along the curves. */
  public abstract boolean provesZero(Expr expression);

  /** The Taylor series of the unknown, with as many terms as asked, from the answer as typed. */
  public abstract Series series(Evaluation at, int terms);

  /** Points on the curves with the drawn constants, or near them; lazily, the plainest first. */
  public abstract Stream<Point> points(Point drawn, SplittableRandom random);

  /**
   * The points of the curve that passes closest to {@code height} when the variable is {@code x}.
   */
  public abstract List<Point> pointsAt(Point drawn, double x, double height);

  /** The breakpoints of the answer and of the equation along it. */
  public abstract Breakpoints breakpoints();

  /** The exact derivative of the unknown of this order. */
  public Expr derivative(int order) {
    while (derivatives.size() <= order) {
      Expr next =
          derivatives.isEmpty() ? height() : differentiate(derivatives.get(derivatives.size() - 1));
      if (!derivatives.isEmpty() && next.size() > TIDIED_ABOVE) {
        Expr tidied = NormalForm.of(next).map(NormalForm::expression).orElse(next);
        next = tidied.size() < next.size() ? tidied : next;
      }
      if (next.size() > LARGEST_DERIVATIVE) {
        throw new LimitExceededException("its derivatives are too long to write out");
      }
      derivatives.add(next);
    }
    return derivatives.get(order);
  }

  /**
   * The expression with the answer put in for the unknown and its derivatives; empty if too long.
   */
  public Optional<Expr> substituteInto(Expr expression) {
    try {
      Map<Symbol, Expr> jet = new HashMap<>();
      expression.symbols().stream()
          .filter(setting.problem::isUnknown)
          .forEach(symbol -> jet.put(symbol, derivative(symbol.primes())));
      return Optional.of(expression.substitute(jet));
    } catch (LimitExceededException | ArithmeticException beyondReach) {
      return Optional.empty();
    }
  }

  /** The evaluation in which the unknown and its derivatives have their values on the curve. */
  public Evaluation along(Evaluation at) {
    List<Complex> jet = series(at, setting.order + 1).jet(setting.order, at.precision());
    Map<Symbol, Series> values = new HashMap<>();
    for (int k = 0; k < jet.size(); k++) {
      values.put(setting.y.withPrimes(k), Series.constant(jet.get(k)));
    }
    return at.with(values, 1);
  }

  /** Ordinary places on either side of zero, then a small one and far ones. */
  static Stream<Double> plainPlaces(SplittableRandom random) {
    double side = random.nextBoolean() ? 1 : -1;
    return Stream.of(
        random.nextDouble(0.2, 0.9),
        -random.nextDouble(0.2, 2.5),
        random.nextDouble(1.1, 3),
        side * StrictMath.pow(10, -random.nextDouble(1, random.nextBoolean() ? 4 : 14)),
        side * random.nextDouble(4, 20),
        -side * StrictMath.pow(10, random.nextDouble(1.5, 5)));
  }
}
