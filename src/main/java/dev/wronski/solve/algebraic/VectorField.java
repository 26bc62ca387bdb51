package dev.wronski.solve.algebraic;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.Ode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The equation P dx + Q dy = 0, for coprime polynomials with whole coefficients, and its derivation
 * D = Q∂ₓ − P∂_y. A first integral is a function that D takes to zero.
 */
record VectorField(Symbol x, Symbol y, Bivariate p, Bivariate q) {
  static final int HIGHEST_EXPONENT = 60;

  /** The field of an equation whose slope is a rational function over the rationals. */
  static Optional<VectorField> of(Ode ode) {
    return ode.firstOrder().map(FirstOrder::cleared).flatMap(VectorField::of);
  }

  private static Optional<VectorField> of(FirstOrder form) {
    Symbol x = form.x();
    Symbol y = form.y();
    return Bivariate.of(form.m(), x, y, HIGHEST_EXPONENT)
        .flatMap(p -> Bivariate.of(form.n(), x, y, HIGHEST_EXPONENT).map(q -> coprime(x, y, p, q)));
  }

  private static VectorField coprime(Symbol x, Symbol y, Bivariate p, Bivariate q) {
    Bivariate common = p.gcd(q).times(p.content().commonMeasure(q.content()));
    return new VectorField(x, y, p.over(common).orElseThrow(), q.over(common).orElseThrow());
  }

  int degree() {
    return Math.max(p.degree(), q.degree());
  }

  /** Df. */
  Bivariate derive(Bivariate f) {
    return q.times(f.byX()).minus(p.times(f.byY()));
  }

  /** Q_x − P_y. An integrating factor μ has Dμ = −μ times this. */
  Bivariate divergence() {
    return q.byX().minus(p.byY());
  }

  /** The polynomial K with Df = Kf, which exists when the curve f = 0 is invariant. */
  Optional<Bivariate> cofactor(Bivariate f) {
    return derive(f).over(f);
  }

  /** The primes modulo which the equation still has a slope. */
  Stream<Prime> primes() {
    return Prime.all().filter(prime -> prime.residue(q.content()) != 0);
  }

  Expr expanded(Bivariate f) {
    return f.at(x, y);
  }

  /** The polynomial, factored if that is shorter. */
  Expr shortest(Bivariate f) {
    List<Expr> factors = new ArrayList<>(List.of(f.content()));
    f.factors().forEach((factor, power) -> factors.add(expanded(factor).pow(power)));
    Expr factored = Expr.product(factors);
    Expr expanded = expanded(f);
    return Simplifier.length(factored) < Simplifier.length(expanded) ? factored : expanded;
  }

  /** A letter for the steps, with an index if a variable has that name. */
  Symbol letter(String name) {
    return Stream.of(name, name + "1", name + "2")
        .map(Symbol::of)
        .filter(letter -> !letter.equals(x) && !letter.equals(y))
        .findFirst()
        .orElseThrow();
  }

  /** The notation Df. */
  Expr derivativeOf(Expr f) {
    return new Product(List.of(letter("D"), f));
  }

  /** The step that names P, Q and D. */
  Step introduction() {
    Symbol pName = letter("P");
    Symbol qName = letter("Q");
    Expr left = new Sum(List.of(pName, new Product(List.of(qName, y.withPrimes(1)))));
    return Step.of(
        Sentence.of(
            "Write the equation as {} with polynomials. Let {} differentiate along its solutions,"
                + " so that {} and {}. A first integral is a function that {} takes to zero.",
            new Equation(left, Rational.ZERO),
            letter("D"),
            Formula.equal(derivativeOf(x), qName),
            Formula.equal(derivativeOf(y), pName.negate()),
            letter("D")),
        Formula.equal(pName, expanded(p)),
        Formula.equal(qName, expanded(q)));
  }
}
