package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes a function as a sum of pieces, or throws a {@link NoFormulaException} that names the
 * obstacle.
 */
final class Decomposition {
  private static final int MOST_FACTORS = 4;
  private static final int HIGHEST_POWER = 60;

  private final Symbol x;

  private Decomposition(Symbol x) {
    this.x = x;
  }

  static List<Piece> of(Expr f, Symbol x) {
    Decomposition parts = new Decomposition(x);
    Map<List<ClosedForm>, Polynomial> merged = new LinkedHashMap<>();
    for (Expr given : f.terms()) {
      boolean whole =
          RationalFunction.isRational(given, x)
              || given.factors().stream().noneMatch(factor -> parts.isBracket(factor));
      for (Expr term : whole ? List.of(given) : Expansion.of(given).terms()) {
        for (Piece piece : parts.product(term)) {
          merged.merge(piece.factors(), piece.polynomial(), Polynomial::plus);
        }
      }
    }
    List<Piece> pieces = new ArrayList<>();
    merged.forEach((factors, polynomial) -> parts.add(pieces, polynomial, factors));
    return pieces;
  }

  private boolean isBracket(Expr factor) {
    return factor.base() instanceof Sum && !RationalFunction.isRational(factor.base(), x);
  }

  private void add(List<Piece> pieces, Polynomial polynomial, List<ClosedForm> factors) {
    if (factors.isEmpty()) {
      for (int k = polynomial.degree(); k >= 0; k--) {
        add(
            pieces,
            Polynomial.of(polynomial.coefficient(k)),
            List.of(new LinearPower(x, ONE, Rational.of(k))));
      }
    } else if (factors.size() == 2
        && factors.get(0) instanceof Oscillation wave
        && wave.w().isZero()
        && factors.get(1) instanceof LinearPower power
        && !power.isPole()) {
      add(pieces, polynomial, List.of(new PowerTimesExponential(power, wave)));
    } else if (!polynomial.isZero()) {
      pieces.add(new Piece(x, polynomial, factors));
    }
  }

  /** The slope of ax + b. */
  static Optional<Expr> slope(Expr line, Symbol x) {
    return RationalFunction.isRational(line, x)
        ? Optional.of(line.derivative(x)).filter(a -> !a.has(x) && !a.isZero())
        : Optional.empty();
  }

  private List<Piece> product(Expr term) {
    List<Expr> varying = term.factors().stream().filter(factor -> factor.has(x)).toList();
    if (varying.size() == 1
        && varying.get(0) instanceof Power
        && power(varying.get(0)).isPresent()) {
      return List.of(piece(term.over(varying.get(0)), power(varying.get(0)).get()));
    }
    Expr rational = ONE;
    Expr waves = ONE;
    List<ClosedForm> others = new ArrayList<>();
    for (Expr factor : term.factors()) {
      if (RationalFunction.isRational(factor, x)) {
        rational = rational.times(factor);
      } else if (power(factor).isPresent()) {
        others.add(power(factor).get());
      } else if (QuasiPolynomial.of(factor, x).isPresent()) {
        waves = waves.times(factor);
      } else {
        others.addAll(primitives(factor));
      }
    }
    List<Piece> pieces = new ArrayList<>();
    List<Piece> fractions = fractions(rational);
    for (Piece wave : waves(waves)) {
      for (Piece fraction : fractions) {
        List<ClosedForm> factors = new ArrayList<>(wave.factors());
        factors.addAll(fraction.factors());
        factors.addAll(others);
        if (factors.size() > MOST_FACTORS) {
          throw new NoFormulaException(
              "{} has more than {} factors for Leibniz's rule.", term, MOST_FACTORS);
        }
        pieces.add(new Piece(x, wave.polynomial().times(fraction.polynomial()), factors));
      }
    }
    return pieces;
  }

  private Piece piece(Expr constant, ClosedForm family) {
    return new Piece(x, Polynomial.of(constant), List.of(family));
  }

  private Optional<ClosedForm> power(Expr factor) {
    if (factor.exponent().has(x)) {
      return Optional.empty();
    } else if (factor.exponent() instanceof Rational p && !p.floor().isIntegerWithin(150)) {
      throw new NoFormulaException("The exponent of {} is beyond the limit of 150.", factor);
    }
    return slope(factor.base(), x).map(a -> new LinearPower(factor.base(), a, factor.exponent()));
  }

  private List<ClosedForm> primitives(Expr factor) {
    if ((factor.base().is(LOG) || factor.base().is(ATAN))
        && factor.exponent() instanceof Rational count
        && count.isIntegerWithin(HIGHEST_POWER)
        && count.signum() > 0) {
      Expr slope = factor.base().derivative(x);
      if (RationalFunction.isRational(slope, x)) {
        return Collections.nCopies(count.intValue(), new Primitive(factor.base(), of(slope, x)));
      }
    }
    throw unknown(factor);
  }

  private static NoFormulaException unknown(Expr factor) {
    return new NoFormulaException(
        "No formula in n is known for {}. There are formulas for powers, exponentials, sines and"
            + " cosines of linear functions, for rational functions with their logarithms and"
            + " arctangents, and for sums and products of these.",
        factor);
  }

  private List<Piece> waves(Expr product) {
    List<Piece> pieces = new ArrayList<>();
    for (QuasiPolynomial.Wave wave :
        QuasiPolynomial.of(product, x).orElseThrow(() -> unknown(product)).waves()) {
      Expr w = wave.frequency();
      if (w.isZero()) {
        ClosedForm growth = new Oscillation(x, wave.growth(), ZERO, ZERO, false);
        pieces.add(
            new Piece(x, wave.cosinePart(), wave.growth().isZero() ? List.of() : List.of(growth)));
        continue;
      }
      Expr angle = w.times(x).plus(wave.phase());
      for (boolean sine : List.of(false, true)) {
        pieces.add(
            new Piece(
                x,
                sine ? wave.sinePart() : wave.cosinePart(),
                List.of(new Oscillation(x, wave.growth(), w, angle, sine))));
      }
    }
    return pieces;
  }

  private List<Piece> fractions(Expr rational) {
    RationalFunction function =
        RationalFunction.of(rational, x).orElseThrow(() -> unknown(rational));
    if (function.numerator().degree() + function.denominator().degree() > HIGHEST_POWER) {
      throw new NoFormulaException(
          "The degree of {} is beyond the limit of {}.", rational, HIGHEST_POWER);
    }
    List<Piece> pieces = new ArrayList<>();
    pieces.add(new Piece(x, function.polynomialPart(), List.of()));
    for (RationalFunction.Part part : function.partialFractions()) {
      Polynomial q = part.factor();
      if (q.degree() == 1) {
        pieces.add(
            piece(
                part.numerator().coefficient(0),
                new LinearPower(q.at(x), q.leading(), Rational.of(-part.power()))));
      } else {
        pieces.addAll(overQuadratic(part));
      }
    }
    return pieces;
  }

  /** Splits a fraction over the two roots of its quadratic. */
  private List<Piece> overQuadratic(RationalFunction.Part part) {
    Polynomial q = part.factor().monic();
    Expr centre = Simplifier.normal(q.coefficient(1).over(-2));
    Expr square = Simplifier.normal(centre.pow(2).minus(q.coefficient(0)));
    int sign = Signs.of(square);
    if (q.degree() != 2 || sign == 0) {
      throw new NoFormulaException(
          "The formula needs the roots of {}. It takes them from linear factors, and from"
              + " quadratic ones whose discriminant has a known sign.",
          part.factor().at(x));
    }
    Expr half = Simplifier.simplify(square.times(sign).sqrt());
    Polynomial top = part.numerator().times(part.factor().leading().pow(-part.power()));
    List<Piece> pieces = new ArrayList<>();
    int m = part.power();
    for (Expr offset : sign > 0 ? List.of(half, half.negate()) : List.of(half.times(Constant.I))) {
      Expr inverseGap = offset.over(square).over(2);
      for (int i = 0; i < m; i++) {
        Expr c = top.at(centre.plus(offset)).times(Rational.binomial(-m, i)).times(inverseGap);
        if (i > 0) {
          c = c.plus(top.coefficient(1).times(Rational.binomial(-m, i - 1)));
        }
        c = Expansion.of(c.times(inverseGap.pow(m + i - 1L)));
        if (c.isZero()) {
          continue;
        }
        pieces.add(
            sign > 0
                ? piece(
                    c,
                    new LinearPower(x.minus(centre).minus(offset), ONE, Rational.of((long) i - m)))
                : piece(TWO, new ComplexPole(x.minus(centre), half, m - i, c)));
      }
    }
    return pieces;
  }
}
