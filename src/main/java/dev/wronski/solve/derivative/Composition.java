package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.verify.identity.DerivativeComparison;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The series for the integral of F(R(x)). The formula for the n-th derivative of a composition, at
 * n = −1, has the terms F⁽ᵏ⁾(R(x))/k! · ∫(R(t) − R(x))ᵏ dt: Taylor's series of F about R(x),
 * integrated. So Lagrange's remainder bounds what truncation leaves out.
 */
final class Composition {
  private static final int BITS = DerivativeComparison.BITS;
  private static final int USUAL_ORDER = 3;
  private static final int PIECES = 128;
  private static final int LARGEST_POWER = 6_000;
  private static final int WANTED_BITS = 76;

  private final Expr f;
  private final Symbol x;
  private final Expr inner;
  private final Symbol r = Symbol.of("inner value");
  private final List<Expr> outer = new ArrayList<>();
  private final List<Expr> moments = new ArrayList<>();
  private final DerivativeComparison samples;
  private Expr power = ONE;

  private Composition(Expr f, Symbol x, Call call) {
    this.f = f;
    this.x = x;
    inner = call.argument();
    outer.add(f.substitute(call, call.at(r)));
    samples = new DerivativeComparison(x);
  }

  /** Present for a constant times exp, sin, cos, sinh or cosh of a quasi-polynomial. */
  static Optional<Composition> of(Expr f, Symbol x) {
    List<Expr> varying = f.factors().stream().filter(factor -> factor.has(x)).toList();
    return varying.size() == 1
            && varying.get(0) instanceof Call call
            && DefiniteIntegral.isEntireCall(call)
            && QuasiPolynomial.of(call.argument(), x).isPresent()
        ? Optional.of(new Composition(f, x, call))
        : Optional.empty();
  }

  private Expr outer(int k) {
    while (outer.size() <= k) {
      outer.add(outer.get(outer.size() - 1).derivative(r));
    }
    return outer.get(k).substitute(r, inner);
  }

  /** An antiderivative of the k-th power of R, differentiated back. */
  private Expr moment(int k) {
    while (moments.size() <= k) {
      NoFormulaException tooLong =
          new NoFormulaException("The powers of {} grow too long. Ask for a lower order.", inner);
      QuasiPolynomial waves = QuasiPolynomial.of(power, x).orElseThrow(() -> tooLong);
      Expr moment =
          Expr.sum(
              waves.waves().stream()
                  .map(wave -> wave.dividedBy(Polynomial.of(ZERO, ONE)).at(x))
                  .toList());
      if (moment.size() > LARGEST_POWER) {
        throw tooLong;
      } else if (!samples.agree(moment, 1, moments.isEmpty() ? ONE : inner.pow(moments.size()))) {
        throw unconfirmed();
      }
      moments.add(moment);
      power = Expansion.of(waves.at(x).times(inner));
    }
    return moments.get(k);
  }

  private static NoFormulaException unconfirmed() {
    return new NoFormulaException("The series could not be confirmed by differentiating it.");
  }

  /** The integral of (R(t) − R(x))ᵏ for t from 0 to x. */
  private Expr central(int k) {
    return Expr.sum(
        IntStream.rangeClosed(0, k)
            .mapToObj(
                j ->
                    Rational.binomial(k, j)
                        .times(inner.negate().pow(j))
                        .times(moment(k - j).minus(moment(k - j).substitute(x, ZERO))))
            .toList());
  }

  /** The partial sum for the integral from 0 to x. */
  CalculusResult.Integral indefinite(OptionalInt asked) {
    int order = asked.orElse(USUAL_ORDER);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k <= order; k++) {
      terms.add(outer(k).times(Expansion.of(central(k).over(Rational.factorial(k)))));
    }
    Expr sum = Sum.asGiven(terms);
    Expr excess =
        inner
            .derivative(x)
            .times(outer(order + 1))
            .times(central(order))
            .over(Rational.factorial(order));
    if (!samples.agree(sum, 1, f.plus(excess))) {
      throw unconfirmed();
    }
    Expr bound =
        ABS.of(x)
            .times(Symbol.of("M"))
            .times(Symbol.of("d").pow(order + 1L))
            .over(Rational.factorial(order + 1));
    List<Sentence> remarks = new ArrayList<>();
    remarks.add(
        Sentence.of(
            "These are the terms up to k = {} of the series for the integral from 0. The truncation"
                + " error is at most {}, where, between 0 and {}, d is the largest distance of {}"
                + " from its value at {}, and M is the largest size of {}.",
            order,
            bound,
            x,
            inner,
            x,
            outer(order + 1)));
    remarks.addAll(Provisos.of(sum, List.of(x)));
    return new CalculusResult.Integral(
        CalculusResult.Source.SERIES,
        Optional.of(sum),
        Optional.empty(),
        Optional.empty(),
        Evidence.TESTED,
        remarks,
        steps(order));
  }

  /** The partial sum as a number, with a rigorous bound of its error. */
  CalculusResult.Integral definite(Expr from, Expr to, OptionalInt asked) {
    if (DefiniteIntegral.hasParameters(f, x, from, to)) {
      throw new NoFormulaException(
          "The series for {} between limits needs numbers in place of parameters.", f);
    }
    IntegrationInterval interval = new IntegrationInterval(x, from, to);
    Ball centre = interval.number(inner.substitute(x, to));
    List<Ball> distances = new ArrayList<>();
    List<Ball> parts = new ArrayList<>();
    for (long i = 0; i < PIECES; i++) {
      parts.add(interval.part(Rational.of(i, PIECES), Rational.of(i + 1, PIECES)));
    }
    parts.forEach(
        part -> distances.add(range(interval, inner, part).subtract(centre, BITS).size()));
    int order = asked.orElse(0);
    Ball error = remainder(interval, parts, distances, order);
    while (asked.isEmpty()
        && order < IntegralRequest.HIGHEST_ORDER
        && error.magnitude() > -WANTED_BITS) {
      error = remainder(interval, parts, distances, ++order);
    }
    Ball sum = Ball.ZERO;
    List<Ball> central = new ArrayList<>();
    for (int k = 0; k <= order; k++) {
      // One diagonal of the table of ∫ Rⁱ(R − centre)ʲ, with i + j = k.
      Ball entry =
          interval.number(moment(k).substitute(x, to).minus(moment(k).substitute(x, from)));
      for (int j = 0; j < k; j++) {
        entry = entry.subtract(central.set(j, entry).multiply(centre, BITS), BITS);
      }
      central.add(entry);
      Ball weight = interval.number(outer(k).substitute(x, to).over(Rational.factorial(k)));
      sum = sum.add(weight.multiply(entry, BITS), BITS);
    }
    return number(sum, error.add(sum.error(), BITS), order, asked.isPresent());
  }

  private CalculusResult.Integral number(Ball sum, Ball error, int order, boolean asked) {
    if (!asked && error.magnitude() > Math.max(sum.magnitude(), 0) - 10) {
      throw new NoFormulaException(
          "The series for {} converges too slowly here: the terms up to k = {} do not fix three"
              + " digits. Split the interval.",
          f,
          order);
    }
    double certain = (sum.log2() - error.log2()) * Math.log10(2);
    int digits = (int) Math.max(3, Math.min(DefiniteIntegral.DIGITS, certain + 2));
    String decimal = sum.toDecimal(digits);
    Ball rounding = Ball.of(Rational.of(new BigDecimal(decimal)), BITS).subtract(sum, BITS).size();
    // Two digits may round down by a twentieth.
    Ball bound =
        error.add(rounding, BITS).multiply(Ball.of(Rational.of(53, 50), BITS), BITS).size();
    return new CalculusResult.Integral(
        CalculusResult.Source.SERIES,
        Optional.empty(),
        Optional.of(decimal),
        Optional.of(bound.toDecimal(2)),
        Evidence.TESTED,
        List.of(
            Sentence.of(
                "This is the sum of the terms up to k = {}. The bound covers truncation and"
                    + " rounding.",
                order)),
        steps(order));
  }

  private Ball range(IntegrationInterval interval, Expr function, Ball points) {
    return interval.on(function, points).orElseThrow(Composition::unconfirmed).value().re();
  }

  /**
   * Lagrange's remainder, integrated. R takes every value between R(t) and its value at the end.
   */
  private Ball remainder(
      IntegrationInterval interval, List<Ball> parts, List<Ball> distances, int order) {
    Expr next = outer(order + 1);
    Ball largest = Ball.ZERO;
    Ball total = Ball.ZERO;
    for (int i = PIECES - 1; i >= 0; i--) {
      Ball size = range(interval, next, parts.get(i)).size();
      largest = size.subtract(largest, BITS).certainSign() >= 0 ? size : largest;
      Ball power = Complex.of(distances.get(i)).pow(BigInteger.valueOf(order + 1L), BITS).re();
      total = total.add(largest.multiply(power, BITS), BITS);
    }
    return total
        .multiply(interval.length(), BITS)
        .divide(Ball.of(Rational.factorial(order + 1).multiply(Rational.of(PIECES)), BITS), BITS)
        .size();
  }

  private List<Step> steps(int order) {
    Symbol name = Symbol.of("R");
    Symbol dummy = Symbol.of(x.name().equals("t") ? "s" : "t");
    Expr atX = Call.asGiven(VALUE_AT, name, x);
    return List.of(
        Step.of(
            Sentence.of(
                "The integrand is {} with {}. At {} the formula for a composition is a series. Its"
                    + " term k is the k-th derivative of F at {}, over k!, times the integral of"
                    + " the k-th power of {} from the base point to {}.",
                Call.asGiven(VALUE_AT, Symbol.of("F"), name),
                Formula.equal(name, inner),
                Formula.equal(Symbol.of("n"), MINUS_ONE),
                atX,
                Sum.difference(Call.asGiven(VALUE_AT, name, dummy), atX),
                x)),
        new Step(
            Sentence.of("The binomial theorem leaves integrals of powers of R. The first are:"),
            IntStream.rangeClosed(1, Math.min(order, USUAL_ORDER))
                .mapToObj(k -> Formula.equal(INTEGRAL.of(inner.pow(k), x), moment(k)))
                .toList()));
  }
}
