package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.numeric.Complex;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Polynomials, pencils and invariant curves")
class PolynomialsTest {
  private static Bivariate of(String polynomial) {
    return Bivariate.of(read(polynomial), X, Y, 60).orElseThrow();
  }

  private static List<Bivariate> all(String polynomials) {
    return Stream.of(polynomials.split("; ", -1)).map(PolynomialsTest::of).toList();
  }

  @Test
  void arithmeticKeepsAContentAndAPrimitivePart() {
    Bivariate f = of("3y/2 - 9x^2 y^2/4");
    assertThat(f.content()).isEqualTo(Rational.of(-3, 4));
    assertThat(f.primitive()).isEqualTo(of("3x^2 y^2 - 2y"));
    assertThat(List.of(f.size(), f.degree(), f.degreeInY())).containsExactly(2, 4, 2);
    assertThat(f.times(ZERO)).isEqualTo(f.minus(f)).isEqualTo(Bivariate.ZERO.primitive());
    assertThat(f.over(of("y/2"))).contains(of("3 - 9x^2 y/2"));
    assertThat(f.over(of("x"))).isEmpty();
    assertThat(of("6x^2 y (x - y)^3 (x + 1)").factors())
        .isEqualTo(Map.of(of("x"), 2, of("y"), 1, of("x - y"), 3, of("x + 1"), 1));
    assertThat(of("5").factors()).isEmpty();
    assertThat(all("7; y; x; x + 1; y^2; x y; x^2")).isSorted();
    assertThat(Bidegree.upTo(3)).isSorted().hasSize(10).endsWith(new Bidegree(3, 0));
  }

  @Test
  void aRelationUsesAsFewPolynomialsAsItCanHoweverLongItsWeights() {
    assertThat(LinearRelation.among(all("x; y; 1"))).isEmpty();
    assertThat(LinearRelation.among(all("x + 1; y; 3^70 (x + 1) - y/7^20; x")))
        .contains(List.of(Rational.of(3).raise(70).negate(), Rational.of(7).raise(-20), ONE));
    // Modulo the first prime alone the two are equal.
    long prime = Prime.all().findFirst().orElseThrow().value();
    assertThat(LinearRelation.among(all("x; x + " + prime + "y"))).isEmpty();
  }

  @Test
  void aPencilKnowsItsSpecialMembersAndWhoseIntegralItIs() {
    Pencil pencil = new Pencil(of("(x + y)^2 + 5(x y + 1)"), of("x y + 1"));
    assertThat(pencil.specialValues()).containsExactlyInAnyOrder(Rational.of(5), Rational.of(7));
    // At 3 the member is (x + y + 1)²(x - y), and no term cancels.
    assertThat(new Pencil(of("(x + y + 1)^2 (x - y) + 3x^3"), of("x^3")).specialValues())
        .containsExactlyInAnyOrder(Rational.of(3), Rational.of(4));
    VectorField field = Fields.field("x y' = y");
    assertThat(new Pencil(of("x + y"), of("y")).isIntegralOf(field)).isTrue();
    assertThat(Stream.of("x^2; y", "2y; y", "0; y", "y; 0").map(PolynomialsTest::all))
        .noneMatch(pair -> new Pencil(pair.get(0), pair.get(1)).isIntegralOf(field));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 + y | 1
          (x + y + 1)^3 | x y
          x^2 + x y + 2y^2 + x - y + 1 | x^2 - x y + y^2 + 2x + y - 1
          3x^2 - x y + 2y^2 - 2x + 3y + 1 | 2x^2 + x y - y^2 + x + 2y + 3
          """)
  void aPencilIsSpannedAgainByItsShortestMembers(String first, String second) {
    Bivariate f = of(first);
    Bivariate g = of(second);
    Pencil mixed =
        new Pencil(
            f.times(Rational.of(1009)).plus(g.times(Rational.of(313))),
            f.times(Rational.of(-47)).plus(g.times(Rational.of(211))));
    Pencil tidy = mixed.tidy(Fields.field("y' = 0"));
    for (Bivariate member : List.of(tidy.f(), tidy.g())) {
      assertThat(LinearRelation.among(List.of(f, g, member))).isPresent();
      assertThat(member.terms().values()).allMatch(c -> c.abs().compareTo(Rational.of(7)) <= 0);
    }
    assertThat(tidy.f()).isNotEqualTo(tidy.g());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y^2 - x^2 + 1 | 1 | x - y
          (x - y) y' = x + y | 1 | x^2 + y^2
          y' = y^2 - 2x y + x^2 - 1 | 1 | x^2 - 2x y + y^2 - 2
          x (y - 1) y' = y (1 - x) | 2 | y; x
          3y^2 y' = y^3 + x^2 - 2x | 3 | y^3 + x^2
          y' = y^2 - x^4 + 2x | 2 | x^2 - y
          (2y + x) y' = y^2 + x y - y + 1 | 2 | x y + y^2 + 1
          """)
  void theInvariantCurvesOfADegreeAreFoundWithTheirConjugates(
      String equation, int degree, String curves) {
    InvariantCurves search = new InvariantCurves(Fields.field(equation));
    search.search(Bidegree.upTo(degree));
    assertThat(search.found()).isEqualTo(all(curves));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(x) + 1/y^4",
        "log(y) + x^4 + x y",
        "1/x + y/(x + 1)^2 + log(y)",
        "log(x) + 1/(x^2 + y^2 + 1)^2",
        "x^5 + log(y)"
      })
  void anExponentialFactorMayHavePolesOnTheCurves(String integral) {
    VectorField field = Fields.field(Fields.withIntegral(read(integral)));
    List<Bivariate> curves =
        all("x; y; x + 1; x^2 + y^2 + 1").stream()
            .filter(curve -> field.cofactor(curve).isPresent())
            .toList();
    DarbouxFunction found = DarbouxFunction.search(field, curves).orElseThrow();
    assertThat(found.cofactor(field).isZero()).isTrue();
    Fields.assertSameLevelCurves(found.logarithm(field), read(integral));
  }

  @Test
  void wholePowersRescaleTheExponentToo() {
    VectorField field = Fields.field("y' = 0");
    DarbouxFunction function =
        new DarbouxFunction(Map.of(of("x"), HALF, of("y"), Rational.of(-3, 4)), of("x"), of("y"));
    assertThat(function.hasWholePowers()).isFalse();
    assertThat(function.withWholePowers().expression(field)).isEqualTo(read("x^2 exp(4x/y)/y^3"));
  }

  /** With u = xy, the equation is the differential of (1 + u²)^α·x + ∫(1 + u²)^α du. */
  @ParameterizedTest
  @ValueSource(strings = {"1/3", "-3/4"})
  void aPotentialWithARootOfAQuadraticIsHypergeometric(String alpha) {
    String equation = "(1 + x^2 y^2)(1 + y + x y') + 2(%s) x^2 y (y + x y') = 0".formatted(alpha);
    VectorField field = Fields.field(equation);
    Rational power = (Rational) read(alpha);
    Bivariate curve = of("x^2 y^2 + 1");
    DarbouxFunction factor =
        new DarbouxFunction(Map.of(curve, power.subtract(ONE)), Bivariate.ZERO, Bivariate.ONE);
    Expr integral =
        new Potential(field, factor, List.of(curve)).withQuadrature().orElseThrow().integral();
    Expr drift =
        field
            .expanded(field.q())
            .times(integral.derivative(X))
            .over(field.expanded(field.p()).times(integral.derivative(Y)));
    assertThat(integral.calls(HYPER)).isTrue();
    assertThat(Formulas.value(drift.substitute(Y, HALF), HALF).orElseThrow())
        .matches(ratio -> Formulas.agree(ratio, Complex.ONE));
  }
}
