package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.GammaValues;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.Monic;
import dev.wronski.solve.laplace.table.TransformTable;
import dev.wronski.solve.working.SplitFraction;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Inverts a term that is not rational: from the table after a first shift, or after its rational
 * factor is split, or else as a convolution.
 */
record SpecialInverse(LaplaceSheet sheet, UndelayedInverse inverse) {
  Expr of(Expr term) {
    GivenInverse given = new GivenInverse(sheet);
    return given.takes(term) ? given.of(term) : fromTable(term).orElseGet(() -> inParts(term));
  }

  private Expr inParts(Expr term) {
    Expr opened = Expr.sum(PartialExpansion.of(term, node -> !isRational(node)));
    Expr monic = opened instanceof Sum ? opened : new Monic(sheet.s(), sheet).of(term);
    if (monic instanceof Sum) {
      return inverse.of(monic);
    }
    Expr kernel =
        Forms.eachFactor(monic, factor -> isRational(factor) ? ONE : withoutWholePower(factor));
    Expr rational = monic.over(kernel);
    if (!rational.has(sheet.s())) {
      return ofProduct(term, monic);
    }
    return kernel.calls(GIVEN) ? whole(rational, kernel) : split(rational, kernel);
  }

  private boolean isRational(Expr node) {
    return RationalFunction.isRational(node, sheet.s());
  }

  /**
   * Partial fractions of the rational factor may bring each term into the table, as may a factor
   * 1/s.
   */
  private Expr split(Expr rational, Expr kernel) {
    Symbol s = sheet.s();
    Expr apart =
        Expr.sum(
            inverse.apart(rational).stream()
                .flatMap(part -> PartialExpansion.of(part, s::equals).stream())
                .map(kernel::times)
                .toList());
    if (apart instanceof Sum) {
      return inverse.of(apart);
    }
    boolean integrated =
        rational.factors().stream()
            .anyMatch(factor -> factor.base().equals(s) && Forms.isDivisor(factor));
    return integrated && fromTable(kernel.over(s)).isPresent()
        ? products().convolution(rational.times(s), kernel.over(s))
        : whole(rational, kernel);
  }

  /** The polynomial part of the rational factor differentiates, and the rest convolves. */
  private Expr whole(Expr rational, Expr kernel) {
    Polynomial polynomial = SplitFraction.of(rational, sheet.s()).whole();
    Expr proper =
        polynomial.isZero()
            ? rational
            : Simplifier.normal(rational.minus(polynomial.at(sheet.s())));
    Expr derivatives = products().differentiated(polynomial, kernel);
    return proper.isZero() ? derivatives : derivatives.plus(products().convolution(proper, kernel));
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

  /** A product of several functions that are not rational is a convolution. */
  private Expr ofProduct(Expr term, Expr product) {
    Expr factor =
        product.factors().stream().filter(part -> part.has(sheet.s())).findFirst().orElseThrow();
    Expr first =
        Forms.isWhole(factor.exponent()) && !Forms.isDivisor(factor) ? factor.base() : factor;
    if (product.over(first).has(sheet.s())) {
      return products().convolution(first, product.over(first));
    }
    Expr factored = Simplifier.factor(product);
    if (factored.factors().stream().filter(part -> part.has(sheet.s())).count() < 2) {
      throw UndelayedInverse.missing(term);
    }
    return inverse.of(factored);
  }

  private ProductInverse products() {
    return new ProductInverse(sheet, inverse);
  }
}
