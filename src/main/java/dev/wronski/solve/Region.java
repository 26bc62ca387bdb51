package dev.wronski.solve;

import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Definitions;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Estimate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An interval of the variable, known by a point inside it. It settles whether e^(ln|x - 1|/2) is to
 * be √(x - 1) or √(1 - x).
 */
public record Region(Symbol variable, double point) {
  private static final double[] TRIED = {37.3, 0.43, 1.21, 2.6, -0.43, -1.21, -37.3, 5.5, 0.07};

  /** Inside the stated range, next to the first condition, or else where the equation is real. */
  static Region of(GeneralProblem problem, Symbol variable) {
    if (!variable.equals(problem.variable())) {
      return new Region(variable, TRIED[1]);
    }
    List<Condition.Value> values = problem.conditionValues();
    double given = values.isEmpty() ? Double.NaN : Signs.roughly(values.get(0).point());
    double from = problem.range().from().map(Region::sample).orElse(Double.NEGATIVE_INFINITY);
    double to = problem.range().to().map(Region::sample).orElse(Double.POSITIVE_INFINITY);
    if (Double.isFinite(given)) {
      return new Region(variable, given + (given < to ? 1e-7 : -1e-7));
    }
    double inside =
        Double.isInfinite(to) ? from + TRIED[1] : to - Math.min(1, to - from) * TRIED[1];
    Expr equation = problem.equations().get(0).difference();
    Set<Expr> parts =
        new Tuple(problem.equations().stream().map(Equation::difference).toList())
            .find(
                node ->
                    (node instanceof Call || node instanceof Power)
                        && node.symbols().equals(Set.of(variable)));
    // Whoever writes (1 - x²)y'' has |x| < 1 in mind.
    Expr leading = equation.canonical().derivative(problem.unknowns().get(0).highest());
    return Arrays.stream(TRIED)
        .filter(place -> !(place <= from || place >= to))
        .mapToObj(place -> new Region(variable, place))
        .filter(region -> parts.stream().noneMatch(part -> Double.isNaN(region.value(part))))
        .min(
            Comparator.comparing((Region region) -> region.point() < 0)
                .thenComparing(region -> region.value(leading) < 0))
        .orElse(new Region(variable, Double.isFinite(inside) ? inside : TRIED[0]));
  }

  /** An end of the range, with its letters taken as 1. */
  private static double sample(Expr end) {
    return Signs.roughly(end.rewrite(node -> node instanceof Symbol ? ONE : node));
  }

  /**
   * A floating-point value at the point; NaN if the expression has other symbols or is not real.
   */
  public double value(Expr expression) {
    return Estimate.of(expression, variable, Map.of(), new Budget(Long.MAX_VALUE))
        .applyAsDouble(point);
  }

  /** u or -u, whichever is positive here; u if that cannot be told. */
  public Expr positive(Expr u) {
    return value(u) < 0 ? u.negate() : u;
  }

  /** e^u up to a constant factor, with each logarithm in u turned into a power. */
  public Expr exponential(Expr u) {
    List<Expr> factors = new ArrayList<>();
    Expr logarithmic =
        u.rewrite(
            node -> node.is(ASINH) ? Definitions.of((Call) node).orElseThrow().canonical() : node);
    Expansion.collect(logarithmic, factor -> factor.is(LOG) && factor.has(variable))
        .forEach(
            (key, weight) -> {
              if (key.is(LOG) && !weight.has(variable)) {
                factors.add(
                    realPower(Signs.withoutBars(key.parts().get(0)), Simplifier.simplify(weight)));
              } else {
                factors.add(EXP.of(Simplifier.simplify(key.times(weight))));
              }
            });
    return withoutConstantFactor(Expr.product(factors));
  }

  /**
   * The product with the base of each fractional power made positive here, up to a constant factor.
   */
  public Expr realPowers(Expr product) {
    return withoutConstantFactor(
        Forms.eachFactor(product, factor -> realPower(factor.base(), factor.exponent())));
  }

  private Expr realPower(Expr base, Expr exponent) {
    return (Forms.isWhole(exponent) ? base : positive(base)).pow(exponent);
  }

  /**
   * The product's factors that depend on the variable, each bracket with coprime whole
   * coefficients.
   */
  public Expr withoutConstantFactor(Expr product) {
    return Forms.eachFactor(product, factor -> factor.has(variable) ? primitive(factor) : ONE);
  }

  private static Expr primitive(Expr factor) {
    if (!(factor.base() instanceof Sum sum && Forms.isWhole(factor.exponent()))) {
      return factor;
    }
    Rational size = Forms.content(sum.terms());
    Rational content = sum.terms().get(0).coefficient().signum() < 0 ? size.negate() : size;
    return sum.map(term -> term.over(content)).pow(factor.exponent());
  }
}
