package dev.wronski.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("The points of a curve show nothing that is not there")
class CurvePointsTest {
  @Test
  void aSteepRiseIsNoPoleButAJumpIs() {
    Extent span = new Extent(-4, 4);
    for (DoubleUnaryOperator steep :
        List.<DoubleUnaryOperator>of(x -> Math.tanh(300 * (x - 0.31)), x -> Math.abs(x - 0.31))) {
      assertThat(CurvePoints.of(steep, span, List.of())).noneMatch(at -> Double.isNaN(at.y()));
    }
    assertThat(CurvePoints.of(x -> Math.atan(1 / (x - 0.31)), span, List.of()))
        .filteredOn(at -> Double.isNaN(at.y()))
        .isNotEmpty()
        .allMatch(at -> Math.abs(at.x() - 0.31) < 1e-4);
  }

  /** At 240 even steps, this one would look constant. */
  @Test
  void aFastOscillationIsResolvedOrRefused() {
    Extent span = new Extent(0, 2 * Math.PI);
    assertThat(CurvePoints.of(x -> Math.cos(240 * x), span, List.of()))
        .anyMatch(at -> at.y() < -0.99);
    assertThatThrownBy(() -> CurvePoints.of(x -> Math.cos(3840 * x), span, List.of()))
        .hasMessageContaining("shorter range");
  }
}
