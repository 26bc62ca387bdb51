package dev.wronski.solve.transseries;

import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.solve.transseries.LaterTerms.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The series Bₖ in z = ψ + B₂ψ² + …. On a lower edge of height h, the power ψ^(h + k − 1) gives a
 * linear equation for Bₖ.
 */
final class HigherPowers {
  private final DifferentialSum equation;
  private final int height;
  private final Puiseux rate;
  private final Puiseux zero;

  /** For each k from 1, the coefficient of ψᵏ in z, z′, z″, …. */
  private final List<List<Puiseux>> known = new ArrayList<>();

  HigherPowers(DifferentialSum equation, int height, Puiseux rate) {
    this.equation = equation;
    this.height = height;
    this.rate = rate;
    this.zero = Puiseux.constant(rate.omega(), 0);
    accept(Puiseux.constant(rate.omega(), 1));
  }

  /** Takes a series as the next Bₖ. */
  void accept(Puiseux series) {
    known.add(derivatives(DifferentialSum.of(series)).stream().map(DifferentialSum::free).toList());
  }

  private List<DifferentialSum> derivatives(DifferentialSum factor) {
    Puiseux multiple = rate.times(known.size() + 1);
    List<DifferentialSum> derivatives = new ArrayList<>(List.of(factor));
    for (int l = 0; l < equation.order(); l++) {
      derivatives.add(derivatives.get(l).derivative().plus(derivatives.get(l).times(multiple)));
    }
    return derivatives;
  }

  /** The next Bₖ, if its equation is known well enough. */
  Optional<Branch> next(Symbol x, int count) {
    DifferentialSum linear = DifferentialSum.of(forcing());
    if (linear.free().isZero()) {
      return Optional.of(new Branch(zero, List.of(), List.of(), false));
    }
    List<DifferentialSum> first = known.get(0).stream().map(DifferentialSum::of).toList();
    List<DifferentialSum> unknown = derivatives(DifferentialSum.unknown(rate.omega()));
    for (int l = 0; l < unknown.size(); l++) {
      linear = linear.plus(equation.ofDegree(height).partial(l).at(first).times(unknown.get(l)));
    }
    LaterTerms later = new LaterTerms(x, count, Puiseux.EXACT, Optional.empty());
    later.followAll(linear);
    return later.branches().stream().findFirst();
  }

  /** What the earlier series give at the power of ψ that decides the next. */
  private Puiseux forcing() {
    int wanted = height + known.size();
    Puiseux sum = zero;
    for (var term : equation.terms().entrySet()) {
      int left = DifferentialSum.degree(term.getKey());
      Map<Integer, Puiseux> product = Map.of(0, Puiseux.constant(rate.omega(), 1));
      for (int l = 0; l < term.getKey().size(); l++) {
        for (int j = 0; j < term.getKey().get(l); j++) {
          left--;
          Map<Integer, Puiseux> next = new TreeMap<>();
          for (var part : product.entrySet()) {
            for (int k = 1; k <= known.size(); k++) {
              int power = part.getKey() + k;
              if (left == 0 ? power == wanted : power + left <= wanted) {
                next.put(
                    power,
                    next.getOrDefault(power, zero)
                        .plusProduct(part.getValue(), known.get(k - 1).get(l)));
              }
            }
          }
          product = next;
        }
      }
      sum = sum.plusProduct(term.getValue(), product.getOrDefault(wanted, zero));
    }
    return sum;
  }
}
