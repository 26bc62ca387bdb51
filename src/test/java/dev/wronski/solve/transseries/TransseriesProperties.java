package dev.wronski.solve.transseries;

import static dev.wronski.solve.transseries.TransseriesTest.WRONSKI;
import static dev.wronski.solve.transseries.TransseriesTest.assertEqual;
import static dev.wronski.solve.transseries.TransseriesTest.found;
import static dev.wronski.solve.transseries.TransseriesTest.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.transseries.Transseries.Addition;
import dev.wronski.solve.transseries.Transseries.Family;
import dev.wronski.verify.TransseriesVerifier;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Transseries of random equations")
class TransseriesProperties {
  @Provide
  Arbitrary<Integer> small() {
    return Arbitraries.integers().between(-5, 5).filter(n -> n != 0);
  }

  @Property(seed = "1", tries = 25)
  @Label("A Riccati equation built around a solution has it as a family φ, with the expected φ₁")
  void riccati(
      @ForAll("small") int a,
      @ForAll("small") int b,
      @ForAll("small") int c,
      @ForAll boolean atInfinity) {
    String phi = atInfinity ? "((" + a + ")x + (" + b + "))" : "((" + a + ")/x^2 + (" + b + "))";
    Expr known = Formulas.read(phi);
    String slope = Notation.PLAIN.print(known.derivative(Symbol.of("x")));
    Family family =
        found("y' = (" + c + ")(y^2 - " + phi + "^2) + (" + slope + ")", atInfinity, 3, 3)
            .families()
            .stream()
            .filter(each -> NormalForm.provesZero(sum(each.phi()).minus(known)))
            .findFirst()
            .orElseThrow();
    assertThat(family.phi().isExact()).isTrue();
    assertEqual(sum(family.additions().get(0).rate()), known.times(2L * c));
  }

  @Property(seed = "2", tries = 10)
  @Label(
      "For y'' = ay^n + by'/x + cx, more terms change no earlier one, and the verifier refuses a"
          + " changed coefficient")
  void secondOrder(
      @ForAll("small") int a,
      @ForAll("small") int b,
      @ForAll("small") int c,
      @ForAll @IntRange(min = 2, max = 3) int degree) {
    String text = "y'' = (" + a + ")y^" + degree + " + (" + b + ")y'/x + (" + c + ")x";
    Problem problem = WRONSKI.read(text).problem();
    List<Family> brief = found(text, true, 3, 2).families();
    List<Family> longer = found(text, true, 6, 2).families();
    assertThat(brief).hasSize(degree);
    for (int i = 0; i < degree; i++) {
      assertThat(brief.get(i).additions()).hasSize(2);
      List<Puiseux> parts = parts(longer.get(i));
      assertThat(holds(problem, parts)).isTrue();
      for (int k = 0; k < parts.size(); k++) {
        Puiseux printed = parts(brief.get(i)).get(k);
        assertThat(sum(printed)).isEqualTo(sum(parts.get(k).cut(3)));
        List<Puiseux> changed = new ArrayList<>(parts);
        changed.set(
            k, parts.get(k).plus(Puiseux.term(1, printed.terms().lastKey(), Algebraic.UNIT)));
        assertThat(holds(problem, changed)).as("series %d of %s", k, text).isFalse();
      }
    }
  }

  /** The series φ, B₂, φ₁ and φ₂. */
  private static List<Puiseux> parts(Family family) {
    Addition addition = family.additions().get(0);
    return List.of(
        family.phi(), addition.powers().get(0), addition.rate(), addition.next().get(0).rate());
  }

  private static boolean holds(Problem problem, List<Puiseux> parts) {
    Expr equation = problem.equation().difference().canonical();
    List<Puiseux> series = List.of(parts.get(0), Puiseux.constant(1, 1), parts.get(1));
    return TransseriesVerifier.residualOrders(
                problem, equation, series, parts.subList(2, 3), List.of(2))
            .isPresent()
        && TransseriesVerifier.residualOrders(
                problem, equation, series, parts.subList(2, 4), List.of(1, 1))
            .isPresent();
  }
}
