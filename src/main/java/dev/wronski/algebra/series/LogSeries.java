package dev.wronski.algebra.series;

import static dev.wronski.algebra.Constant.I;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.algebra.series.Centre.LOCAL;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A sum of power series, each multiplied by a power of t and a power of ln t, for t > 0. */
public record LogSeries<T>(Scalars<T> scalars, Map<Shape, PowerSeries<T>> parts) {
  private static final Expr LOGARITHM = LOG.of(LOCAL);
  private static final int HIGHEST_LOG = 50;

  public LogSeries {
    parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
  }

  /**
   * The series of an expression in x.
   *
   * @throws NoSeriesException if none is found
   */
  public static <T> LogSeries<T> of(Scalars<T> scalars, Expr expression, Centre centre) {
    Expander<T> expander = new Expander<>(scalars, centre);
    Expr local = centre.localise(expression).rewrite(LogSeries::separated);
    Map<Shape, PowerSeries<T>> parts = new LinkedHashMap<>();
    if (local.anyMatch(LogSeries::isBranched)) {
      Expansion.collect(local, LogSeries::isBranched)
          .forEach(
              (key, rest) -> {
                Expr exponent = exponentOf(LOCAL, key);
                parts.merge(
                    Shape.of(exponent, ((Rational) exponentOf(LOGARITHM, key)).intValue()),
                    expander.local(rest).raised(Shape.wholePart(exponent)),
                    PowerSeries::plus);
              });
    } else if (!local.isZero()) {
      parts.put(Shape.PLAIN, expander.local(local));
    }
    return new LogSeries<>(scalars, parts);
  }

  private static Expr exponentOf(Expr base, Expr product) {
    return product.factors().stream()
        .filter(factor -> factor.base().equals(base))
        .map(Expr::exponent)
        .findFirst()
        .orElse(ZERO);
  }

  private static boolean isBranched(Expr factor) {
    Expr exponent = factor.exponent();
    return factor.base().equals(LOCAL)
        ? !exponent.has(LOCAL) && !(exponent instanceof Rational whole && whole.isInteger())
        : factor.base().equals(LOGARITHM)
            && exponent instanceof Rational power
            && power.signum() > 0
            && power.isIntegerWithin(HIGHEST_LOG);
  }

  /** Brings out t from roots and logarithms of c·tᵏ, and writes cos(b ln t) with powers t^(±ib). */
  private static Expr separated(Expr node) {
    if (node instanceof Power power && !(power.exponent() instanceof Rational n && n.isInteger())) {
      return monomial(power.base())
          .map(
              u ->
                  u.coefficient()
                      .pow(power.exponent())
                      .times(LOCAL.pow(exponentOf(LOCAL, u).times(power.exponent()))))
          .orElse(node);
    } else if (node instanceof Call call && call.is(LOG)) {
      return monomial(call.argument())
          .map(u -> LOG.of(u.coefficient()).plus(LOGARITHM.times(exponentOf(LOCAL, u))))
          .orElse(node);
    } else if (node instanceof Call call && (call.is(COS) || call.is(SIN))) {
      Expr frequency = call.argument().over(LOGARITHM);
      if (!frequency.has(LOCAL)) {
        Expr forward = LOCAL.pow(frequency.times(I));
        Expr backward = LOCAL.pow(frequency.times(I).negate());
        return (call.is(COS) ? forward.plus(backward) : backward.minus(forward).times(I)).over(2);
      }
    }
    return node;
  }

  /** The expression as c·tᵏ with c > 0, if it is that or its absolute value. */
  private static Optional<Expr> monomial(Expr expression) {
    Expr u = expression.rewrite(node -> node.is(ABS) && isPower(node) ? node.parts().get(0) : node);
    return u.coefficient().signum() > 0 && u.withoutCoefficient().base().equals(LOCAL)
        ? Optional.of(u)
        : Optional.empty();
  }

  private static boolean isPower(Expr call) {
    return call.parts().get(0).base().equals(LOCAL);
  }

  /** The series that goes with a shape; zero if there is none. */
  public PowerSeries<T> part(Shape shape) {
    return parts.getOrDefault(shape, PowerSeries.of(scalars, 0, List.of()));
  }

  /** The same series in another field. */
  public <U> LogSeries<U> in(Scalars<U> field) {
    Map<Shape, PowerSeries<U>> moved = new LinkedHashMap<>();
    parts.forEach((shape, series) -> moved.put(shape, series.in(field)));
    return new LogSeries<>(field, moved);
  }

  public LogSeries<T> plus(LogSeries<T> other) {
    Map<Shape, PowerSeries<T>> sum = new LinkedHashMap<>(parts);
    other.parts.forEach((shape, series) -> sum.merge(shape, series, PowerSeries::plus));
    return new LogSeries<>(scalars, sum);
  }

  public LogSeries<T> times(PowerSeries<T> factor) {
    Map<Shape, PowerSeries<T>> product = new LinkedHashMap<>();
    parts.forEach((shape, series) -> product.put(shape, factor.times(series)));
    return new LogSeries<>(scalars, product);
  }

  /** The derivative with respect to x, term by term. At infinity d/dx is −t²·d/dt. */
  public LogSeries<T> derivative(Centre centre) {
    int direction = centre.direction();
    Map<Shape, PowerSeries<T>> slope = new LinkedHashMap<>();
    parts.forEach(
        (shape, series) -> {
          T exponent = scalars.of(shape.exponent().times(direction));
          slope.merge(
              shape,
              series
                  .weighted(k -> scalars.add(exponent, scalars.of((long) direction * k)))
                  .raised(-direction),
              PowerSeries::plus);
          if (shape.log() > 0) {
            T log = scalars.of((long) direction * shape.log());
            slope.merge(
                shape.withLog(shape.log() - 1),
                series.weighted(k -> log).raised(-direction),
                PowerSeries::plus);
          }
        });
    return new LogSeries<>(scalars, slope);
  }
}
