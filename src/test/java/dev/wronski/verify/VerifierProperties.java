package dev.wronski.verify;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("The verifier")
class VerifierProperties {
  private static final Symbol C = Symbol.of("C");

  @Provide
  Arbitrary<Expr> functions() {
    return Generators.trees(2)
        .map(Expr::canonical)
        .filter(
            f ->
                !f.has(Constant.I)
                    && Formulas.series(f, Rational.of(5, 13), 3)
                        .filter(series -> series.value().isReal())
                        .isPresent());
  }

  @Provide
  Arbitrary<Expr> errors() {
    return Combinators.combine(
            Arbitraries.of("x^2", "sin(x)", "e^(-x^2)", "sqrt(x^2 + 1)").map(Formulas::read),
            Arbitraries.integers().between(0, 120))
        .as((shape, digits) -> shape.times(Rational.of(10).pow(-digits)));
  }

  /** The equation y' - y = f' - f, whose general solution is f + Ce^x. */
  private static Problem problemSolvedBy(Expr f, Condition... conditions) {
    Expr right =
        new Sum(
            List.of(
                f.derivative(X),
                f.negate(),
                new Product(
                    Stream.concat(Stream.of(ZERO), f.symbols().stream())
                        .map(Expr.class::cast)
                        .toList())));
    return new Problem(new Equation(Y.withPrimes(1).minus(Y), right), Y, X, List.of(conditions));
  }

  private static Finding verify(Problem problem, Expr left, Expr right) {
    return new Verifier(problem).complete(List.of(new Equation(left, right)));
  }

  @Property(seed = "21", tries = 200)
  @Label("An equation built from a function accepts that function, given explicitly or implicitly")
  void acceptsTheFunctionThatBuiltTheEquation(@ForAll("functions") Expr f) {
    assertThat(verify(problemSolvedBy(f), Y, f.plus(C.times(EXP.of(X)))))
        .isInstanceOf(Finding.Holds.class);
    assertThat(verify(problemSolvedBy(f), Y.minus(f).times(EXP.of(X.negate())), C))
        .isInstanceOf(Finding.Holds.class);
  }

  @Property(seed = "22", tries = 200)
  @Label("An answer spoiled by an error as small as 10^-120 is refused")
  void refusesEverySpoiledAnswer(@ForAll("functions") Expr f, @ForAll("errors") Expr error) {
    Finding finding = verify(problemSolvedBy(f), Y, new Sum(List.of(f, C.times(EXP.of(X)), error)));
    assertThat(finding)
        .isInstanceOfSatisfying(
            Finding.Fault.class,
            fault -> assertThat(fault.reason()).isIn(Reason.NOT_A_SOLUTION, Reason.MISSES_FORCING));
  }

  @Property(seed = "23", tries = 100)
  @Label("A condition is met by the exact value and missed by any other, however close")
  void conditionsAreExact(@ForAll("functions") Expr f, @ForAll @IntRange(max = 120) int digits) {
    Rational x0 = Rational.of(5, 13);
    Problem problem =
        problemSolvedBy(
            f,
            new Condition(
                new Equation(new Condition.Value(Y, x0).expression(), f.substitute(X, x0))));
    assertThat(verify(problem, Y, f)).isInstanceOf(Finding.Holds.class);
    assertThat(verify(problem, Y, f.plus(EXP.of(X).times(Rational.of(10).pow(-digits)))))
        .isInstanceOfSatisfying(
            Finding.Fault.class,
            fault -> assertThat(fault.reason()).isEqualTo(Reason.CONDITION_FAILS));
  }

  @Property(seed = "24", tries = 200)
  @Label("A(a cos x + b sin x) + B(c cos x + d sin x) is general exactly when ad - bc is not zero")
  void constantsAreIndependentWhenTheDeterminantIsNotZero(
      @ForAll @IntRange(min = -2, max = 2) int a,
      @ForAll @IntRange(min = -2, max = 2) int b,
      @ForAll @IntRange(min = -2, max = 2) int c,
      @ForAll @IntRange(min = -2, max = 2) int d) {
    String answer = "A((%d) cos x + (%d) sin x) + B((%d) cos x + (%d) sin x)".formatted(a, b, c, d);
    Check check = Checker.check(ProblemReader.read("y'' + y = 0"), answer);
    assertThat(check.reason().map(Reason::word).orElse(check.verdict().word()))
        .isEqualTo(a * d == b * c ? "dependent-constants" : "correct");
  }
}
