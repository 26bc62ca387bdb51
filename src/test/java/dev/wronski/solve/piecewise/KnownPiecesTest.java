package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Given;
import dev.wronski.verify.Verifier;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Piecewise problems built from a known answer")
class KnownPiecesTest {
  /**
   * From x = at onwards the answer gains kink · (x - at) + bend · (x - at)². So y is continuous
   * there, and y' jumps by the kink, which takes an impulse of that size.
   */
  record Gain(int at, int kink, int bend) {
    Expr distance() {
      return X.minus(Rational.of(at));
    }

    Expr formula() {
      return distance().times(kink).plus(distance().pow(2).times(bend));
    }
  }

  /** An initial value problem for y'' + damping · y' + stiffness · y. */
  record Known(int damping, int stiffness, int start, List<Gain> gains) {
    Expr answer() {
      return gains.stream()
          .map(gain -> gain.formula().times(HEAVISIDE.of(gain.distance())))
          .reduce(Rational.of(start), Expr::plus);
    }

    String problem() {
      return problemWith(ZERO);
    }

    String problemWith(Expr furtherLoad) {
      LinearEquation operator =
          new LinearEquation(List.of(Rational.of(stiffness), Rational.of(damping), ONE), ZERO);
      Expr forcing = furtherLoad.plus(Rational.of((long) stiffness * start));
      for (Gain gain : gains) {
        forcing =
            forcing
                .plus(
                    Expansion.of(operator.applyTo(gain.formula(), X))
                        .times(HEAVISIDE.of(gain.distance())))
                .plus(DIRAC.of(gain.distance()).times(gain.kink));
      }
      return Solving.problem(operator.applyTo(Y), forcing) + ", y(0) = " + start + ", y'(0) = 0";
    }
  }

  @Provide
  Arbitrary<Known> known() {
    Arbitrary<Integer> small = Arbitraries.integers().between(-3, 3);
    Arbitrary<Gain> gain =
        Combinators.combine(
                Arbitraries.integers().between(1, 6), small, Arbitraries.of(-2, -1, 1, 2))
            .as(Gain::new);
    return Combinators.combine(
            small, small, small, gain.list().ofMinSize(1).ofMaxSize(3).uniqueElements(Gain::at))
        .as(Known::new);
  }

  @Property(seed = "1", tries = 10)
  @Label("Piece by piece, the solver finds the answer from which the problem was built")
  void theKnownAnswerIsFound(@ForAll("known") Known known) {
    Expr found = Solving.solved(known.problem(), "piecewise").solutions().get(0).right();
    assertThat(PiecewiseMethodTest.agree(Given.problem(known.problem()), found, known.answer()))
        .isTrue();
  }

  /** A further ramp brings exponentials and sines into the response. */
  @Property(seed = "1", tries = 10)
  @Label("The Laplace solution equals the one built piece by piece")
  void bothRoutesAgree(
      @ForAll("known") Known known, @ForAll @IntRange(min = 1, max = 5) int halves) {
    String problem =
        known.problemWith(X.times(HEAVISIDE.of(X.minus(Rational.of(halves, 2))))) + ", x > 0";
    Expr transformed = Solving.solved(problem, "laplace").solutions().get(0).right();
    Expr marched = Solving.solved(problem, "piecewise").solutions().get(0).right();
    assertThat(PiecewiseMethodTest.agree(Given.problem(problem), transformed, marched)).isTrue();
  }

  @Property(seed = "1", tries = 25)
  @Label("An answer spoiled at any one junction, however slightly or far out, is refused")
  void aSpoiledJunctionIsRefused(
      @ForAll("known") Known known,
      @ForAll("places") Rational place,
      @ForAll @IntRange(max = 1) int derivative,
      @ForAll("sizes") Rational size) {
    Expr distance = X.minus(place);
    assertRefused(known, distance.pow(derivative).times(HEAVISIDE.of(distance)).times(size));
  }

  /** The bump leaves y and y' as they were at both its ends. */
  @Property(seed = "1", tries = 25)
  @Label("An answer spoiled in any one piece, however slightly or far out, is refused")
  void aSpoiledPieceIsRefused(
      @ForAll("known") Known known,
      @ForAll("places") Rational from,
      @ForAll("sizes") Rational width,
      @ForAll("sizes") Rational size) {
    Expr past = X.minus(from);
    Expr left = from.plus(width).minus(X);
    assertRefused(
        known,
        Expr.product(
            List.of(size, past.pow(2), left.pow(2), HEAVISIDE.of(past), HEAVISIDE.of(left))));
  }

  private static void assertRefused(Known known, Expr flaw) {
    Verifier verifier = new Verifier(Given.problem(known.problem()));
    assertThat(verifier.solves(new Equation(Y, known.answer()))).isInstanceOf(Finding.Holds.class);
    assertThat(verifier.solves(new Equation(Y, Sum.asGiven(List.of(known.answer(), flaw)))))
        .isInstanceOf(Finding.Fault.class);
  }

  @Provide
  Arbitrary<Rational> places() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(-4, 6).map(Rational::of),
        Arbitraries.of(3, 25).map(Rational.of(10)::raise));
  }

  @Provide
  Arbitrary<Rational> sizes() {
    return Arbitraries.of(0, -3, -40).map(Rational.of(10)::raise);
  }
}
