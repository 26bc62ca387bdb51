package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** y' = f(x)g(y), so ∫dy/g(y) = ∫f(x)dx. Example: (1 + x)y' = y + 1 has y = C(x + 1) - 1. */
public final class Separable implements Method {
  /** A slope as a function of the variable times a function of the unknown. */
  record Factors(Expr f, Expr g) {
    static Optional<Factors> of(Expr slope, Symbol x, Symbol y) {
      boolean mixedAngle =
          slope.anyMatch(node -> Forms.isCircular(node) && node.has(x) && node.has(y));
      Optional<Factors> plain = split(slope, x, y);
      return plain.isEmpty() && mixedAngle
          ? split(Simplifier.factor(Trigonometry.expand(slope)), x, y)
          : plain;
    }

    private static Optional<Factors> split(Expr slope, Symbol x, Symbol y) {
      List<Expr> factors = new ArrayList<>();
      for (Expr factor : slope.factors()) {
        if (factor.is(EXP)) {
          Expansion.of(factor.parts().get(0)).terms().forEach(term -> factors.add(EXP.of(term)));
        } else if (factor.exponent().has(x) && factor.exponent().has(y)) {
          Expansion.of(factor.exponent())
              .terms()
              .forEach(term -> factors.add(factor.base().pow(term)));
        } else if (factor.has(x) && factor.has(y) && factor instanceof Power) {
          Simplifier.factor(factor.base())
              .factors()
              .forEach(part -> factors.add(part.pow(factor.exponent())));
        } else {
          factors.add(factor);
        }
      }
      Expr g = Expr.product(factors.stream().filter(factor -> factor.has(y)).toList());
      Expr f = Expr.product(factors.stream().filter(factor -> !factor.has(y)).toList());
      return g.has(x) ? Optional.empty() : Optional.of(new Factors(f, g));
    }

    /** The shortest form, but a denominator stays in the factors that partial fractions need. */
    private static Expr integrand(Expr function, Symbol variable) {
      boolean splits =
          RationalFunction.isRational(function, variable)
              && function.factors().stream()
                      .filter(factor -> Forms.isDivisor(factor) && factor.has(variable))
                      .count()
                  > 1;
      return splits ? function : Simplifier.simplify(function);
    }

    /** Writes down the separation, and returns ∫dy/g - ∫f dx. */
    Expr integrate(Symbol x, Symbol y, Worksheet sheet) {
      Expr reciprocal = integrand(g.pow(-1), y);
      Expr rate = integrand(f, x);
      if (g.equals(ONE)) {
        sheet.explain("Integrate.").show(y, Call.asGiven(INTEGRAL, rate, x));
        return y.minus(sheet.integrateInSteps(rate, x));
      }
      boolean divides = !g.factors().stream().allMatch(Forms::isDivisor);
      sheet
          .explain(
              "Separate the variables: {} by {}, and integrate.",
              divides ? "divide" : "multiply",
              divides ? g : reciprocal)
          .show(Call.asGiven(INTEGRAL, reciprocal, y), Call.asGiven(INTEGRAL, rate, x));
      return sheet.integrateInSteps(reciprocal, y).minus(sheet.integrateInSteps(rate, x));
    }
  }

  @Override
  public String name() {
    return "separable";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .flatMap(equation -> Factors.of(equation.slope(), ode.x(), ode.y()))
        .map(factors -> sheet -> solve(ode, factors, sheet));
  }

  private static GeneralSolution solve(Ode ode, Factors factors, Worksheet sheet) {
    Worksheet.Entry step =
        factors.g().equals(ONE)
            ? sheet.explain("The slope does not depend on {}.", ode.y())
            : sheet.explain(
                "The slope is a function of {} times a function of {}.", ode.x(), ode.y());
    step.show(
        ode.y(1),
        factors.g().equals(ONE)
            ? Factors.integrand(factors.f(), ode.x())
            : factors.f().times(factors.g()));
    Expr integral = factors.integrate(ode.x(), ode.y(), sheet);
    return new Relations(ode, sheet)
        .ofIntegral(Sentence.of("Work out the integrals."), integral, List.of(factors.g()));
  }
}
