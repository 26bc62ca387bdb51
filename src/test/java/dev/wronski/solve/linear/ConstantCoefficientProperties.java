package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.testkit.OdeAssertions.assertThatFormula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Generators;
import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.verify.Verdict;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Constant coefficients")
class ConstantCoefficientProperties {
  /**
   * Products of factors D - a and (D - a)² + b, so that repeated, complex and irrational roots all
   * occur.
   */
  @Provide
  Arbitrary<Polynomial> operators() {
    Arbitrary<Polynomial> factor =
        Combinators.combine(
                Arbitraries.integers().between(-2, 2), Arbitraries.of(0, 0, 1, 4, 3, -2))
            .as(
                (a, b) -> {
                  Polynomial linear = Polynomial.of(Rational.of(-a), ONE);
                  return b == 0 ? linear : linear.pow(2).plus(Polynomial.of(Rational.of(b)));
                });
    return factor
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(factors -> factors.stream().reduce(Polynomial::times).orElseThrow());
  }

  @Provide
  Arbitrary<Expr> functions() {
    return Generators.quasiPolynomials();
  }

  private static String equationSolvedBy(Polynomial operator, Expr function) {
    return Solving.equationSolvedBy(
        new LinearEquation(operator.coefficients(), ZERO).applyTo(Y), function);
  }

  @Property(seed = "31", tries = 150)
  @Label("The operator method recovers a function from the initial value problem built from it")
  void operatorMethodRecoversTheFunction(
      @ForAll("operators") Polynomial operator, @ForAll("functions") Expr function) {
    Solving.assertSolutionIs(
        Solving.solved(
            equationSolvedBy(operator, function)
                + Solving.conditions(function, ZERO, operator.degree()),
            "operator"),
        function);
  }

  @Property(seed = "34", tries = 25)
  @Label(
      "Undetermined coefficients recover a function from the initial value problem built from it")
  void undeterminedCoefficientsRecoverTheFunction(
      @ForAll("operators") Polynomial operator, @ForAll("functions") Expr function) {
    Solving.assertSolutionIs(
        Solving.solved(
            equationSolvedBy(operator, function)
                + Solving.conditions(function, ZERO, operator.degree()),
            "undetermined-coefficients"),
        function);
  }

  @Property(seed = "32", tries = 100)
  @Label("Every printed solution substitutes back, and is refused once it is spoiled")
  void solutionsSubstituteBackAndSpoiledOnesDoNot(
      @ForAll("operators") Polynomial operator,
      @ForAll("functions") Expr function,
      @ForAll @IntRange(max = 60) int digits) {
    String problem = equationSolvedBy(operator, function);
    String printed = Solving.text(Solving.solved(problem).solutions());
    assertThat(new Wronski().check(problem, printed).evidence()).contains(Evidence.PROVED);
    assertThatFormula(printed).isGeneralSolutionOf(problem);
    assertThat(new Wronski().check(problem, printed + " + x^7/10^" + digits).verdict())
        .isEqualTo(Verdict.INCORRECT);
  }

  @Property(seed = "33", tries = 40)
  @Label(
      "Variation of parameters recovers e^(ax) x^k ln x from the initial value problem built from"
          + " it")
  void variationRecoversTheFunction(
      @ForAll @IntRange(min = -2, max = 2) int a,
      @ForAll @IntRange(max = 3) int k,
      @ForAll @IntRange(min = 1, max = 3) int order) {
    Expr function = EXP.of(X.times(a)).times(X.pow(k)).times(LOG.of(X));
    String problem =
        equationSolvedBy(Polynomial.of(Rational.of(-a), ONE).pow(order), function)
            + Solving.conditions(function, ONE, order);
    Solving.assertSolutionIs(Solving.solved(problem, "variation"), function);
  }
}
