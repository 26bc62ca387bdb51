package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.AIRY_AI;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Outcome;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/**
 * Each property builds an initial value problem from a function, and expects that function back.
 */
@Label("Higher-order methods")
class HigherOrderProperties {
  private static final Rational START = Rational.of(1, 2);
  private static final Symbol Y1 = Y.withPrimes(1);
  private static final Symbol Y2 = Y.withPrimes(2);

  @Provide
  Arbitrary<Integer> small() {
    return Arbitraries.of(1, 2, -1, 3, -2);
  }

  @Provide
  Arbitrary<Rational> fractions() {
    return Arbitraries.of(
        Rational.of(1, 3), Rational.of(2, 5), Rational.of(5, 4), Rational.of(-1, 7));
  }

  @Provide
  Arbitrary<Polynomial> polynomials() {
    return Generators.polynomials(2);
  }

  private static void assertRecovers(Outcome.Solved solved, Expr function) {
    Rational elsewhere = Rational.of(6, 11);
    assertThat(solved.solutions())
        .as(Solving.text(solved.solutions()))
        .singleElement()
        .matches(
            solution ->
                Formulas.agree(
                    Formulas.value(solution.right(), elsewhere).orElseThrow(),
                    Formulas.value(function, elsewhere).orElseThrow()));
  }

  private static void assertRecovers(String method, Expr left, Expr function) {
    assertRecovers(
        Solving.solved(
            Solving.problem(left, ZERO) + Solving.conditions(function, START, 2), method),
        function);
  }

  /** The equation whose basis is f and g: the Wronskian of f, g and y vanishes. */
  private static Expr spannedBy(Expr f, Expr g) {
    Expr w = f.times(g.derivative(X)).minus(f.derivative(X).times(g));
    Assume.that(Formulas.value(w, START).filter(value -> !value.containsZero()).isPresent());
    Expr w2 =
        f.derivative(X)
            .times(g.derivative(X).derivative(X))
            .minus(f.derivative(X).derivative(X).times(g.derivative(X)));
    return Y2.minus(Simplifier.normal(w.derivative(X).over(w)).times(Y1))
        .plus(Simplifier.normal(w2.over(w)).times(Y));
  }

  @Property(seed = "61", tries = 30)
  @Label("The Cauchy-Euler method recovers x^a + x^b + P(x) ln x")
  void cauchyEuler(
      @ForAll("small") int a,
      @ForAll("fractions") Rational b,
      @ForAll("polynomials") Polynomial p) {
    Expr function = X.pow(a).plus(X.pow(b)).plus(p.at(X).times(LOG.of(X)));
    Expr left = Expansion.of(spannedBy(X.pow(a), X.pow(b)).times(X.pow(2)));
    assertRecovers(
        Solving.solved(
            Solving.equationSolvedBy(left, function) + Solving.conditions(function, ONE, 2),
            "cauchy-euler"),
        function);
  }

  @Property(seed = "62", tries = 20)
  @Label("Removing the first derivative recovers x^a e^(bx^2) cos 2x")
  void normalForm(@ForAll("small") int a, @ForAll("small") int b) {
    Expr factor = X.pow(a).times(EXP.of(X.pow(2).times(b)));
    assertRecovers(
        "normal-form",
        spannedBy(factor.times(COS.of(X.times(2))), factor.times(SIN.of(X.times(2)))),
        factor.times(COS.of(X.times(2))));
  }

  @Property(seed = "63", tries = 20)
  @Label("Reduction of order recovers P(x) e^(ax) from the equation that it shares with x")
  void reductionOfOrder(@ForAll("polynomials") Polynomial p, @ForAll("small") int a) {
    Expr other = p.at(X).times(EXP.of(X.times(a)));
    assertRecovers("reduction-of-order", spannedBy(X, other), other);
  }

  @Property(seed = "64", tries = 15)
  @Label("Two known solutions of a third-order equation give back the forced solution P(x) e^x")
  void forcedSolutionFromKnownOnes(@ForAll("polynomials") Polynomial p, @ForAll boolean swapped) {
    Expr function = p.at(X).times(EXP.of(X));
    Expr left =
        X.pow(3)
            .times(Y.withPrimes(3))
            .minus(X.pow(2).times(Y2).times(3))
            .plus(X.times(Y1).times(6))
            .minus(Y.times(6));
    Wronski wronski = new Wronski();
    Outcome outcome =
        wronski.solveFrom(
            wronski.read(
                Solving.equationSolvedBy(left, function) + Solving.conditions(function, ONE, 3)),
            swapped ? List.of("x^3", "x") : List.of("x", "x^2"));
    assertThat(outcome)
        .isInstanceOfSatisfying(Outcome.Solved.class, solved -> assertRecovers(solved, function));
  }

  @Property(seed = "65", tries = 25)
  @Label("Kovacic's first case recovers P(x) e^(ax^2) + x^b")
  void kovacicRational(
      @ForAll("polynomials") Polynomial p, @ForAll("small") int a, @ForAll("small") int b) {
    Expr first = p.at(X).times(EXP.of(X.pow(2).times(a)));
    assertRecovers("kovacic", spannedBy(first, X.pow(b)), first.plus(X.pow(b)));
  }

  @Property(seed = "66", tries = 10)
  @Label("Kovacic's second case recovers x^b e^(a sqrt x)")
  void kovacicQuadratic(@ForAll("small") int a, @ForAll("small") int b) {
    Expr first = X.pow(b).times(EXP.of(X.sqrt().times(a)));
    assertRecovers("kovacic", spannedBy(first, X.pow(b).times(EXP.of(X.sqrt().times(-a)))), first);
  }

  @Property(seed = "67", tries = 15)
  @Label("The Bessel method recovers x^a J_n(x^k)")
  void bessel(
      @ForAll("small") int a,
      @ForAll("fractions") Rational n,
      @ForAll @IntRange(min = 1, max = 3) int k) {
    Expr stiffness =
        X.pow(2L * k).minus(n.pow(2)).times((long) k * k).plus(Rational.of((long) a * a));
    assertRecovers(
        "bessel",
        X.pow(2).times(Y2).plus(X.times(Y1).times(1 - 2L * a)).plus(stiffness.times(Y)),
        X.pow(a).times(BESSEL_J.of(n, X.pow(k))));
  }

  @Property(seed = "68", tries = 5)
  @Label("The Bessel method recovers Ai(ax + 1)")
  void airy(@ForAll("small") int a) {
    Expr t = X.times(a).plus(ONE);
    assertRecovers("bessel", Y2.minus(t.times(Y).times((long) a * a)), AIRY_AI.of(t));
  }

  @Property(seed = "69", tries = 8)
  @Label("The confluent method recovers 1F1(a; b; x) from Kummer's equation")
  void kummer(@ForAll("fractions") Rational a, @ForAll @IntRange(min = 1, max = 4) int halves) {
    Rational b = Rational.of(halves, 2);
    assertRecovers(
        "confluent-hypergeometric",
        X.times(Y2).plus(b.minus(X).times(Y1)).minus(a.times(Y)),
        HYPER.of(new Tuple(List.of(a)), new Tuple(List.of(b)), X));
  }

  @Property(seed = "70", tries = 8)
  @Label("The hypergeometric method recovers 2F1(a, 1/6; c; x) from Gauss's equation")
  void gauss(@ForAll("fractions") Rational a, @ForAll @IntRange(min = 1, max = 4) int halves) {
    Rational b = Rational.of(1, 6);
    Rational c = Rational.of(halves, 2);
    assertRecovers(
        "hypergeometric",
        X.times(ONE.minus(X))
            .times(Y2)
            .plus(c.minus(a.plus(b).plus(ONE).times(X)).times(Y1))
            .minus(a.times(b).times(Y)),
        HYPER.of(new Tuple(List.of(a, b)), new Tuple(List.of(c)), X));
  }

  @Property(seed = "71", tries = 10)
  @Label("A change of variable recovers cos(a g(x)) for g = e^x and g = sin x")
  void changeOfVariable(@ForAll("small") int a, @ForAll boolean exponential) {
    Expr angle = (exponential ? EXP : SIN).of(X).times(a);
    assertRecovers("change-of-variable", spannedBy(COS.of(angle), SIN.of(angle)), COS.of(angle));
  }

  @Property(seed = "72", tries = 10)
  @Label("Without y, the order is lowered and a ln(x + b) comes back")
  void missingY(@ForAll("small") int a, @ForAll @IntRange(max = 3) int b) {
    assertRecovers(
        "missing-y", Y2.times(a).plus(Y1.pow(2)), LOG.of(X.plus(Rational.of(b))).times(a));
  }

  @Property(seed = "73", tries = 10)
  @Label("Without x, the order is lowered and (x + b)^a comes back")
  void missingX(@ForAll("small") int a, @ForAll @IntRange(max = 3) int b) {
    assertRecovers(
        "missing-x",
        Y.times(Y2).times(a).minus(Y1.pow(2).times(a - 1L)),
        X.plus(Rational.of(b)).pow(a));
  }

  @Property(seed = "74", tries = 15)
  @Label("An exact equation (xy' + ay)' = f gives back P(x) e^x")
  void totalDerivative(@ForAll("small") int a, @ForAll("polynomials") Polynomial p) {
    Expr function = p.at(X).times(EXP.of(X));
    assertRecovers(
        Solving.solved(
            Solving.equationSolvedBy(X.times(Y2).plus(Y1.times(a + 1L)), function)
                + Solving.conditions(function, ONE, 2),
            "total-derivative"),
        function);
  }

  @Property(seed = "75", tries = 10)
  @Label("An equation homogeneous in y gives back e^(b x^a)")
  void homogeneousInY(@ForAll("small") int a, @ForAll("small") int b) {
    assertRecovers(
        "homogeneous-in-y",
        X.times(Y.times(Y2).minus(Y1.pow(2))).minus(Y.times(Y1).times(a - 1L)),
        EXP.of(X.pow(a).times(b)));
  }
}
