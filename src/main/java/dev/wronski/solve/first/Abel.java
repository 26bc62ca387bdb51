package dev.wronski.solve.first;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * y' = f yⁿ + g y + h, and Abel's cubic once its square term is shifted away, where Chini's
 * invariant is constant. Then y = (h/f)^(1/n)·u separates it. Example: y = u/√x turns y' = y³ +
 * x^(-3/2) into xu' = u³ + u/2 + 1.
 */
public final class Abel implements Method {
  @Override
  public String name() {
    return "abel";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder()
        .filter(equation -> equation.slope().has(ode.x()))
        .flatMap(equation -> equation.powersOfY().flatMap(powers -> plan(ode, equation, powers)));
  }

  private static Optional<Plan> plan(Ode ode, FirstOrder equation, Map<Expr, Expr> powers) {
    Symbol x = ode.x();
    Symbol y = ode.y();
    Set<Expr> low = powers.containsKey(Rational.of(3)) ? Set.of(ZERO, ONE, TWO) : Set.of(ZERO, ONE);
    List<Expr> high = powers.keySet().stream().filter(power -> !low.contains(power)).toList();
    if (high.size() != 1 || high.get(0).equals(TWO) || powers.size() < 2) {
      return Optional.empty();
    }
    Expr n = high.get(0);
    Expr f = requireNonNull(powers.get(n));
    Expr shift = Simplifier.normal(powers.getOrDefault(TWO, ZERO).over(f.times(-3)));
    Expr h =
        Simplifier.normal(
            shift.isZero()
                ? powers.getOrDefault(ZERO, ZERO)
                : equation.slope().substitute(y, shift).minus(shift.derivative(x)));
    if (h.isZero()) {
      return shift.isZero()
          ? Optional.empty()
          : Optional.of(sheet -> toBernoulli(ode, shift, sheet));
    }
    Expr varying = Forms.factorsWhere(Simplifier.factor(h.over(f)), factor -> factor.has(x));
    Expr scale = Simplifier.simplify(Forms.eachFactor(varying, factor -> factor.pow(n.pow(-1))));
    Expr forward = y.minus(shift).over(scale);
    UnaryOperator<Expr> backward = u -> u.times(scale).plus(shift);
    Symbol probe = LinearSystem.unknowns(1).get(0);
    Expr slope = new NewUnknown(probe, forward, backward.apply(probe)).slope(equation);
    Sentence reason =
        Sentence.of("This equation of Abel's or Chini's type has a constant invariant.");
    return Separable.Factors.of(slope, x, probe)
        .map(
            separated ->
                sheet -> NewUnknown.of(forward, backward, sheet).separate(ode, reason, sheet));
  }

  private static GeneralSolution toBernoulli(Ode ode, Expr shift, Worksheet sheet) {
    Sentence reason = Sentence.of("This is an Abel equation; a shift removes its square term.");
    return NewUnknown.of(ode.y().minus(shift), u -> u.plus(shift), sheet)
        .solve(ode, reason, Bernoulli.class::isInstance, sheet);
  }
}
