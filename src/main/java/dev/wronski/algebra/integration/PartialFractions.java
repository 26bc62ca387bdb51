package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Cubic;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.RationalFunction.Part;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Rational functions: partial fractions, Hermite's reduction of powers, then logarithms and
 * arctangents.
 */
record PartialFractions(ToIntFunction<Expr> signs) implements Rule {
  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    return RationalFunction.of(f, x)
        .flatMap(
            function ->
                sum(function.partialFractions(), x)
                    .map(function.polynomialPart().integral().at(x)::plus));
  }

  private Optional<Expr> sum(List<Part> parts, Symbol x) {
    List<Expr> terms = new ArrayList<>();
    Map<Polynomial, Polynomial> simple = new LinkedHashMap<>();
    for (Part part : parts) {
      Polynomial p = part.factor();
      Polynomial a = part.numerator();
      for (int k = part.power(); k > 1; k--) {
        HermiteReduction lowered = HermiteReduction.of(a, p, k);
        terms.add(lowered.derived().at(x).times(p.at(x).pow(1L - k)));
        a = lowered.rest();
      }
      simple.merge(p, a, Polynomial::plus);
    }
    for (Map.Entry<Polynomial, Polynomial> part : simple.entrySet()) {
      Optional<Expr> term = simple(part.getValue(), part.getKey(), x);
      if (term.isEmpty()) {
        return term;
      }
      terms.add(term.get());
    }
    return Optional.of(Expr.sum(terms));
  }

  /** ∫ a/p for a squarefree p. */
  private Optional<Expr> simple(Polynomial a, Polynomial p, Symbol x) {
    Polynomial.Division split = a.divide(p.derivative());
    Expr logarithm = split.quotient().coefficient(0).times(Rule.logAbs(p.at(x)));
    Polynomial left = split.remainder();
    if (left.isZero()) {
      return Optional.of(logarithm);
    } else if (p.degree() == 2) {
      return Optional.of(logarithm.plus(left.coefficient(0).times(reciprocalOfQuadratic(p, x))));
    } else if (p.degree() == 4
        && RealFactors.isEven(p)
        && left.degree() == 1
        && left.coefficient(0).isZero()) {
      Expr inSquare =
          reciprocalOfQuadratic(
              Polynomial.of(p.coefficient(0), p.coefficient(2), p.coefficient(4)), x);
      return Optional.of(
          logarithm.plus(left.coefficient(1).over(2).times(inSquare.substitute(x, x.pow(2)))));
    }
    if (p.degree() == 3 && RealFactors.of(p.monic(), signs).isEmpty() && p.isRational()) {
      Polynomial residue = a.overModulo(p.derivative(), p);
      return Optional.of(
          Expr.sum(Cubic.roots(p, signs).stream().map(root -> atRoot(residue, root, x)).toList()));
    }
    return RealFactors.of(p.monic(), signs)
        .flatMap(
            factors -> {
              Map<Polynomial, Integer> powers = new LinkedHashMap<>();
              factors.forEach(factor -> powers.put(factor, 1));
              return sum(new RationalFunction(a, p).partialFractions(powers), x);
            });
  }

  /**
   * The real form of residue(z)·ln(x - z), with its conjugate, for a residue of degree 2 at most.
   */
  private static Expr atRoot(Polynomial residue, Root z, Symbol x) {
    Expr distance = x.minus(z.real());
    if (z.isReal()) {
      return residue.at(z.real()).times(LOG.of(ABS.of(distance)));
    }
    Expr real = residue.at(z.real()).minus(residue.coefficient(2).times(z.imaginary().pow(2)));
    Expr imaginary = residue.derivative().at(z.real()).times(z.imaginary());
    return real.times(LOG.of(distance.pow(2).plus(z.imaginary().pow(2))))
        .minus(imaginary.times(2).times(ATAN.of(distance.over(z.imaginary()))));
  }

  private Expr reciprocalOfQuadratic(Polynomial p, Symbol x) {
    Expr discriminant = Rule.discriminant(p);
    int sign = signs.applyAsInt(discriminant);
    Expr root = Simplifier.simplify(discriminant.times(sign).sqrt());
    Expr slope = p.derivative().at(x);
    if (sign < 0) {
      return ATAN.of(Simplifier.simplify(slope.over(root))).times(2).over(root);
    }
    Expr scale = p.leading().times(2);
    return Rule.logAbs(Expansion.of(slope.minus(root).over(scale)))
        .minus(Rule.logAbs(Expansion.of(slope.plus(root).over(scale))))
        .over(root);
  }
}
