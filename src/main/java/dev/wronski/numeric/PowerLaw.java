package dev.wronski.numeric;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SI;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Encloses an expression all the way to infinity or to zero. The letter is start·w or start/w, and
 * a law says that f ∈ c·wᵈ for every w ≥ 1, coefficient by coefficient. From n = 10 on, 1/(n² + 1)
 * has c = 1/[100, 101] and d = −2. Where no law is found, it throws {@link IndeterminateException}.
 */
final class PowerLaw {
  private static final Symbol ARGUMENT = Symbol.of("the argument");
  private static final int MOST_DERIVATIVES = 8;
  private static final int FASTEST_DECAY = 1 << 12;

  /** ln w lies between 0 and w^ε/ε for this ε. */
  private static final Rational SLOW_GROWTH = Rational.of(1, 16);

  /** The functions that stay between −2 and 2 on the real line. */
  private static final Set<Function> BOUNDED =
      EnumSet.of(ATAN, TANH, ERF, ERFC, SI, SIGN, HEAVISIDE);

  /** f ∈ size·w^degree. */
  record Law(Series size, Rational degree) {
    boolean isZero() {
      return size.upperBound().isZero();
    }
  }

  private final Evaluation at;
  private final Symbol letter;
  private final Law start;
  private int derivatives;

  /** For a letter that grows from the start if the direction is 1, and shrinks if it is −1. */
  PowerLaw(Evaluation at, Symbol letter, Ball start, int direction) {
    this.at = at.unscaled();
    this.letter = letter;
    this.start = new Law(Series.constant(Complex.of(start)), Rational.of(direction));
  }

  /** The law of a canonical expression. */
  Law of(Expr node) {
    if (!node.has(letter)) {
      return new Law(at.of(node), ZERO);
    } else if (node instanceof Product) {
      return node.parts().stream().map(this::of).reduce(this::times).orElseThrow();
    } else if (node instanceof Power) {
      return power(node);
    } else if (node instanceof Sum) {
      return byHospital(node)
          .orElseGet(() -> node.parts().stream().map(this::of).reduce(this::plus).orElseThrow());
    }
    return node instanceof Call call ? byHospital(node).orElseGet(() -> call(call)) : start;
  }

  private Law times(Law a, Law b) {
    return new Law(at.arithmetic().multiply(a.size(), b.size()), a.degree().add(b.degree()));
  }

  private Law plus(Law a, Law b) {
    Rational degree = a.degree().max(b.degree());
    return a.isZero()
        ? b
        : b.isZero()
            ? a
            : new Law(at.arithmetic().add(sizeAt(a, degree), sizeAt(b, degree)), degree);
  }

  /** The size for a degree that is not below the law's own. */
  private Series sizeAt(Law law, Rational degree) {
    return law.degree().equals(degree) ? law.size() : downToZero(law.size());
  }

  private Series downToZero(Series size) {
    Ball shares = Ball.ONE.widen(Bound.ONE).scaleByPowerOfTwo(-1);
    return size.map(c -> c.multiply(shares, at.precision()));
  }

  private Series applied(Expr function, Series argument) {
    return at.where(ARGUMENT, argument).of(function);
  }

  private static Law constant(Ball values) {
    return new Law(Series.constant(Complex.of(values)), ZERO);
  }

  /** What vanishes at σ = 0, as eˢ − 1 does, is the integral of its derivative from there. */
  private Optional<Law> byHospital(Expr node) {
    boolean continuous =
        !node.anyMatch(part -> part instanceof Call call && call.function().jumps());
    if (start.degree().signum() > 0 || !continuous || derivatives == MOST_DERIVATIVES) {
      return Optional.empty();
    }
    derivatives++;
    try {
      return Optional.of(node)
          .filter(f -> f.substitute(letter, ZERO).isZero())
          .map(f -> times(start, of(f.derivative(letter))))
          .filter(law -> law.degree().signum() < 0)
          .map(law -> times(law, of(law.degree().negate().reciprocal())));
    } catch (UndefinedException | LimitExceededException noValue) {
      return Optional.empty();
    } finally {
      derivatives--;
    }
  }

  private Law power(Expr node) {
    Expr exponent = node.exponent();
    if (exponent.has(letter)) {
      return node.base().equals(MINUS_ONE) && of(exponent).size().isReal()
          ? constant(Ball.ZERO.widen(Bound.ONE))
          : exponential(of(exponent.times(LOG.of(node.base()))));
    }
    Law base = of(node.base());
    Series size = applied(new Power(ARGUMENT, exponent), base.size());
    if (exponent instanceof Rational p) {
      return new Law(size, base.degree().multiply(p));
    }
    Series degree = at.of(exponent.times(base.degree()));
    if (degree.varies() || degree.value().magnitude() > 20 || !degree.isReal()) {
      throw new IndeterminateException("an exponent is not a fixed real number");
    }
    Ball above = degree.value().re().midpoint().add(degree.value().re().error(), at.precision());
    return new Law(
        downToZero(size),
        Rational.of(above.scaleByPowerOfTwo(6).nearestInteger().longValue() + 1, 64));
  }

  private Law call(Call call) {
    if (call.is(Function.SUM)) {
      return innerSum(Binding.of(call).orElseThrow());
    } else if (call.is(Function.INTEGRAL) || call.at(ARGUMENT).has(letter)) {
      throw new IndeterminateException("a parameter of a function varies");
    }
    Law u = of(call.argument());
    Call function = call.at(ARGUMENT);
    boolean fixedAndReal = u.size().isReal() && !u.size().varies();
    boolean hasSign = u.size().isReal() && !u.size().value().containsZero();
    if (call.is(EXP)) {
      return exponential(u);
    } else if (call.is(LOG) && !u.degree().isZero()) {
      Law growth = new Law(downToZero(at.of(u.degree().divide(SLOW_GROWTH))), SLOW_GROWTH);
      return plus(new Law(applied(function, u.size()), ZERO), growth);
    } else if (call.is(ABS)) {
      return new Law(applied(function, u.size()), u.degree());
    } else if (call.is(FLOOR) && fixedAndReal) {
      return plus(u, constant(Ball.ZERO.widen(Bound.ONE)));
    } else if (call.function().jumps() && !call.is(FLOOR) && hasSign) {
      return new Law(applied(function, u.size()), ZERO);
    } else if (u.degree().signum() <= 0 && !call.function().jumps()) {
      return new Law(applied(function, sizeAt(u, ZERO)), ZERO);
    } else if ((call.is(SIN) || call.is(COS)) && u.size().value().isReal()) {
      return nearAnyValue(function, u, Ball.ZERO.widen(Ball.of(4)));
    } else if (fixedAndReal && (BOUNDED.contains(call.function()) || isWholeBessel(call))) {
      return constant(Ball.ZERO.widen(Ball.of(2)));
    }
    return of(
        at.evaluator()
            .definition(call)
            .orElseThrow(() -> new IndeterminateException("the growth of a function is not known"))
            .canonical());
  }

  private static boolean isWholeBessel(Call call) {
    return call.is(BESSEL_J) && call.parts().get(0) instanceof Rational order && order.isInteger();
  }

  /** Since wᵈ − 1 ≥ d ln w, exp(−awᵈ) is at most e⁻ᵃ·w⁻ᵃᵈ. */
  private Law exponential(Law u) {
    Call function = Call.asGiven(EXP, ARGUMENT);
    if (u.degree().signum() <= 0) {
      return new Law(applied(function, sizeAt(u, ZERO)), ZERO);
    }
    Complex rate = u.size().value();
    if (rate.re().certainSign() >= 0 && !rate.re().isExactZero()) {
      throw new IndeterminateException("an exponential may grow");
    }
    Bound least = rate.re().lowerBound();
    Ball decay = (least.magnitude() > 40 ? Bound.powerOfTwo(40) : least).toBall();
    Bound largest = RealFunctions.exp(decay.negate(), at.precision()).upperBound();
    Rational falls = Rational.of(decay.floor(0)).min(Rational.of(FASTEST_DECAY));
    return times(
        new Law(
            Series.constant(Complex.ZERO.widen(largest, rate.isReal())),
            falls.multiply(u.degree()).negate()),
        nearAnyValue(function, u, Ball.ZERO));
  }

  /** f(value + u − u₀), whose k-th coefficient grows as the k-th power of u does. */
  private Law nearAnyValue(Call function, Law u, Ball value) {
    Series size = applied(function, downToZero(u.size()).withValue(Complex.of(value)));
    return u.size().varies()
        ? new Law(downToZero(size), u.degree().multiply(Rational.of(at.terms() - 1L)))
        : new Law(size, ZERO);
  }

  /** A sum such as 1 + 1/2 + … + 1/n is at most its largest term times their number. */
  private Law innerSum(Binding sum) {
    if (sum.from() instanceof Rational first && first.signum() > 0 && !sum.body().has(letter)) {
      Law term = new PowerLaw(at, sum.letter(), Ball.of(first, 64), 1).of(sum.body());
      Law count = of(sum.to().minus(first).plus(ONE));
      if (term.degree().signum() <= 0) {
        return times(new Law(downToZero(term.size()), ZERO), count);
      }
    }
    throw new IndeterminateException("the growth of an inner sum is not known");
  }
}
