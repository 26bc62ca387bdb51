package dev.wronski.solve.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

@Label("Equilibria of systems that are built from them")
class EquilibriumProperties {
  private static final Symbol X = Symbol.of("x");
  private static final Symbol Y = Symbol.of("y");

  private static Equilibria solve(List<Symbol> state, List<Expr> rates) {
    return EquilibriumSolver.of(
            new AutonomousSystem(state, rates.stream().map(Expansion::of).toList()), List.of())
        .found()
        .orElseThrow();
  }

  @Property(seed = "1", tries = 20)
  @Label(
      "A zero of a scalar rate is semistable exactly when its multiplicity is even, and the others"
          + " alternate")
  void multiplicityDecidesThePhaseLine(
      @ForAll @Size(min = 1, max = 4) List<@IntRange(min = 1, max = 3) Integer> powers) {
    Expr rate =
        Expr.product(
            IntStream.range(0, powers.size())
                .mapToObj(k -> X.minus(Rational.of(k, 2)).pow(powers.get(k)))
                .toList());
    List<Equilibrium> points = solve(List.of(X), List.of(rate)).points();
    assertThat(points).hasSameSizeAs(powers);
    for (int k = 0; k < powers.size(); k++) {
      boolean risesAbove = powers.stream().skip(k + 1L).mapToInt(power -> power).sum() % 2 == 0;
      assertThat(points.get(k).at()).containsExactly(Rational.of(k, 2));
      assertThat(points.get(k).stability())
          .isEqualTo(
              powers.get(k) % 2 == 0
                  ? Stability.SEMISTABLE
                  : risesAbove ? Stability.UNSTABLE : Stability.STABLE);
    }
  }

  /**
   * With u = (x − p)(x − p − 1) and w = y − qx², the rates M(u, w) vanish where x is p or p + 1.
   */
  @Property(seed = "1", tries = 20)
  @Label("A plane system that is built around two points and their Jacobians gives them back")
  void chosenPointsAndJacobiansComeBack(
      @ForAll @Size(6) List<@IntRange(min = -3, max = 3) Integer> draw) {
    int a = draw.get(0);
    int b = draw.get(1);
    int c = draw.get(2);
    int d = draw.get(3);
    int p = draw.get(4);
    int q = draw.get(5);
    Assume.that(a * d != b * c);
    Expr u = X.minus(Rational.of(p)).times(X.minus(Rational.of(p + 1)));
    Expr w = Y.minus(X.pow(2).times(q));
    List<Equilibrium> points =
        solve(List.of(X, Y), List.of(u.times(a).plus(w.times(b)), u.times(c).plus(w.times(d))))
            .points();
    assertThat(points).hasSize(2);
    for (int k = 0; k < 2; k++) {
      int x = p + k;
      int first = a * (2 * k - 1) - 2 * b * q * x;
      int third = c * (2 * k - 1) - 2 * d * q * x;
      int trace = first + d;
      int determinant = first * d - b * third;
      assertThat(points.get(k).at()).containsExactly(Rational.of(x), Rational.of((long) q * x * x));
      assertThat(points.get(k).linearPart().orElseThrow().jacobian())
          .isEqualTo(
              List.of(
                  List.of(Rational.of(first), Rational.of(b)),
                  List.of(Rational.of(third), Rational.of(d))));
      assertThat(points.get(k).kind())
          .contains(
              determinant < 0
                  ? EquilibriumKind.SADDLE
                  : trace == 0
                      ? EquilibriumKind.CENTRE
                      : trace * trace < 4 * determinant
                          ? EquilibriumKind.SPIRAL
                          : EquilibriumKind.NODE);
    }
  }

  /** The roots of (z − s)³ − m, for m not a cube, have the real parts s + ∛m and s − ∛m/2. */
  @Property(seed = "1", tries = 20)
  @Label("Routh's criterion finds on which side the roots of an irreducible cubic lie")
  void routhsCriterionPlacesTheRoots(
      @ForAll @IntRange(min = -3, max = 3) int s, @ForAll @IntRange(min = 9, max = 26) int m) {
    Symbol z = Symbol.of("z");
    Equilibrium origin =
        solve(
                List.of(X, Y, z),
                List.of(X.times(s).plus(Y), Y.times(s).plus(z), z.times(s).plus(X.times(m))))
            .points()
            .get(0);
    assertThat(origin.stability()).isEqualTo(s == -3 ? Stability.STABLE : Stability.UNSTABLE);
    assertThat(origin.kind())
        .contains(s == -3 || s >= 2 ? EquilibriumKind.SPIRAL : EquilibriumKind.SADDLE);
  }

  /** In polar form r′ = εr³. The coordinates are then bent, by y → y + kx², which hides that. */
  @Property(seed = "1", tries = 8)
  @Label(
      "A change of coordinates keeps a slow spiral's direction, and a centre is never called a"
          + " spiral")
  void stabilitySurvivesAChangeOfCoordinates(
      @ForAll @IntRange(min = -1, max = 1) int growth, @ForAll @IntRange(min = 1, max = 2) int k) {
    Expr old = Y.minus(X.pow(2).times(k));
    Expr radial = X.pow(2).plus(old.pow(2)).times(growth);
    Expr f = X.times(radial).minus(old);
    Expr g = X.plus(old.times(radial)).plus(X.times(f).times(2L * k));
    assertThat(solve(List.of(X, Y), List.of(f, g)).points())
        .map(Equilibrium::stability)
        .containsExactly(
            growth < 0 ? Stability.STABLE : growth > 0 ? Stability.UNSTABLE : Stability.NEUTRAL);
  }
}
