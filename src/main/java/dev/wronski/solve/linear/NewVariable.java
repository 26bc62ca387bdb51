package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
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
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Region;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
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
    return Optional.of(
        sheet -> {
          List<Way<List<Expr>>> ways =
              new ArrayList<>(List.of(scrap -> toConstantCoefficients(ode, monic, scrap)));
          Invariant form = Invariant.of(ode, monic).orElseThrow();
          candidates(monic, x)
              .forEach(
                  t ->
                      ways.add(
                          scrap ->
                              substitute(
                                  ode, monic.coefficient(1), monic.coefficient(0), t, scrap)));
          candidates(monic, x).stream()
              .filter(t -> !form.p().isZero())
              .forEach(
                  t ->
                      ways.add(
                          scrap -> {
                            Expr factor = form.factor(scrap.region(x), scrap);
                            Symbol z = form.explain(factor, scrap);
                            return substitute(
                                    Ode.of(z.withPrimes(2), form.r().times(z), z, x),
                                    ZERO,
                                    form.r().negate(),
                                    t,
                                    scrap)
                                .map(basis -> form.conclude(factor, basis, scrap.region(x), scrap));
                          }));
          return Optional.of(sheet.firstThatWorks(ways, basis -> new Tuple(basis).calls(INTEGRAL)));
        });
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
    Expr speed =
        Simplifier.simplify(
            region
                .positive(region.withoutConstantFactor(Simplifier.simplify(monic.coefficient(0))))
                .sqrt());
    Expr damping =
        Simplifier.simplify(
            speed.derivative(x).plus(monic.coefficient(1).times(speed)).over(speed.pow(2)));
    Expr stiffness = Simplifier.simplify(monic.coefficient(0).over(speed.pow(2)));
    return damping.has(x) || stiffness.has(x)
        ? Optional.empty()
        : Optional.of(
            solveIn(
                ode, sheet.letter("t", "s"), sheet.integrate(speed, x), damping, stiffness, sheet));
  }

  private static Optional<List<Expr>> substitute(
      Ode ode, Expr p, Expr q, Expr value, Worksheet sheet) {
    Symbol x = ode.x();
    Symbol t = sheet.letter("t", "s");
    Expr speed = value.derivative(x);
    return Isolation.solve(value.minus(t), x).stream()
        .findFirst()
        .flatMap(
            inverse -> {
              UnaryOperator<Expr> inT =
                  coefficient ->
                      Simplifier.normal(
                          Trigonometry.expand(
                              Trigonometry.expand(coefficient.over(speed.pow(2)))
                                  .substitute(x, inverse)));
              Expr damping = inT.apply(speed.derivative(x).plus(p.times(speed)));
              Expr stiffness = inT.apply(q);
              return RationalFunction.isRational(damping, t)
                      && RationalFunction.isRational(stiffness, t)
                  ? Optional.of(solveIn(ode, t, value, damping, stiffness, sheet))
                  : Optional.empty();
            });
  }

  private static List<Expr> solveIn(
      Ode ode, Symbol t, Expr value, Expr damping, Expr stiffness, Worksheet sheet) {
    Expr left =
        new LinearEquation(
                List.of(Simplifier.simplify(stiffness), Simplifier.simplify(damping), ONE), ZERO)
            .applyTo(ode.y());
    sheet.step(
        Sentence.of(
            "Take {} as the variable; a prime now means the derivative with respect to {}.",
            new Equation(t, value),
            t),
        Formula.equal(left, ZERO));
    List<Expr> basis =
        LinearMethods.basis(Ode.of(left, ZERO, ode.y(), t), sheet).stream()
            .map(member -> restored(ode, member.substitute(t, value), sheet.region(ode.x())))
            .toList();
    sheet.step(Sentence.of("In terms of {}, the basis is {}.", ode.x(), basis));
    return basis;
  }

  /**
   * Writing √(1 - cos²x) as sin x may spoil a solution where the sine is negative; then the root
   * stays.
   */
  private static Expr restored(Ode ode, Expr member, Region region) {
    Expr tidy = Superposition.member(member, region);
    Problem homogeneous =
        Ode.of(ode.linear().orElseThrow().applyTo(ode.y()), ZERO, ode.y(), ode.x()).problem();
    return new Verifier(homogeneous).solves(new Equation(ode.y(), tidy)) instanceof Finding.Fault
        ? member
        : tidy;
  }
}
