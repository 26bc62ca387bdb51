package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Puiseux;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A polynomial in an unknown and its derivatives, whose coefficients are series.
 *
 * @param terms by the powers of y, y′, y″, …, without zeros at the end
 */
record DifferentialSum(int omega, Map<List<Integer>, Puiseux> terms) {
  DifferentialSum {
    terms = new LinkedHashMap<>(terms);
    terms.values().removeIf(Puiseux::isZero);
  }

  static DifferentialSum of(Puiseux series) {
    return new DifferentialSum(series.omega(), Map.of(List.of(), series));
  }

  static DifferentialSum unknown(int omega) {
    return new DifferentialSum(omega, Map.of(List.of(1), Puiseux.constant(omega, 1)));
  }

  static int degree(List<Integer> powers) {
    return powers.stream().mapToInt(Integer::intValue).sum();
  }

  /** The number of differentiations in a monomial. */
  static int weight(List<Integer> powers) {
    return IntStream.range(0, powers.size()).map(l -> l * powers.get(l)).sum();
  }

  static List<Integer> raised(List<Integer> powers, int derivative, int by) {
    List<Integer> raised = new ArrayList<>(powers);
    while (raised.size() <= derivative) {
      raised.add(0);
    }
    raised.set(derivative, raised.get(derivative) + by);
    while (!raised.isEmpty() && raised.get(raised.size() - 1) == 0) {
      raised.remove(raised.size() - 1);
    }
    return raised;
  }

  /** The highest derivative, or −1 without the unknown. */
  int order() {
    return terms.keySet().stream().mapToInt(List::size).max().orElse(0) - 1;
  }

  /** The part without the unknown. */
  Puiseux free() {
    return terms.getOrDefault(List.of(), Puiseux.constant(omega, 0));
  }

  DifferentialSum ofDegree(int degree) {
    Map<List<Integer>, Puiseux> part = new LinkedHashMap<>(terms);
    part.keySet().removeIf(powers -> degree(powers) != degree);
    return new DifferentialSum(omega, part);
  }

  DifferentialSum plus(DifferentialSum other) {
    Map<List<Integer>, Puiseux> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((powers, series) -> sum.merge(powers, series, Puiseux::plus));
    return new DifferentialSum(omega, sum);
  }

  DifferentialSum times(Puiseux factor) {
    return times(of(factor));
  }

  DifferentialSum times(DifferentialSum other) {
    Map<List<Integer>, Puiseux> product = new LinkedHashMap<>();
    for (var left : terms.entrySet()) {
      for (var right : other.terms.entrySet()) {
        List<Integer> powers = left.getKey();
        for (int l = 0; l < right.getKey().size(); l++) {
          powers = raised(powers, l, right.getKey().get(l));
        }
        product.merge(powers, left.getValue().times(right.getValue()), Puiseux::plus);
      }
    }
    return new DifferentialSum(omega, product);
  }

  DifferentialSum derivative() {
    Map<List<Integer>, Puiseux> result = new LinkedHashMap<>();
    terms.forEach(
        (powers, series) -> {
          result.merge(powers, series.derivative(), Puiseux::plus);
          for (int l = 0; l < powers.size(); l++) {
            if (powers.get(l) > 0) {
              result.merge(
                  raised(raised(powers, l, -1), l + 1, 1),
                  series.times(powers.get(l)),
                  Puiseux::plus);
            }
          }
        });
    return new DifferentialSum(omega, result);
  }

  /** The partial derivative with respect to one derivative of the unknown. */
  DifferentialSum partial(int l) {
    Map<List<Integer>, Puiseux> result = new LinkedHashMap<>();
    terms.forEach(
        (powers, series) -> {
          if (l < powers.size() && powers.get(l) > 0) {
            result.put(raised(powers, l, -1), series.times(powers.get(l)));
          }
        });
    return new DifferentialSum(omega, result);
  }

  /** The sum in z after y = series + z, without its terms of a degree below the least. */
  DifferentialSum shifted(Puiseux series, int least) {
    Map<List<Integer>, Puiseux> current = terms;
    Puiseux zero = Puiseux.constant(omega, 0);
    Puiseux shift = series;
    for (int l = 0; l <= order(); l++, shift = shift.derivative()) {
      Map<List<Integer>, Puiseux> next = new LinkedHashMap<>(current);
      List<Puiseux> powers = new ArrayList<>(List.of(Puiseux.constant(omega, 1)));
      for (var term : current.entrySet()) {
        int power = l < term.getKey().size() ? term.getKey().get(l) : 0;
        Rational binomial = ONE;
        for (int j = 1; j <= power && degree(term.getKey()) - j >= least; j++) {
          binomial = binomial.multiply(Rational.of(power - j + 1L, j));
          if (powers.size() == j) {
            powers.add(powers.get(j - 1).times(shift));
          }
          List<Integer> lower = raised(term.getKey(), l, -j);
          next.put(
              lower,
              next.getOrDefault(lower, zero)
                  .plusProduct(
                      powers.get(j).times(Puiseux.term(omega, ZERO, Algebraic.of(binomial))),
                      term.getValue()));
        }
      }
      current = next;
    }
    Map<List<Integer>, Puiseux> kept = new LinkedHashMap<>(current);
    kept.keySet().removeIf(powers -> degree(powers) < least);
    return new DifferentialSum(omega, kept);
  }

  /** For a homogeneous sum in z, the sum in z′/z that is left after dividing by z's power. */
  DifferentialSum logarithmic() {
    List<DifferentialSum> ratios = new ArrayList<>(List.of(of(Puiseux.constant(omega, 1))));
    for (int l = 0; l < order(); l++) {
      ratios.add(ratios.get(l).derivative().plus(ratios.get(l).times(unknown(omega))));
    }
    return at(ratios);
  }

  /** The sum with these values for the unknown and each derivative. */
  DifferentialSum at(List<DifferentialSum> values) {
    DifferentialSum sum = new DifferentialSum(omega, Map.of());
    for (var term : terms.entrySet()) {
      DifferentialSum product = of(term.getValue());
      for (int l = 0; l < term.getKey().size(); l++) {
        for (int j = 0; j < term.getKey().get(l); j++) {
          product = product.times(values.get(l));
        }
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  /** Laid out for printing, with at most this many terms of each coefficient. */
  Expr expression(Symbol x, Symbol y, int count) {
    List<Expr> summands = new ArrayList<>();
    List<List<Integer>> keys = new ArrayList<>(terms.keySet());
    keys.sort(
        Comparator.<List<Integer>>comparingInt(List::size)
            .thenComparingInt(DifferentialSum::degree)
            .reversed());
    for (List<Integer> powers : keys) {
      Expr coefficient = Wording.series(requireNonNull(terms.get(powers)).cut(count), x);
      List<Expr> factors = new ArrayList<>(coefficient.factors());
      factors.remove(ONE);
      for (int l = 0; l < powers.size(); l++) {
        if (powers.get(l) > 0) {
          factors.add(y.withPrimes(l).pow(powers.get(l)));
        }
      }
      summands.addAll(powers.isEmpty() ? coefficient.terms() : List.of(Product.asGiven(factors)));
    }
    return Sum.asGiven(summands);
  }
}
