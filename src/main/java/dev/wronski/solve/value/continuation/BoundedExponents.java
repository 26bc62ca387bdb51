package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The exact roots of the indicial equation at a regular singular point, as far as bounded solutions
 * need them.
 *
 * @param valuation the order of the zero of the leading coefficient
 * @param multiplicities of the roots that are real and not negative
 * @param size a bound of the modulus of every root
 */
public record BoundedExponents(int valuation, Map<Expr, Integer> multiplicities, long size) {
  private static final int HIGHEST_VALUATION = 40;
  private static final int LARGEST = 10_000;
  private static final int PRECISION = 256;
  private static final long WORK = 1_000_000_000;

  public static BoundedExponents at(Expr point, Operator operator) {
    String where = operator.x() + " = " + Places.of(point);
    try {
      return at(point, operator, where);
    } catch (UndefinedException undefined) {
      throw new DeadEndException("a coefficient or the forcing is not analytic at " + where);
    }
  }

  private static BoundedExponents at(Expr point, Operator operator, String where) {
    int order = operator.order();
    int valuation = leadingTerm(operator, order, point, HIGHEST_VALUATION).power();
    if (valuation > HIGHEST_VALUATION) {
      throw new DeadEndException("the leading coefficient vanishes too strongly at " + where);
    }
    Polynomial indicial = Polynomial.of();
    for (int i = order; i >= 0; i--) {
      int power = valuation - order + i;
      Term term = leadingTerm(operator, i, point, power);
      if (term.power() < power) {
        throw new DeadEndException(where + " is an irregular singular point");
      } else if (!NormalForm.provesZero(
          Simplifier.normal(term.coefficient()).minus(term.coefficient()))) {
        throw new DeadEndException("the exponents at " + where + " cannot be found exactly");
      }
      indicial =
          indicial
              .times(Polynomial.of(Rational.of(-i), Rational.ONE))
              .plus(Polynomial.of(term.coefficient()));
    }
    if (leadingTerm(operator, order + 1, point, valuation - order).power() < valuation - order) {
      throw new DeadEndException("the forcing leaves no solution bounded at " + where);
    }
    indicial = indicial.monic();
    if (indicial.coefficients().stream().anyMatch(c -> !c.symbols().isEmpty())) {
      throw new DeadEndException("the exponents at " + where + " depend on a parameter");
    }
    Map<Expr, Integer> multiplicities = new LinkedHashMap<>();
    double size = 0;
    Evaluator evaluator = new Evaluator(new Budget(WORK));
    for (Map.Entry<Polynomial, Integer> factor : indicial.factors().entrySet()) {
      for (Expr root : roots(factor.getKey().monic(), where)) {
        Complex value = evaluator.value(root, PRECISION);
        size = Math.max(size, value.abs(PRECISION).size().doubleValue());
        if (root.isZero() || (value.isReal() && value.re().certainSign() > 0)) {
          multiplicities.merge(root, factor.getValue(), Integer::sum);
        } else if (value.re().certainSign() >= 0) {
          throw new DeadEndException("bounded solutions oscillate without end towards " + where);
        }
      }
    }
    if (size > LARGEST) {
      throw new DeadEndException("an exponent at " + where + " is larger than " + LARGEST);
    }
    return new BoundedExponents(valuation, multiplicities, (long) Math.ceil(size));
  }

  private record Term(int power, Expr coefficient) {}

  /** The first term of a function's Taylor series, or 0 at the power after the last one tried. */
  private static Term leadingTerm(Operator operator, int index, Expr point, int last) {
    Expr function = operator.functions().get(index);
    for (int k = 0; k <= last; k++) {
      Expr value = function.substitute(operator.x(), point);
      if (!NormalForm.provesZero(value)) {
        return new Term(k, value);
      }
      function = function.derivative(operator.x()).over(k + 1);
    }
    return new Term(last + 1, Rational.ZERO);
  }

  private static List<Expr> roots(Polynomial monic, String where) {
    if (monic.degree() == 1) {
      return List.of(monic.coefficient(0).negate());
    } else if (monic.degree() == 2) {
      Expr mean = monic.coefficient(1).over(-2);
      Expr offset = Simplifier.normal(mean.pow(2).minus(monic.coefficient(0))).sqrt();
      return List.of(mean.minus(offset), mean.plus(offset));
    } else if (!monic.coefficients().stream().allMatch(Rational.class::isInstance)) {
      throw new DeadEndException("the exponents at " + where + " cannot be found exactly");
    }
    List<Expr> descending = new ArrayList<>(monic.coefficients());
    Collections.reverse(descending);
    return IntStream.rangeClosed(1, monic.degree())
        .<Expr>mapToObj(k -> Call.asGiven(Function.POLYROOT, new Tuple(descending), Rational.of(k)))
        .toList();
  }

  /** For each whole n ≥ 0 at which start + n is an exponent, its multiplicity. */
  Map<Integer, Integer> above(Expr start) {
    Map<Integer, Integer> found = new HashMap<>();
    multiplicities.forEach(
        (root, multiplicity) -> {
          if (Simplifier.normal(root.minus(start)) instanceof Rational gap
              && gap.isInteger()
              && gap.signum() >= 0) {
            found.merge(gap.intValue(), multiplicity, Integer::sum);
          }
        });
    return found;
  }
}
