package dev.wronski.picture;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Problem;
import dev.wronski.solve.green.GreenNumbers;
import dev.wronski.solve.green.GreenResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A Green's function against x, for three places of ξ. */
public record GreenCurves(Problem problem, GreenResult result) {
  /** The curves between the ends, as far as the interval that was asked for shows them. */
  public List<Curve> on(Optional<Extent> asked) {
    Extent whole =
        new Extent(
            Viewport.places(problem.general()).min().orElseThrow(),
            Viewport.places(problem.general()).max().orElseThrow());
    List<Rational> places = whole.places();
    Rational first = places.get(0);
    Rational last = places.get(Extent.INTERVALS);
    Extent span = asked.orElse(whole);
    List<Double> junctions =
        Junctions.split(problem.general(), span).map(Junctions::places).orElse(List.of());
    List<Rational> shown =
        Stream.concat(
                span.places().stream(),
                junctions.stream().map(place -> Decimals.fraction(place, 15)))
            .distinct()
            .sorted()
            .filter(x -> x.compareTo(first) >= 0 && x.compareTo(last) <= 0)
            .toList();
    List<Curve> curves = new ArrayList<>();
    for (int quarter = 1; quarter <= 3; quarter++) {
      Rational xi = places.get(quarter * Extent.INTERVALS / 4);
      curves.add(
          Curves.through("ξ = " + Decimals.plain(xi.doubleValue(), 4), shown, heights(shown, xi)));
    }
    return curves;
  }

  /** From the formulas if the result has one for each side, and otherwise computed. */
  private double[] heights(List<Rational> places, Rational xi) {
    if (!(result instanceof GreenResult.Formulas g) || !g.cases().isEmpty()) {
      return GreenNumbers.profile(problem, List.copyOf(places), xi);
    }
    Expr below = g.below().substitute(g.xi(), xi);
    Expr above = g.above().substitute(g.xi(), xi);
    Curves sampled = new Curves(problem);
    return places.stream()
        .mapToDouble(x -> sampled.height(x.compareTo(xi) <= 0 ? below : above, x))
        .toArray();
  }
}
