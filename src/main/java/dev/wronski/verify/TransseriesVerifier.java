package dev.wronski.verify;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Substitutes a truncated transseries into the tree of a polynomial equation. It knows no polygon,
 * variation or logarithmic transformation: it only differentiates, adds and multiplies polynomials
 * in ψ₁, ψ₂, … whose coefficients are series with remainders.
 */
public final class TransseriesVerifier {
  private final Problem problem;
  private final int omega;
  private final List<Puiseux> rates;
  private final List<Integer> highest;
  private final List<Map<List<Integer>, Puiseux>> derivatives = new ArrayList<>();

  private TransseriesVerifier(
      Problem problem, List<Puiseux> series, List<Puiseux> rates, List<Integer> highest) {
    this.problem = problem;
    this.omega = series.get(0).omega();
    this.rates = rates;
    this.highest = highest;
    Map<List<Integer>, Puiseux> y = new LinkedHashMap<>();
    for (int k = 0; k < series.size(); k++) {
      y.put(k == 0 ? none() : raised(none(), 0, k), series.get(k));
    }
    derivatives.add(y);
  }

  /**
   * The order in t of the residual at each power of ψ₁, or empty if a term of it is not zero.
   *
   * @param polynomial canonical, and polynomial in the unknown, its derivatives and powers of x
   * @param series the coefficients of 1, ψ₁, ψ₁², … in the unknown
   * @param rates φ₁, φ₂, …, where ψᵢ′ = (φᵢ + ψᵢ₊₁)ψᵢ and the last ψ has no successor
   * @param highest the highest power of each ψ at which the residual must vanish
   */
  public static Optional<List<Rational>> residualOrders(
      Problem problem,
      Expr polynomial,
      List<Puiseux> series,
      List<Puiseux> rates,
      List<Integer> highest) {
    TransseriesVerifier verifier = new TransseriesVerifier(problem, series, rates, highest);
    Map<List<Integer>, Puiseux> residual = verifier.value(polynomial);
    if (residual.values().stream().anyMatch(part -> !part.terms().isEmpty())) {
      return Optional.empty();
    }
    List<Rational> orders = new ArrayList<>();
    for (int k = 0; k <= (rates.isEmpty() ? 0 : highest.get(0)); k++) {
      Puiseux part = residual.get(k == 0 ? verifier.none() : raised(verifier.none(), 0, k));
      orders.add(part == null ? Puiseux.EXACT : part.order());
    }
    return Optional.of(orders);
  }

  private List<Integer> none() {
    return Collections.nCopies(rates.size(), 0);
  }

  private static List<Integer> raised(List<Integer> powers, int index, int by) {
    List<Integer> raised = new ArrayList<>(powers);
    raised.set(index, powers.get(index) + by);
    return raised;
  }

  private Map<List<Integer>, Puiseux> value(Expr node) {
    if (node instanceof Symbol symbol && problem.isUnknown(node)) {
      while (derivatives.size() <= symbol.primes()) {
        derivatives.add(derivative(derivatives.get(derivatives.size() - 1)));
      }
      return derivatives.get(symbol.primes());
    } else if (!node.has(problem.variable()) && !node.anyMatch(problem::isUnknown)) {
      return Map.of(none(), Puiseux.term(omega, ZERO, Algebraic.of(node)));
    } else if (node instanceof Sum) {
      Map<List<Integer>, Puiseux> sum = new LinkedHashMap<>();
      node.terms().forEach(term -> value(term).forEach((k, s) -> sum.merge(k, s, Puiseux::plus)));
      return sum;
    } else if (node instanceof Product) {
      return node.factors().stream().map(this::value).reduce(this::product).orElseThrow();
    }
    Rational power = (Rational) node.exponent();
    if (node.base().equals(problem.variable())) {
      return Map.of(
          none(), Puiseux.term(omega, omega > 0 ? power.negate() : power, Algebraic.UNIT));
    }
    return Collections.nCopies(power.intValue(), value(node.base())).stream()
        .reduce(this::product)
        .orElseThrow();
  }

  private Map<List<Integer>, Puiseux> product(
      Map<List<Integer>, Puiseux> a, Map<List<Integer>, Puiseux> b) {
    Map<List<Integer>, Puiseux> product = new LinkedHashMap<>();
    for (var left : a.entrySet()) {
      for (var right : b.entrySet()) {
        List<Integer> powers = left.getKey();
        for (int i = 0; i < rates.size(); i++) {
          powers = raised(powers, i, right.getKey().get(i));
        }
        if (isWanted(powers)) {
          product.merge(powers, left.getValue().times(right.getValue()), Puiseux::plus);
        }
      }
    }
    return product;
  }

  private boolean isWanted(List<Integer> powers) {
    return IntStream.range(0, rates.size()).allMatch(i -> powers.get(i) <= highest.get(i));
  }

  private Map<List<Integer>, Puiseux> derivative(Map<List<Integer>, Puiseux> function) {
    Map<List<Integer>, Puiseux> result = new LinkedHashMap<>();
    function.forEach(
        (powers, series) -> {
          result.merge(powers, series.derivative(), Puiseux::plus);
          for (int i = 0; i < rates.size(); i++) {
            Puiseux multiple = series.times(powers.get(i));
            result.merge(powers, multiple.times(rates.get(i)), Puiseux::plus);
            if (i + 1 < rates.size()) {
              result.merge(raised(powers, i + 1, 1), multiple, Puiseux::plus);
            }
          }
        });
    result.keySet().removeIf(powers -> !isWanted(powers));
    return result;
  }
}
