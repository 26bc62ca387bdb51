package dev.wronski.solve.series;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.TruncatedSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Computes the coefficients of y = Σ cₘₗ t^(r + m) (ln t)ˡ/l!.
 *
 * <p>On the vector cₘ the operator t·d/dt acts as r + m + S, where S moves each entry down one
 * place. So the equation reads Q₀(r + m + S)cₘ = fₘ − Σ Qⱼ(r + m − j + S)cₘ₋ⱼ, summed over j ≥ 1.
 * If r + m is a root of Q₀ of multiplicity μ, the left side has the factor S^μ: the lowest μ
 * entries of cₘ are free, and the logarithm's power can rise by μ. That covers every logarithmic
 * case.
 */
final class Recurrence<T> {
  /** The chosen coefficient of t^(r + offset) (ln t)^log, which the equation leaves free. */
  record Seed(int offset, int log, Expr value) {}

  private final Scalars<T> field;
  private final LocalEquation equation;
  private final List<List<T>> polynomials = new ArrayList<>();
  private final List<List<T>> vectors = new ArrayList<>();
  private final List<T> powers = new ArrayList<>();
  private final T zero;

  private Recurrence(Scalars<T> field, LocalEquation equation) {
    this.field = field;
    this.equation = equation;
    this.zero = field.of(0);
  }

  /** The series that starts at the exponent; each free coefficient without a seed is 0. */
  static TruncatedSeries run(
      LocalEquation equation, Expr exponent, List<Seed> seeds, boolean forced, int terms) {
    List<PowerSeries<Expr>> forcing = forced ? forcing(equation, exponent) : List.of();
    try {
      return new Recurrence<>(new FactoredFractions(), equation)
          .series(exponent, seeds, forcing, terms);
    } catch (Scalars.OutsideException notSuchFractions) {
      return new Recurrence<>(new ExactScalars(), equation).series(exponent, seeds, forcing, terms);
    }
  }

  /** For each power of the logarithm, the series whose m-th coefficient forces cₘ. */
  private static List<PowerSeries<Expr>> forcing(LocalEquation equation, Expr exponent) {
    LogSeries<Expr> all = equation.forcing();
    int highest = all.parts().keySet().stream().mapToInt(Shape::log).max().orElse(-1);
    int lowered = Shape.wholePart(exponent) + equation.shift;
    return IntStream.rangeClosed(0, highest)
        .mapToObj(log -> all.part(Shape.of(exponent, log)).raised(-lowered))
        .toList();
  }

  private TruncatedSeries series(
      Expr exponent, List<Seed> seeds, List<PowerSeries<Expr>> forcing, int terms) {
    T start = field.of(exponent);
    int reach = equation.reach().orElse(terms);
    for (int m = 0; m < terms; m++) {
      Budget.stopIfInterrupted();
      powers.add(field.add(start, field.of(m)));
      if (m <= reach) {
        polynomials.add(equation.q(m).coefficients().stream().map(field::of).toList());
      }
      List<T> vector = solve(m, excess(m, forcing));
      for (Seed seed : seeds) {
        if (seed.offset() == m) {
          vector.set(seed.log(), timesFactorial(seed.value(), seed.log()));
        }
      }
      vectors.add(trimmed(vector));
    }
    int logs = Math.max(1, vectors.stream().mapToInt(List::size).max().orElse(0));
    return new TruncatedSeries(
        equation.centre, exponent, IntStream.range(0, logs).mapToObj(this::row).toList());
  }

  /** The negative of the right side for cₘ. */
  private List<T> excess(int m, List<PowerSeries<Expr>> forcing) {
    int back = Math.min(m, polynomials.size() - 1);
    int logs = forcing.size();
    List<List<T>> factors = new ArrayList<>();
    for (int j = 1; j <= back; j++) {
      int size = vectors.get(m - j).size();
      factors.add(taylor(polynomials.get(j), powers.get(m - j), size));
      logs = Math.max(logs, size);
    }
    List<T> excess = new ArrayList<>();
    for (int log = 0; log < logs; log++) {
      List<T> left = new ArrayList<>();
      List<T> right = new ArrayList<>();
      if (log < forcing.size()) {
        left.add(field.of(-1));
        right.add(timesFactorial(forcing.get(log).coefficient(m), log));
      }
      for (int j = 1; j <= back; j++) {
        List<T> earlier = vectors.get(m - j);
        for (int i = 0; i < factors.get(j - 1).size() && log + i < earlier.size(); i++) {
          left.add(factors.get(j - 1).get(i));
          right.add(earlier.get(log + i));
        }
      }
      excess.add(field.dot(left, right));
    }
    return trimmed(excess);
  }

  /** Solves Q₀(r + m + S)cₘ + excess = 0 from the highest logarithm down. */
  private List<T> solve(int m, List<T> excess) {
    List<T> q = taylor(polynomials.get(0), powers.get(m), equation.order() + 1);
    int free = 0;
    while (field.isZero(q.get(free))) {
      free++;
    }
    List<T> vector = new ArrayList<>(Collections.nCopies(excess.size() + free, zero));
    for (int log = excess.size() - 1; log >= 0; log--) {
      int higher = Math.min(q.size() - free, excess.size() - log);
      T rest =
          field.dot(
              q.subList(free + 1, free + higher),
              vector.subList(log + free + 1, log + free + higher));
      T factor = field.inverse(field.negate(q.get(free)));
      vector.set(
          log + free, field.reduced(field.multiply(field.add(excess.get(log), rest), factor)));
    }
    return vector;
  }

  /** The first coefficients of P(at + S) as a polynomial in S, by Horner's rule. */
  private List<T> taylor(List<T> polynomial, T at, int count) {
    List<T> shifted = new ArrayList<>(polynomial);
    int wanted = Math.min(count, shifted.size());
    for (int i = 0; i < wanted; i++) {
      for (int k = shifted.size() - 2; k >= i; k--) {
        shifted.set(k, field.add(shifted.get(k), field.multiply(at, shifted.get(k + 1))));
      }
    }
    return shifted.subList(0, wanted);
  }

  private List<T> trimmed(List<T> vector) {
    while (!vector.isEmpty() && field.isZero(vector.get(vector.size() - 1))) {
      vector.remove(vector.size() - 1);
    }
    return vector;
  }

  private List<Expr> row(int log) {
    T scale = field.of(Rational.factorial(log).reciprocal());
    return vectors.stream()
        .map(vector -> log < vector.size() ? vector.get(log) : zero)
        .map(c -> field.expression(log < 2 ? c : field.multiply(c, scale)))
        .toList();
  }

  private T timesFactorial(Expr value, int log) {
    return field.multiply(field.of(value), field.of(Rational.factorial(log)));
  }
}
