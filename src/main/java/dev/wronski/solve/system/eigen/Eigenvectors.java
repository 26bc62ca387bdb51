package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.JordanChain;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The chains of one eigenvalue λ, worked out in a field that holds λ, and then scaled as a book
 * would have them.
 */
final class Eigenvectors<T> {
  /** Stands for the eigenvalue in vectors that serve for every root of a factor. */
  private static final Symbol LAMBDA = Symbol.of("any root of the factor");

  /** Up to this size, other choices of a chain are tried in the hope of a shorter one. */
  private static final int LARGEST_RESCALED = 6;

  /** A field, with the way into it from polynomials in λ, and the way out of it. */
  private record RootField<T>(
      Arithmetic<T> field, Function<Polynomial, T> element, Function<T, Expr> formula) {}

  private final Matrix<Expr> plain;
  private final RootField<T> extension;
  private final Arithmetic<T> field;
  private final int multiplicity;
  private final boolean isByCofactors;
  private final List<Scaled<T>> chains;

  /** A chain, and the factor that clears its denominators. */
  private record Scaled<T>(JordanChain<T> chain, Expr factor) {}

  /** The root is one at which the chains are to be short. */
  private Eigenvectors(
      Matrix<Expr> plain,
      RootField<T> extension,
      int multiplicity,
      boolean avoidsDivision,
      Root root) {
    this.plain = plain;
    this.extension = extension;
    this.field = extension.field();
    this.multiplicity = multiplicity;
    List<JordanChain<T>> found =
        avoidsDivision && multiplicity == 1 ? List.of() : byElimination(plain);
    this.isByCofactors = found.isEmpty() && multiplicity == 1;
    found = isByCofactors ? byCofactors(plain) : found;
    if (found.stream().mapToInt(JordanChain::length).sum() != multiplicity) {
      throw new DeadEndException(
          "the eigenvectors of a repeated eigenvalue could not be worked out");
    }
    this.chains = found.stream().map(chain -> shortest(chain, root)).toList();
  }

  /** With the eigenvalue written out. */
  static Eigenspace inNumbers(Matrix<Expr> matrix, Root root, int multiplicity) {
    Expr value = Simplifier.normal(Eigenspace.number(root));
    RootField<Expr> numbers =
        new RootField<>(
            Arithmetic.expressions(),
            polynomial ->
                polynomial.degree() < 1
                    ? polynomial.coefficient(0)
                    : Simplifier.normal(polynomial.at(value)),
            entry -> entry);
    return new Eigenvectors<>(matrix, numbers, multiplicity, false, root).at(root);
  }

  /**
   * Once for all the roots of an irreducible factor, as polynomials in the root. Beyond a
   * quadratic, a division makes their coefficients long.
   */
  static List<Eigenspace> inRootsOf(
      Polynomial factor, List<Root> roots, Matrix<Expr> matrix, int multiplicity) {
    RootField<Polynomial> polynomials =
        new RootField<>(
            Arithmetic.modulo(factor),
            polynomial -> polynomial.divide(factor).remainder(),
            entry -> entry.at(LAMBDA));
    Eigenvectors<Polynomial> shared =
        new Eigenvectors<>(
            matrix, polynomials, multiplicity, factor.degree() > 2, roots.get(roots.size() - 1));
    return roots.stream().map(shared::at).toList();
  }

  private List<JordanChain<T>> byElimination(Matrix<Expr> matrix) {
    Function<Polynomial, T> element = extension.element();
    return JordanChain.of(
        matrix.map(field, entry -> element.apply(Polynomial.of(entry))),
        element.apply(Polynomial.of(ZERO, ONE)),
        multiplicity);
  }

  /**
   * The eigenvector of a simple eigenvalue, as the first column of the adjugate of λI − A that is
   * not zero. With det(λI − A) = Σ cₖλᵏ, column j is Σ uₖλᵏ, where uₙ₋₁ = eⱼ and uₖ₋₁ = Auₖ + cₖeⱼ.
   */
  private List<JordanChain<T>> byCofactors(Matrix<Expr> matrix) {
    List<Expr> characteristic = matrix.characteristicPolynomial();
    for (List<Expr> unit : Matrix.identity(matrix.field(), matrix.width()).rows()) {
      List<List<Expr>> powers = new ArrayList<>(List.of(unit));
      for (int k = matrix.width() - 1; k > 0; k--) {
        powers.add(
            0,
            Columns.sum(matrix.apply(powers.get(0)), Columns.times(characteristic.get(k), unit)));
      }
      List<T> column =
          Matrix.ofColumns(matrix.field(), powers).rows().stream()
              .map(Polynomial::new)
              .map(extension.element())
              .toList();
      if (!column.stream().allMatch(field::isZero)) {
        return List.of(new JordanChain<>(List.of(column)));
      }
    }
    throw new DeadEndException("an eigenvector could not be worked out");
  }

  /**
   * The eigenvector (1 + i, 2i) is also (1, 1 + i) and (1 − i, 2), of which the first with the
   * least ink is taken.
   */
  private Scaled<T> shortest(JordanChain<T> chain, Root root) {
    List<JordanChain<T>> choices = new ArrayList<>();
    boolean isRational =
        chain.eigenvector().stream().map(extension.formula()).allMatch(Rational.class::isInstance);
    if (plain.width() <= LARGEST_RESCALED && (chain.length() > 1 || !isRational)) {
      for (int i = 0; i < plain.width(); i++) {
        if (!field.isZero(chain.eigenvector().get(i))) {
          choices.add(chain.normalisedAt(i, field));
        }
      }
    }
    choices.add(chain);
    List<Scaled<T>> scaled =
        choices.stream()
            .distinct()
            .map(
                choice ->
                    new Scaled<>(
                        choice,
                        Columns.commonDenominator(entries(choice.map(extension.formula())))))
            .toList();
    return scaled.size() == 1
        ? scaled.get(0)
        : scaled.stream()
            .map(choice -> Map.entry(choice, ink(whole(written(choice, root)))))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
  }

  private static List<Expr> entries(JordanChain<Expr> chain) {
    return chain.vectors().stream().flatMap(List::stream).toList();
  }

  /**
   * The length of the terms, with fractions and large numbers counting for more than small ones.
   * Signs count only in a longer chain, since (1, −i) is as good as (i, 1).
   */
  private static double ink(JordanChain<Expr> chain) {
    double minus = chain.length() > 1 ? 0.1 : 0;
    return entries(chain).stream()
        .flatMap(entry -> entry.terms().stream())
        .mapToDouble(
            term ->
                Simplifier.length(term.withoutCoefficient())
                    + Math.log1p(
                        term.coefficient()
                            .numerator()
                            .abs()
                            .multiply(term.coefficient().denominator())
                            .doubleValue())
                    + (term.coefficient().signum() < 0 ? minus : 0))
        .sum();
  }

  private JordanChain<Expr> written(Scaled<T> scaled, Root root) {
    return scaled
        .chain()
        .map(
            entry ->
                Expansion.of(
                    Columns.cancelled(scaled.factor(), extension.formula().apply(entry))
                        .substitute(LAMBDA, Eigenspace.number(root))));
  }

  /**
   * What is divided out of a chain. A pair of plain vectors starts with the smallest eigenvector,
   * (1, 1) and not (5, 5), even if the second then has fractions.
   */
  private static Expr content(JordanChain<Expr> chain) {
    return Columns.content(
        chain.length() == 2 && entries(chain).stream().allMatch(Rational.class::isInstance)
            ? chain.eigenvector()
            : entries(chain));
  }

  private static JordanChain<Expr> whole(JordanChain<Expr> chain) {
    Expr factor = content(chain).pow(-1);
    return factor.equals(ONE) ? chain : chain.map(entry -> Expansion.of(entry.times(factor)));
  }

  private Eigenspace at(Root root) {
    return new Eigenspace(
        root,
        chains.stream().map(chain -> whole(written(chain, root))).toList(),
        new Once<>(() -> duals(root)));
  }

  /**
   * With the vectors as the columns of V, and those of the transpose as the rows of W, the duals
   * are the rows of (WV)⁻¹W.
   */
  private List<JordanChain<Expr>> duals(Root root) {
    Matrix<T> left =
        Matrix.ofRows(
            field,
            (isByCofactors ? byCofactors(plain.transpose()) : byElimination(plain.transpose()))
                .stream().flatMap(chain -> chain.vectors().stream()).toList());
    Matrix<T> right =
        Matrix.ofColumns(
            field, chains.stream().flatMap(one -> one.chain().vectors().stream()).toList());
    List<List<T>> rows =
        left.times(right)
            .inverse()
            .orElseThrow(() -> new DeadEndException("its eigenvectors are not independent"))
            .times(left)
            .rows();
    List<JordanChain<Expr>> duals = new ArrayList<>();
    int from = 0;
    for (Scaled<T> one : chains) {
      int to = from + one.chain().length();
      Expr factor = content(written(one, root)).over(one.factor());
      duals.add(written(new Scaled<>(new JordanChain<>(rows.subList(from, to)), factor), root));
      from = to;
    }
    return duals;
  }
}
