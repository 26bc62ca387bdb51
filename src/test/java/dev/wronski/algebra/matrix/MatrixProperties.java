package dev.wronski.algebra.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.ExactScalars;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MatrixProperties {
  private static final Arithmetic<Rational> Q = Arithmetic.rationals();

  private static Matrix<Rational> draw(Random random, int height, int width) {
    return Matrix.of(Q, height, width, (i, j) -> Rational.of(random.nextInt(5) - 2));
  }

  @Property(seed = "1", tries = 200)
  @Label("The determinant of a product is the product of the determinants")
  void determinantIsMultiplicative(@ForAll long seed, @ForAll @IntRange(max = 5) int n) {
    Random random = new Random(seed);
    Matrix<Rational> a = draw(random, n, n);
    Matrix<Rational> b = draw(random, n, n);
    assertThat(a.times(b).determinant()).isEqualTo(a.determinant().multiply(b.determinant()));
  }

  @Property(seed = "1", tries = 200)
  @Label("A matrix has an inverse exactly when its determinant is not zero")
  void regularMatricesHaveInverses(@ForAll long seed, @ForAll @IntRange(max = 5) int n) {
    Matrix<Rational> a = draw(new Random(seed), n, n);
    assertThat(a.inverse().isEmpty()).isEqualTo(a.determinant().isZero());
    a.inverse().ifPresent(inverse -> assertThat(a.times(inverse)).isEqualTo(Matrix.identity(Q, n)));
  }

  @Property(seed = "1", tries = 200)
  @Label(
      "Rank and nullity add up to the number of columns, and a system built from a solution is"
          + " solved")
  void rankAndNullityAddUp(@ForAll long seed, @ForAll @IntRange(max = 4) int inner) {
    Random random = new Random(seed);
    Matrix<Rational> a = draw(random, 4, inner).times(draw(random, inner, 5));
    assertThat(a.rank()).isLessThanOrEqualTo(inner).isEqualTo(a.transpose().rank());
    assertThat(Matrix.ofColumns(Q, a.nullSpace()).rank()).isEqualTo(5 - a.rank());
    a.nullSpace().forEach(vector -> assertThat(a.apply(vector)).containsOnly(Rational.ZERO));
    List<Rational> b = a.apply(draw(random, 5, 1).column(0));
    assertThat(a.solve(b).map(a::apply)).contains(b);
    // A vector other than 0 that is orthogonal to all the columns is no combination of them.
    a.transpose().nullSpace().forEach(normal -> assertThat(a.solve(normal)).isEmpty());
  }

  @Example
  @Label("Eigenvectors are found with parameters and radicals in the matrix")
  void findsEigenvectorsWithParameters() {
    Expr k = Symbol.of("k");
    for (Arithmetic<Expr> field : List.of(Arithmetic.expressions(), new ExactScalars())) {
      Matrix<Expr> a =
          Matrix.ofRows(field, List.of(List.of(field.of(0), field.of(1)), List.of(k, field.of(0))));
      assertThat(a.determinant()).isEqualTo(k.negate());
      List<List<Expr>> vectors = a.minus(Matrix.identity(field, 2).times(k.sqrt())).nullSpace();
      assertThat(vectors).hasSize(1);
      assertThat(Simplifier.normal(vectors.get(0).get(1).over(vectors.get(0).get(0))))
          .isEqualTo(k.sqrt());
    }
  }

  @Property(seed = "1", tries = 50)
  @Label("A matrix is a root of its characteristic polynomial, as Cayley and Hamilton say")
  void cayleyHamilton(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
    Matrix<Rational> a = draw(new Random(seed), n, n);
    List<Rational> coefficients = a.characteristicPolynomial();
    Matrix<Rational> value = Matrix.identity(Q, n);
    for (int k = n - 1; k >= 0; k--) {
      value = value.times(a).shifted(coefficients.get(k).negate());
    }
    assertThat(value.isZero()).isTrue();
    assertThat(coefficients.get(0)).isEqualTo(a.times(Rational.MINUS_ONE).determinant());
  }
}
