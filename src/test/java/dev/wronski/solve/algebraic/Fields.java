package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Ode;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Builds equations from their first integrals. */
final class Fields {
  static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private Fields() {}

  static Arbitrary<Expr> polynomials(int degree) {
    return Arbitraries.integers()
        .between(-3, 3)
        .list()
        .ofSize(Bidegree.count(degree))
        .map(Fields::polynomial)
        .filter(polynomial -> polynomial.has(X) || polynomial.has(Y));
  }

  static Expr polynomial(List<Integer> coefficients) {
    List<Bidegree> monomials = Bidegree.first(coefficients.size());
    return Expr.sum(
        IntStream.range(0, monomials.size())
            .mapToObj(
                k ->
                    X.pow(monomials.get(k).x())
                        .times(Y.pow(monomials.get(k).y()))
                        .times(Rational.of(coefficients.get(k))))
            .toList());
  }

  /** The equation dF = 0, with its denominators cleared. */
  static String withIntegral(Expr integral) {
    return Solving.problem(
        Simplifier.numerator(
            integral.derivative(X).plus(integral.derivative(Y).times(Y.withPrimes(1)))),
        ZERO);
  }

  static boolean dependsOnY(Expr function) {
    return !Simplifier.isZero(function.derivative(Y));
  }

  static void assertSameLevelCurves(Expr found, Expr known) {
    Expr jacobian =
        found
            .derivative(X)
            .times(known.derivative(Y))
            .minus(found.derivative(Y).times(known.derivative(X)));
    assertThat(dependsOnY(found)).isTrue();
    assertThat(Simplifier.isZero(jacobian)).isTrue();
  }

  static Problem problem(String text) {
    return WRONSKI.read(text).problem();
  }

  static VectorField field(String text) {
    Expr difference = problem(text).equation().difference().canonical();
    return VectorField.of(Ode.of(difference, ZERO, Y, X)).orElseThrow();
  }

  static IntegralSearch.Finished search(String text, int degree) {
    return (IntegralSearch.Finished) WRONSKI.lagutinsky(problem(text), degree);
  }
}
