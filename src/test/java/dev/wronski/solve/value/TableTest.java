package dev.wronski.solve.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.solve.DeadEndException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
  private static void assertTable(String problem, double from, double to, DoubleUnaryOperator y) {
    double[] x =
        IntStream.rangeClosed(0, 200).mapToDouble(k -> from + (to - from) * k / 200).toArray();
    double[] table = Values.table(Numbers.WRONSKI.read(problem).problem(), x);
    for (int k = 0; k < x.length; k++) {
      double expected = y.applyAsDouble(x[k]);
      if (Double.isNaN(expected)) {
        assertThat(table[k]).as("at %s", x[k]).isNaN();
      } else {
        assertThat(table[k])
            .as("at %s", x[k])
            .isCloseTo(expected, within(1e-11 * Math.abs(expected) + 1e-15));
      }
    }
  }

  @Test
  void followsALinearSolutionThroughCancellation() {
    assertTable("y'' = y, y(0) = 1, y'(0) = -1", -5, 60, x -> Math.exp(-x));
    assertTable("y'' + y = 0, y(pi) = 0, y'(pi) = -1", 0, 2 * Math.PI, Math::sin);
    assertTable("y'' = exp(x), y(0) = 1, y(1) = e", 0, 1, Math::exp);
  }

  @Test
  void reachesSingularEnds() {
    assertTable("x y'' + 2y' + x y = 0, y(0) = 1", -10, 10, x -> x == 0 ? 1 : Math.sin(x) / x);
    assertTable("(1 - x^2) y'' - 2x y' + y = x, y(-1) bounded, y(1) bounded", -1, 1, x -> -x);
  }

  @Test
  void isNotANumberPastASingularPoint() {
    assertTable(
        "y' = 1 + y^2, y(0) = 0", -2, 2, x -> Math.abs(x) < 1.57 ? Math.tan(x) : Double.NaN);
    assertTable("x y' = -y, y(1) = 1", -2, 2, x -> x > 0 ? 1 / x : Double.NaN);
  }

  @Test
  void saysWhyThereIsNothingToDraw() {
    assertThatThrownBy(() -> assertTable("y'' + y = 0, y(0) = 0, y(pi) = 1", 0, 3, x -> 0))
        .isInstanceOf(DeadEndException.class)
        .hasMessageStartingWith("no solution");
  }
}
