package dev.wronski.solve.equilibria.result;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import java.util.List;

/**
 * The linearisation at an equilibrium.
 *
 * @param jacobian by rows
 * @param eigenvalues each as often as it occurs, with {@link Constant#I} in complex ones; none if
 *     they cannot be written down
 */
public record LinearPart(List<List<Expr>> jacobian, List<Expr> eigenvalues) {
  public LinearPart {
    jacobian = jacobian.stream().map(List::copyOf).toList();
    eigenvalues = List.copyOf(eigenvalues);
  }
}
