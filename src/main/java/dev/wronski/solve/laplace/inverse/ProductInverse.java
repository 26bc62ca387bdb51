package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.CHI;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Inverts a product whose factors have known inverses, by differentiation or as a convolution. */
record ProductInverse(LaplaceSheet sheet, UndelayedInverse inverse) {
  /** s K(s) is the image of k' + k(0) δ. */
  Expr differentiated(Polynomial operator, Expr kernel) {
    Symbol t = sheet.t();
    Expr derivative = operator.isZero() ? ZERO : inverse.of(kernel);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k <= operator.degree(); k++) {
      terms.add(operator.coefficient(k).times(derivative));
      for (int j = k + 1; j <= operator.degree(); j++) {
        Expr weight = operator.coefficient(j).times(Limits.at(derivative, t, ZERO));
        terms.add(new Impulse(ZERO, j - k - 1, weight).expression(t));
      }
      derivative = derivative.derivative(t).rewrite(ProductInverse::withPositiveOrder);
    }
    if (operator.degree() > 0) {
      sheet.cite(
          Sentence.of(
              "A factor {} differentiates the function, whose jump at 0 gives an impulse.",
              sheet.s()),
          LaplaceSheet.original(operator.at(sheet.s()).times(kernel)),
          Expr.sum(terms));
    }
    return Expr.sum(terms);
  }

  /** The derivative of J₀ comes with the order -1. */
  private static Expr withPositiveOrder(Expr node) {
    return (node.is(BESSEL_J) || node.is(BESSEL_I)) && node.parts().get(0).equals(MINUS_ONE)
        ? ((Call) node).function().of(ONE, node.parts().get(1)).times(node.is(BESSEL_J) ? -1 : 1)
        : node;
  }

  Expr convolution(Expr left, Expr right) {
    Symbol t = sheet.t();
    Expr kernel = inverse.of(left);
    Expr other = inverse.of(right);
    if (Switches.occurIn(kernel, t) || Switches.occurIn(other, t)) {
      throw UndelayedInverse.missing(left.times(right));
    }
    Expr both = new Tuple(List.of(kernel, other, t, sheet.s()));
    Symbol tau =
        both.anyMatch(Symbol.of("tau")::equals) ? Binding.unusedLetter(both) : Symbol.of("tau");
    Expr body =
        Expansion.of(kernel.over(constantOf(kernel)))
            .substitute(t, t.minus(tau))
            .times(Expansion.of(other.over(constantOf(other))).substitute(t, tau));
    Expr weight = constantOf(kernel).times(constantOf(other));
    Expr integral = DEFINITE_INTEGRAL.of(body, tau, ZERO, t).times(weight);
    Expr function = evaluated(body, tau).map(weight::times).orElse(integral);
    sheet.cite(
        Sentence.of("A product of transforms is that of a convolution."),
        LaplaceSheet.original(left.times(right)),
        integral,
        function);
    return function;
  }

  private Expr constantOf(Expr function) {
    return Forms.factorsWhere(
        TimeLayout.commonFactor(function, sheet.t()), factor -> !factor.has(sheet.t()));
  }

  private Optional<Expr> evaluated(Expr body, Symbol tau) {
    return Tried.of(
            () ->
                Optional.of(body)
                    .filter(integrand -> !integrand.calls(GIVEN))
                    .map(integrand -> Integrator.own().integrate(Expansion.of(integrand), tau))
                    .filter(
                        primitive -> Stream.of(INTEGRAL, EI, CI, CHI).noneMatch(primitive::calls))
                    .map(
                        primitive ->
                            Limits.at(primitive, tau, sheet.t())
                                .minus(Limits.at(primitive, tau, ZERO)))
                    .map(Expansion::of))
        .result();
  }
}
