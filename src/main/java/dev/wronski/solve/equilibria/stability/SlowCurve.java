package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides an equilibrium with a zero eigenvalue from the curve X(s) = sv + … that leaves it along
 * the eigenvector v, and on which the field is g(s)u for a fixed u outside the range of the
 * Jacobian. The curve is found term by term.
 */
record SlowCurve(Neighbourhood near, Matrix<Expr> jacobian) {
  private static final int HIGHEST_DEGREE = 9;

  /** The curve, as far as the lowest term of g. */
  private record Reduction(List<Expr> curve, LowestTerm speed) {}

  /**
   * If the zero is simple and the other eigenvalues decay, u = v, and g starts as the flow on the
   * centre manifold does.
   */
  Optional<Ruling> centreManifold() {
    List<Expr> v = jacobian.nullSpace().get(0);
    Symbol s = Symbol.of("s");
    return reduce(v, v)
        .map(Reduction::speed)
        .flatMap(
            speed -> {
              boolean attracts = speed.attracts(near.signs());
              return Ruling.of(
                  !speed.isOdd() ? "saddle-node" : attracts ? "node" : "saddle",
                  attracts ? Stability.STABLE : Stability.UNSTABLE,
                  "On the centre manifold, which leaves the point along {}, the flow starts as {},"
                      + " and the other directions decay.",
                  Tuple.column(v),
                  Formula.equal(s.withPrimes(1), speed.at(s)));
            });
  }

  /**
   * Andreev's theorem, for a plane Jacobian that is nilpotent and not zero. Ju = v, g = asᵐ + …,
   * and the divergence on the curve is bsⁿ + …. The point can be stable only if m is odd and a is
   * negative.
   */
  Optional<Ruling> nilpotent() {
    ExactSigns signs = near.signs();
    int j = jacobian.column(1).stream().allMatch(signs::isZero) ? 0 : 1;
    List<Expr> v = jacobian.column(j);
    return v.stream().allMatch(signs::isZero)
        ? Optional.empty()
        : reduce(v, Matrix.identity(jacobian.field(), 2).column(j), 1 - j).flatMap(this::andreev);
  }

  private Optional<Ruling> andreev(Reduction found) {
    ExactSigns signs = near.signs();
    LowestTerm force = found.speed();
    int m = force.degree();
    String theorem = "By Andreev's theorem on nilpotent points, the system behaves like {}.";
    Symbol s = Symbol.of("s");
    if (!force.attracts(signs)) {
      return Ruling.of(
          Stability.UNSTABLE,
          "The Jacobian is nilpotent, and the force along its eigenvector starts as {}, which"
              + " pushes outwards on at least one side (Andreev's theorem).",
          force.at(s));
    }
    Expr divergence =
        near.rate(0)
            .derivative(near.coordinate(0))
            .plus(near.rate(1).derivative(near.coordinate(1)));
    return LowestTerm.of(near.along(divergence, found.curve(), m - 1), 1, signs)
        .flatMap(
            friction -> {
              int n = friction.degree();
              Formula model =
                  Formula.equal(
                      s.withPrimes(2), force.at(s).plus(friction.at(s).times(s.withPrimes(1))));
              if (!friction.isOdd()) {
                return Ruling.of(
                    signs.sign(friction.coefficient()) < 0 ? Stability.STABLE : Stability.UNSTABLE,
                    theorem,
                    model);
              }
              boolean hasLoops =
                  m > 2 * n + 1
                      || (m == 2 * n + 1
                          && signs.sign(
                                  friction
                                      .coefficient()
                                      .pow(2)
                                      .plus(force.coefficient().times(4L * (n + 1))))
                              >= 0);
              return hasLoops ? Ruling.of(Stability.UNSTABLE, theorem, model) : Optional.empty();
            });
  }

  private Optional<Reduction> reduce(List<Expr> v, List<Expr> u) {
    return reduce(
        v,
        u,
        IntStream.range(0, v.size())
            .filter(i -> !near.signs().isZero(v.get(i)))
            .findFirst()
            .orElseThrow());
  }

  /**
   * The coordinate {@code kept}, in which v is not zero, stays linear in s, so its column of the
   * Jacobian is free to hold −u.
   */
  private Optional<Reduction> reduce(List<Expr> v, List<Expr> u, int kept) {
    int n = v.size();
    Matrix<Expr> bordered =
        Matrix.of(
            jacobian.field(), n, n, (i, j) -> j == kept ? u.get(i).negate() : jacobian.get(i, j));
    List<Expr> curve = v.stream().map(Neighbourhood.S::times).toList();
    for (int degree = 2; degree <= HIGHEST_DEGREE; degree++) {
      int k = degree;
      List<Expr> sofar = curve;
      List<Expr> next =
          bordered
              .solve(
                  near.system().rates().stream()
                      .map(rate -> Atoms.normal(near.along(rate, sofar, k).get(k).negate()))
                      .toList())
              .orElseThrow();
      curve =
          IntStream.range(0, n)
              .mapToObj(
                  i ->
                      i == kept
                          ? sofar.get(i)
                          : sofar.get(i).plus(next.get(i).times(Neighbourhood.S.pow(k))))
              .toList();
      if (!near.signs().isZero(next.get(kept))) {
        return Optional.of(
            new Reduction(curve, new LowestTerm(k, near.signs().tidy(next.get(kept)))));
      }
    }
    return Optional.empty();
  }
}
