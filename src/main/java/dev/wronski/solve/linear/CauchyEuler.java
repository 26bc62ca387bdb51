package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Preference;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Σ aₖ(x - c)ᵏy⁽ᵏ⁾ = f. The powers (x - c)ʳ solve the homogeneous equation where r is a root of the
 * indicial polynomial Σ aₖ r(r - 1)…(r - k + 1). Example: x²y'' - xy' + y = 0 has x and x ln x.
 */
final class CauchyEuler implements BasisMethod {
  /** The distance x - c, and the indicial polynomial. */
  private record Form(Expr distance, Polynomial indicial) {}

  @Override
  public String name() {
    return "cauchy-euler";
  }

  private static Optional<Form> form(LinearEquation monic, Symbol x) {
    int n = monic.order();
    Optional<Expr> distance =
        monic.coefficients().stream()
            .filter(a -> a.has(x) && RationalFunction.isRational(a, x))
            .limit(1)
            .flatMap(a -> Simplifier.factor(a).factors().stream())
            .map(Expr::base)
            .filter(base -> base.has(x) && !base.derivative(x).has(x))
            .findFirst();
    if (distance.isEmpty()) {
      return Optional.empty();
    }
    Expr step = distance.get().over(distance.get().derivative(x));
    Polynomial indicial = Polynomial.of();
    Polynomial falling = Polynomial.of(ONE);
    for (int k = 0; k <= n; k++) {
      Expr a = Simplifier.normal(monic.coefficient(k).times(step.pow((long) n - k)));
      if (a.has(x)) {
        return Optional.empty();
      }
      indicial = indicial.plus(falling.times(a));
      falling = falling.times(Polynomial.of(Rational.of(-k), ONE));
    }
    return Optional.of(new Form(distance.get(), indicial));
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    return form(monic, ode.x()).map(form -> sheet -> Optional.of(basis(ode, form, sheet)));
  }

  private static List<Expr> basis(Ode ode, Form form, Worksheet sheet) {
    Expr distance = sheet.region(ode.x()).positive(form.distance());
    Symbol r = sheet.letter("r", "s", "m");
    sheet.later(() -> List.of(trial(ode, form, distance.pow(r), r)));
    Polynomial indicial =
        Polynomial.in(Simplifier.ratio(form.indicial().at(r)).numerator(), r).orElseThrow();
    Expr logarithm = LOG.of(distance);
    return new CharacteristicEquation(
            indicial, Sentence.of("That gives the indicial equation."), r, sheet)
        .explainedBasis(logarithm, distance::pow, "a power", pair(distance));
  }

  private static Sentence pair(Expr distance) {
    Symbol real = Symbol.of("alpha");
    Symbol imaginary = Symbol.of("beta");
    Expr angle = imaginary.times(LOG.of(distance));
    return Sentence.of(
        ": for {} they are {}",
        new Root(real, imaginary).written(),
        Stream.of(COS, SIN).map(wave -> distance.pow(real).times(wave.of(angle))).toList());
  }

  /** Each term (x - c)ᵏy⁽ᵏ⁾ makes r(r - 1)…(r - k + 1) times the same power. */
  private static Step trial(Ode ode, Form form, Expr power, Symbol r) {
    LinearEquation monic = ode.monic().orElseThrow();
    Expr step = form.distance().over(form.distance().derivative(ode.x()));
    int n = monic.order();
    List<Expr> terms = new ArrayList<>();
    List<Expr> coefficients = new ArrayList<>();
    for (int k = 0; k <= n; k++) {
      Expr a = Simplifier.normal(monic.coefficient(k).times(step.pow((long) n - k)));
      coefficients.add(a.times(step.pow(k)));
      terms.add(0, Written.product(a, Written.fallingPower(r, k)));
    }
    return Step.of(
        Sentence.of(
            "This is a Cauchy-Euler equation. Try {} in {}. Each derivative brings down the"
                + " exponent, and the coefficient restores the power.",
            new Equation(ode.y(), power),
            new Equation(Written.leftSide(new LinearEquation(coefficients, ZERO), ode.y()), ZERO)),
        Formula.equal(Written.product(Written.sum(terms.toArray(Expr[]::new)), power), ZERO));
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.monic()
        .filter(monic -> monic.order() > 1)
        .flatMap(monic -> form(monic, ode.x()))
        .map(form -> sheet -> solve(ode, form, sheet));
  }

  /**
   * With t = ln(x - c) the coefficients are constant, and the operator method may handle the
   * forcing.
   */
  private static GeneralSolution solve(Ode ode, Form form, Worksheet sheet) {
    LinearEquation monic = ode.monic().orElseThrow();
    List<Expr> basis = basis(ode, form, sheet);
    Symbol x = ode.x();
    Expr distance = sheet.region(x).positive(form.distance());
    Symbol t = sheet.letter("t", "s");
    Expr forcing =
        monic
            .forcing()
            .times(distance.over(distance.derivative(x)).pow(monic.order()))
            .substitute(x, Isolation.solve(distance.minus(EXP.of(t)), x).get(0))
            .rewrite(node -> node.is(LOG) ? Simplifier.normal(node) : node);
    Optional<QuasiPolynomial> waves =
        monic.isHomogeneous()
            ? Optional.empty()
            : QuasiPolynomial.of(Simplifier.normal(forcing), t);
    if (waves.isEmpty()) {
      return VariationOfParameters.complete(ode, monic, basis, sheet);
    }
    Equation change = new Equation(t, LOG.of(distance));
    Expr particular =
        Expansion.of(inLogarithm(ode.y(), change, form.indicial(), waves.get(), sheet))
            .rewrite(node -> node.is(EXP) ? node.map(Expansion::of) : node)
            .substitute(t, change.right());
    sheet.explain("Put {} back. A particular solution is", change).show(ode.y(), particular);
    return Superposition.conclude(ode, basis, particular, sheet);
  }

  /** A particular solution as a function of t. */
  private static Expr inLogarithm(
      Symbol y, Equation change, Polynomial indicial, QuasiPolynomial forcing, Worksheet sheet) {
    Symbol t = (Symbol) change.left();
    Sentence reason =
        Sentence.of(
            "For a particular solution put {}. That makes the coefficients constant, and they are"
                + " those of the indicial equation.",
            change);
    if (sheet.prefers(Preference.UNDETERMINED_COEFFICIENTS)) {
      LinearEquation linear = new LinearEquation(indicial.coefficients(), forcing.at(t));
      sheet
          .explain("{} Here a prime is the derivative with respect to {}.", reason, t)
          .show(Written.leftSide(linear, y), linear.forcing());
      return UndeterminedCoefficients.particular(
          new TrialForm(y, t, new ForcedEquation(linear, forcing), sheet), sheet);
    }
    Symbol d = sheet.letter("D");
    sheet
        .explain("{} Write {} for the derivative with respect to {}.", reason, d, t)
        .show(Layout.applied(indicial.at(d), y), forcing.at(t));
    return new InverseOperator(indicial, d, t, sheet).applyTo(forcing);
  }
}
