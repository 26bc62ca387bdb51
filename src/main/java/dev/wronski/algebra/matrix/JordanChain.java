package dev.wronski.algebra.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An eigenvector v₁ of a matrix A, with the generalised eigenvectors above it: (A − λI)v₁ = 0, (A −
 * λI)v₂ = v₁, and so on.
 *
 * @param vectors the eigenvector first
 */
public record JordanChain<T>(List<List<T>> vectors) {
  public JordanChain {
    vectors = vectors.stream().map(List::copyOf).toList();
  }

  /**
   * Chains whose vectors together are a basis for all the generalised eigenvectors of λ, the
   * longest first. There are none if λ is no eigenvalue.
   *
   * <p>With N = A − λI, a chain of length k is Nᵏ⁻¹w, …, Nw, w for a vector w that Nᵏ takes to
   * zero. Chains are independent if their eigenvectors are, so each w is kept whose eigenvector is
   * new.
   *
   * @param multiplicity that of λ as a root of the characteristic polynomial, or an upper bound
   */
  public static <T> List<JordanChain<T>> of(Matrix<T> matrix, T eigenvalue, int multiplicity) {
    Matrix<T> shifted = matrix.shifted(eigenvalue);
    List<List<List<T>>> kernels = kernelsOfPowers(shifted, multiplicity);
    List<JordanChain<T>> chains = new ArrayList<>();
    for (int length = kernels.size(); length > 0; length--) {
      for (List<T> top : kernels.get(length - 1)) {
        chains.add(below(top, shifted, length));
      }
    }
    if (kernels.size() < 2) {
      return List.copyOf(chains);
    }
    return Matrix.ofColumns(matrix.field(), chains.stream().map(JordanChain::eigenvector).toList())
        .echelon()
        .pivotColumns()
        .stream()
        .map(chains::get)
        .toList();
  }

  /** The null spaces of N, N², … for as long as they grow. */
  private static <T> List<List<List<T>>> kernelsOfPowers(Matrix<T> shifted, int multiplicity) {
    List<List<List<T>>> kernels = new ArrayList<>();
    Matrix<T> power = shifted;
    for (int dimension = 0; dimension < multiplicity; ) {
      power = kernels.isEmpty() ? power : power.times(shifted);
      List<List<T>> kernel = power.nullSpace();
      if (kernel.size() == dimension) {
        break;
      }
      kernels.add(kernel);
      dimension = kernel.size();
    }
    return kernels;
  }

  private static <T> JordanChain<T> below(List<T> top, Matrix<T> shifted, int length) {
    List<List<T>> vectors = new ArrayList<>(List.of(top));
    while (vectors.size() < length) {
      vectors.add(0, shifted.apply(vectors.get(0)));
    }
    return new JordanChain<>(vectors);
  }

  public List<T> eigenvector() {
    return vectors.get(0);
  }

  public int length() {
    return vectors.size();
  }

  /**
   * The chain for the same eigenvector in which one entry of the eigenvector is 1, and that entry
   * of the other vectors is 0. The entry must not be zero.
   */
  public JordanChain<T> normalisedAt(int place, Arithmetic<T> field) {
    T factor = field.inverse(eigenvector().get(place));
    List<List<T>> result = new ArrayList<>(map(entry -> field.multiply(entry, factor)).vectors);
    for (int shift = 1; shift < length(); shift++) {
      // A chain stays one if a multiple of itself, shifted upwards, is taken from it.
      T multiple = result.get(shift).get(place);
      for (int k = length() - 1; k >= shift; k--) {
        List<T> upper = result.get(k);
        List<T> lower = result.get(k - shift);
        result.set(
            k,
            IntStream.range(0, upper.size())
                .mapToObj(i -> field.minusProduct(upper.get(i), multiple, lower.get(i)))
                .toList());
      }
    }
    return new JordanChain<>(result);
  }

  /** The chain with each entry changed, as by a common factor. */
  public <U> JordanChain<U> map(Function<T, U> change) {
    return new JordanChain<>(
        vectors.stream().map(vector -> vector.stream().map(change).toList()).toList());
  }
}
