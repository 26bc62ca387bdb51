package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.HermiteReduction;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.linear.Roots;
import dev.wronski.solve.working.SplitFraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Inverts a rational function by partial fractions. Its polynomial part gives impulses, a linear
 * factor an exponential, and a quadratic one a damped wave. A repeated factor is lowered by
 * Hermite's reduction, since a derivative in s is a factor -t.
 */
record RationalInverse(LaplaceSheet sheet) {
  Expr of(Expr fraction) {
    SplitFraction split = split(fraction);
    Expr impulses =
        Expr.sum(
            IntStream.rangeClosed(0, split.whole().degree())
                .mapToObj(
                    k -> new Impulse(ZERO, k, split.whole().coefficient(k)).expression(sheet.t()))
                .toList());
    List<Expr> functions = split.parts().stream().map(this::ofPart).toList();
    if (sheet.keepsSteps()) {
      new FractionSteps(sheet, fraction, split).writeInverses(impulses, functions);
    }
    return Expr.sum(functions).plus(impulses);
  }

  /** The terms of the polynomial part, and the partial fractions. */
  List<Expr> apart(Expr fraction) {
    SplitFraction split = split(fraction);
    return Stream.concat(
            split.whole().at(sheet.s()).terms().stream(),
            split.parts().stream().map(part -> part.at(sheet.s())))
        .filter(term -> !term.isZero())
        .toList();
  }

  private SplitFraction split(Expr fraction) {
    SplitFraction split = SplitFraction.of(fraction, sheet.s());
    if (sheet.keepsSteps() && !split.isSimple()) {
      new FractionSteps(sheet, fraction, split).writeSplit();
    }
    return split;
  }

  private Expr ofPart(Part part) {
    Symbol t = sheet.t();
    Polynomial p = part.factor();
    if (p.degree() == 1) {
      return Expr.product(
          List.of(
              part.numerator().coefficient(0),
              Rational.factorial(part.power() - 1).reciprocal(),
              t.pow(part.power() - 1L),
              EXP.of(p.coefficient(0).negate().times(t))));
    }
    // The numerator in place j is that of the fraction whose inverse is multiplied by (-t)ʲ.
    List<Polynomial> numerators = List.of(part.numerator());
    for (int k = part.power(); k > 1; k--) {
      List<Polynomial> lowered = new ArrayList<>(List.of(Polynomial.of()));
      for (Polynomial numerator : numerators) {
        HermiteReduction reduction = HermiteReduction.of(numerator, p, k);
        lowered.add(lowered.remove(lowered.size() - 1).plus(reduction.rest()));
        lowered.add(reduction.derived());
      }
      numerators = lowered;
    }
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < numerators.size(); j++) {
      Expr power = t.negate().pow(j);
      Polynomial numerator = numerators.get(j);
      (p.degree() == 2 ? ofQuadratic(numerator, p) : byResidues(numerator, p))
          .forEach(term -> terms.add(term.times(power)));
    }
    return Expr.sum(terms);
  }

  /** With p = (s - α)² ± β², the numerator is split into multiples of s - α and of β. */
  private List<Expr> ofQuadratic(Polynomial numerator, Polynomial p) {
    Expr centre = p.coefficient(1).over(-2);
    Expr square = Simplifier.normal(p.coefficient(0).minus(centre.pow(2)));
    int sign = sheet.assumptions().sign(square);
    Expr root = square.times(sign).sqrt();
    Expr frequency = square instanceof Rational ? root : Simplifier.simplify(root);
    Expr angle = frequency.times(sheet.t());
    Expr damping = EXP.of(centre.times(sheet.t()));
    Expr constant = Simplifier.normal(numerator.at(centre));
    return List.of(
        Expr.product(List.of(numerator.coefficient(1), damping, (sign > 0 ? COS : COSH).of(angle))),
        Expr.product(
            List.of(constant, frequency.pow(-1), damping, (sign > 0 ? SIN : SINH).of(angle))));
  }

  /** Heaviside's expansion: a simple root r gives e^(rt) times the value of numerator/p' there. */
  private List<Expr> byResidues(Polynomial numerator, Polynomial p) {
    Polynomial residue = numerator.overModulo(p.derivative(), p);
    Symbol real = Symbol.of("the real part");
    Symbol imaginary = Symbol.of("the imaginary part");
    Expr value = Expansion.of(residue.at(real.plus(imaginary.times(Constant.I))));
    List<Expr> terms = new ArrayList<>();
    for (Root root : Roots.forShowing(sheet.assumptions()).of(p).keySet()) {
      Map<Symbol, Expr> parts = Map.of(real, root.real(), imaginary, root.imaginary());
      Expr growth = EXP.of(root.real().times(sheet.t())).times(root.isReal() ? 1 : 2);
      Expr angle = root.imaginary().times(sheet.t());
      terms.add(
          Expr.product(List.of(ComplexParts.real(value).substitute(parts), growth, COS.of(angle))));
      terms.add(
          Expr.product(
              List.of(
                  ComplexParts.imaginary(value).negate().substitute(parts),
                  growth,
                  SIN.of(angle))));
    }
    return terms;
  }
}
