package dev.wronski.solve.system.eigen;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.matrix.JordanChain;
import java.util.List;
import java.util.function.Supplier;

/**
 * An eigenvalue with all its chains. A complex one stands for its conjugate too, and its vectors
 * have entries such as 1 + 2i.
 *
 * @param duals for each chain, the rows w₁, w₂, … with wⱼvⱼ = 1, whose product with every other
 *     vector of the eigensystem is 0. They are rows of the inverse of the matrix of all those
 *     vectors
 */
public record Eigenspace(
    Root value, List<JordanChain<Expr>> chains, Supplier<List<JordanChain<Expr>>> duals) {
  public Eigenspace {
    chains = List.copyOf(chains);
  }

  /** The eigenvalue's multiplicity as a root of the characteristic polynomial. */
  public int multiplicity() {
    return chains.stream().mapToInt(JordanChain::length).sum();
  }

  /** Whether there are fewer independent eigenvectors than the multiplicity. */
  public boolean isDefective() {
    return chains.size() < multiplicity();
  }

  /** The eigenvalue as one expression, a + bi. */
  public Expr number() {
    return number(value);
  }

  static Expr number(Root root) {
    return root.real().plus(root.imaginary().times(Constant.I));
  }
}
