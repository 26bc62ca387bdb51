package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.linear.Roots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The exact eigenvalues of a matrix, with eigenvectors and chains whose entries are small and,
 * where possible, whole.
 *
 * @param characteristic det(λI − A)
 * @param factors its irreducible factors, with their powers
 * @param spaces the real eigenvalues first, in ascending order
 */
public record Eigensystem(
    Matrix<Expr> matrix,
    Polynomial characteristic,
    Map<Polynomial, Integer> factors,
    List<Eigenspace> spaces) {
  /** Roots of a cubic or a quartic that take more ink than this are numbered instead. */
  private static final int LONG_ROOT = 30;

  /** Beyond this degree, a solution in numbered roots is too long to verify, or to be of use. */
  private static final int MOST_NUMBERED = 7;

  /**
   * For a square matrix with entries in normal form. The signs that tell real eigenvalues from
   * complex ones are added to the assumptions.
   *
   * @throws DeadEndException if the eigenvalues cannot be written down
   */
  public static Eigensystem of(Matrix<Expr> matrix, Assumptions assumptions) {
    Polynomial characteristic = new Polynomial(matrix.characteristicPolynomial());
    Map<Polynomial, Integer> factors = characteristic.factors();
    List<Eigenspace> spaces = new ArrayList<>();
    if (matrix.anyMatch(Eigensystem::isIrrational)) {
      // Over such entries, a factor that looks irreducible may share a root with another.
      unpaired(new Roots(assumptions).of(characteristic), matrix)
          .forEach((root, count) -> spaces.add(Eigenvectors.inNumbers(matrix, root, count)));
    } else {
      factors.forEach(
          (factor, count) -> spaces.addAll(ofFactor(matrix, factor.monic(), count, assumptions)));
    }
    spaces.sort(
        Comparator.comparing(
            Eigenspace::value,
            Comparator.comparing((Root root) -> !root.isReal())
                .thenComparing(root -> typical(root.real()))
                .thenComparing(root -> typical(root.imaginary()))));
    return new Eigensystem(matrix, characteristic, factors, List.copyOf(spaces));
  }

  /** A value by which to sort, with each parameter taken as 1. */
  private static double typical(Expr value) {
    return Signs.roughly(
        value.substituteAsGiven(
            value.symbols().stream().collect(Collectors.toMap(letter -> letter, letter -> ONE))));
  }

  /** Whether the entry is more than a quotient of polynomials in the parameters. */
  private static boolean isIrrational(Expr entry) {
    return entry.anyMatch(
        node -> node instanceof Call || node == Constant.I || !Forms.isWhole(node.exponent()));
  }

  /** The conjugate of an eigenvector of a complex matrix is none, so each root stands alone. */
  private static Map<Root, Integer> unpaired(Map<Root, Integer> roots, Matrix<Expr> matrix) {
    if (!matrix.anyMatch(entry -> entry.has(Constant.I))) {
      return roots;
    }
    Map<Root, Integer> single = new LinkedHashMap<>();
    roots.forEach(
        (root, count) ->
            Stream.of(root, new Root(root.real(), root.imaginary().negate()))
                .distinct()
                .forEach(
                    one ->
                        single.merge(
                            Root.real(Simplifier.normal(Eigenspace.number(one))),
                            count,
                            Integer::sum)));
    return single;
  }

  /** The roots of one irreducible factor share their vectors, as polynomials in the root. */
  private static List<Eigenspace> ofFactor(
      Matrix<Expr> matrix, Polynomial factor, int count, Assumptions assumptions) {
    if (factor.degree() == 1) {
      Root root = Root.real(Simplifier.simplify(factor.coefficient(0).negate()));
      return List.of(Eigenvectors.inNumbers(matrix, root, count));
    }
    return Eigenvectors.inRootsOf(factor, roots(factor, assumptions), matrix, count);
  }

  private static List<Root> roots(Polynomial factor, Assumptions assumptions) {
    boolean isBiquadratic =
        factor.degree() == 4 && factor.coefficient(1).isZero() && factor.coefficient(3).isZero();
    if (factor.degree() == 2 || isBiquadratic || !factor.isRational()) {
      return List.copyOf(new Roots(assumptions).of(factor).keySet());
    }
    return Tried.of(() -> Optional.of(List.copyOf(new Roots(assumptions).of(factor).keySet())))
        .result()
        .filter(
            roots ->
                roots.stream()
                    .allMatch(
                        root ->
                            Simplifier.length(root.real()) + Simplifier.length(root.imaginary())
                                <= LONG_ROOT))
        .filter(
            roots ->
                factor.degree() <= MOST_NUMBERED
                    || roots.stream().noneMatch(root -> root.real().calls(POLYROOT)))
        .or(
            () ->
                Optional.of(factor)
                    .filter(low -> low.degree() <= MOST_NUMBERED)
                    .map(Roots::numbered))
        .orElseThrow(
            () ->
                new DeadEndException(
                    "the characteristic polynomial has an irreducible factor of degree "
                        + factor.degree()
                        + ", and the limit is "
                        + MOST_NUMBERED));
  }

  /** The same with the eigenvalues in the opposite order. */
  Eigensystem reversed() {
    List<Eigenspace> opposite = new ArrayList<>(spaces);
    Collections.reverse(opposite);
    return new Eigensystem(matrix, characteristic, factors, opposite);
  }

  /** Notes what the parameters must satisfy for all the vectors to be defined and independent. */
  void assumeIndependent(Assumptions assumptions) {
    if (!matrix.anyMatch(entry -> !entry.symbols().isEmpty())) {
      return;
    }
    List<List<Expr>> columns = new ArrayList<>();
    for (Eigenspace space : spaces) {
      for (List<Expr> vector :
          space.chains().stream().flatMap(chain -> chain.vectors().stream()).toList()) {
        if (space.value().isReal()) {
          columns.add(vector);
        } else {
          columns.add(Columns.map(vector, ComplexParts::real));
          columns.add(Columns.map(vector, ComplexParts::imaginary));
        }
      }
    }
    Arithmetic<Expr> field = Arithmetic.expressions();
    Expr determinant =
        Simplifier.factor(
            Matrix.ofColumns(field, columns).map(field, Simplifier::normal).determinant());
    // What stands under a root was given its sign when the eigenvalues were found.
    if (assumptions.isZero(Forms.factorsWhere(determinant, factor -> !Forms.isRoot(factor)))) {
      throw new DeadEndException("its eigenvectors are not independent");
    }
  }
}
