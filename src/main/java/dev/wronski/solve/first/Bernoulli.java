package dev.wronski.solve.first;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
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
      Expr factor =
          Simplifier.simplify(sheet.region(x).exponential(sheet.integrate(damping.negate(), x)));
      sheet
          .explain(
              "Put {}, and choose {} so that {}.",
              new Equation(y, u.times(v)),
              v,
              new Equation(v.withPrimes(1).plus(damping.times(v)), ZERO))
          .show(v, factor);
      Expr rate = Simplifier.simplify(source.times(factor.pow(n.minus(ONE))));
      sheet
          .explain("What is left of the equation determines {}.", u)
          .show(u.withPrimes(1).over(u.pow(n)), rate);
      Expr power = ONE.minus(n);
      sheet.assumptions().isZero(power);
      Expr integral = Simplifier.simplify(sheet.integrate(rate.times(power), x));
      Symbol constant = sheet.constant();
      sheet.explain("Integrate.").show(u.pow(power), integral.plus(constant));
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

  /** The factor v, and u^(1 - n) = integral + constant. */
  record Halves(Expr factor, Expr integral, Symbol constant) {}
}
