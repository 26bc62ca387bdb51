package dev.wronski.numeric.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

@Label("Elimination on balls")
class BallEchelonProperties {
  private static final int BITS = 128;
  private static final ComplexBalls FIELD = new ComplexBalls(BITS);

  private static Matrix<Rational> fractions(Random random, int height, int width) {
    return Matrix.of(
        Arithmetic.rationals(),
        height,
        width,
        (i, j) -> Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(3)));
  }

  private static Matrix<Complex> enclosed(Matrix<Rational> exact) {
    return Matrix.of(
        FIELD, exact.height(), exact.width(), (i, j) -> Complex.of(exact.get(i, j), BITS));
  }

  @Property(seed = "1", tries = 200)
  @Label("The rank is the exact one, and the determinant is enclosed tightly, also if it is zero")
  void rankAndDeterminantAgreeWithExactElimination(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(4);
    int inner = 1 + random.nextInt(5);
    Matrix<Rational> exact = fractions(random, size, inner).times(fractions(random, inner, size));
    BallEchelon echelon = new BallEchelon(enclosed(exact), size);
    assertThat(echelon.pivotColumns()).isEqualTo(exact.echelon().pivotColumns());
    Complex determinant = echelon.determinant();
    assertThat(determinant.isReal()).isTrue();
    assertThat(determinant.re().contains(exact.determinant())).isTrue();
    assertThat(determinant.re().error().magnitude()).isLessThan(-64);
  }

  @Property(seed = "1", tries = 100)
  @Label("A complex system with surplus rows gives back the solution that it was built from")
  void aConsistentSystemIsSolved(@ForAll long seed) {
    Random random = new Random(seed);
    int unknowns = 1 + random.nextInt(4);
    Matrix<Rational> known = fractions(random, unknowns, 1);
    Matrix<Complex> a =
        Matrix.of(
            FIELD,
            unknowns + 2,
            unknowns,
            (i, j) ->
                new Complex(
                    Ball.exactly(random.nextGaussian()), Ball.exactly(random.nextGaussian())));
    BallEchelon echelon = new BallEchelon(a.beside(a.times(enclosed(known))), unknowns);
    assertThat(echelon.leftovers(unknowns)).hasSize(2).allMatch(Complex::containsZero);
    for (int j = 0; j < unknowns; j++) {
      Complex error =
          echelon.combination(unknowns).get(j).subtract(enclosed(known).get(j, 0), BITS);
      assertThat(error.containsZero()).isTrue();
      assertThat(error.magnitude()).isLessThan(-64);
    }
  }

  @Example
  @Label("A column without a pivot is a combination of the earlier ones, and the work is counted")
  void aDependentColumnNamesWhatItRepeats() {
    long[][] rows = {{2, 6, 5}, {4, 12, 8}, {6, 18, 13}};
    List<Long> work = new ArrayList<>();
    BallEchelon echelon =
        new BallEchelon(
            Matrix.of(FIELD, 3, 3, (i, j) -> Complex.of(rows[i][j])),
            3,
            Complex::accurateBits,
            work::add);
    assertThat(echelon.pivotColumns()).containsExactly(0, 2);
    assertThat(echelon.combination(1)).containsExactly(Complex.of(3));
    assertThat(work).containsExactly(6L, 0L);
  }
}
