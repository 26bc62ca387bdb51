package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.api.Internal;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A number u + v√d, as the roots of a quadratic are. */
@Internal
public record Surd(Expr u, Expr v, Expr d) {
  /** Empty unless exactly one square root occurs, and only to the first power. */
  static Optional<Surd> of(Expr value) {
    Map<Expr, Expr> parts = Expansion.collect(value, Forms::isRoot);
    List<Expr> roots = parts.keySet().stream().filter(key -> !key.equals(ONE)).toList();
    return roots.size() == 1
            && parts.size() == 2
            && roots.get(0).exponent().equals(HALF)
            && Forms.radicands(roots.get(0).base()).isEmpty()
        ? Optional.of(
            new Surd(
                requireNonNull(parts.get(ONE)),
                requireNonNull(parts.get(roots.get(0))),
                roots.get(0).base()))
        : Optional.empty();
  }

  /** The product with u − v√d. */
  Expr norm() {
    return Simplifier.normal(u.pow(2).minus(v.pow(2).times(d)));
  }

  /**
   * The square root of a positive quantity, without a root under the root if that is possible. If
   * the norm of u ± v√d is a square n², its root is √((u + n)/2) ± √((u − n)/2). So (3 + √5)/2 has
   * the root (√5 + 1)/2.
   */
  public static Expr squareRoot(Expr value) {
    Expr nested = Simplifier.simplify(value.sqrt());
    return of(value)
        .flatMap(
            surd -> {
              Expr n = Simplifier.simplify(surd.norm().sqrt());
              if (n.anyMatch(node -> Forms.isRoot(node) || node == Constant.I)) {
                return Optional.empty();
              }
              List<Expr> parts =
                  Stream.of(n, n.negate())
                      .map(
                          half ->
                              Simplifier.simplify(
                                  Simplifier.normal(surd.u.plus(half).over(2)).sqrt()))
                      .toList();
              return Stream.of(parts.get(0).plus(parts.get(1)), parts.get(0).minus(parts.get(1)))
                  .filter(
                      root -> !root.has(Constant.I) && Simplifier.isZero(root.pow(2).minus(value)))
                  .findFirst();
            })
        .orElse(nested);
  }
}
