package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import dev.wronski.numeric.Complex;
import java.time.Duration;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;

@Label("A second opinion from Symja")
class SymjaProperties {
  @Provide
  Arbitrary<Expr> smooth() {
    // Symja differentiates |u| as a complex function, and takes odd roots on the principal branch.
    return Generators.trees(2)
        .map(Expr::canonical)
        .filter(
            tree ->
                tree.has(X)
                    && !tree.anyMatch(
                        node ->
                            node.is(ABS)
                                || (node.exponent() instanceof Rational power
                                    && power.denominator().intValue() % 3 == 0)));
  }

  @Provide
  Arbitrary<Rational> points() {
    return Generators.points();
  }

  @Example
  @Label("Symja integrates what our own rules cannot")
  void symjaIsTheFallback() {
    Expr f = Formulas.read("x^2/(x sin(x) + cos(x))^2");
    Expr found = Symja.integrate(f, X, Duration.ofMinutes(5)).orElseThrow();
    assertThat(NormalForm.provesZero(found.derivative(X).minus(f))).isTrue();
  }

  @Property(seed = "7", tries = 200)
  @Label("Derivatives agree with Symja's")
  void derivativesAgreeWithSymja(@ForAll("smooth") Expr f, @ForAll("points") Rational x) {
    Optional<Complex> ours = Formulas.value(f.derivative(X), x);
    Assume.that(Formulas.value(f, x).filter(Complex::isReal).isPresent() && ours.isPresent());
    assertThat(Symja.awaitStart()).isTrue();
    SymjaTrees trees = new SymjaTrees();
    Expr theirs =
        trees.fromSymja(
            new ExprEvaluator(true, (short) 100).eval(F.D(trees.toSymja(f), trees.toSymja(X))));
    assertThat(Formulas.value(theirs, x))
        .hasValueSatisfying(value -> assertThat(Formulas.agree(value, ours.get())).isTrue());
  }
}
