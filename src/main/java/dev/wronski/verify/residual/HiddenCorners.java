package dev.wronski.verify.residual;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.sampling.Family;
import java.util.function.Predicate;

/**
 * Finds a jump or a corner in an integrand or a general term, where sampling does not look. A sum
 * with the factor sign(500 − n) differs from the right one only after 500 terms, and an integral
 * with sign(s − 3) added has a corner although its second derivative is right.
 */
record HiddenCorners(Symbol x, Expr equation) {
  /** ⌊n/k⌋ up to this k changes within the first terms of a sum. */
  private static final Rational LONGEST_RUN = Rational.of(12);

  private static final Symbol INNER = Symbol.of("the inner function");

  /** Beyond a corner that is this near to 0, sampling still finds values. */
  private static final double NEAR = 4;

  /** Whether the answer has one that the equation does not have. */
  boolean occurInBodies(Expr answer) {
    return answer.anyMatch(
        node ->
            Binding.of(node)
                .filter(binding -> bends(binding.body().canonical(), binding))
                .isPresent());
  }

  /**
   * Whether it has one where an integral or a sum takes some value, as |1 − ∫| has. Such places
   * cannot all be found. A root of something linear in an integral only stops being real.
   */
  boolean occurAtValues(Expr answer) {
    Predicate<Expr> moves = node -> node.anyMatch(Binding::binds) && node.has(x);
    return Switches.bend(answer, moves)
        || answer.find(node -> Family.mayBend(node) && !Family.takesSign(node)).stream()
            .map(node -> node.parts().get(0).canonical())
            .anyMatch(base -> moves.test(base) && !isLinearInSomeIntegral(base));
  }

  private boolean isLinearInSomeIntegral(Expr base) {
    return base.find(node -> Binding.binds(node) && node.has(x)).stream()
        .map(integral -> base.substitute(integral, INNER).derivative(INNER))
        .anyMatch(
            slope ->
                !slope.isZero() && !slope.has(INNER) && (!slope.has(x) || Signs.of(slope) != 0));
  }

  /** Whether it has one in x that may lie where its sums and integrals are out of reach. */
  boolean occurFarOut(Expr answer) {
    return answer.find(node -> Family.mayBend(node) && node.has(x) && !equation.has(node)).stream()
        .filter(node -> Family.takesSign(node) || !crossesZerosSimply(node.parts().get(0), x))
        .anyMatch(
            node ->
                Polynomial.in(node.parts().get(0), x)
                    .filter(line -> line.degree() == 1)
                    .filter(
                        line ->
                            Math.abs(Signs.roughly(line.coefficient(0).over(line.leading())))
                                <= NEAR)
                    .isEmpty());
  }

  private boolean bends(Expr node, Binding binding) {
    if (!node.has(binding.letter())) {
      return false;
    }
    boolean hasBars = node.is(LOG) && node.parts().get(0).is(ABS);
    return (mayBend(node, binding) && !equation.has(node.substitute(binding.letter(), x)))
        || (hasBars ? node.parts().get(0) : node)
            .parts().stream().anyMatch(part -> bends(part, binding));
  }

  private boolean mayBend(Expr node, Binding binding) {
    if (node instanceof Call call && (call.function().jumps() || call.is(ABS))) {
      // One that moves with x shows at the bounds of its integral, where it is sampled.
      return binding.function() == Function.SUM ? !alternates(call, binding) : !node.has(x);
    }
    return Family.mayBend(node) && !crossesZerosSimply(node.parts().get(0), binding.letter());
  }

  private static boolean alternates(Call call, Binding sum) {
    return call.is(FLOOR)
        && call.argument().derivative(sum.letter()) instanceof Rational slope
        && slope.multiply(LONGEST_RUN).abs().compareTo(Rational.ONE) >= 0;
  }

  /** At a simple zero a root stops being real. Only at a multiple one can it bend. */
  private static boolean crossesZerosSimply(Expr base, Symbol letter) {
    if (!base.has(letter)
        || (Signs.of(base) > 0 && base.terms().stream().anyMatch(term -> !term.has(letter)))) {
      return true;
    }
    Expr inner =
        base.find(node -> node instanceof Call && node.has(letter)).stream()
            .findFirst()
            .orElse(letter);
    return Polynomial.in(base.substitute(inner, INNER), INNER)
        .filter(p -> !p.at(INNER).has(letter) && p.gcd(p.derivative()).degree() == 0)
        .filter(p -> !turnsAtZero(p, inner, letter))
        .isPresent();
  }

  /** Whether the inner function may turn round at a zero of the polynomial, as in 1 − cos s. */
  private static boolean turnsAtZero(Polynomial p, Expr inner, Symbol letter) {
    if (inner.equals(letter) || inner.calls(Function.GIVEN)) {
      return false;
    }
    boolean hasLinearArgument = !((Call) inner).argument().derivative(letter).has(letter);
    if (inner.is(Function.SIN) || inner.is(Function.COS)) {
      return !hasLinearArgument
          || NormalForm.provesZero(p.at(Rational.ONE).times(p.at(Rational.MINUS_ONE)));
    }
    return !hasLinearArgument || !(inner.is(Function.EXP) || inner.is(LOG));
  }
}
