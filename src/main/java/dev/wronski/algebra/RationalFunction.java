package dev.wronski.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A quotient of polynomials in lowest terms. */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {

  /**
   * The term numerator/factor^power of a partial fraction; the numerator is of lower degree than
   * the factor.
   */
  public record Part(Polynomial numerator, Polynomial factor, int power) {
    public Expr at(Expr x) {
      return numerator.at(x).times(factor.at(x).pow(-power));
    }
  }

  /** The canonical expression as a rational function of x, if it is written as one. */
  public static Optional<RationalFunction> of(Expr expression, Symbol x) {
    if (!isRational(expression, x)) {
      return Optional.empty();
    }
    Simplifier.Ratio ratio = Simplifier.ratio(expression);
    return Polynomial.in(ratio.numerator(), x)
        .flatMap(
            top ->
                Polynomial.in(ratio.denominator(), x)
                    .map(bottom -> new RationalFunction(top, bottom)));
  }

  /** Whether x occurs only under sums, products and whole powers. */
  public static boolean isRational(Expr expression, Symbol x) {
    return !expression.anyMatch(
        node ->
            (node instanceof Call
                    || !(node.exponent() instanceof Rational power && power.isInteger()))
                && node.has(x));
  }

  public Expr at(Expr x) {
    return numerator.at(x).over(denominator.at(x));
  }

  /**
   * A basis of the rational functions with no higher poles than this one, and a degree higher by
   * the excess.
   */
  public List<Expr> shapes(Symbol x, int excess) {
    List<Expr> shapes = new ArrayList<>();
    IntStream.rangeClosed(0, numerator.degree() - denominator.degree() + excess)
        .forEach(k -> shapes.add(x.pow(k)));
    denominator
        .factors()
        .forEach(
            (factor, power) ->
                IntStream.range(0, power * factor.degree())
                    .forEach(
                        k ->
                            shapes.add(
                                x.pow(k % factor.degree())
                                    .times(factor.at(x).pow(-1L - k / factor.degree())))));
    return shapes;
  }

  public Polynomial polynomialPart() {
    return numerator.divide(denominator).quotient();
  }

  /** The partial fractions over the irreducible factors of the denominator. */
  public List<Part> partialFractions() {
    return partialFractions(denominator.factors());
  }

  /** The partial fractions over the given coprime factors of the denominator, with their powers. */
  public List<Part> partialFractions(Map<Polynomial, Integer> factors) {
    List<Part> parts = new ArrayList<>();
    factors.forEach(
        (factor, power) -> {
          // One power is taken off at a time, so that only an inverse modulo the factor is needed.
          Polynomial others = denominator.divide(factor.pow(power)).quotient();
          Polynomial inverse = others.inverseModulo(factor);
          Polynomial rest = numerator;
          for (int k = power; k > 0; k--) {
            Polynomial top =
                rest.divide(factor).remainder().times(inverse).divide(factor).remainder();
            if (!top.isZero()) {
              parts.add(new Part(top, factor, k));
            }
            rest = k > 1 ? rest.minus(top.times(others)).divide(factor).quotient() : rest;
          }
        });
    return parts;
  }
}
