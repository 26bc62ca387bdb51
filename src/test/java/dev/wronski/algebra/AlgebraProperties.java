package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Series;
import java.util.Optional;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("Exact algebra")
class AlgebraProperties {
  @Provide
  Arbitrary<Expr> trees() {
    return Generators.trees(3);
  }

  @Provide
  Arbitrary<Rational> points() {
    return Generators.points();
  }

  @Provide
  Arbitrary<Polynomial> polynomials() {
    return Generators.polynomials(5);
  }

  private static void assertSameValue(Expr tree, UnaryOperator<Expr> rewrite, Rational x) {
    Optional<Complex> before =
        Formulas.value(tree, x).filter(value -> value.isReal() && value.accurateBits() > 150);
    Assume.that(before.isPresent());
    Expr rewritten = rewrite.apply(tree.canonical());
    assertThat(Formulas.value(rewritten, x))
        .as(Notation.PLAIN.print(tree) + " became " + Notation.PLAIN.print(rewritten))
        .hasValueSatisfying(after -> assertThat(Formulas.agree(before.get(), after)).isTrue());
  }

  @Property(seed = "1", tries = 2000)
  @Label("The canonical form has the same value wherever the expression is real")
  void canonicalFormKeepsTheValue(@ForAll("trees") Expr tree, @ForAll("points") Rational x) {
    assertSameValue(tree, canonical -> canonical, x);
  }

  @Property(seed = "2", tries = 2000)
  @Label("The canonical form of a canonical form is itself")
  void canonicalFormIsIdempotent(@ForAll("trees") Expr tree) {
    assertThat(tree.canonical().canonical()).isEqualTo(tree.canonical());
  }

  @Property(seed = "3", tries = 2000)
  @Label(
      "The normal form, on which proofs rest, has the same value wherever the expression is real")
  void normalFormKeepsTheValue(@ForAll("trees") Expr tree, @ForAll("points") Rational x) {
    assertSameValue(tree, canonical -> NormalForm.of(canonical).orElseThrow().expression(), x);
  }

  @Property(seed = "4", tries = 1000)
  @Label(
      "The simplified residual shown in feedback has the same value wherever the expression is"
          + " real")
  void exactSimplificationKeepsTheValue(@ForAll("trees") Expr tree, @ForAll("points") Rational x) {
    assertSameValue(tree, Simplifier::exactly, x);
  }

  @Property(seed = "5", tries = 1000)
  @Label(
      "The exact second derivative agrees with Taylor-mode evaluation of the expression as typed")
  void derivativesAgreeWithTaylorMode(@ForAll("trees") Expr tree, @ForAll("points") Rational x) {
    Optional<Series> series =
        Formulas.series(tree, x, 3).filter(found -> found.value().isReal() && tree.has(X));
    Optional<Complex> exact = Formulas.value(tree.canonical().derivative(X).derivative(X), x);
    Assume.that(series.isPresent() && exact.isPresent());
    assertThat(series.get().jet(2, 256).get(2).subtract(exact.get(), 256).containsZero()).isTrue();
  }

  @Property(seed = "6", tries = 100)
  @Label("Partial fractions add up to the rational function")
  void partialFractionsAddUp(
      @ForAll("polynomials") Polynomial top, @ForAll("polynomials") Polynomial bottom) {
    Expr function = top.at(X).over(bottom.at(X).times(X.minus(ONE).pow(2)));
    RationalFunction rational = RationalFunction.of(function, X).orElseThrow();
    Expr sum =
        Expr.sum(rational.partialFractions().stream().map(part -> part.at(X)).toList())
            .plus(rational.polynomialPart().at(X));
    assertThat(NormalForm.provesZero(sum.minus(function))).isTrue();
  }
}
