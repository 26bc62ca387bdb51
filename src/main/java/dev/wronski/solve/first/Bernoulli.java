package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Preference;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.Written;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * y' + a(x)y = b(x)yⁿ, which is linear for n = 0. Put y = uv with v' + av = 0; then u'/uⁿ = bvⁿ⁻¹.
 * Example: xy' + y = y² ln x has y = 1/(Cx + ln x + 1) and y = 0.
 */
public final class Bernoulli implements Method {
  private final boolean linear;

  private Bernoulli(boolean linear) {
    this.linear = linear;
  }

  /** The method for n = 0. */
  public static Method linear() {
    return new Bernoulli(true);
  }

  /** The method for every other n. */
  public static Method proper() {
    return new Bernoulli(false);
  }

  /** The equation y' + ay = byⁿ. */
  record Form(Symbol x, Symbol y, Expr a, Expr b, Expr n) {
    static Optional<Form> of(FirstOrder equation) {
      return equation.powersOfY().flatMap(powers -> of(equation.x(), equation.y(), powers));
    }

    private static Optional<Form> of(Symbol x, Symbol y, Map<Expr, Expr> powers) {
      List<Expr> others = powers.keySet().stream().filter(power -> !power.equals(ONE)).toList();
      Expr n = others.isEmpty() ? ZERO : others.get(0);
      Expr a = powers.getOrDefault(ONE, ZERO).negate();
      return others.size() > 1 || n.has(x)
          ? Optional.empty()
          : Optional.of(new Form(x, y, a, powers.getOrDefault(n, ZERO), n));
    }

    /** Writes down y = uv, and finds both factors. */
    Halves substitute(Worksheet sheet) {
      Expr damping = Simplifier.simplify(a);
      Expr source = Simplifier.simplify(b);
      Symbol u = sheet.letter("u", "w", "z");
      Symbol v = sheet.letter("v", "s", "q");
      Expr left =
          damping.isZero() ? y.withPrimes(1) : new Sum(List.of(y.withPrimes(1), damping.times(y)));
      sheet
          .explain(n.isZero() ? "The equation is linear." : "This is a Bernoulli equation.")
          .show(left, source.times(y.pow(n)));
      Expr bracket = Written.sum(v.withPrimes(1), damping.times(v));
      sheet.later(
          () ->
              List.of(
                  Step.of(
                      Sentence.of(
                          "Put {}, so that {}, and gather the terms with {}.",
                          new Equation(y, u.times(v)),
                          new Equation(
                              y.withPrimes(1),
                              Written.sum(
                                  Written.product(u.withPrimes(1), v),
                                  Written.product(u, v.withPrimes(1)))),
                          u),
                      Formula.equal(
                          Written.sum(
                              Written.product(u.withPrimes(1), v), Written.multiple(u, bracket)),
                          Written.product(source, u.pow(n), v.pow(n))))));
      Expr exponent =
          sheet.integrateInSteps(
              Sentence.of(
                  "Choose {} so that {}. Separating the variables shows that {} is this integral.",
                  v,
                  new Equation(bracket, ZERO),
                  LOG.of(ABS.of(v))),
              damping.negate(),
              x);
      Expr factor = Simplifier.simplify(sheet.region(x).exponential(exponent));
      sheet.explain("One such function is enough.").show(v, factor);
      Expr rate = Simplifier.simplify(source.times(factor.pow(n.minus(ONE))));
      sheet
          .explain("With this {}, what is left of the equation determines {}.", v, u)
          .show(u.withPrimes(1).over(u.pow(n)), rate);
      Expr power = ONE.minus(n);
      sheet.assumptions().isZero(power);
      Expr integral = Simplifier.simplify(sheet.integrateInSteps(rate.times(power), x));
      Symbol constant = sheet.constant();
      sheet
          .explain(
              "{}",
              power.equals(ONE)
                  ? Sentence.of("Integrate, and add a constant.")
                  : Sentence.of(
                      "Multiply by {}, which makes the left side the derivative of {}, and"
                          + " integrate.",
                      power,
                      u.pow(power)))
          .show(u.pow(power), integral.plus(constant));
      return new Halves(factor, integral, constant);
    }
  }

  @Override
  public String name() {
    return linear ? "linear" : "bernoulli";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .flatMap(Form::of)
        .filter(form -> form.n().isZero() == linear)
        .map(form -> sheet -> solve(ode, form, sheet));
  }

  private GeneralSolution solve(Ode ode, Form form, Worksheet sheet) {
    if (!linear && sheet.prefers(Preference.INTEGRATING_FACTOR)) {
      return throughLinear(ode, form, sheet);
    }
    Halves halves = form.substitute(sheet);
    Expr v = halves.factor();
    if (linear) {
      Expr particular = Superposition.shortened(v.times(halves.integral()), List.of(v), ode.x());
      Equation solution =
          new Equation(
              ode.y(),
              Layout.superposition(List.of(halves.constant()), List.of(v), particular, ode.x()));
      sheet.explain("Multiply the two factors.").show(solution);
      return GeneralSolution.of(solution);
    }
    Expr power = ONE.minus(form.n());
    Expr right = halves.integral().plus(halves.constant()).times(Simplifier.simplify(v.pow(power)));
    Equation relation =
        new Equation(ode.y().pow(power), Forms.shortest(Stream.of(right, Expansion.of(right))));
    sheet.explain("Put the two factors together.").show(relation);
    return new Relations(ode, sheet).ofRelations(List.of(relation), List.of(ode.y()));
  }

  /** With v = y^(1 - n) the equation is v' + (1 - n)av = (1 - n)b. */
  private static GeneralSolution throughLinear(Ode ode, Form form, Worksheet sheet) {
    Symbol y = ode.y();
    Expr power = ONE.minus(form.n());
    sheet.assumptions().isZero(power);
    Expr a = Simplifier.simplify(form.a());
    Expr b = Simplifier.simplify(form.b());
    sheet
        .explain("This is a Bernoulli equation.")
        .show(Written.sum(ode.y(1), a.times(y)), b.times(y.pow(form.n())));
    Symbol v = sheet.letter("v", "u", "w");
    Expr scale = power.times(y.pow(form.n().negate()));
    sheet
        .explain(
            "Put {}, so that {}. Multiply the equation by {}, to bring these in.",
            new Equation(v, y.pow(power)),
            new Equation(v.withPrimes(1), Written.product(scale, ode.y(1))),
            scale)
        .show(
            Written.sum(
                Written.product(scale, ode.y(1)), Written.product(a.times(power), y.pow(power))),
            b.times(power));
    Equation inner = new LinearFactor(ode.x(), v, a.times(power), b.times(power)).solve(sheet);
    Equation relation = new Equation(y.pow(power), inner.right().canonical());
    sheet.explain("Put {} back.", new Equation(v, y.pow(power))).show(relation);
    return new Relations(ode, sheet).ofRelations(List.of(relation), List.of(y));
  }

  /** The factor v, and u^(1 - n) = integral + constant. */
  record Halves(Expr factor, Expr integral, Symbol constant) {}
}
