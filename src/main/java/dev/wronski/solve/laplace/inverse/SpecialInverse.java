package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.CHI;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.EXP;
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
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.GammaValues;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.Monic;
import dev.wronski.solve.laplace.table.TransformTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Inverts a term that is not rational: from the table after a first shift, or after its rational
 * factor is split, or else as a convolution.
 */
record SpecialInverse(LaplaceSheet sheet, UndelayedInverse inverse) {
  Expr of(Expr term) {
    Symbol s = sheet.s();
    Optional<Expr> direct =
        term.calls(GIVEN) && isGiven(term) ? Optional.of(ofGiven(term)) : fromTable(term);
    if (direct.isPresent()) {
      return direct.get();
    }
    Predicate<Expr> isRational = factor -> RationalFunction.isRational(factor, s);
    Expr opened = Expr.sum(PartialExpansion.of(term, node -> !isRational.test(node)));
    if (opened instanceof Sum) {
      return inverse.of(opened);
    }
    Expr monic = new Monic(s, sheet).of(term);
    Expr kernel =
        Forms.eachFactor(
            monic, factor -> isRational.test(factor) ? ONE : withoutWholePower(factor));
    Expr rational = monic.over(kernel);
    if (monic instanceof Sum || !rational.has(s)) {
      return monic instanceof Sum ? inverse.of(monic) : ofProduct(term, monic);
    }
    List<Expr> pieces = new ArrayList<>();
    if (!term.calls(GIVEN) || !SplitFraction.of(rational, s).whole().isZero()) {
      inverse.apart(rational).forEach(part -> pieces.addAll(PartialExpansion.of(part, s::equals)));
    }
    Expr apart = Expr.sum(pieces.stream().map(kernel::times).toList());
    if (apart instanceof Sum && !term.calls(GIVEN)) {
      return inverse.of(apart);
    }
    boolean integrated =
        rational.factors().stream()
            .anyMatch(factor -> factor.base().equals(s) && Forms.isDivisor(factor));
    if (integrated && !term.calls(GIVEN) && fromTable(kernel.over(s)).isPresent()) {
      return convolution(rational.times(s), kernel.over(s));
    }
    Polynomial whole = SplitFraction.of(rational, s).whole();
    Expr proper = whole.isZero() ? rational : Simplifier.normal(rational.minus(whole.at(s)));
    return differentiated(whole, kernel).plus(proper.isZero() ? ZERO : convolution(proper, kernel));
  }

  /** (s + 1)^(-3/2) is (s + 1)^(-1/2) times a rational function. */
  private static Expr withoutWholePower(Expr factor) {
    return factor.exponent() instanceof Rational power && !power.isInteger()
        ? factor.base().pow(power.subtract(power.floor()).subtract(ONE))
        : factor;
  }

  /** The inverse of an entry of the table or a sum of powers, at s or at s - c. */
  Optional<Expr> fromTable(Expr image) {
    Symbol s = sheet.s();
    for (Expr centre : centres(image)) {
      Expr shifted =
          centre.isZero() ? image : withInsidesExpanded(image.substitute(s, s.plus(centre)));
      Expr monic = new Monic(s, sheet).of(shifted);
      Optional<Expr> found =
          ofPowers(monic)
              .or(() -> TransformTable.original(monic, sheet))
              .or(
                  () ->
                      monic.equals(shifted)
                          ? Optional.empty()
                          : TransformTable.original(shifted, sheet));
      if (found.isPresent()) {
        Expr function =
            Expansion.of(
                new Monic(sheet.t(), sheet).of(found.get()).times(EXP.of(centre.times(sheet.t()))));
        sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.original(shifted), found.get());
        sheet.cite(
            Sentence.of(
                "By the first shift, {} in place of {} gives an exponential factor.",
                s.minus(centre),
                s),
            centre.isZero() ? function : LaplaceSheet.original(image),
            function);
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }

  /** 0, and the mean of the roots of each polynomial that is an argument or a base. */
  private Set<Expr> centres(Expr image) {
    Set<Expr> centres = new LinkedHashSet<>(List.of(ZERO));
    for (Expr sum : image.find(Sum.class::isInstance)) {
      Polynomial.in(sum, sheet.s())
          .filter(p -> p.degree() == 1 || p.degree() == 2)
          .ifPresent(p -> centres.add(p.monic().coefficient(p.degree() - 1).over(-p.degree())));
    }
    return centres;
  }

  private Expr withInsidesExpanded(Expr image) {
    return image.rewrite(
        node -> node instanceof Sum && node.has(sheet.s()) ? Expansion.of(node) : node);
  }

  /**
   * s⁻ᵖ is the image of tᵖ⁻¹/Γ(p). For a negative p that is not integrable, but a sum such as that
   * from √(s + 1) - √s can be.
   */
  private Optional<Expr> ofPowers(Expr image) {
    return Forms.powers(image, sheet.s())
        .filter(powers -> powers.keySet().stream().noneMatch(Forms::isWhole))
        .filter(
            powers ->
                powers.keySet().stream()
                    .allMatch(p -> p instanceof Rational || sheet.assumePositive(p.negate())))
        .map(
            powers ->
                Expr.sum(
                    powers.entrySet().stream()
                        .map(
                            power ->
                                sheet
                                    .t()
                                    .pow(MINUS_ONE.minus(power.getKey()))
                                    .times(power.getValue())
                                    .over(GammaValues.of(power.getKey().negate())))
                        .toList()));
  }

  private boolean isGiven(Expr term) {
    return Forms.factorsWhere(term, factor -> factor.has(sheet.s())).is(GIVEN);
  }

  /** F⁽ᵏ⁾(ms + c) is the image of (-t/m)ᵏ e^(-ct/m) f(t/m)/m. */
  private Expr ofGiven(Expr term) {
    Call call = (Call) Forms.factorsWhere(term, factor -> factor.has(sheet.s()));
    Symbol name = (Symbol) call.parts().get(0);
    Linear line =
        Linear.of(call.argument(), sheet.s())
            .filter(found -> sheet.assumePositive(found.slope()))
            .orElseThrow(() -> UndelayedInverse.missing(term));
    Expr time = sheet.t().over(line.slope());
    Expr function =
        Expr.product(
            List.of(
                time.negate().pow(name.primes()),
                EXP.of(time.times(line.offset()).negate()),
                GIVEN.of(sheet.partner(name), time),
                line.slope().pow(-1)));
    sheet.cite(LaplaceSheet.TABLE, LaplaceSheet.original(call), function);
    return function.times(term.over(call));
  }

  /** A product of several functions that are not rational is a convolution. */
  private Expr ofProduct(Expr term, Expr product) {
    Expr factor =
        product.factors().stream().filter(part -> part.has(sheet.s())).findFirst().orElseThrow();
    Expr first =
        Forms.isWhole(factor.exponent()) && !Forms.isDivisor(factor) ? factor.base() : factor;
    if (product.over(first).has(sheet.s())) {
      return convolution(first, product.over(first));
    }
    Expr factored = Simplifier.factor(product);
    if (factored.factors().stream().filter(part -> part.has(sheet.s())).count() < 2) {
      throw UndelayedInverse.missing(term);
    }
    return inverse.of(factored);
  }

  /** s K(s) is the image of k' + k(0) δ. */
  private Expr differentiated(Polynomial operator, Expr kernel) {
    Symbol t = sheet.t();
    Expr derivative = operator.isZero() ? ZERO : inverse.of(kernel);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k <= operator.degree(); k++) {
      terms.add(operator.coefficient(k).times(derivative));
      for (int j = k + 1; j <= operator.degree(); j++) {
        Expr weight = operator.coefficient(j).times(Limits.at(derivative, t, ZERO));
        terms.add(new Impulse(ZERO, j - k - 1, weight).expression(t));
      }
      derivative = derivative.derivative(t).rewrite(SpecialInverse::withPositiveOrder);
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

  private Expr convolution(Expr left, Expr right) {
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
