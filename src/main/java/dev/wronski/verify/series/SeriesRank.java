package dev.wronski.verify.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Echelon;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.series.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How many constants of a student's series are shown to be independent by the terms claimed. */
final class SeriesRank {
  private SeriesRank() {}

  /**
   * For the series that multiply the constants. A relation among them holds in the terms that all
   * of them claim; those that it cannot involve are set aside, and the rest may claim more.
   */
  static int ofMultiples(List<SeriesClaim> claims) {
    List<List<Expr>> relations = new ArrayList<>();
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
            claims.stream().map(claim -> claim.series().part(shape).coefficient(at)).toList());
      }
    }
    Echelon<Expr> echelon = echelon(relations, claims.size());
    List<SeriesClaim> involved =
        IntStream.range(0, claims.size())
            .filter(
                i -> echelon.nullSpace().stream().anyMatch(relation -> !relation.get(i).isZero()))
            .mapToObj(claims::get)
            .toList();
    return involved.size() == claims.size()
        ? echelon.rank()
        : claims.size() - involved.size() + ofMultiples(involved);
  }

  /** For a Taylor series: the rank of the Jacobian of its first coefficients. */
  static int ofInitialValues(SeriesClaim claim, List<Symbol> constants, int order) {
    return ofValues(
        IntStream.range(0, order).mapToObj(claim.series().part(Shape.PLAIN)::coefficient).toList(),
        constants);
  }

  /** The rank of the Jacobian of some values in the constants. */
  static int ofValues(List<Expr> values, List<Symbol> constants) {
    return echelon(
            values.stream()
                .map(value -> constants.stream().map(value::derivative).toList())
                .toList(),
            constants.size())
        .rank();
  }

  private static Echelon<Expr> echelon(List<List<Expr>> rows, int width) {
    return Matrix.of(
            Arithmetic.expressions(),
            rows.size(),
            width,
            (i, j) -> Simplifier.normal(rows.get(i).get(j)))
        .echelon(width, SeriesConstants::isZero);
  }
}
