package dev.wronski.verify.systems;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.notation.Notation;
import dev.wronski.testkit.KnownSystem;
import dev.wronski.testkit.Problems;
import dev.wronski.verify.Given;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

@Label("Checking answers to systems")
class FundamentalSetProperties {
  private static final Symbol T = Symbol.of("t");

  @Provide
  Arbitrary<KnownSystem> systems() {
    return Problems.linearSystem(4);
  }

  @Property(seed = "1", tries = 15)
  @Label("A fundamental matrix times an invertible matrix gives the general solution")
  void anyFundamentalMatrixIsCorrect(
      @ForAll("systems") KnownSystem system,
      @ForAll @Size(16) List<@IntRange(min = -3, max = 3) Integer> entries) {
    assertThat(grade(system, components(system, product(system, entries, 1)))).isEqualTo("correct");
  }

  @Property(seed = "1", tries = 15)
  @Label("A fundamental matrix times a singular matrix has dependent constants")
  void aSingularFactorMakesTheConstantsDependent(
      @ForAll("systems") KnownSystem system,
      @ForAll @Size(16) List<@IntRange(min = 1, max = 3) Integer> entries) {
    assertThat(grade(system, components(system, product(system, entries, 0))))
        .isEqualTo("dependent-constants");
  }

  @Property(seed = "1", tries = 15)
  @Label("A fundamental matrix with one entry spoiled, however slightly, is no solution")
  void aSpoiledEntryIsNeverCorrect(
      @ForAll("systems") KnownSystem system,
      @ForAll @IntRange(max = 15) int entry,
      @ForAll @IntRange(max = 60) int digits) {
    int n = system.basis().size();
    List<Expr> components =
        new ArrayList<>(components(system, Matrix.identity(Arithmetic.rationals(), n)));
    // No block of these systems has the eigenvalue 5.
    Expr error =
        constant(entry / 4 % n).times(EXP.of(T.times(5))).times(Rational.of(10).pow(-digits));
    components.set(entry % n, components.get(entry % n).plus(error));
    assertThat(grade(system, components)).isEqualTo("not-a-solution");
  }

  /**
   * LU for triangular L and U whose diagonals are 1, but for the last entry of U: the determinant.
   */
  private static Matrix<Rational> product(
      KnownSystem system, List<Integer> entries, int determinant) {
    int n = system.basis().size();
    Matrix<Rational> lower =
        Matrix.of(
            Arithmetic.rationals(),
            n,
            n,
            (i, j) -> Rational.of(i > j ? entries.get(4 * i + j) : i < j ? 0 : 1));
    Matrix<Rational> upper =
        Matrix.of(
            Arithmetic.rationals(),
            n,
            n,
            (i, j) ->
                Rational.of(
                    i < j ? entries.get(4 * i + j) : i > j ? 0 : i == n - 1 ? determinant : 1));
    return lower.times(upper);
  }

  private static List<Expr> components(KnownSystem system, Matrix<Rational> factor) {
    List<Expr> components = new ArrayList<>(Collections.nCopies(factor.width(), ZERO));
    for (int j = 0; j < factor.width(); j++) {
      List<Rational> row = factor.rows().get(j);
      Expr weight =
          Expr.sum(
              IntStream.range(0, row.size()).mapToObj(k -> constant(k).times(row.get(k))).toList());
      for (int i = 0; i < factor.width(); i++) {
        components.set(i, components.get(i).plus(weight.times(system.basis().get(j).get(i))));
      }
    }
    return components;
  }

  private static Symbol constant(int index) {
    return Symbol.of("C" + (index + 1));
  }

  private static String grade(KnownSystem system, List<Expr> components) {
    return Given.grade(
        Given.check(
            system.problem(),
            components.stream()
                .map(Notation.PLAIN::print)
                .collect(Collectors.joining(", ", "(", ")"))));
  }
}
