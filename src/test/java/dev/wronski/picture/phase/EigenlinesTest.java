package dev.wronski.picture.phase;

import static dev.wronski.picture.phase.Portraits.variation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.picture.flow.PlaneVectors;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot.Point;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Portraits of linear systems")
class EigenlinesTest {
  /** The eigenvectors are (1, p) and (1, p + 1), with the eigenvalues a and b. */
  @Property(seed = "1", tries = 4)
  @Label(
      "The eigenlines of a linear system are drawn along its eigenvectors, on equal scales, and"
          + " each arrow points with the flow")
  void eigenlinesLieAlongTheEigenvectors(
      @ForAll @IntRange(min = -1, max = 0) int p,
      @ForAll @IntRange(min = -3, max = -1) int a,
      @ForAll @IntRange(min = 1, max = 3) int b) {
    int[] m = {a * (p + 1) - b * p, b - a, (a - b) * p * (p + 1), b * (p + 1) - a * p};
    Diagram portrait =
        Portraits.of(
            "x' = (%d) x + (%d) y, y' = (%d) x + (%d) y".formatted(m[0], m[1], m[2], m[3]));
    assertThat(portrait.canvas().scaleAcross()).isEqualTo(portrait.canvas().scaleUp());
    assertThat(portrait.lines(Ink.SEPARATRIX))
        .hasSize(4)
        .allMatch(
            line ->
                variation(line, (x, y) -> y - p * x) < 1e-6
                    || variation(line, (x, y) -> y - (p + 1) * x) < 1e-6);
    assertThat(portrait.layers().stream().flatMap(layer -> layer.arrows().stream()))
        .hasSizeGreaterThan(15)
        .allMatch(
            arrow -> {
              Point at = arrow.at();
              Point flow = new Point(m[0] * at.x() + m[1] * at.y(), m[2] * at.x() + m[3] * at.y());
              return PlaneVectors.dot(flow, PlaneVectors.difference(arrow.towards(), at)) > 0;
            });
  }
}
