package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a scalar equation demands of its solutions at a junction. Without an impulse, the unknown
 * and its derivatives below the order are continuous. In m y'' + c y' + k y = J δ(t - a), y' jumps
 * by J/m.
 *
 * <p>A solution is s + z H(x - c), where s is the piece before, continued smoothly. The k-th
 * derivative of z H holds the impulses z⁽ⁱ⁾(c) δ⁽ᵏ⁻¹⁻ⁱ⁾. With the coefficients of the piece after,
 * these must cancel the equation's own impulses, which gives one z⁽ⁱ⁾(c) after another. The same
 * argument can be made from the other side. Where the two disagree, as for y' = y δ(x), an impulse
 * multiplies something that jumps, and the equation has no one meaning.
 *
 * @param jumps of y, y', … below the order, from left to right. An unknown in them stands for its
 *     value just before the place.
 * @param jumpsFromAfter the same, with the values just after the place
 * @param impulses those of the solution itself, as y' + y = δ' has one
 */
public record JumpRule(List<Expr> jumps, List<Expr> jumpsFromAfter, List<Impulse> impulses) {
  /**
   * The rule at a junction or an end of the range.
   *
   * @param equation the left side less the right side
   * @throws LimitExceededException if the equation gives the impulse no one meaning
   */
  public static JumpRule at(Expr place, Piecewise equation, Unknown unknown) {
    List<Impulse> given = equation.impulsesAt(place);
    if (given.isEmpty()) {
      List<Expr> none = Collections.nCopies(unknown.order(), ZERO);
      return new JumpRule(none, none, List.of());
    }
    Balance balance = new Balance(place, equation.line(), unknown, given);
    JumpRule rule = balance.with(equation.beside(place, 1).canonical());
    List<Expr> mirrored = balance.with(equation.beside(place, -1).canonical()).jumps;
    Map<Symbol, Expr> after = new HashMap<>();
    unknown.state().forEach(y -> after.put(y, y.plus(rule.jumps.get(y.primes()))));
    for (int i = 0; i < mirrored.size(); i++) {
      if (!NormalForm.provesZero(mirrored.get(i).substitute(after).minus(rule.jumps.get(i)))) {
        throw ambiguous();
      }
    }
    return new JumpRule(rule.jumps, mirrored, rule.impulses);
  }

  /** The impulses of the solution itself, on the equation's range short of its right end. */
  public static List<Impulse> impulsesOfSolution(Piecewise equation, Unknown unknown) {
    return equation.impulses().stream()
        .map(Impulse::at)
        .distinct()
        .filter(place -> !equation.line().range().to().equals(Optional.of(place)))
        .flatMap(place -> at(place, equation, unknown).impulses().stream())
        .toList();
  }

  /** The state y, y', … just after the place, given that just before it. */
  public List<Expr> after(List<Expr> before, Symbol unknown) {
    Map<Symbol, Expr> values = new HashMap<>();
    IntStream.range(0, jumps.size()).forEach(i -> values.put(unknown.withPrimes(i), before.get(i)));
    return IntStream.range(0, jumps.size())
        .mapToObj(i -> before.get(i).plus(jumps.get(i).substitute(values)))
        .toList();
  }

  /** The state just before the place, given that just after it. */
  public List<Expr> before(List<Expr> after, Symbol unknown) {
    List<Expr> back = jumpsFromAfter.stream().map(Expr::negate).toList();
    return new JumpRule(back, back, impulses).after(after, unknown);
  }

  private static LimitExceededException ambiguous() {
    return new LimitExceededException(
        "the equation multiplies an impulse by something that jumps at the same place, and such a"
            + " product has no one meaning");
  }

  /** The impulses at one place, which the jumps must cancel. The highest order is last. */
  private record Balance(Expr place, NumberLine line, Unknown unknown, List<Impulse> given) {
    /** A jump with the index -1 is the weight of δ in the solution, and -2 that of δ'. */
    JumpRule with(Expr piece) {
      int n = unknown.order();
      int highest = given.get(given.size() - 1).order();
      Expr[] left = new Expr[highest + 1];
      Arrays.fill(left, ZERO);
      given.forEach(impulse -> left[impulse.order()] = impulse.weight());
      Expr leading = coefficient(piece, n, 0, highest);
      if (NormalForm.provesZero(leading)) {
        throw new LimitExceededException("an impulse acts at a singular point of the equation");
      }
      List<Expr> jumps = new ArrayList<>(Collections.nCopies(n, ZERO));
      List<Impulse> impulses = new ArrayList<>();
      for (int j = highest; j >= 0; j--) {
        int i = n - 1 - j;
        Expr jump = Simplifier.exactly(left[j].negate().over(leading));
        if (jump.anyMatch(node -> isDerivativeFrom(node, n))) {
          throw ambiguous();
        } else if (i >= 0) {
          jumps.set(i, jump);
        } else if (!jump.isZero()) {
          impulses.add(0, new Impulse(place, -1 - i, jump));
        }
        for (int k = Math.max(0, i + 1); k <= n; k++) {
          int order = k - 1 - i;
          for (int m = 0; m <= order; m++) {
            Expr share = coefficient(piece, k, m, highest).times(Rational.binomial(order, m));
            left[order - m] = left[order - m].plus(share.times(jump).times(m % 2 == 0 ? 1 : -1));
          }
        }
      }
      return new JumpRule(jumps, jumps, impulses);
    }

    /** A derivative, at the place, of the coefficient of y⁽ᵏ⁾. It may hold nothing that jumps. */
    private Expr coefficient(Expr piece, int k, int derivative, int highestImpulse) {
      Expr coefficient = piece.derivative(unknown.symbol().withPrimes(k));
      for (int m = 0; m < derivative; m++) {
        coefficient = line.derivative(coefficient);
      }
      if (coefficient.anyMatch(node -> isDerivativeFrom(node, unknown.order()))
          || (highestImpulse > 0
              && coefficient.anyMatch(
                  node -> isDerivativeFrom(node, unknown.order() - 1 - highestImpulse)))) {
        throw ambiguous();
      }
      return Limits.at(coefficient, line.variable(), place);
    }

    private boolean isDerivativeFrom(Expr node, int primes) {
      return node instanceof Symbol symbol
          && symbol.name().equals(unknown.symbol().name())
          && symbol.primes() >= primes;
    }
  }
}
