package dev.wronski.numeric;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.VALUE_AT;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.special.SpecialFunctions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Taylor-mode evaluation of expressions at one point. It works on the tree as given, so that it
 * checks the exact algebra and does not depend on it.
 *
 * <p>It throws {@link NotRealException} outside the real domain, and {@link IndeterminateException}
 * at a singularity or too close to one for the precision.
 */
public final class Evaluation {
  private final Evaluator evaluator;
  private final Map<? extends Expr, Series> values;
  private final int terms;
  private final int precision;
  private final Predicate<Expr> mayLeaveReals;
  private final Scale scale;
  private final SeriesArithmetic arithmetic;
  private final IdentityHashMap<Expr, Series> known = new IdentityHashMap<>();
  private final Map<Expr, Series> specials = new HashMap<>();
  private final boolean sharesConstants;
  private @Nullable Evaluation shorter;

  Evaluation(
      Evaluator evaluator,
      Map<? extends Expr, Series> values,
      int terms,
      int precision,
      Predicate<Expr> mayLeaveReals,
      Scale scale) {
    this.evaluator = evaluator;
    this.values = values;
    this.terms = terms;
    this.precision = precision;
    this.mayLeaveReals = mayLeaveReals;
    this.scale = scale;
    this.sharesConstants = values.keySet().stream().noneMatch(Rational.class::isInstance);
    this.arithmetic = new SeriesArithmetic(terms, precision, evaluator.budget());
  }

  /** An evaluation with more values or other ones, which shares this one's scale. */
  public Evaluation with(Map<? extends Expr, Series> changes, int newTerms) {
    Map<Expr, Series> all = new HashMap<>(values);
    all.putAll(changes);
    return new Evaluation(evaluator, all, newTerms, precision, mayLeaveReals, scale);
  }

  /** The same evaluation for trial values, whose sizes say nothing about the formula. */
  public Evaluation unscaled() {
    return new Evaluation(evaluator, values, terms, precision, mayLeaveReals, new Scale());
  }

  /** A trial evaluation with one more value, such as that of the letter of an integral. */
  Evaluation where(Symbol symbol, Series value) {
    Map<Expr, Series> all = new HashMap<>(values);
    all.put(symbol, value);
    return new Evaluation(evaluator, all, terms, precision, mayLeaveReals, new Scale());
  }

  Evaluation atPrecision(int bits) {
    return new Evaluation(evaluator, values, terms, bits, mayLeaveReals, scale);
  }

  Evaluator evaluator() {
    return evaluator;
  }

  SeriesArithmetic arithmetic() {
    return arithmetic;
  }

  int terms() {
    return terms;
  }

  public int precision() {
    return precision;
  }

  public Scale scale() {
    return scale;
  }

  public Series of(Expr node) {
    Series series = known.get(node);
    if (series == null) {
      series = node instanceof Call || node instanceof Power ? remembered(node) : compute(node);
      scale.note(series.value());
      known.put(node, series);
    }
    return series;
  }

  /**
   * Parts without symbols are worked out once for all points, and an integral or a sum once for the
   * values of its own symbols, unless some number is blurred.
   */
  private Series remembered(Expr node) {
    boolean binds = Binding.binds(node);
    if (!sharesConstants || !(binds || evaluator.isConstant(node))) {
      return compute(node);
    }
    List<Object> key = new ArrayList<>(List.of(node, precision));
    if (binds) {
      key.add(terms);
      Stream.concat(node.symbols().stream(), Stream.of(StandIn.SHAPE))
          .filter(values::containsKey)
          .forEach(symbol -> key.add(compute(symbol).coefficients()));
    }
    Evaluator.Known known =
        evaluator.remembered(
            key,
            () -> {
              Evaluation apart = binds ? unscaled() : with(Map.of(), 1).unscaled();
              return new Evaluator.Known(apart.compute(node), apart.scale);
            });
    scale.include(known.scale());
    return known.value();
  }

  private Series compute(Expr node) {
    if (node instanceof Rational number) {
      scale.note(number);
      Series blurred = number.isInteger() ? null : values.get(number.abs());
      return blurred == null
          ? Series.constant(Complex.of(number, precision))
          : number.signum() < 0 ? blurred.map(Complex::negate) : blurred;
    } else if (node == Constant.INFINITY) {
      throw new IndeterminateException("infinity is not a number");
    } else if (node == Constant.EULER_GAMMA) {
      return Series.constant(Complex.of(SpecialFunctions.eulerGamma(precision)));
    } else if (node instanceof Constant) {
      return Series.constant(node == PI ? Complex.of(Elementary.pi(precision)) : Complex.I);
    } else if (node instanceof Sum) {
      return combined(node, arithmetic::add);
    } else if (node instanceof Product) {
      return product(node);
    } else if (node instanceof Power power) {
      return new PowerValues(this, values).of(power);
    } else if (node instanceof Call call && !call.is(VALUE_AT)) {
      return call(call);
    }
    if (!values.containsKey(node) && (node.is(VALUE_AT) || node.equals(StandIn.SHAPE))) {
      throw new IndeterminateException("a function is known only by its name");
    }
    Series given = requireNonNull(values.get(node), () -> "no value for " + node);
    return terms == 1 ? Series.constant(given.value()) : given;
  }

  private Series combined(Expr node, BinaryOperator<Series> operation) {
    Series result = of(node.parts().get(0));
    for (Expr part : node.parts().subList(1, node.parts().size())) {
      result = operation.apply(result, of(part));
    }
    return result;
  }

  private Series product(Expr node) {
    try {
      return combined(node, arithmetic::multiply);
    } catch (NotRealException | IndeterminateException undefined) {
      if (StepValues.isSwitchedOff(node, this::vanishes)) {
        return Series.constant(Complex.ZERO);
      }
      throw undefined;
    }
  }

  private boolean vanishes(Expr step) {
    try {
      return of(step).value().isExactZero();
    } catch (NotRealException | IndeterminateException undefined) {
      return false;
    }
  }

  /** Passes a value on, unless real arguments have led out of the reals. */
  Complex kept(Expr node, boolean realArguments, Complex value) {
    if (realArguments
        && !value.isReal()
        && !evaluator.isConstant(node)
        && !mayLeaveReals.test(node)) {
      throw new NotRealException();
    }
    return value;
  }

  Series logarithm(Expr node, Series u) {
    Complex value = kept(node, u.value().isReal(), Elementary.log(u.value(), precision));
    return arithmetic.chain(u, value, () -> arithmetic.wholePower(u, BigInteger.ONE.negate()));
  }

  private Series call(Call call) {
    Optional<Expr> definition = evaluator.definition(call);
    if (definition.isPresent()) {
      return of(definition.get());
    }
    if (Binding.binds(call)) {
      Binding binding = Binding.of(call).orElseThrow();
      return call.is(Function.SUM)
          ? SumEnclosure.of(this, binding)
          : IntegralEnclosure.of(this, binding);
    } else if (call.function().compareTo(Function.CASES) >= 0 || call.is(Function.DERIVATIVE)) {
      throw new IndeterminateException("this form is only for showing");
    }
    Series u = of(call.argument());
    return switch (call.function()) {
      case EXP -> arithmetic.exp(u);
      case LOG -> logarithm(call, u);
      case SIN, COS -> arithmetic.circular(u, call.is(SIN));
      case ATAN ->
          arithmetic.chain(
              u,
              Elementary.atan(u.value(), precision),
              () ->
                  arithmetic.wholePower(
                      arithmetic.add(arithmetic.multiply(u, u), Series.constant(Complex.ONE)),
                      BigInteger.ONE.negate()));
      case ABS -> absolute(u);
      case SIGN ->
          u.value().isExactZero() && u.length() == 1
              ? u
              : Series.constant(Complex.of(StepValues.sign(u.value())));
      case HEAVISIDE, DIRAC, DIRAC_DERIVATIVE, FLOOR ->
          Series.constant(Complex.of(StepValues.of(call.function(), u.value())));
      case RE -> u.map(coefficient -> Complex.of(coefficient.re()));
      case IM -> u.map(coefficient -> Complex.of(coefficient.im()));
      case POLYROOT -> Series.constant(evaluator.root(call, precision));
      // An antiderivative may have any value at the point.
      case INTEGRAL ->
          arithmetic.chain(
              u,
              Complex.of(
                  Rational.of(1009 + Math.floorMod(call.toString().hashCode(), 1000), 1997),
                  precision),
              () -> of(call.parts().get(0)));
      default -> special(call, u);
    };
  }

  private Series absolute(Series u) {
    if (u.length() == 1) {
      return Series.constant(Complex.of(u.value().abs(precision)));
    }
    return StepValues.sign(u.value()) > 0 ? u : u.map(Complex::negate);
  }

  /**
   * The value from its own series, and the rest from the derivative's formula at one term fewer.
   */
  private Series special(Call call, Series u) {
    Series series = specials.get(call);
    if (series != null) {
      return series;
    }
    List<Series> parts =
        call.parts().stream()
            .flatMap(part -> part instanceof Tuple ? part.parts().stream() : Stream.of(part))
            .map(this::of)
            .toList();
    if (parts.subList(0, parts.size() - 1).stream().anyMatch(parameter -> parameter.length() > 1)) {
      throw new IndeterminateException("a parameter varies");
    }
    List<Complex> arguments = parts.stream().map(Series::value).toList();
    Complex value =
        kept(
            call,
            arguments.stream().allMatch(Complex::isReal),
            evaluator.special(call, arguments, precision));
    series = arithmetic.chain(u, value, () -> shorter().of(Derivatives.outer(call)));
    specials.put(call, series);
    return series;
  }

  private Evaluation shorter() {
    if (shorter == null) {
      shorter = new Evaluation(evaluator, values, terms - 1, precision, mayLeaveReals, scale);
    }
    return shorter;
  }
}
