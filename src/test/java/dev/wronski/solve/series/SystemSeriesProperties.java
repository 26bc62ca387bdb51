package dev.wronski.solve.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.testkit.KnownSystem;
import dev.wronski.testkit.Problems;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("Series of systems")
class SystemSeriesProperties {
  @Provide
  Arbitrary<KnownSystem> systems() {
    return Problems.linearSystem(4);
  }

  @Property(seed = "155", tries = 10)
  @Label("The series of X' = AX has the coefficients AᵏX(0)/k!")
  void theSeriesIsThatOfTheMatrixExponential(@ForAll("systems") KnownSystem known) {
    int n = known.matrix().size();
    Matrix<Rational> a = Matrix.ofRows(Arithmetic.rationals(), known.matrix());
    String start =
        IntStream.rangeClosed(1, n)
            .mapToObj(k -> ", x%d(0) = %d".formatted(k, k))
            .collect(Collectors.joining());
    SystemSeries found = SystemSeriesTest.series(known.problem() + start, 6).found().orElseThrow();
    List<Rational> expected = IntStream.rangeClosed(1, n).mapToObj(Rational::of).toList();
    for (int k = 0; k < 6; k++) {
      int power = k;
      assertThat(
              found.series().values().stream()
                  .map(series -> series.coefficients().get(0).get(power)))
          .containsExactlyElementsOf(expected);
      expected = a.times(Rational.of(1, k + 1L)).apply(expected);
    }
  }
}
