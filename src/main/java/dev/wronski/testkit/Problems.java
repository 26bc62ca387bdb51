package dev.wronski.testkit;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.testkit.Operators.X;
import static dev.wronski.testkit.Operators.Y;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Random problems for jqwik. Each is built from its answer by differentiation, with no solver. They
 * are made of small whole numbers and short lists, so a failure shrinks to an equation such as y' =
 * 0.
 */
public final class Problems {
  /** The root a of a characteristic polynomial, or for b other than 0 the pair a ± bi. */
  private record Root(int a, int b) {
    Polynomial factor() {
      Polynomial linear = Polynomial.of(Rational.of(-a), ONE);
      return b == 0 ? linear : linear.pow(2).plus(Polynomial.of(Rational.of((long) b * b)));
    }

    /** The solutions that it adds when it has occurred so many times before. */
    List<Expr> solutions(int earlier) {
      Expr envelope = X.pow(earlier).times(EXP.of(X.times(a)));
      return b == 0
          ? List.of(envelope)
          : List.of(envelope.times(COS.of(X.times(b))), envelope.times(SIN.of(X.times(b))));
    }
  }

  private Problems() {}

  /**
   * Homogeneous linear equations with constant coefficients up to an order, and general solutions.
   */
  public static Arbitrary<KnownProblem> homogeneous(int highestOrder) {
    return roots(highestOrder).map(roots -> general(roots, ZERO));
  }

  /**
   * The same with a right side of terms xᵏ e^(ax) cos bx and xᵏ e^(ax) sin bx, often in resonance.
   */
  public static Arbitrary<KnownProblem> forced(int highestOrder) {
    return Combinators.combine(roots(highestOrder), quasiPolynomials()).as(Problems::general);
  }

  /** Such equations with all their initial values at 0, and the one solution. */
  public static Arbitrary<KnownProblem> initialValue(int highestOrder) {
    return Combinators.combine(roots(highestOrder), quasiPolynomials())
        .as(
            (roots, function) -> {
              List<Expr> operator = operator(roots);
              StringBuilder problem = new StringBuilder(equation(operator, function));
              Expr derivative = function;
              for (int k = 0; k < operator.size() - 1; k++) {
                Expr value = new Condition.Value(Y.withPrimes(k), ZERO).expression();
                problem.append(", ").append(Operators.text(value, derivative.substitute(X, ZERO)));
                derivative = Expansion.of(derivative.derivative(X));
              }
              return new KnownProblem(problem.toString(), Operators.text(Y, function));
            });
  }

  /** The equations y' + p(x) y = f(x) with a polynomial p, and their general solutions. */
  public static Arbitrary<KnownProblem> firstOrderLinear() {
    return Combinators.combine(coefficients(2), quasiPolynomials())
        .as(
            (p, function) -> {
              Polynomial rate = new Polynomial(List.copyOf(p));
              Expr free = Symbol.of("C1").times(EXP.of(rate.integral().at(X).negate()));
              return new KnownProblem(
                  equation(List.of(rate.at(X), ONE), function),
                  Operators.text(Y, free.plus(function)));
            });
  }

  /** Exact equations F_x + F_y y' = 0 for a polynomial F, and their solutions F = C1. */
  public static Arbitrary<KnownProblem> exact() {
    return Combinators.combine(nonZero(), between(0, 3), between(0, 3))
        .as((c, i, j) -> X.pow(i).times(Y.pow(j)).times(c))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(Expr::sum)
        .filter(potential -> potential.has(Y))
        .map(
            potential -> {
              Expr slope = potential.derivative(Y).times(Y.withPrimes(1));
              Expr left =
                  potential.has(X) ? Sum.asGiven(List.of(potential.derivative(X), slope)) : slope;
              return new KnownProblem(
                  Operators.text(left, ZERO), Operators.text(potential, Symbol.of("C1")));
            });
  }

  /**
   * Initial value problems of the second order with polynomial coefficients, for series methods.
   */
  public static Arbitrary<KnownSeries> powerSeries() {
    return Combinators.combine(coefficients(3), coefficients(3), coefficients(7))
        .as(
            (p, q, solution) -> {
              Expr f =
                  Operators.applied(
                      List.of(Operators.polynomial(q), Operators.polynomial(p), ONE),
                      Operators.polynomial(solution));
              List<Rational> right =
                  Polynomial.in(f, X).orElseThrow().coefficients().stream()
                      .map(Rational.class::cast)
                      .toList();
              return new KnownSeries(p, q, right, solution);
            });
  }

  /**
   * The problems y'' − k²y = 0 on [0, L] with y or y' zero at each end, and their Green's
   * functions.
   */
  public static Arbitrary<KnownKernel> twoPoint() {
    return Combinators.combine(between(0, 3), between(1, 3), between(0, 1), between(0, 1))
        .filter((k, length, left, right) -> k > 0 || left + right < 2)
        .as(
            (k, length, left, right) -> {
              Expr u = meeting(k, left, X);
              Expr v = meeting(k, right, X.minus(Rational.of(length)));
              Expr wronskian =
                  u.times(v.derivative(X)).minus(u.derivative(X).times(v)).substitute(X, ZERO);
              Symbol xi = Symbol.of("xi");
              return new KnownKernel(
                  Operators.text(
                          Operators.written(List.of(Rational.of((long) -k * k), ZERO, ONE)), ZERO)
                      + (", "
                          + Y.withPrimes(left)
                          + "(0) = 0, "
                          + Y.withPrimes(right)
                          + "("
                          + length
                          + ") = 0"),
                  Notation.PLAIN.print(u.times(v.substitute(X, xi)).over(wronskian)),
                  Notation.PLAIN.print(u.substitute(X, xi).times(v).over(wronskian)));
            });
  }

  /**
   * Systems X' = AX of two unknowns or more, up to a size, each built from a random Jordan form.
   * The eigenvalues are real or complex, and often repeated or defective.
   */
  public static Arbitrary<KnownSystem> linearSystem(int largestSize) {
    if (largestSize < 2 || largestSize > 10) {
      throw new IllegalArgumentException("The largest size must be from 2 to 10.");
    }
    Arbitrary<JordanForm> forms =
        Combinators.combine(
                between(-3, 3), Arbitraries.of(0, 0, 0, 1, 2), Arbitraries.of(1, 1, 1, 2, 3))
            .as(JordanForm.Block::new)
            .list()
            .ofMinSize(1)
            .ofMaxSize(largestSize)
            .map(JordanForm::new)
            .filter(form -> form.size() >= 2 && form.size() <= largestSize);
    Arbitrary<List<JordanForm.Shear>> shears =
        Combinators.combine(
                between(0, largestSize - 1), between(0, largestSize - 2), Arbitraries.of(1, -1, 2))
            .as(JordanForm.Shear::new)
            .list()
            .ofMaxSize(2 * largestSize);
    return Combinators.combine(forms, shears).as(JordanForm::system);
  }

  /** Such systems with a forcing of exponentials, waves and powers, and their general solutions. */
  public static Arbitrary<KnownProblem> forcedSystem(int largestSize) {
    return Combinators.combine(linearSystem(largestSize), components(largestSize))
        .as(KnownSystem::forcedBy);
  }

  /** Such systems, forced or not, with all their initial values at 0, and the one solution. */
  public static Arbitrary<KnownProblem> initialValueSystem(int largestSize) {
    return Combinators.combine(
            linearSystem(largestSize),
            components(largestSize),
            between(-3, 3).list().ofSize(largestSize))
        .as(KnownSystem::startedOn);
  }

  /** Multiples of one function of t. */
  private static Arbitrary<List<Expr>> components(int count) {
    return Combinators.combine(quasiMonomials(), between(-2, 2).list().ofSize(count))
        .as(
            (term, multiples) ->
                multiples.stream().map(c -> term.substitute(X, KnownSystem.T).times(c)).toList());
  }

  /** The solution of y'' = k²y whose value, or whose slope, is zero where the distance is. */
  private static Expr meeting(int k, int derivative, Expr distance) {
    return derivative == 1
        ? COSH.of(distance.times(k))
        : k == 0 ? distance : SINH.of(distance.times(k));
  }

  private static KnownProblem general(List<Root> roots, Expr particular) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      for (Expr solution :
          roots.get(i).solutions(Collections.frequency(roots.subList(0, i), roots.get(i)))) {
        terms.add(Symbol.of("C" + (terms.size() + 1)).times(solution));
      }
    }
    terms.addAll(particular.isZero() ? List.of() : particular.terms());
    return new KnownProblem(
        equation(operator(roots), particular), Operators.text(Y, Sum.asGiven(terms)));
  }

  private static String equation(List<Expr> operator, Expr solution) {
    return Operators.text(Operators.written(operator), Operators.applied(operator, solution));
  }

  private static List<Expr> operator(List<Root> roots) {
    return roots.stream().map(Root::factor).reduce(Polynomial::times).orElseThrow().coefficients();
  }

  private static Arbitrary<List<Root>> roots(int highestOrder) {
    if (highestOrder < 1 || highestOrder > 8) {
      throw new IllegalArgumentException("The highest order must be from 1 to 8.");
    }
    return Combinators.combine(between(-3, 3), Arbitraries.of(0, 0, 0, 1, 2, 3))
        .as((a, b) -> new Root(a, highestOrder == 1 ? 0 : b))
        .list()
        .ofMinSize(1)
        .ofMaxSize(highestOrder)
        .filter(
            roots -> roots.stream().mapToInt(root -> root.factor().degree()).sum() <= highestOrder);
  }

  private static Arbitrary<Expr> quasiPolynomials() {
    return quasiMonomials().list().ofMinSize(1).ofMaxSize(3).map(Expr::sum);
  }

  private static Arbitrary<Expr> quasiMonomials() {
    return Combinators.combine(
            nonZero(), between(0, 2), between(-2, 2), between(0, 2), between(0, 1))
        .as(
            (c, power, a, b, wave) -> {
              List<Expr> waves = new Root(a, b).solutions(power);
              return waves.get(wave % waves.size()).times(c);
            });
  }

  private static Arbitrary<List<Rational>> coefficients(int most) {
    return between(-4, 4).map(n -> Rational.of(n)).list().ofMaxSize(most);
  }

  private static Arbitrary<Integer> nonZero() {
    return Arbitraries.of(1, -1, 2, -2, 3, -3, 5);
  }

  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.integers().between(least, most);
  }
}
