package dev.wronski.numeric;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The Taylor series of a definite integral whose integrand and bounds may both vary. It cuts off
 * improper ends, cuts the range where a linear argument of a step changes its sign, and leaves the
 * rest to {@link AnalyticPieces}.
 */
final class IntegralEnclosure {
  /** The work grows with the cube of the precision, so none above this is used. */
  private static final int MOST_BITS = 448;

  private static final int MILESTONE_BITS = 4;

  private final Evaluation at;
  private final Binding integral;
  private final Symbol letter;
  private final int precision;

  private IntegralEnclosure(Evaluation at, Binding integral) {
    this.at = at;
    this.integral = integral;
    this.letter = integral.letter();
    this.precision = at.precision();
  }

  static Series of(Evaluation at, Binding integral) {
    if (at.precision() <= MOST_BITS) {
      return new IntegralEnclosure(at, integral).whole();
    }
    at.scale().noteCutShort();
    return of(at.atPrecision(MOST_BITS), integral);
  }

  private Series whole() {
    if (Binding.isInfinite(integral.to())) {
      return toInfinity();
    } else if (Binding.isInfinite(integral.from())) {
      return part(integral.to(), integral.from()).map(Complex::negate);
    }
    Series from = at.of(integral.from());
    Series to = at.of(integral.to());
    Complex length = to.value().subtract(from.value(), precision);
    if (length.isExactZero()) {
      return difference(throughBound(to), throughBound(from));
    }
    return viaMilestone(from.value(), to.value())
        .or(() -> acrossLinearSwitch(from.value(), to.value()))
        .or(() -> pastSingularEnd(integral.from(), integral.to(), length))
        .or(
            () ->
                pastSingularEnd(integral.to(), integral.from(), length.negate())
                    .map(backwards -> backwards.map(Complex::negate)))
        .orElseGet(
            () ->
                at.arithmetic()
                    .add(
                        proper(from.value(), to.value()),
                        difference(throughBound(to), throughBound(from))));
  }

  private Series part(Expr from, Expr to) {
    return of(at, integral.between(from, to));
  }

  private Series difference(Series a, Series b) {
    return at.arithmetic().add(a, b.map(Complex::negate));
  }

  /**
   * Limits and Newton's method ask for many upper bounds that are close together. They share the
   * integral up to the last round number before them, which the evaluator remembers.
   */
  private Optional<Series> viaMilestone(Complex from, Complex to) {
    Set<Symbol> moving = integral.to().symbols();
    if (moving.isEmpty()
        || moving.stream()
            .anyMatch(
                symbol ->
                    integral.from().has(symbol)
                        || (!symbol.equals(letter) && integral.body().has(symbol)))
        || !from.isReal()
        || !to.isReal()
        || to.magnitude() > 40) {
      return Optional.empty();
    }
    int side = to.re().subtract(from.re(), precision).certainSign();
    long steps =
        to.re().scaleByPowerOfTwo(MILESTONE_BITS).floor(0).longValue() + (side < 0 ? 1 : 0);
    Rational milestone = Rational.of(steps, 1L << MILESTONE_BITS);
    Ball there = Ball.of(milestone, precision);
    if (side == 0
        || there.subtract(from.re(), precision).certainSign() != side
        || there.overlaps(to.re())) {
      return Optional.empty();
    }
    Expr shared =
        Call.asGiven(
            Function.DEFINITE_INTEGRAL, integral.body(), letter, integral.from(), milestone);
    return Optional.of(at.arithmetic().add(at.of(shared), part(milestone, integral.to())));
  }

  private Series toInfinity() {
    int side = integral.to().canonical().coefficient().signum();
    long start =
        Binding.isInfinite(integral.from()) ? 0 : at.of(integral.from()).value().magnitude();
    int size = (int) Math.min(Math.max(start, 0), precision) + 1;
    return at.arithmetic()
        .add(
            part(integral.from(), Rational.TWO.raise(size).multiply(Rational.of(side))),
            ImproperEnd.towardsInfinity(at, integral, side, size));
  }

  /** The integral from one bound to the other, if the integrand has no value at the first. */
  private Optional<Series> pastSingularEnd(Expr end, Expr other, Complex length) {
    Complex place = at.of(end).value();
    int side = length.re().certainSign();
    if (side == 0 || !place.isReal() || hasValuesNear(place, length)) {
      return Optional.empty();
    }
    int size =
        (int) Math.max(-4L * precision, Math.min(0, length.re().lowerBound().magnitude() - 2));
    Expr cut = end.canonical().plus(Rational.TWO.raise(size).multiply(Rational.of(side)));
    Binding rest = integral.between(cut, other);
    if (!new IntegralEnclosure(at, rest).hasValuesNear(at.of(cut).value(), length)) {
      throw new IndeterminateException("an integrand has no value inside its range");
    }
    return Optional.of(
        at.arithmetic().add(ImproperEnd.from(at, integral, end, side, size), of(at, rest)));
  }

  private boolean hasValuesNear(Complex place, Complex length) {
    Complex near = place.widen(length.upperBound().scaleByPowerOfTwo(-precision), true);
    AnalyticPieces pieces = new AnalyticPieces(at, integral.body(), letter);
    try {
      pieces.over(near, Complex.ONE);
      return true;
    } catch (IndeterminateException singular) {
      return false;
    }
  }

  /** A jump that moves, as that of sign(x − s) does, must become a bound. */
  private Optional<Series> acrossLinearSwitch(Complex from, Complex to) {
    for (Expr node : integral.body().find(n -> n.is(HEAVISIDE) || n.is(SIGN) || n.is(ABS))) {
      Expr argument = node.parts().get(0);
      Optional<Expr> zero =
          Polynomial.in(argument.canonical(), letter)
              .filter(line -> line.degree() == 1 && from.isReal() && to.isReal())
              .filter(line -> !at.of(line.leading()).value().containsZero())
              .map(line -> line.coefficient(0).over(line.leading()).negate());
      if (zero.isEmpty()) {
        continue;
      }
      Optional<Integer> past = side(zero.get(), integral.from());
      Optional<Integer> beyond = side(zero.get(), integral.to());
      if (past.isPresent() && beyond.isPresent()) {
        if (past.get() * beyond.get() < 0) {
          return Optional.of(
              at.arithmetic()
                  .add(part(integral.from(), zero.get()), part(zero.get(), integral.to())));
        }
        Series middle = Series.constant(from.add(to, precision).scaleByPowerOfTwo(-1));
        Expr branch = AnalyticPieces.branch(node, at.where(letter, middle).of(argument).value());
        return Optional.of(
            of(at, integral.with(integral.body().substituteAsGiven(Map.of(node, branch)))));
      }
    }
    return Optional.empty();
  }

  /** The side of a bound on which a place lies, 0 if it is that bound, and empty if not known. */
  private Optional<Integer> side(Expr place, Expr bound) {
    Series distance = at.of(place.minus(bound.canonical()));
    if (distance.upperBound().isZero()) {
      return Optional.of(0);
    }
    Complex gap = distance.value();
    return Optional.of(gap.re().certainSign()).filter(sign -> sign != 0 && gap.isReal());
  }

  private Series proper(Complex from, Complex to) {
    noteSizes(new Stretch(from.re().midpoint(), to.re().midpoint()));
    return new AnalyticPieces(at, integral.body(), letter).integral(from, to, precision);
  }

  /** A tiny term of the integrand must raise the precision, as any other does. */
  private void noteSizes(Stretch range) {
    Series inside = Series.constant(Complex.of(range.halves().get(0).centre()));
    try {
      at.with(Map.of(letter, inside), 1).of(integral.body());
    } catch (IndeterminateException onJump) {
      // The sizes met up to the jump have been noted.
    }
  }

  /**
   * What a bound b + δ adds as it moves: δ times the mean of f(b + τδ) for τ in [0, 1]. Cut after
   * so many terms, that is a polynomial in τ, for which Gauss's rule is exact.
   */
  private Series throughBound(Series bound) {
    if (!bound.varies()) {
      return Series.constant(Complex.ZERO);
    }
    Series shift = bound.withValue(Complex.ZERO);
    GaussLegendre gauss = at.evaluator().gauss(2 * ((at.terms() + 2) / 4), precision);
    Series mean = Series.constant(Complex.ZERO);
    for (int k = 0; k < gauss.nodes().size(); k++) {
      Ball share = gauss.nodes().get(k).add(Ball.ONE, precision).scaleByPowerOfTwo(-1);
      Ball weight = gauss.weights().get(k).scaleByPowerOfTwo(-1);
      Series place = shift.map(c -> c.multiply(share, precision)).withValue(bound.value());
      Series value = at.with(Map.of(letter, place), at.terms() - 1).of(integral.body());
      mean = at.arithmetic().add(mean, value.map(c -> c.multiply(weight, precision)));
    }
    return at.arithmetic().multiply(shift, mean);
  }
}
