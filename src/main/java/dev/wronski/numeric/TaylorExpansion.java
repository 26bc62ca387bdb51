package dev.wronski.numeric;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Real expressions as {@link TaylorSeries}. Where {@link Evaluation} fixes the number of terms in
 * advance, here one more coefficient costs one convolution for each operation, so n coefficients of
 * the solution of a differential equation cost O(n²).
 *
 * <p>If the symbols' values are wide balls, the coefficients enclose those at every point of them.
 * Asking for a coefficient throws {@link NotRealException} outside the real domain, and {@link
 * IndeterminateException} where the expression may not be analytic.
 */
public final class TaylorExpansion {
  private static final Symbol ARGUMENT = Symbol.of("the argument");

  private final Map<Expr, TaylorSeries> known;
  private final Map<Expr, Symbol> arguments = new HashMap<>();
  private final Evaluator evaluator;
  private final int precision;

  /** An expansion with the given series for the symbols, at the evaluator's expense. */
  public TaylorExpansion(Map<Symbol, TaylorSeries> symbols, Evaluator evaluator, int precision) {
    this.known = new HashMap<>(symbols);
    this.evaluator = evaluator;
    this.precision = precision;
  }

  public TaylorSeries of(Expr node) {
    TaylorSeries series = known.get(node);
    if (series == null) {
      series = expand(node);
      known.put(node, series);
    }
    return series;
  }

  private TaylorSeries expand(Expr node) {
    if (node.is(Function.INTEGRAL)) {
      throw new IndeterminateException("an indefinite integral has no one value");
    } else if (!node.anyMatch(Symbol.class::isInstance)) {
      return new TaylorSeries(0, k -> evaluator.value(node, precision).real());
    } else if (Binding.binds(node)) {
      return byEvaluation(node);
    } else if (node.is(Function.GIVEN) || node.is(Function.VALUE_AT)) {
      throw new IndeterminateException("a function is known only by its name");
    } else if (node instanceof Sum) {
      return node.parts().stream().map(this::of).reduce(this::sum).orElseThrow();
    } else if (node instanceof Product) {
      TaylorSeries product =
          node.parts().stream().map(this::of).reduce(this::product).orElseThrow();
      return node.calls(Function.HEAVISIDE) ? unlessSwitchedOff(node, product) : product;
    } else if (node instanceof Power) {
      return power(node);
    } else if (node instanceof Call call) {
      return call(call);
    }
    return requireNonNull(known.get(node), () -> "no value for " + node);
  }

  private TaylorSeries unlessSwitchedOff(Expr node, TaylorSeries product) {
    Once<Boolean> off =
        new Once<>(
            () -> StepValues.isSwitchedOff(node, step -> of(step).coefficient(0).isExactZero()));
    return new TaylorSeries(product.degree(), k -> off.get() ? Ball.ZERO : product.coefficient(k));
  }

  /**
   * An integral or a sum, from an evaluation with enough terms. If all its symbols are lines, their
   * later coefficients are at hand, and it is evaluated for twice as many terms at once.
   */
  private TaylorSeries byEvaluation(Expr node) {
    int degree = node.symbols().stream().mapToInt(symbol -> of(symbol).degree()).max().orElse(0);
    List<Ball> found = new ArrayList<>();
    return new TaylorSeries(
        degree == 0 ? 0 : TaylorSeries.ENDLESS,
        k -> {
          if (k >= found.size()) {
            int terms = degree == 1 ? 2 * k + 1 : k + 1;
            Map<Symbol, Series> values = new HashMap<>();
            node.symbols().forEach(symbol -> values.put(symbol, of(symbol).cutAfter(terms)));
            Series series = evaluator.at(values, terms, precision, part -> false).of(node);
            IntStream.range(k, terms).forEach(j -> found.add(series.coefficient(j).real()));
          }
          return found.get(k);
        });
  }

  private Ball valueOf(Expr function, TaylorSeries u) {
    Series argument = Series.constant(Complex.of(u.coefficient(0)));
    return evaluator
        .at(Map.of(ARGUMENT, argument), 1, precision, node -> false)
        .of(function)
        .value()
        .real();
  }

  private TaylorSeries sum(TaylorSeries a, TaylorSeries b) {
    return new TaylorSeries(
        Math.max(a.degree(), b.degree()), k -> a.coefficient(k).add(b.coefficient(k), precision));
  }

  private TaylorSeries product(TaylorSeries a, TaylorSeries b) {
    return new TaylorSeries(a.degree() + b.degree(), k -> convolve(a, b, k, 0));
  }

  /** Σ aⱼ·bₖ₋ⱼ over j from {@code from} to k. */
  private Ball convolve(TaylorSeries a, TaylorSeries b, int k, int from) {
    int first = Math.max(from, k - b.degree());
    int last = Math.min(k, a.degree());
    if (first > last) {
      return Ball.ZERO;
    }
    evaluator.budget().spend((last - first + 4) * Convolution.cost(precision));
    return Convolution.of(a.through(last), b.through(k - first), k, first, last, precision);
  }

  private TaylorSeries power(Expr node) {
    if (!(node.exponent() instanceof Rational p)) {
      Expr logarithm = Call.asGiven(Function.LOG, node.base());
      return of(Call.asGiven(Function.EXP, new Product(List.of(node.exponent(), logarithm))));
    }
    TaylorSeries u = of(node.base());
    if (p.equals(Rational.MINUS_ONE)) {
      // From u·f = 1.
      return new TaylorSeries(
          u.degree() == 0 ? 0 : TaylorSeries.ENDLESS,
          k ->
              (k == 0 ? Ball.ONE : convolve(u, of(node), k, 1).negate())
                  .divide(u.coefficient(0), precision));
    }
    Expr reciprocal = new Power(node.base(), Rational.MINUS_ONE);
    if (p.isInteger()) {
      return wholePower(p.signum() < 0 ? of(reciprocal) : u, p.numerator().abs());
    }
    // From f' = (p log u)'·f, in which the logarithm's own value plays no part.
    TaylorSeries logarithm = chain(u, () -> Ball.ZERO, () -> of(reciprocal));
    return chain(
        product(of(p), logarithm), () -> valueOf(new Power(ARGUMENT, p), u), () -> of(node));
  }

  private TaylorSeries wholePower(TaylorSeries u, BigInteger exponent) {
    TaylorSeries result = exponent.signum() == 0 ? TaylorSeries.constant(Ball.ONE) : u;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = product(result, result);
      result = exponent.testBit(bit) ? product(result, u) : result;
    }
    return result;
  }

  private TaylorSeries call(Call call) {
    TaylorSeries u = of(call.argument());
    if (call.is(Function.ABS)) {
      return product(
          new TaylorSeries(0, k -> Ball.of(StepValues.sign(Complex.of(u.coefficient(0))))), u);
    } else if (call.function().jumps()) {
      TaylorSeries value =
          new TaylorSeries(
              0, k -> Ball.of(StepValues.of(call.function(), Complex.of(u.coefficient(0)))));
      // No coefficient may be given without the value, which is refused next to a jump.
      return new TaylorSeries(
          u.degree() == 0 ? 0 : 1, k -> value.coefficient(0).multiply(Ball.of(1L - k), precision));
    }
    Call function = call.at(ARGUMENT);
    if (function.symbols().size() > 1) {
      throw new IndeterminateException("a parameter of a function varies");
    }
    // The argument gets a name, so that sin and cos find each other again as derivatives.
    if (!(call.argument() instanceof Symbol)) {
      Symbol name =
          arguments.computeIfAbsent(
              call.argument(), key -> Symbol.of("argument " + arguments.size()));
      known.put(name, u);
      return of(call.at(name));
    }
    return chain(u, () -> valueOf(function, u), () -> of(Derivatives.outer(call)));
  }

  /** The series f with this value and f' = slope·u', so that k·fₖ = Σ j·uⱼ·slopeₖ₋ⱼ. */
  private TaylorSeries chain(TaylorSeries u, Supplier<Ball> value, Supplier<TaylorSeries> slope) {
    TaylorSeries weighted =
        new TaylorSeries(u.degree(), j -> u.coefficient(j).multiply(Ball.of(j), precision));
    // The slope is looked up late, since it may be the series that is being defined.
    Once<TaylorSeries> outer = new Once<>(slope);
    return new TaylorSeries(
        u.degree() == 0 ? 0 : TaylorSeries.ENDLESS,
        k ->
            k == 0
                ? value.get()
                : convolve(weighted, outer.get(), k, 1).divide(Ball.of(k), precision));
  }
}
