package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How many constants of a student's series are shown to be independent by the terms claimed. */
final class SeriesRank {
  private SeriesRank() {}

  /**
   * For the series that multiply the constants. A relation among them holds in the terms that all
   * of them claim; those that it cannot involve are set aside, and the rest may claim more.
   */
  static int ofMultiples(List<SeriesClaim> claims) {
    List<Symbol> weights = LinearSystem.unknowns(claims.size());
    List<Expr> relations = new ArrayList<>();
    for (Shape shape :
        claims.stream().flatMap(c -> c.series().parts().keySet().stream()).distinct().toList()) {
      int from = claims.stream().mapToInt(c -> c.series().part(shape).start()).min().orElseThrow();
      int to =
          claims.stream()
              .filter(
                  claim ->
                      claim.series().parts().keySet().stream()
                          .anyMatch(own -> own.exponent().equals(shape.exponent())))
              .mapToInt(claim -> claim.bound(shape))
              .min()
              .orElseThrow();
      for (int power = from; power < to; power++) {
        int at = power;
        relations.add(
            Expr.sum(
                IntStream.range(0, claims.size())
                    .mapToObj(
                        i ->
                            claims
                                .get(i)
                                .series()
                                .part(shape)
                                .coefficient(at)
                                .times(weights.get(i)))
                    .toList()));
      }
    }
    Map<Symbol, Expr> solved =
        LinearSystem.solve(relations, weights, SeriesConstants::isZero).values();
    List<SeriesClaim> involved =
        IntStream.range(0, claims.size())
            .filter(i -> !ZERO.equals(solved.get(weights.get(i))))
            .mapToObj(claims::get)
            .toList();
    return involved.size() == claims.size()
        ? solved.size()
        : claims.size() - involved.size() + ofMultiples(involved);
  }

  /** For a Taylor series: the rank of the Jacobian of its first coefficients. */
  static int ofInitialValues(SeriesClaim claim, List<Symbol> constants, int order) {
    List<Symbol> changes = LinearSystem.unknowns(constants.size());
    List<Expr> differentials = new ArrayList<>();
    for (int power = 0; power < order; power++) {
      Expr value = claim.series().part(Shape.PLAIN).coefficient(power);
      differentials.add(
          Expr.sum(
              IntStream.range(0, constants.size())
                  .mapToObj(i -> value.derivative(constants.get(i)).times(changes.get(i)))
                  .toList()));
    }
    return LinearSystem.solve(differentials, changes, SeriesConstants::isZero).values().size();
  }
}
