package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.identity.DerivativeComparison;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The interval between two numbers, on which balls show that a function is smooth. */
final class IntegrationInterval {
  private static final int BITS = DerivativeComparison.BITS;
  private static final int DEEPEST = 80;
  private static final int MOST_PIECES = 20_000;

  private final Evaluator evaluator = new Evaluator(new Budget(400_000_000));
  private final Symbol x;
  private final Expr from;
  private final Expr to;
  private final Ball start;
  private final Ball length;
  private int pieces;

  IntegrationInterval(Symbol x, Expr from, Expr to) {
    this.x = x;
    this.from = from;
    this.to = to;
    start = number(from);
    length = number(to).subtract(start, BITS);
  }

  Ball length() {
    return length;
  }

  Ball number(Expr constant) {
    Complex value = evaluator.value(constant, BITS);
    if (!value.isReal()) {
      throw new NoFormulaException("{} is not a real number.", constant);
    }
    return value.re();
  }

  /** The points between two fractions of the way. */
  Ball part(Rational low, Rational high) {
    Ball middle = Ball.of(low.add(high).multiply(HALF), BITS).multiply(length, BITS);
    return start
        .add(middle, BITS)
        .widen(Ball.of(high.subtract(low).multiply(HALF), BITS).multiply(length, BITS));
  }

  /** Sample points strictly inside. */
  DerivativeComparison samples() {
    return new DerivativeComparison(
        x,
        IntStream.of(7, 23, 41, 59, 83)
            .mapToObj(k -> Complex.of(part(Rational.of(k, 97), Rational.of(k, 97))))
            .toList());
  }

  /** The function and its slope on a ball, if both are real and finite there. */
  Optional<Series> on(Expr f, Ball points) {
    try {
      return Optional.of(
              evaluator
                  .at(Map.of(x, Series.variable(Complex.of(points))), 2, BITS, node -> false)
                  .of(f))
          .filter(series -> series.value().isReal());
    } catch (NotRealException | IndeterminateException singular) {
      return Optional.empty();
    }
  }

  /** A place inside near which the function cannot be shown real and smooth, if there is one. */
  Optional<Ball> obstacle(Expr f) {
    pieces = 0;
    return obstacle(f, ZERO, ONE, 0);
  }

  private Optional<Ball> obstacle(Expr f, Rational low, Rational high, int depth) {
    Budget.stopIfInterrupted();
    Ball points = part(low, high);
    if (++pieces > MOST_PIECES) {
      throw new NoFormulaException(
          "It takes too much work to rule out a pole of {} in the interval.", f);
    } else if (on(f, points).isPresent()
        || (depth > 0 && low.isZero() && isSmoothBeside(f, from, points))
        || (depth > 0 && high.isOne() && isSmoothBeside(f, to, points))) {
      return Optional.empty();
    } else if (depth == DEEPEST) {
      return Optional.of(points);
    }
    Rational middle = low.add(high).multiply(HALF);
    return obstacle(f, low, middle, depth + 1).or(() -> obstacle(f, middle, high, depth + 1));
  }

  /** Whether the end is the only singular point on a ball: each comes from a simple zero there. */
  private boolean isSmoothBeside(Expr node, Expr end, Ball points) {
    if (node instanceof Tuple) {
      return !node.has(x);
    } else if (on(node, points).isPresent()) {
      return true;
    } else if (!node.parts().stream().allMatch(part -> isSmoothBeside(part, end, points))) {
      return false;
    } else if (node instanceof Power) {
      return node.exponent() instanceof Rational p
          && ((p.isInteger() && p.signum() > 0) || hasOnlyZeroAt(node.base(), end, points));
    } else if (node.is(LOG) || node.is(ABS)) {
      Expr u = node.parts().get(0);
      return hasOnlyZeroAt(u.is(ABS) ? u.parts().get(0) : u, end, points);
    } else if (node.is(ASIN) || node.is(ACOS)) {
      return hasOnlyZeroAt(ONE.minus(node.parts().get(0).pow(2)), end, points);
    }
    return node instanceof Sum
        || node instanceof Product
        || Stream.of(EXP, SIN, COS, ATAN).anyMatch(node::is);
  }

  private boolean hasOnlyZeroAt(Expr u, Expr end, Ball points) {
    return on(u, points).filter(series -> !series.coefficient(1).containsZero()).isPresent()
        && NormalForm.provesZero(u.substitute(x, end));
  }

  /** The limit at an end of a function with no {@link #obstacle}. A power beats a logarithm. */
  Expr limit(Expr f, Expr end) {
    try {
      // Terms with the same infinite logarithms go together, as in x ln(1 - x) - ln(1 - x) at 1.
      Map<Expr, Expr> values = new HashMap<>();
      for (Expr term : Expansion.of(f).terms()) {
        Map<Boolean, List<Expr>> factors =
            term.factors().stream()
                .collect(Collectors.partitioningBy(factor -> isInfiniteLogarithm(factor, end)));
        values.merge(
            Expr.product(requireNonNull(factors.get(true))),
            valueAt(Expr.product(requireNonNull(factors.get(false))), end),
            Expr::plus);
      }
      Expr finite = values.getOrDefault(ONE, ZERO);
      values.remove(ONE);
      if (!values.values().stream().allMatch(NormalForm::provesZero)) {
        throw new UndefinedException("an infinite logarithm");
      }
      return finite;
    } catch (UndefinedException infinite) {
      throw new NoFormulaException(
          "No finite limit of {} was found at {}, so the integral may diverge there.",
          f,
          Sentence.Formula.equal(x, end));
    }
  }

  /** Zeros in disguise are made plain, so that a division by one is noticed. */
  private Expr valueAt(Expr f, Expr end) {
    return f.rewrite(
        node ->
            node.equals(x)
                ? end
                : node instanceof Sum && NormalForm.provesZero(node) ? ZERO : node);
  }

  private boolean isInfiniteLogarithm(Expr factor, Expr end) {
    return factor.base().is(LOG)
        && factor.exponent() instanceof Rational power
        && power.signum() > 0
        && valueAt(factor.base().parts().get(0), end).isZero();
  }
}
