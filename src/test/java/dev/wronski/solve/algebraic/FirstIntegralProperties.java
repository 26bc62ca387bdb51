package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Solving;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("First integrals")
class FirstIntegralProperties {
  @Provide
  Arbitrary<Expr> polynomials() {
    return Arbitraries.integers().between(1, 4).flatMap(Fields::polynomials);
  }

  @Provide
  Arbitrary<Expr> conics() {
    return Fields.polynomials(2);
  }

  @Provide
  Arbitrary<Expr> lines() {
    return Fields.polynomials(1);
  }

  @Label("A field built from a random rational function gives back an integral of it")
  @Property(seed = "1911", tries = 40)
  void aRationalIntegralIsRecovered(
      @ForAll("polynomials") Expr top, @ForAll("polynomials") Expr bottom) {
    Expr known = top.over(bottom);
    Assume.that(Fields.dependsOnY(known));
    Fields.assertSameLevelCurves(
        Fields.search(Fields.withIntegral(known), 4).integral().orElseThrow(), known);
  }

  @Label("The exact determinant vanishes just when the test modulo a prime finds an integral")
  @Property(seed = "1912", tries = 20)
  void theExactDeterminantAgreesWithTheRandomPoint(
      @ForAll("lines") Expr p,
      @ForAll("lines") Expr q,
      @ForAll @IntRange(min = 1, max = 2) int degree) {
    String equation = Solving.problem(q.times(Y.withPrimes(1)), p);
    IntegralSearch.Finished search =
        (IntegralSearch.Finished)
            Fields.WRONSKI.lagutinsky(Fields.problem(equation), degree, Bidegree.count(degree));
    assertThat(search.matrix().orElseThrow().determinant().isZero())
        .isEqualTo(search.integral().isPresent());
  }

  @Label("An equation built from a Darboux integral is solved, and the result verified")
  @Property(seed = "1878", tries = 20)
  void aDarbouxIntegralIsRecovered(
      @ForAll("conics") Expr conic,
      @ForAll("lines") Expr line,
      @ForAll("lines") Expr exponent,
      @ForAll @IntRange(min = -5, max = 5) int thirds,
      @ForAll boolean withPole) {
    Expr known =
        LOG.of(conic)
            .plus(LOG.of(line).times(Rational.of(thirds, 3)))
            .plus(withPole ? exponent.over(line) : exponent.times(X));
    Assume.that(Fields.dependsOnY(known));
    assertThat(Solving.solved(Fields.withIntegral(known), "darboux").solutions()).isNotEmpty();
  }

  @Label("The invariant curves that an equation was built from are all found")
  @Property(seed = "1879", tries = 20)
  void invariantCurvesAreFound(@ForAll("polynomials") Expr curve, @ForAll("lines") Expr exponent) {
    Expr known = LOG.of(curve).plus(exponent);
    Assume.that(Fields.dependsOnY(known));
    VectorField field = Fields.field(Fields.withIntegral(known));
    Assume.that(RationalIntegral.upTo(field, 4).isEmpty());
    InvariantCurves curves = new InvariantCurves(field);
    curves.search(Bidegree.upTo(4));
    assertThat(curves.found())
        .containsAll(Bivariate.of(curve, X, Y, 4).orElseThrow().factors().keySet());
  }
}
