package dev.wronski.solve.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.verify.fourier.SeriesParts;
import dev.wronski.verify.fourier.TermRange;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Eigenfunctions and Fourier series")
class SpectralProperties {
  @Label("y'' + 2by' + λy = 0 with zero ends has λ = b² + (nπ/L)² and y = e^(−bx) sin(nπx/L)")
  @Property(seed = "1836", tries = 5)
  void aFirstDerivativeShiftsTheSpectrum(
      @ForAll @IntRange(min = -4, max = 4) int b, @ForAll @IntRange(min = 1, max = 9) int length) {
    List<Modes> families =
        Spectra.of("y'' + (%d) y' + lambda y = 0, y(0) = 0, y(%d) = 0".formatted(2 * b, length))
            .families();
    assertThat(families).hasSize(1);
    assertThat(
            Spectra.areEqual(
                families.get(0).eigenvalue(),
                Formulas.read("(%d)^2 + (n pi/%d)^2".formatted(b, length))))
        .isTrue();
    assertThat(
            Spectra.areEqual(
                families.get(0).functions().get(0),
                Formulas.read("exp(-(%d) x) sin(n pi x/%d)".formatted(b, length))))
        .isTrue();
  }

  @Label(
      "Conditions that are built so that sinh kx meets them have the eigenvalue −k², and it comes"
          + " first")
  @Property(seed = "1837", tries = 4)
  void noNegativeEigenvalueIsLost(@ForAll @IntRange(min = 1, max = 6) int k) {
    Spectrum spectrum =
        Spectra.of(
            "y'' + lambda y = 0, y(0) = 0, sinh(%1$d) y'(1) = %1$d cosh(%1$d) y(1)".formatted(k));
    assertThat(new BigDecimal(spectrum.first().get(0).decimal()))
        .isEqualByComparingTo(BigDecimal.valueOf(-k * (long) k));
  }

  @Label("If the forcing is the left side applied to a Fourier series, that series is the solution")
  @Property(seed = "1807", tries = 5)
  void aSeriesIsRecoveredFromItsImage(
      @ForAll @IntRange(min = 0, max = 3) int damping,
      @ForAll @IntRange(min = 1, max = 5) int stiffness) {
    String image =
        "((%d/3 - n^2) sin(n x) + %d n cos(n x))/n^5".formatted(3 * stiffness + 1, damping);
    Expr solution =
        Solving.solved(
                "y'' + %d y' + (%d/3) y = sum(%s, n, 1, infinity)"
                    .formatted(damping, 3 * stiffness + 1, image))
            .solutions()
            .get(0)
            .right();
    SeriesParts parts =
        SeriesParts.of(solution.canonical(), Formulas.X, Symbol.of("n")).orElseThrow();
    assertThat(
            Spectra.areEqual(
                Expr.sum(parts.runs().stream().map(TermRange::term).toList()),
                Formulas.read("sin(n x)/n^5")))
        .isTrue();
  }
}
