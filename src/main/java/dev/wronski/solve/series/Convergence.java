package dev.wronski.solve.series;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Fuchs's bound: the series converge at least as far as the nearest other point of the complex
 * plane at which a coefficient of the monic equation, or the forcing, may be singular.
 */
final class Convergence {
  private static final long STEPS = 5_000_000;
  private static final int PRECISION = 128;

  private final Centre centre;
  private final Symbol x;
  private final Expr origin;
  private final List<Expr> points = new ArrayList<>();
  private final Evaluator evaluator = new Evaluator(new Budget(STEPS));

  private Convergence(Centre centre) {
    this.centre = centre;
    this.x = centre.variable();
    this.origin = centre.point().orElse(ZERO);
  }

  static Sentence of(LinearEquation equation, Centre centre) {
    try {
      Convergence search = new Convergence(centre);
      LinearEquation monic = equation.monic();
      monic.coefficients().forEach(search::singularities);
      search.singularities(monic.forcing());
      return search.bound();
    } catch (DeadEndException | LimitExceededException | IndeterminateException notLocated) {
      return Sentence.of(
          "The series converge at least as far as the nearest other singular point of the"
              + " equation in the complex plane.");
    }
  }

  private void singularities(Expr node) {
    if (!node.has(x)) {
      return;
    } else if (node instanceof Power power
        && !(power.exponent() instanceof Rational n && n.isInteger() && n.signum() > 0)) {
      zeros(power.base());
    } else if (node instanceof Call call) {
      Expr u = call.argument();
      switch (call.function()) {
        case EXP, SIN, COS, SINH, COSH, ERF, ERFC, ERFI, SI, SHI, AIRY_AI, AIRY_BI -> {}
        case LOG -> zeros(u);
        case TAN, SEC -> zeros(COS.of(u));
        case COT, CSC -> zeros(SIN.of(u));
        case ATAN, ASINH -> zeros(ONE.plus(u.pow(2)));
        case ASIN, ACOS, ATANH -> zeros(ONE.minus(u.pow(2)));
        default -> throw notLocated();
      }
    }
    node.parts().forEach(this::singularities);
  }

  private void zeros(Expr expression) {
    for (Expr factor : Simplifier.factor(expression).factors()) {
      Expr base = factor.base();
      if (base instanceof Call wave && wave.has(x) && (wave.is(SIN) || wave.is(COS))) {
        Polynomial angle = polynomial(wave.argument());
        if (angle.degree() != 1 || angle.at(ONE).has(Constant.I)) {
          throw notLocated();
        }
        long nearest = Math.round(value(angle.at(origin).over(PI)));
        for (long k = nearest - 2; k <= nearest + 2; k++) {
          Expr zero = PI.times(Rational.of(2 * k + (wave.is(COS) ? 1 : 0), 2));
          points.add(zero.minus(angle.coefficient(0)).over(angle.coefficient(1)));
        }
      } else if (base.has(x) && !base.is(EXP)) {
        points.addAll(Exponents.of(polynomial(base)));
      }
    }
  }

  private Polynomial polynomial(Expr expression) {
    return Polynomial.in(expression, x).orElseThrow(Convergence::notLocated);
  }

  private Sentence bound() {
    boolean finite = centre.point().isPresent();
    Comparator<Expr> byDistance = Comparator.comparingDouble(point -> value(distance(point)));
    Optional<Expr> nearest =
        points.stream()
            .distinct()
            .filter(point -> !Simplifier.isZero(point.minus(origin)))
            .min(finite ? byDistance : byDistance.reversed());
    if (nearest.isEmpty()) {
      return finite
          ? Sentence.of(
              "There is no other finite singular point: the radius of convergence is infinite.")
          : Sentence.of("The series converge for all {}.", Formula.of(x, Relation.UNEQUAL, ZERO));
    }
    Expr radius = distance(nearest.get());
    return finite
        ? Sentence.of(
            "No other singular point is closer than {}, so the radius of"
                + " convergence is at least {}.",
            Formula.equal(x, nearest.get()),
            radius)
        : Sentence.of(
            "No finite singular point lies further out than {}, so the series converge for {}.",
            Formula.equal(x, nearest.get()),
            Formula.of(ABS.of(x), Relation.GREATER, radius));
  }

  private Expr distance(Expr point) {
    Expr gap = Simplifier.normal(point.minus(origin));
    if (gap.calls(POLYROOT) || !gap.symbols().isEmpty()) {
      return Call.asGiven(ABS, gap);
    } else if (gap.has(Constant.I)) {
      Expr square = ComplexParts.real(gap).pow(2).plus(ComplexParts.imaginary(gap).pow(2));
      return square.has(Constant.I) ? Call.asGiven(ABS, gap) : Simplifier.normal(square).sqrt();
    }
    return value(gap) < 0 ? gap.negate() : gap;
  }

  private double value(Expr real) {
    if (!real.symbols().isEmpty()) {
      throw notLocated();
    }
    return evaluator.value(real, PRECISION).re().doubleValue();
  }

  private static DeadEndException notLocated() {
    return new DeadEndException("the singular points were not located");
  }
}
