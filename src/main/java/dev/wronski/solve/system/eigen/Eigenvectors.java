package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.JordanChain;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The chains of one eigenvalue λ, worked out in a field that holds λ, and then scaled as a book
 * would have them.
 */
final class Eigenvectors<T> {
  /** Up to this size, each entry of an eigenvector is tried as the one that is made rational. */
  private static final int LARGEST_RESCALED = 6;

  private final Matrix<T> matrix;
  private final Arithmetic<T> field;
  private final T eigenvalue;
  private final int multiplicity;
  private final List<JordanChain<T>> chains;

  /**
   * Gives an eigenvector of a simple eigenvalue, of the matrix or its transpose, without dividing.
   */
  private final Function<Boolean, List<T>> byCofactors;

  private final boolean isByCofactors;

  private Eigenvectors(
      Matrix<Expr> plain,
      Arithmetic<T> field,
      Function<Polynomial, T> at,
      int multiplicity,
      boolean avoidsDivision) {
    this.field = field;
    this.matrix = plain.map(field, entry -> at.apply(Polynomial.of(entry)));
    this.eigenvalue = at.apply(Polynomial.of(ZERO, ONE));
    this.multiplicity = multiplicity;
    this.byCofactors = transposed -> cofactors(transposed ? plain.transpose() : plain, at);
    List<JordanChain<T>> found =
        avoidsDivision && multiplicity == 1
            ? List.of()
            : JordanChain.of(matrix, eigenvalue, multiplicity);
    this.isByCofactors = found.isEmpty() && multiplicity == 1;
    this.chains =
        isByCofactors ? List.of(new JordanChain<>(List.of(byCofactors.apply(false)))) : found;
    if (chains.stream().mapToInt(JordanChain::length).sum() != multiplicity) {
      throw new DeadEndException(
          "the eigenvectors of a repeated eigenvalue could not be worked out");
    }
  }

  /** With the eigenvalue written out. */
  static Eigenvectors<Expr> inNumbers(Matrix<Expr> matrix, Root root, int multiplicity) {
    Expr value = Simplifier.normal(Eigenspace.number(root));
    return new Eigenvectors<>(
        matrix,
        Arithmetic.expressions(),
        polynomial ->
            polynomial.degree() < 1
                ? polynomial.coefficient(0)
                : Simplifier.normal(polynomial.at(value)),
        multiplicity,
        false);
  }

  /**
   * As polynomials in a root of an irreducible factor. Beyond a quadratic, a division makes their
   * coefficients long.
   */
  static Eigenvectors<Polynomial> inRootOf(
      Matrix<Expr> matrix, Polynomial factor, int multiplicity) {
    return new Eigenvectors<>(
        matrix,
        Arithmetic.modulo(factor),
        polynomial -> polynomial.divide(factor).remainder(),
        multiplicity,
        factor.degree() > 2);
  }

  /**
   * The first column of the adjugate of λI − A that is not zero. With det(λI − A) = Σ cₖλᵏ, column
   * j is Σ uₖλᵏ, where uₙ₋₁ = eⱼ and uₖ₋₁ = Auₖ + cₖeⱼ.
   */
  private List<T> cofactors(Matrix<Expr> plain, Function<Polynomial, T> at) {
    int n = plain.width();
    List<Expr> characteristic = plain.characteristicPolynomial();
    for (List<Expr> unit : Matrix.identity(plain.field(), n).rows()) {
      List<List<Expr>> powers = new ArrayList<>(List.of(unit));
      for (int k = n - 1; k > 0; k--) {
        powers.add(
            0, Vectors.sum(plain.apply(powers.get(0)), Vectors.times(characteristic.get(k), unit)));
      }
      List<T> column =
          Matrix.ofColumns(plain.field(), powers).rows().stream()
              .map(Polynomial::new)
              .map(at)
              .toList();
      if (!column.stream().allMatch(field::isZero)) {
        return column;
      }
    }
    throw new DeadEndException("an eigenvector could not be worked out");
  }

  /** The eigenspace of one root, given the value there of each element of the field. */
  Eigenspace at(Root root, Function<T, Expr> value) {
    List<Scaled<T>> scaled = chains.stream().map(chain -> shortest(chain, value)).toList();
    return new Eigenspace(
        root,
        scaled.stream().map(chain -> chain.written(value)).toList(),
        new Once<>(() -> duals(scaled, value)));
  }

  /**
   * A chain, and the factor that clears the denominators of its eigenvector once that is written
   * out.
   */
  private record Scaled<T>(JordanChain<T> chain, Expr factor) {
    static <T> Scaled<T> of(JordanChain<T> chain, Function<T, Expr> value) {
      return new Scaled<>(
          chain, Vectors.clearingFactor(chain.eigenvector().stream().map(value).toList()));
    }

    JordanChain<Expr> written(Function<T, Expr> value) {
      return chain.map(entry -> Vectors.tidyProduct(factor, value.apply(entry)));
    }
  }

  /**
   * The eigenvector (1 + i, 2i) is also (1, 1 + i) and (1 − i, 2), of which the first with the
   * least ink is taken.
   */
  private Scaled<T> shortest(JordanChain<T> chain, Function<T, Expr> value) {
    if (chain.eigenvector().stream().map(value).allMatch(Rational.class::isInstance)) {
      return Scaled.of(chain, value);
    }
    Stream<JordanChain<T>> rescaled =
        chain.eigenvector().stream()
            .filter(entry -> !field.isZero(entry) && matrix.width() <= LARGEST_RESCALED)
            .map(field::inverse)
            .map(by -> chain.map(entry -> field.multiply(entry, by)));
    return Stream.concat(rescaled, Stream.of(chain))
        .distinct()
        .map(candidate -> Scaled.of(candidate, value))
        .map(
            candidate ->
                Map.entry(
                    candidate,
                    Simplifier.length(new Tuple(candidate.written(value).eigenvector()))))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * With the vectors as the columns of V, and those of the transpose as the rows of W, the duals
   * are the rows of (WV)⁻¹W.
   */
  private List<JordanChain<Expr>> duals(List<Scaled<T>> scaled, Function<T, Expr> value) {
    Matrix<T> left =
        Matrix.ofRows(
            field,
            isByCofactors
                ? List.of(byCofactors.apply(true))
                : JordanChain.of(matrix.transpose(), eigenvalue, multiplicity).stream()
                    .flatMap(chain -> chain.vectors().stream())
                    .toList());
    Matrix<T> right =
        Matrix.ofColumns(
            field, scaled.stream().flatMap(one -> one.chain().vectors().stream()).toList());
    List<List<T>> rows =
        left.times(right)
            .inverse()
            .orElseThrow(() -> new DeadEndException("its eigenvectors are not independent"))
            .times(left)
            .rows();
    List<JordanChain<Expr>> duals = new ArrayList<>();
    int from = 0;
    for (Scaled<T> one : scaled) {
      int to = from + one.chain().length();
      duals.add(
          new Scaled<>(new JordanChain<>(rows.subList(from, to)), one.factor().pow(-1))
              .written(value));
      from = to;
    }
    return duals;
  }
}
