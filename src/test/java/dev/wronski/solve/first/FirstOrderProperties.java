package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import dev.wronski.fixtures.Solving;
import dev.wronski.numeric.Complex;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * Each property builds an equation from a function F(x, y), and expects F to be constant on what
 * comes back.
 */
@Label("First-order methods")
class FirstOrderProperties {
  private static final Symbol P = Y.withPrimes(1);

  @Provide
  Arbitrary<Polynomial> curves() {
    return Generators.polynomials(3).filter(polynomial -> polynomial.degree() > 0);
  }

  @Provide
  Arbitrary<Expr> factors() {
    return Arbitraries.of(
            "x", "1/x^2", "e^(2x)", "e^(-x^2)", "cos(x)", "x^2 + 1", "sqrt(x)", "x e^x")
        .map(Formulas::read);
  }

  @Provide
  Arbitrary<Integer> small() {
    return Arbitraries.of(1, 2, -1, 3, -2);
  }

  private static void assertKeepsConstant(String method, Expr f) {
    assertKeepsConstant(method, f, ONE);
  }

  private static void assertKeepsConstant(String method, Expr f, Expr factor) {
    Outcome.Solved solved =
        Solving.solved(
            Solving.problem(
                f.derivative(X).times(factor).plus(f.derivative(Y).times(factor).times(P)), ZERO),
            method);
    for (Equation family : solved.solutions()) {
      Symbol c = Symbol.of("C1");
      Expr level =
          family.isExplicitFor(Y)
              ? ZERO
              : Isolation.solve(family.difference().canonical(), c).get(0);
      Expr drift =
          family.isExplicitFor(Y)
              ? f.substitute(Y, family.right().canonical()).derivative(X)
              : f.derivative(X)
                  .times(level.derivative(Y))
                  .minus(f.derivative(Y).times(level.derivative(X)));
      List<Complex> values =
          Stream.of(-50, 1, 50)
              .flatMap(
                  scale ->
                      Stream.of(3, 11, 29, -7)
                          .flatMap(
                              tenths ->
                                  Formulas.value(
                                      drift.substitute(c, Rational.of(7L * scale, 9)),
                                      Rational.of(10L * tenths + 1, 101))
                                      .stream()))
              .toList();
      assertThat(values)
          .as(Solving.text(solved.solutions()))
          .isNotEmpty()
          .allMatch(Complex::containsZero);
    }
  }

  @Property(seed = "41", tries = 40)
  @Label("Separation recovers the level curves of P(x) + Q(y)")
  void separable(@ForAll("curves") Polynomial p, @ForAll("curves") Polynomial q) {
    assertKeepsConstant("separable", p.at(X).plus(q.at(Y)));
  }

  @Property(seed = "42", tries = 40)
  @Label("The linear method recovers the level curves of y m(x) + P(x)")
  void linear(@ForAll("factors") Expr m, @ForAll("curves") Polynomial p) {
    assertKeepsConstant("linear", Y.times(m).plus(p.at(X)));
  }

  @Property(seed = "43", tries = 40)
  @Label("Bernoulli's method recovers the level curves of y^k m(x) + P(x)")
  void bernoulli(
      @ForAll("factors") Expr m, @ForAll("curves") Polynomial p, @ForAll("small") int k) {
    assertKeepsConstant("bernoulli", Y.pow(k == 1 ? -3 : k).times(m).plus(p.at(X)));
  }

  @Property(seed = "44", tries = 30)
  @Label("With x and y exchanged, the level curves of x m(y) + P(y) are recovered")
  void exchanged(@ForAll("factors") Expr m, @ForAll("curves") Polynomial p) {
    assertKeepsConstant("exchanged", X.times(m.substitute(X, Y)).plus(p.at(Y).times(Y.pow(2))));
  }

  @Property(seed = "45", tries = 40)
  @Label("The exact method recovers the potential P(x) Q(y) + m(x) sin y")
  void exact(
      @ForAll("curves") Polynomial p, @ForAll("curves") Polynomial q, @ForAll("factors") Expr m) {
    assertKeepsConstant("exact", p.at(X).times(q.at(Y)).plus(m.times(SIN.of(Y))));
  }

  @Property(seed = "46", tries = 30)
  @Label("An integrating factor x^a y^b is found after the exact equation is divided by it")
  void integratingFactor(
      @ForAll("curves") Polynomial p, @ForAll("small") int a, @ForAll("small") int b) {
    assertKeepsConstant(
        "integrating-factor",
        p.at(X.times(Y.pow(2))).plus(X.pow(2).times(Y.pow(5))),
        X.pow(a).times(Y.pow(b)));
  }

  private static Expr twoCurves(Expr y, Expr x, int a, int m) {
    return y.minus(x.times(a)).pow(m).times(y.plus(x.times(5)).pow(5));
  }

  @Property(seed = "47", tries = 25)
  @Label("The homogeneous method recovers the level curves of (y - ax)^m (y + 5x)^5")
  void homogeneous(@ForAll("small") int a, @ForAll("small") int m) {
    assertKeepsConstant("homogeneous", twoCurves(Y, X, a, m));
  }

  @Property(seed = "48", tries = 25)
  @Label("The isobaric method recovers the level curves of (y - ax^2)^m (y + 5x^2)^5")
  void isobaric(@ForAll("small") int a, @ForAll("small") int m) {
    assertKeepsConstant("isobaric", twoCurves(Y, X.pow(2), a, m));
  }

  @Property(seed = "49", tries = 25)
  @Label(
      "The method of linear forms recovers the level curves of (v - au)^m (v + 5u)^5, u = x - b, v"
          + " = y + 1")
  void linearForms(@ForAll("small") int a, @ForAll("small") int m, @ForAll("small") int shift) {
    assertKeepsConstant("linear-forms", twoCurves(Y.plus(ONE), X.minus(Rational.of(shift)), a, m));
  }

  @Property(seed = "50", tries = 15)
  @Label("Lie's method recovers the level curves of (v - ax)^m (v + 5x)^5, v = y + x^2")
  void symmetry(@ForAll("small") int a, @ForAll("small") int m) {
    assertKeepsConstant("symmetry", twoCurves(Y.plus(X.pow(2)), X, a, m));
  }

  @Property(seed = "51", tries = 30)
  @Label("The substitution u = ax + y recovers the level curves of x + u P(u)")
  void linearArgument(@ForAll("curves") Polynomial p, @ForAll("small") int a) {
    assertKeepsConstant("linear-argument", X.plus(p.raised(1).at(X.times(a).plus(Y))));
  }

  @Property(seed = "52", tries = 30)
  @Label("Riccati's method recovers the level curves of m(x)/(y - ax) + P(x)")
  void riccati(@ForAll("factors") Expr m, @ForAll("curves") Polynomial p, @ForAll("small") int a) {
    assertKeepsConstant("riccati", m.over(Y.minus(X.times(a))).plus(p.raised(3).at(X)));
  }

  @Property(seed = "53", tries = 20)
  @Label("A new unknown g(y) recovers the level curves of g(y) m(x) + P(x)")
  void substitution(
      @ForAll("factors") Expr m, @ForAll("curves") Polynomial p, @ForAll boolean logarithm) {
    assertKeepsConstant(
        "substitution", (logarithm ? LOG : EXP).of(Y).times(m).plus(p.raised(3).at(X)));
  }

  @Property(seed = "54", tries = 15)
  @Label("Abel's method recovers the level curves of m(x)/(y - a)^2 + P(x)")
  void abel(@ForAll("factors") Expr m, @ForAll("curves") Polynomial p, @ForAll("small") int a) {
    assertKeepsConstant("abel", m.over(Y.minus(Rational.of(a)).pow(2)).plus(p.at(X)));
  }

  @Property(seed = "55", tries = 10)
  @Label(
      "Exchanging the variables in Abel's equation recovers the level curves of (x + u/a + 1/a^2)"
          + " e^(-au), u = 1/y + ax")
  void abelExchange(@ForAll("small") int a) {
    Expr u = Y.pow(-1).plus(X.times(a));
    assertKeepsConstant(
        "abel-exchange",
        X.minus(u.over(a)).minus(Rational.of(1, (long) a * a)).times(EXP.of(u.times(-a))));
  }

  @Property(seed = "56", tries = 20)
  @Label("Clairaut's method finds the parabola whose tangents built the equation")
  void clairaut(@ForAll("small") int a, @ForAll("small") int b) {
    Outcome.Solved solved =
        Solving.solved(
            Solving.problem(Y, X.times(P).minus(P.minus(Rational.of(b)).pow(2).over(4L * a))),
            "clairaut");
    assertThat(solved.singular())
        .singleElement()
        .matches(
            envelope ->
                NormalForm.provesZero(envelope.right().minus(X.pow(2).times(a)).minus(X.times(b))));
  }

  @Property(seed = "57", tries = 20)
  @Label("Solving for the slope recovers both functions of (y' - P')(y' - m') = 0")
  void solveForSlope(@ForAll("curves") Polynomial p, @ForAll("factors") Expr m) {
    Expr other = m.plus(X.pow(4));
    Outcome.Solved solved =
        Solving.solved(
            Solving.problem(
                Expansion.of(P.minus(p.derivative().at(X)).times(P.minus(other.derivative(X)))),
                ZERO),
            "solve-for-slope");
    for (Expr function : List.of(p.at(X), other)) {
      assertThat(solved.solutions())
          .anyMatch(family -> NormalForm.provesZero(family.right().minus(function).derivative(X)));
    }
  }

  @Property(seed = "58", tries = 10)
  @Label("Lagrange's method recovers a(x + 1)^2 from the equation 4ay = y'^2 that it solves")
  void lagrange(@ForAll("small") int a) {
    Expr function = X.plus(ONE).pow(2).times(a);
    Outcome.Solved solved =
        Solving.solved(
            Solving.problem(Y.times(4L * a), P.pow(2)) + Solving.conditions(function, ZERO, 1),
            "lagrange");
    assertThat(solved.solutions())
        .anyMatch(member -> NormalForm.provesZero(member.right().minus(function)));
  }
}
