package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Region;
import dev.wronski.solve.Trial;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Kovacic's algorithm for z'' = rz with r rational, in its first two cases. Either some solution is
 * P·exp∫ω with ω rational, or the product of two is. The poles of r leave finitely many choices of
 * ω, each with the degree of the polynomial P. Example: y'' = (x² + 1)y has the solution e^(x²/2).
 */
final class Kovacic implements InvariantMethod {
  private static final int HIGHEST_DEGREE = 40;
  private static final int MOST_CHOICES = 4096;

  /** A choice of ω, and the degree that P must have. */
  private record Choice(Expr omega, int degree) {}

  @Override
  public String name() {
    return "kovacic";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Invariant form) {
    return RationalFunction.of(form.r(), form.x())
        .filter(r -> !form.r().isZero())
        .map(r -> sheet -> form.solve(sheet, z -> solve(form, z, Pole.of(r, form.x()), sheet)));
  }

  private static Optional<List<Expr>> solve(
      Invariant form, Symbol unknown, List<Pole> poles, Worksheet sheet) {
    return rational(form, unknown, poles, sheet).or(() -> quadratic(form, poles, sheet));
  }

  /**
   * The choices of one behaviour at each pole whose degrees add up to a whole number, lowest first.
   */
  private static List<Choice> choices(List<List<Pole.Behaviour>> options) {
    List<Pole.Behaviour> sums = List.of(new Pole.Behaviour(ZERO, ZERO));
    for (List<Pole.Behaviour> atPole : options) {
      sums =
          sums.stream().flatMap(sum -> atPole.stream().map(sum::plus)).limit(MOST_CHOICES).toList();
    }
    return sums.stream()
        .flatMap(
            sum ->
                Simplifier.normal(sum.degree()) instanceof Rational degree
                        && degree.signum() >= 0
                        && degree.isIntegerWithin(HIGHEST_DEGREE)
                    ? Stream.of(new Choice(sum.part(), degree.intValue()))
                    : Stream.empty())
        .sorted(Comparator.comparingInt(Choice::degree))
        .toList();
  }

  /**
   * The monic polynomial of the given degree that the operator with these coefficients annihilates.
   */
  private static Optional<Expr> polynomial(List<Expr> coefficients, int degree, Symbol x) {
    List<Symbol> unknowns = LinearSystem.unknowns(degree);
    List<Expr> lower = IntStream.range(0, degree).mapToObj(x::pow).toList();
    Expr p = x.pow(degree).plus(Forms.combination(unknowns, lower).canonical());
    Expr image =
        new LinearEquation(coefficients.stream().map(Simplifier::normal).toList(), ZERO)
            .applyTo(p, x);
    return Trial.coefficients(p, unknowns, image, Set.of(x));
  }

  private static Optional<List<Expr>> rational(
      Invariant form, Symbol unknown, List<Pole> poles, Worksheet sheet) {
    Symbol x = form.x();
    Region region = sheet.region(x);
    List<Expr> found = new ArrayList<>();
    for (Choice choice : choices(poles.stream().map(Pole::rational).toList())) {
      Expr omega = Simplifier.normal(choice.omega());
      Expr riccati = omega.derivative(x).plus(omega.pow(2)).minus(form.r());
      Optional<Expr> p = polynomial(List.of(riccati, omega.times(2), ONE), choice.degree(), x);
      if (p.isEmpty()) {
        continue;
      }
      Expr growth = region.exponential(sheet.integrate(ComplexParts.real(omega), x));
      Expr angle = sheet.integrate(ComplexParts.imaginary(omega), x);
      Expr wave = p.get().times(COS.of(angle).plus(SIN.of(angle).times(Constant.I)));
      for (Expr part : List.of(ComplexParts.real(wave), ComplexParts.imaginary(wave))) {
        Expr z = part.times(growth);
        if (!part.isZero()
            && found.size() < 2
            && found.stream().noneMatch(other -> Simplifier.isZero(z.over(other).derivative(x)))) {
          sheet.explain(
              "Kovacic's algorithm: the poles allow a polynomial of degree {} times the"
                  + " exponential of the integral of {}. Matching coefficients gives the"
                  + " solution {}.",
              choice.degree(),
              Simplifier.simplify(omega),
              z);
          found.add(z);
        }
      }
      if (found.size() == 2) {
        return Optional.of(found);
      }
    }
    LinearEquation equation = new LinearEquation(List.of(form.r().negate(), ZERO, ONE), ZERO);
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(new Factorisation(unknown, x, equation, found, sheet).basis());
  }

  /** The product u of two solutions obeys u''' = 4ru' + 2r'u; they are √u·exp(±k∫dx/u). */
  private static Optional<List<Expr>> quadratic(Invariant form, List<Pole> poles, Worksheet sheet) {
    Symbol x = form.x();
    Expr r = form.r();
    for (Choice choice : choices(poles.stream().map(Pole::quadratic).toList())) {
      Expr theta = Simplifier.normal(choice.omega());
      if (theta.has(Constant.I)) {
        continue;
      }
      // The equation for P, if u = P·exp∫θ.
      Expr slope = theta.derivative(x);
      Expr a0 =
          Expr.sum(
              List.of(
                  slope.derivative(x),
                  theta.times(slope).times(3),
                  theta.pow(3),
                  r.times(theta).times(-4),
                  r.derivative(x).times(-2)));
      Expr a1 = theta.pow(2).plus(slope).times(3).minus(r.times(4));
      Optional<Expr> p = polynomial(List.of(a0, a1, theta.times(3), ONE), choice.degree(), x);
      if (p.isPresent()) {
        Region region = sheet.region(x);
        Expr u = region.positive(p.get()).times(region.exponential(sheet.integrate(theta, x)));
        return Optional.of(withProduct(u, form, region, sheet));
      }
    }
    return Optional.empty();
  }

  private static List<Expr> withProduct(Expr u, Invariant form, Region region, Worksheet sheet) {
    Symbol x = form.x();
    Expr bend = u.derivative(x).pow(2).minus(u.times(u.derivative(x).derivative(x)).times(2));
    Expr square = Simplifier.normal(bend.over(4).plus(form.r().times(u.pow(2))));
    int sign = sheet.assumptions().sign(square);
    Expr rate = Simplifier.simplify(square.times(sign).sqrt().over(u));
    Expr phase = sheet.integrate(rate, x);
    Expr size =
        Forms.eachFactor(u, part -> region.positive(part.base()).pow(part.exponent().over(2)));
    sheet
        .explain(
            "Kovacic's algorithm: the poles allow two solutions whose product is {}. Their"
                + " ratio follows from one integral.",
            u)
        .show(Call.asGiven(INTEGRAL, rate, x), phase);
    return sign < 0
        ? List.of(size.times(COS.of(phase)), size.times(SIN.of(phase)))
        : List.of(
            size.times(region.exponential(phase)), size.times(region.exponential(phase.negate())));
  }
}
