package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.CSC;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds every place where a function may change its sign, exactly. A search could miss one, so only
 * those forms are taken whose zeros are all known: products, rational functions with linear,
 * quadratic or binomial factors, monotone functions of these, and waves.
 */
final class SignChanges {
  private static final Map<Function, Function> INCREASING =
      Map.of(EXP, LOG, LOG, EXP, SINH, ASINH, ASINH, SINH, TANH, ATANH, ATAN, TAN);

  private final NumberLine line;
  private final Symbol x;

  SignChanges(NumberLine line) {
    this(line, line.variable());
  }

  private SignChanges(NumberLine line, Symbol x) {
    this.line = line;
    this.x = x;
  }

  /** The zeros and poles of a canonical function. Some may lie outside the line's range. */
  List<Expr> of(Expr u) {
    Optional<Linear> linear = Linear.of(u, x);
    if (linear.isPresent()) {
      return List.of(linear.get().reaches(ZERO));
    } else if (!u.has(x) || Signs.of(u) != 0) {
      return List.of();
    } else if (u instanceof Product) {
      return u.factors().stream().flatMap(factor -> of(factor).stream()).toList();
    } else if (u instanceof Power && !u.exponent().has(x)) {
      return of(u.base());
    } else if (u.is(TAN) || u.is(COT) || u.is(SEC) || u.is(CSC)) {
      return of(Trigonometry.toSineAndCosine(u));
    }
    Optional<RationalFunction> quotient = RationalFunction.of(u, x);
    if (quotient.isPresent()) {
      return Stream.of(quotient.get().numerator(), quotient.get().denominator())
          .flatMap(polynomial -> polynomial.factors().keySet().stream())
          .flatMap(factor -> roots(factor).stream())
          .toList();
    }
    Map<Expr, Expr> terms = Expansion.collect(u, factor -> factor.has(x));
    Expr constant = terms.getOrDefault(ONE, ZERO);
    terms.remove(ONE);
    if (terms.size() == 1) {
      Map.Entry<Expr, Expr> term = terms.entrySet().iterator().next();
      return whereEqual(term.getKey(), constant.over(term.getValue()).negate());
    }
    Optional<List<Expr>> places = ofWave(terms, constant).or(() -> ofExponentials(u));
    if (places.isPresent()) {
      return places.get();
    }
    Expr factored = Simplifier.factor(u);
    if (factored.factors().stream().filter(factor -> factor.has(x)).count() < 2
        || !NormalForm.provesZero(factored.minus(u))) {
      throw notExact();
    }
    return of(factored);
  }

  private List<Expr> roots(Polynomial factor) {
    Polynomial monic = factor.monic();
    Expr constant = monic.coefficient(0);
    if (monic.degree() == 2 && !monic.coefficient(1).isZero()) {
      Expr middle = monic.coefficient(1).over(-2);
      return whereEqual(x.minus(middle).pow(2), Expansion.of(middle.pow(2).minus(constant)));
    } else if (IntStream.range(1, monic.degree()).allMatch(k -> monic.coefficient(k).isZero())) {
      return whereEqual(x.pow(monic.degree()), constant.negate());
    }
    throw notExact();
  }

  /** Where a function takes a value, or has a pole. */
  private List<Expr> whereEqual(Expr function, Expr value) {
    if (function.equals(x)) {
      return List.of(value);
    } else if (function instanceof Power && function.exponent() instanceof Rational power) {
      return wherePowerIs(function.base(), power, value);
    } else if (function instanceof Power && !function.base().has(x)) {
      return whereEqual(
          EXP.of(function.exponent()).mapAsGiven(LOG.of(function.base())::times), value);
    } else if (function.is(SIN) || function.is(COS)) {
      return whereWaveIs((Call) function, value);
    } else if (function instanceof Call call && INCREASING.containsKey(call.function())) {
      List<Expr> places = new ArrayList<>();
      if (attains(call.function(), value)) {
        places.addAll(
            of(call.argument().minus(requireNonNull(INCREASING.get(call.function())).of(value))));
      }
      if (Linear.of(call.argument(), x).isEmpty()) {
        places.addAll(of(call.argument()));
      }
      return places;
    }
    throw notExact();
  }

  private boolean attains(Function increasing, Expr value) {
    return switch (increasing) {
      case EXP -> line.sign(value) > 0;
      case TANH -> line.compare(value.pow(2), ONE) < 0;
      case ATAN -> line.compare(value.pow(2), PI.over(2).pow(2)) < 0;
      default -> true;
    };
  }

  private List<Expr> wherePowerIs(Expr base, Rational power, Expr value) {
    int sign = line.sign(value);
    boolean isEven = !power.numerator().testBit(0);
    List<Expr> places = new ArrayList<>(sign == 0 || power.signum() < 0 ? of(base) : List.of());
    if (sign > 0 || (sign < 0 && !isEven && power.denominator().testBit(0))) {
      Expr root = value.times(sign).pow(power.reciprocal()).times(sign);
      places.addAll(of(base.minus(root)));
      places.addAll(isEven ? of(base.plus(root)) : List.of());
    }
    return places;
  }

  private List<Expr> whereWaveIs(Call wave, Expr value) {
    if (line.compare(value.pow(2), ONE) > 0) {
      return List.of();
    }
    Expr angle = (wave.is(SIN) ? ASIN : ACOS).of(value);
    Expr mirrored = wave.is(SIN) ? PI.minus(angle) : angle.negate();
    return Stream.of(angle, mirrored)
        .flatMap(phase -> whereWhole(wave.argument().minus(phase).over(PI.times(2))).stream())
        .toList();
  }

  /** a sin u + b cos u is a wave with the amplitude √(a² + b²) and the phase arctan(b/a). */
  private Optional<List<Expr>> ofWave(Map<Expr, Expr> terms, Expr constant) {
    for (Map.Entry<Expr, Expr> sine : terms.entrySet()) {
      Expr cosine = sine.getKey().is(SIN) ? terms.get(COS.of(sine.getKey().parts().get(0))) : null;
      if (cosine != null && terms.size() == 2) {
        Expr ratio = Simplifier.normal(cosine.over(sine.getValue()));
        Expr amplitude = sine.getValue().times(Expansion.of(ratio.pow(2).plus(ONE)).sqrt());
        Call wave = Call.asGiven(SIN, sine.getKey().parts().get(0).plus(ATAN.of(ratio)));
        return Optional.of(whereWaveIs(wave, constant.over(amplitude).negate()));
      }
    }
    return Optional.empty();
  }

  /** A rational function of one exponential e^(kx), such as 3eˣ - e⁻ˣ + 2. */
  private Optional<List<Expr>> ofExponentials(Expr u) {
    Expr plain = Trigonometry.toSineAndCosine(u);
    Map<Expr, Linear> exponents = new LinkedHashMap<>();
    for (Expr power : plain.find(node -> node.is(EXP))) {
      Linear.of(power.parts().get(0), x)
          .filter(exponent -> exponent.slope() instanceof Rational)
          .ifPresent(exponent -> exponents.put(power, exponent));
    }
    Rational rate =
        exponents.values().stream()
            .map(exponent -> (Rational) exponent.slope())
            .reduce(ZERO, Rational::commonMeasure);
    Symbol w = Symbol.of("an exponential");
    Map<Expr, Expr> powers = new HashMap<>();
    exponents.forEach(
        (power, exponent) ->
            powers.put(power, EXP.of(exponent.offset()).times(w.pow(exponent.slope().over(rate)))));
    Expr rational = plain.substitute(powers);
    if (rational.has(x) || !RationalFunction.isRational(rational, w)) {
      return Optional.empty();
    }
    return Optional.of(
        new SignChanges(line, w)
            .of(rational).stream()
                .filter(value -> line.sign(value) > 0)
                .map(value -> Expansion.of(Simplifier.simplify(LOG.of(value)).over(rate)))
                .toList());
  }

  /** Where a linear function is a whole number, on the line's range and at its ends. */
  List<Expr> whereWhole(Expr u) {
    Linear linear = Linear.of(u, x).orElseThrow(SignChanges::notExact);
    List<Rational> bounds =
        line.range().ends().stream().map(end -> line.wholePart(linear.at(end))).sorted().toList();
    if (bounds.size() < 2) {
      throw Splitting.endless();
    }
    Rational count = bounds.get(1).subtract(bounds.get(0));
    if (!count.isIntegerWithin(Splitting.MOST_JUNCTIONS)) {
      throw Splitting.tooMany();
    }
    return IntStream.rangeClosed(0, count.intValue())
        .mapToObj(k -> linear.reaches(bounds.get(0).add(Rational.of(k))))
        .toList();
  }

  static LimitExceededException notExact() {
    return new LimitExceededException(
        "the places where it changes its formula could not be found exactly");
  }
}
