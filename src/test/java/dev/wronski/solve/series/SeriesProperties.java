package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.series.Centre;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.Checker;
import dev.wronski.verify.SeriesVerifier;
import dev.wronski.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SeriesProperties {
  private static final Centre ORIGIN = Centre.at(X, ZERO);
  private static final int TERMS = 7;

  /** An equation Π(θ − r)y + x·P(x, θ)y = 0, where θ = x·d/dx, with its exponents r. */
  record Fuchsian(List<Rational> exponents, LinearEquation equation) {}

  @Provide
  Arbitrary<Fuchsian> fuchsian() {
    return Combinators.combine(
            Arbitraries.integers()
                .between(-3, 3)
                .map(k -> Rational.of(k, 2))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4),
            Arbitraries.integers().between(-3, 3).list().ofSize(10))
        .as(SeriesProperties::withExponents);
  }

  private static Fuchsian withExponents(List<Rational> exponents, List<Integer> noise) {
    Expr left = Y;
    for (Rational exponent : exponents) {
      Expr derivative = Derivatives.total(left, X, Set.of("y"));
      left = Expansion.of(X.times(derivative).minus(left.times(exponent)));
    }
    for (int k = 0; k <= exponents.size(); k++) {
      Expr extra = X.times(noise.get(2 * k)).plus(X.pow(2).times(noise.get(2 * k + 1)));
      left = left.plus(extra.times(X.pow(k)).times(Y.withPrimes(k)));
    }
    return new Fuchsian(exponents, LinearEquation.of(left, Y, exponents.size()).orElseThrow());
  }

  /** Whether every power of x in the expression, logarithms aside, is at least this one. */
  private static boolean isOfOrder(Expr expression, Expr power) {
    return Expansion.of(expression).terms().stream()
        .filter(term -> !term.isZero())
        .map(term -> term.factors().stream().filter(f -> f.base().equals(X)).findFirst())
        .map(factor -> factor.map(Expr::exponent).orElse(ZERO))
        .allMatch(found -> ((Rational) found.minus(power)).signum() >= 0);
  }

  private static Expr formula(TruncatedSeries series) {
    return Expansion.of(series.expression().canonical());
  }

  @Property(seed = "41", tries = 60)
  @Label("Each member of a Frobenius basis leaves a residual of the order asked for")
  void basisLeavesResidualOfHighOrder(@ForAll("fuchsian") Fuchsian problem) {
    List<TruncatedSeries> basis = Frobenius.basis(problem.equation(), ORIGIN, TERMS);
    assertThat(basis)
        .map(TruncatedSeries::exponent)
        .containsExactlyInAnyOrderElementsOf(problem.exponents());
    for (TruncatedSeries member : basis) {
      Expr residual = problem.equation().applyTo(formula(member), X);
      assertThat(isOfOrder(residual, member.exponent().plus(Rational.of(TERMS)))).isTrue();
    }
  }

  @Provide
  Arbitrary<Fuchsian> secondOrder() {
    return fuchsian().filter(problem -> problem.exponents().size() == 2);
  }

  @Property(seed = "42", tries = 30)
  @Label("The Wronskian of a series basis is not zero and obeys Abel's formula")
  void wronskianObeysAbelsFormula(@ForAll("secondOrder") Fuchsian problem) {
    LinearEquation equation = problem.equation();
    List<TruncatedSeries> basis = Frobenius.basis(equation, ORIGIN, TERMS);
    Expr u = formula(basis.get(0));
    Expr v = formula(basis.get(1));
    Expr wronskian = Expansion.of(u.times(v.derivative(X)).minus(v.times(u.derivative(X))));
    Expr sum = Expr.sum(problem.exponents());
    Expr abel =
        equation
            .coefficient(2)
            .times(wronskian.derivative(X))
            .plus(equation.coefficient(1).times(wronskian));
    assertThat(isOfOrder(wronskian, sum)).isFalse();
    assertThat(isOfOrder(abel, sum.plus(Rational.of(TERMS)))).isTrue();
  }

  @Property(seed = "43", tries = 30)
  @Label("The basis at infinity is the basis at 0 of the equation in 1/x")
  void infinityMirrorsTheOrigin(@ForAll("secondOrder") Fuchsian problem) {
    List<Expr> a =
        problem.equation().coefficients().stream().map(c -> c.substitute(X, X.pow(-1))).toList();
    LinearEquation mirrored =
        new LinearEquation(
            List.of(
                a.get(0),
                a.get(2).times(X.pow(3)).times(2).minus(a.get(1).times(X.pow(2))),
                a.get(2).times(X.pow(4))),
            ZERO);
    for (TruncatedSeries member : Frobenius.basis(mirrored, Centre.infinity(X), TERMS)) {
      Expr atOrigin =
          formula(new TruncatedSeries(ORIGIN, member.exponent(), member.coefficients()));
      assertThat(
              isOfOrder(
                  problem.equation().applyTo(atOrigin, X),
                  member.exponent().plus(Rational.of(TERMS))))
          .isTrue();
    }
  }

  @Property(seed = "44", tries = 30)
  @Label("A nonlinear initial value problem built from a polynomial has it for its Taylor series")
  void taylorSeriesRecoversThePolynomial(@ForAll("coefficients") List<Expr> coefficients) {
    Expr polynomial = new Polynomial(coefficients).at(X);
    Expr left = Y.withPrimes(2).plus(Y.times(Y.withPrimes(1))).plus(X.times(Y.pow(2)));
    String problem =
        Solving.equationSolvedBy(left, polynomial) + Solving.conditions(polynomial, ZERO, 2);
    TruncatedSeries series =
        SeriesExamplesTest.found(problem, "0", 8).solution().orElseThrow().get(0);
    assertThat(formula(series)).isEqualTo(polynomial);
  }

  @Provide
  Arbitrary<List<Expr>> coefficients() {
    return Arbitraries.integers().between(-5, 5).<Expr>map(Rational::of).list().ofSize(5);
  }

  private static List<TruncatedSeries> spoilt(List<TruncatedSeries> basis, int power) {
    TruncatedSeries first = basis.get(0);
    List<Expr> row = new ArrayList<>(first.coefficients().get(0));
    row.set(power, row.get(power).canonical().plus(Rational.of(1, 1009)));
    List<TruncatedSeries> changed = new ArrayList<>(basis);
    changed.set(0, new TruncatedSeries(ORIGIN, first.exponent(), List.of(row)));
    return changed;
  }

  @Property(seed = "45", tries = 20)
  @Label("The verifier refutes a changed last coefficient, a repeated member and half a basis")
  void verifierRefutesWhatIsNoBasis(
      @ForAll("secondOrder") Fuchsian problem, @ForAll boolean modular) {
    int terms = modular ? 120 : TERMS;
    List<TruncatedSeries> basis = Frobenius.basis(problem.equation(), ORIGIN, terms);
    SeriesVerifier verifier = new SeriesVerifier(problem.equation(), ORIGIN);
    assertThat(verifier.basis(basis)).isEqualTo(modular ? Evidence.TESTED : Evidence.PROVED);
    assertThat(
            List.of(
                spoilt(basis, terms - 1), List.of(basis.get(0), basis.get(0)), basis.subList(0, 1)))
        .allMatch(wrong -> verifier.basis(wrong) == Evidence.REFUTED);
  }

  @Property(seed = "46", tries = 25)
  @Label("A printed series is marked correct, and incorrect once a coefficient is changed")
  void checkAcceptsWhatIsPrintedAndNothingElse(
      @ForAll("fuchsian") Fuchsian problem, @ForAll @IntRange(min = 4, max = 6) int power) {
    List<TruncatedSeries> basis = Frobenius.basis(problem.equation(), ORIGIN, TERMS);
    assertThat(verdict(problem, basis)).isEqualTo(Verdict.CORRECT);
    assertThat(verdict(problem, spoilt(basis, power))).isEqualTo(Verdict.INCORRECT);
  }

  private static Verdict verdict(Fuchsian problem, List<TruncatedSeries> basis) {
    String answer =
        IntStream.range(0, basis.size())
            .mapToObj(
                i ->
                    "C"
                        + i
                        + "*("
                        + Notation.TEXT.print(Sum.asGiven(basis.get(i).summands(true)))
                        + ")")
            .collect(Collectors.joining(" + "));
    return Checker.check(
            ProblemReader.read(Solving.problem(problem.equation().applyTo(Y), ZERO)), answer)
        .verdict();
  }

  @Property(seed = "47", tries = 50)
  @Label("Fractions with factored denominators add and reduce as ordinary fractions do")
  void factoredFractionsAgreeWithRationals(@ForAll("fractions") List<Rational> numbers) {
    FactoredFractions field = new FactoredFractions();
    FactoredFractions.Fraction value = field.of(1);
    Rational expected = ONE;
    for (Rational number : numbers) {
      value = field.reduced(field.add(field.multiply(value, field.of(number)), field.of(number)));
      expected = expected.multiply(number).add(number);
    }
    Expr computed = field.expression(value);
    assertThat(computed.canonical()).isEqualTo(expected);
    if (!(computed instanceof Rational)) {
      assertThat(computed.parts().get(0)).isEqualTo(Rational.of(expected.numerator()));
    }
  }

  @Provide
  Arbitrary<List<Rational>> fractions() {
    return Combinators.combine(
            Arbitraries.integers().between(-5000, 5000).filter(n -> n != 0),
            Arbitraries.integers().between(1, 5000))
        .as((top, bottom) -> Rational.of(top, bottom))
        .list()
        .ofSize(150);
  }
}
