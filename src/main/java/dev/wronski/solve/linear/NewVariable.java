package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.InnerParts;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Region;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.verify.Finding;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Changes the variable of a second-order equation so that its coefficients become rational: t is an
 * exponential, a logarithm, a root, a sine, cosine or tangent, or ∫√q dx, which may make them
 * constant. Example: t = eˣ turns y'' + e²ˣy = 0 into Bessel's equation.
 */
final class NewVariable implements BasisMethod {
  @Override
  public String name() {
    return "change-of-variable";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    Symbol x = ode.x();
    if (monic.order() != 2
        || monic.coefficients().stream()
            .allMatch(coefficient -> RationalFunction.isRational(coefficient, x))) {
      return Optional.empty();
    }
    return Optional.of(sheet -> Optional.of(LinearMethods.firstBasis(ways(ode, monic), sheet)));
  }

  /** Each new variable is tried on the equation as it is, and then without its first derivative. */
  private static List<Way<List<Expr>>> ways(Ode ode, LinearEquation monic) {
    List<Way<List<Expr>>> ways = new ArrayList<>();
    ways.add(scrap -> toConstantCoefficients(ode, monic, scrap));
    Invariant form = Invariant.of(ode, monic).orElseThrow();
    Set<Expr> candidates = candidates(monic, ode.x());
    for (Expr t : candidates) {
      ways.add(scrap -> substitute(ode, form.p(), monic.coefficient(0), t, scrap));
    }
    for (Expr t : form.p().isZero() ? Set.<Expr>of() : candidates) {
      ways.add(
          scrap ->
              form.solve(scrap, z -> substitute(form.in(z), ZERO, form.r().negate(), t, scrap)));
    }
    return ways;
  }

  private static Set<Expr> candidates(LinearEquation monic, Symbol x) {
    Expr all = Trigonometry.expand(new Tuple(monic.coefficients()));
    Set<Expr> candidates = new LinkedHashSet<>();
    for (Expr call : all.find(node -> (node.is(SIN) || node.is(COS)) && node.has(x))) {
      Stream.of(COS, SIN, TAN)
          .forEach(function -> candidates.add(function.of(call.parts().get(0))));
    }
    candidates.addAll(InnerParts.of(all, x));
    candidates.addAll(all.find(node -> node.is(EXP) && node.parts().get(0).derivative(x).has(x)));
    return candidates;
  }

  /** With t' = √|q|, the coefficients are constant if (q' + 2pq)/|q|^(3/2) is. */
  private static Optional<List<Expr>> toConstantCoefficients(
      Ode ode, LinearEquation monic, Worksheet sheet) {
    Symbol x = ode.x();
    Region region = sheet.region(x);
    Expr q = region.withoutConstantFactor(Simplifier.simplify(monic.coefficient(0)));
    Expr speed = Simplifier.simplify(region.positive(q).sqrt());
    Expr damping =
        Simplifier.simplify(
            speed.derivative(x).plus(monic.coefficient(1).times(speed)).over(speed.pow(2)));
    Expr stiffness = Simplifier.simplify(monic.coefficient(0).over(speed.pow(2)));
    if (damping.has(x) || stiffness.has(x)) {
      return Optional.empty();
    }
    Symbol t = sheet.letter("t", "s");
    return Optional.of(solveIn(ode, t, sheet.integrate(speed, x), damping, stiffness, sheet));
  }

  private static Optional<List<Expr>> substitute(
      Ode ode, Expr p, Expr q, Expr value, Worksheet sheet) {
    Symbol x = ode.x();
    Symbol t = sheet.letter("t", "s");
    Expr speed = value.derivative(x);
    List<Expr> inverses = Isolation.solve(value.minus(t), x);
    if (inverses.isEmpty()) {
      return Optional.empty();
    }
    UnaryOperator<Expr> inT =
        coefficient -> {
          Expr inX = Trigonometry.expand(coefficient.over(speed.pow(2)));
          return Simplifier.normal(Trigonometry.expand(inX.substitute(x, inverses.get(0))));
        };
    Expr damping = inT.apply(speed.derivative(x).plus(p.times(speed)));
    Expr stiffness = inT.apply(q);
    return RationalFunction.isRational(damping, t) && RationalFunction.isRational(stiffness, t)
        ? Optional.of(solveIn(ode, t, value, damping, stiffness, sheet))
        : Optional.empty();
  }

  private static List<Expr> solveIn(
      Ode ode, Symbol t, Expr value, Expr damping, Expr stiffness, Worksheet sheet) {
    Expr left =
        new LinearEquation(
                List.of(Simplifier.simplify(stiffness), Simplifier.simplify(damping), ONE), ZERO)
            .applyTo(ode.y());
    sheet
        .explain(
            "Take {} as the variable; a prime now means the derivative with respect to {}.",
            new Equation(t, value),
            t)
        .show(left, ZERO);
    List<Expr> basis =
        LinearMethods.basis(Ode.of(left, ZERO, ode.y(), t), sheet).stream()
            .map(member -> restored(ode, member.substitute(t, value), sheet.region(ode.x())))
            .toList();
    sheet.explain("In terms of {}, the basis is {}.", ode.x(), basis);
    return basis;
  }

  /**
   * Writing √(1 - cos²x) as sin x may spoil a solution where the sine is negative; then the root
   * stays.
   */
  private static Expr restored(Ode ode, Expr member, Region region) {
    Expr tidy = Superposition.member(member, region);
    Finding finding = LinearMethods.solvesHomogeneous(tidy, ode, ode.linear().orElseThrow());
    return finding instanceof Finding.Fault ? member : tidy;
  }
}
