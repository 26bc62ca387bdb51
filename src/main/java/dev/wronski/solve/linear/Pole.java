package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A singular point of z'' = rz with r rational, or a set of conjugate ones that behave alike, and
 * what Kovacic's algorithm needs to know about it.
 *
 * @param weight Σ 1/(x - c) over the points; zero at infinity
 * @param count how many points; -1 for infinity, whose exponent counts the other way
 * @param order the order of the pole; at infinity, 4 less the order of r's zero there
 * @param laurent r·(x - c)^order as a power series in x - c; at infinity likewise in 1/x
 */
record Pole(Expr weight, int count, int order, Polynomial laurent, Expr local) {

  /** A way for z'/z to behave at the point: its polar part, and its share in the degree of P. */
  record Behaviour(Expr part, Expr degree) {
    Behaviour plus(Behaviour other) {
      return new Behaviour(part.plus(other.part), degree.plus(other.degree));
    }
  }

  /** The finite poles, then infinity. */
  static List<Pole> of(RationalFunction r, Symbol x) {
    List<Pole> poles = new ArrayList<>();
    r.denominator().factors().forEach((p, order) -> poles.addAll(at(r, p.monic(), order, x)));
    int order = 4 + r.numerator().degree() - r.denominator().degree();
    Polynomial reciprocal = reversed(r.denominator()).reciprocalSeries(Math.max(0, order / 2));
    poles.add(new Pole(ZERO, -1, order, reversed(r.numerator()).times(reciprocal), x.pow(-1)));
    return poles;
  }

  /** The poles at the roots of a monic irreducible factor of the denominator. */
  private static List<Pole> at(RationalFunction r, Polynomial p, int order, Symbol x) {
    if (p.degree() > 2) {
      return List.of(conjugates(r, p, order, x));
    }
    Expr centre = p.coefficient(p.degree() - 1).over(-p.degree());
    Expr spread =
        p.degree() == 1
            ? ZERO
            : Simplifier.simplify(Simplifier.normal(centre.pow(2).minus(p.coefficient(0))).sqrt());
    List<Pole> poles = new ArrayList<>();
    for (Expr c :
        p.degree() == 1 ? List.of(centre) : List.of(centre.plus(spread), centre.minus(spread))) {
      Polynomial reciprocal = r.denominator().shifted(c).raised(-order).reciprocalSeries(order / 2);
      Polynomial series = r.numerator().shifted(c).times(reciprocal);
      poles.add(new Pole(x.minus(c).pow(-1), 1, order, series, x.minus(c)));
    }
    return poles;
  }

  private static Polynomial reversed(Polynomial p) {
    return new Polynomial(
        IntStream.rangeClosed(0, p.degree()).mapToObj(k -> p.coefficient(p.degree() - k)).toList());
  }

  private static Pole conjugates(RationalFunction r, Polynomial p, int order, Symbol x) {
    Polynomial rest =
        r.denominator().divide(p.pow(order)).quotient().times(p.derivative().pow(order));
    Polynomial leading = r.numerator().overModulo(rest, p);
    if (order > 2 || (order == 2 && leading.degree() > 0)) {
      throw new DeadEndException("a singular point is an algebraic number of degree " + p.degree());
    }
    return new Pole(p.derivative().at(x).over(p.at(x)), p.degree(), order, leading, p.at(x));
  }

  private boolean isInfinity() {
    return count < 0;
  }

  private Behaviour behaviour(Expr irregular, Expr exponent) {
    return new Behaviour(irregular.plus(exponent.times(weight)), exponent.times(-count));
  }

  /** √(1 + 4b), the difference of the exponents at a regular singular point. */
  private Expr gap() {
    return Simplifier.simplify(
        Simplifier.normal(ONE.plus(order == 2 ? laurent.coefficient(0).times(4) : ZERO)).sqrt());
  }

  /** The behaviours in the first case, where z'/z is rational; none if that cannot be. */
  List<Behaviour> rational() {
    if (order == 1 && !isInfinity()) {
      return List.of(behaviour(ZERO, ONE));
    } else if (order <= 2) {
      return Stream.of(gap(), gap().negate())
          .map(gap -> behaviour(ZERO, ONE.plus(gap).over(2)))
          .distinct()
          .toList();
    } else if (order % 2 == 1) {
      return List.of();
    }
    // √r as a series; its terms before the one in 1/(x - c), or 1/x, are the irregular part.
    int v = order / 2;
    List<Expr> root = new ArrayList<>(List.of(Simplifier.simplify(laurent.coefficient(0).sqrt())));
    for (int k = 1; k < v; k++) {
      int n = k;
      Expr known =
          Expr.sum(
              IntStream.range(1, k).mapToObj(j -> root.get(j).times(root.get(n - j))).toList());
      root.add(Simplifier.normal(laurent.coefficient(k).minus(known).over(root.get(0).times(2))));
    }
    int lowest = isInfinity() ? 2 - v : -v;
    Expr irregular =
        Expr.sum(
            IntStream.range(0, v - 1)
                .mapToObj(k -> root.get(k).times(local.pow((long) lowest + k)))
                .toList());
    Rational mean = Rational.of(isInfinity() ? 2L - v : v, 2);
    return Stream.of(1, -1)
        .map(sign -> behaviour(irregular.times(sign), root.get(v - 1).times(sign).plus(mean)))
        .toList();
  }

  /**
   * The behaviours of the logarithmic derivative of a product of two solutions, in the second case.
   */
  List<Behaviour> quadratic() {
    Stream<Expr> exponents;
    if (order == 1 && !isInfinity()) {
      exponents = Stream.of(TWO);
    } else if (order <= 2) {
      exponents =
          Stream.of(ONE, ONE.plus(gap()), ONE.minus(gap()))
              .filter(exponent -> Forms.isWhole(exponent.times(2)));
    } else {
      exponents = Stream.of(Rational.of(isInfinity() ? 4L - order : order, 2));
    }
    return exponents.distinct().map(exponent -> behaviour(ZERO, exponent)).toList();
  }
}
