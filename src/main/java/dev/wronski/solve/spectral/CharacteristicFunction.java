package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Premises;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The determinant whose zeros μ &gt; 0 give the eigenvalues, in factors. The sine, cosine, sinh and
 * cosh of the angle θ = μ·length are taken as letters, so that it is a polynomial.
 */
final class CharacteristicFunction {
  private static final Symbol S = Symbol.of("sine of the angle");
  private static final Symbol C = Symbol.of("cosine of the angle");
  private static final Symbol SH = Symbol.of("sinh of the angle");
  private static final Symbol CH = Symbol.of("cosh of the angle");
  private static final Map<Function, Symbol> LETTERS = Map.of(SIN, S, COS, C, SINH, SH, COSH, CH);
  private static final Expr TURN = PI.times(2);
  private static final int HIGHEST_MULTIPLE = 4;

  private final Symbol mu;
  private final Expr angle;
  private final Premises premises;
  private final List<Expr> shown = new ArrayList<>();
  private final Set<Expr> phases = new LinkedHashSet<>();
  private final List<Expr> values = new ArrayList<>();
  private final List<Expr> others = new ArrayList<>();

  CharacteristicFunction(Expr determinant, Symbol mu, Expr length, Premises premises) {
    this.mu = mu;
    this.angle = mu.times(length).times(share(determinant, mu.times(length)));
    this.premises = premises.withPositive(List.of(SH, CH));
    Expr polynomial = factored(inLetters(determinant));
    if (polynomial.isZero()) {
      throw new DeadEndException("every number in a whole range is an eigenvalue");
    }
    for (Expr factor : polynomial.factors()) {
      if (!Forms.isDivisor(factor) && inFunctions(factor, angle).has(mu)) {
        sort(factor.base());
      }
    }
  }

  /**
   * The part of an angle of which all those under a sine or cosine are whole multiples, or else 1.
   */
  private static Rational share(Expr determinant, Expr whole) {
    List<Expr> ratios =
        determinant
            .find(
                node ->
                    Forms.isCircular(node)
                        && !Collections.disjoint(node.symbols(), whole.symbols()))
            .stream()
            .map(call -> Simplifier.normal(call.parts().get(0).over(whole)))
            .toList();
    return !ratios.isEmpty() && ratios.stream().allMatch(Rational.class::isInstance)
        ? Forms.content(ratios)
        : ONE;
  }

  /** The factor of μ in the angle θ. */
  Expr length() {
    return angle.over(mu);
  }

  /** The product of the factors that depend on μ, each once. */
  Expr product() {
    return Expr.product(shown);
  }

  /** The angles in (0, 2π] at which it vanishes, and again after each full turn. */
  List<Expr> phases() {
    return phases.stream().sorted(Comparator.comparingDouble(Signs::roughly)).toList();
  }

  /** Its other zeros that have a closed form. */
  List<Expr> values() {
    return values;
  }

  /** The factors that may have more zeros. */
  List<Expr> others() {
    return others;
  }

  /** The formula at one of the {@link #phases}, or whole turns later. */
  Expr atPhase(Expr formula, Expr phase) {
    return inFunctions(
        inLetters(formula).substitute(Map.of(S, SIN.of(phase), C, COS.of(phase))), angle);
  }

  private void sort(Expr factor) {
    if (isDefinite(factor) || findsPhases(factor) || findsValue(factor)) {
      shown.add(inFunctions(factor, angle));
    } else if (!splitsAtHalfAngle(factor, ONE) && !splitsAtHalfAngle(factor, MINUS_ONE)) {
      shown.add(inFunctions(factor, angle));
      others.add(inFunctions(factor, angle));
    }
  }

  /**
   * Whether all its terms have one sign, given that cosh θ &gt; 1 and that I and K are positive.
   */
  private boolean isDefinite(Expr factor) {
    List<Expr> terms =
        Expansion.of(factor.substitute(CH, CH.plus(ONE))).terms().stream()
            .map(term -> term.rewrite(node -> isPositiveBessel(node) ? ONE : node))
            .toList();
    Set<Integer> signs = terms.stream().map(premises::sign).collect(Collectors.toSet());
    return (signs.size() == 1 && !signs.contains(0) && terms.stream().anyMatch(premises::isNonZero))
        || (!factor.anyMatch(node -> node instanceof Call) && premises.isNonZero(factor));
  }

  private boolean isPositiveBessel(Expr node) {
    return (node.is(BESSEL_I) || node.is(BESSEL_K))
        && (node.parts().get(0).isZero() || premises.sign(node.parts().get(0)) > 0);
  }

  /** Solves a sin θ + b cos θ + c = 0, where one of the three numbers is zero. */
  private boolean findsPhases(Expr factor) {
    Expr a = factor.derivative(S);
    Expr b = factor.derivative(C);
    Expr c = Forms.without(List.of(S, C), factor);
    if (!new Tuple(List.of(a, b, c)).symbols().isEmpty()
        || !(a.isZero() || b.isZero() || c.isZero())) {
      return false;
    } else if (c.isZero()) {
      Expr phase = a.isZero() ? PI.over(2) : ATAN.of(Simplifier.simplify(b.negate().over(a)));
      include(phase, phase.plus(PI));
      return true;
    }
    Expr height = Simplifier.simplify(c.negate().over(a.plus(b)));
    if (premises.sign(ONE.minus(height.pow(2))) >= 0) {
      Expr phase = (a.isZero() ? ACOS : ASIN).of(height);
      include(phase, a.isZero() ? phase.negate() : PI.minus(phase));
    }
    return true;
  }

  private void include(Expr... angles) {
    for (Expr phase : angles) {
      phases.add(premises.sign(phase) > 0 ? phase : phase.plus(TURN));
    }
  }

  /** Solves a·μᵏ + b = 0, if it is known whether there is a positive root. */
  private boolean findsValue(Expr factor) {
    Optional<Polynomial> binomial =
        Polynomial.in(inFunctions(factor, angle), mu)
            .filter(p -> p.coefficients().stream().filter(c -> !c.isZero()).count() == 2);
    if (binomial.isEmpty()) {
      return false;
    }
    Polynomial p = binomial.get();
    Expr power = p.coefficient(0).negate().over(p.leading());
    if (premises.sign(power) > 0) {
      values.add(Simplifier.simplify(power.pow(Rational.of(1, p.degree()))));
    }
    return premises.sign(power) != 0;
  }

  /**
   * A factor that vanishes wherever cos θ is 1 is a multiple of sin(θ/2), as 2 − 2 cos θ − θ sin θ
   * is; likewise for −1 and cos(θ/2).
   */
  private boolean splitsAtHalfAngle(Expr factor, Rational cosine) {
    if (factor.has(SH)
        || factor.has(CH)
        || !Simplifier.isZero(factor.substitute(Map.of(S, ZERO, C, cosine)))) {
      return false;
    }
    Symbol vanishing = cosine.isOne() ? S : C;
    Expr halved =
        factor.substitute(
            Map.of(S, S.times(C).times(2), C, ONE.minus(vanishing.pow(2).times(2)).times(cosine)));
    phases.add(cosine.isOne() ? TURN : PI);
    for (Expr part : Simplifier.factor(halved).factors()) {
      Expr half = inFunctions(part.base(), angle.over(2));
      if (half.has(mu)) {
        shown.add(half);
        if (!part.base().equals(vanishing)) {
          others.add(half);
        }
      }
    }
    return true;
  }

  private Expr inLetters(Expr formula) {
    return formula.rewrite(
        node ->
            node instanceof Call call
                    && LETTERS.containsKey(call.function())
                    && Simplifier.normal(call.argument().over(angle)) instanceof Rational multiple
                    && multiple.isIntegerWithin(HIGHEST_MULTIPLE)
                ? multiple(call.function(), multiple.intValue())
                : node);
  }

  /** By Chebyshev's recurrence, such as sin (k + 1)θ = 2 cos θ sin kθ − sin (k − 1)θ. */
  private static Expr multiple(Function function, int k) {
    Expr previous = function.of(ZERO);
    Expr current = requireNonNull(LETTERS.get(function));
    for (int j = 1; j < Math.abs(k); j++) {
      Expr next =
          Expansion.of(current.times(function.isCircular() ? C : CH).times(2)).minus(previous);
      previous = current;
      current = next;
    }
    return k < 0 && function.of(ZERO).isZero() ? current.negate() : current;
  }

  private static Expr inFunctions(Expr polynomial, Expr angle) {
    Map<Symbol, Expr> calls = new HashMap<>();
    LETTERS.forEach((function, letter) -> calls.put(letter, function.of(angle)));
    return polynomial.substitute(calls);
  }

  /** The shortest factorisation that sin² + cos² = 1 and cosh² − sinh² = 1 lead to. */
  private static Expr factored(Expr polynomial) {
    List<Expr> forms = new ArrayList<>();
    for (Expr circular :
        List.of(
            reduced(polynomial, C, ONE.minus(S.pow(2))),
            reduced(polynomial, S, ONE.minus(C.pow(2))))) {
      forms.add(reduced(circular, CH, ONE.plus(SH.pow(2))));
      forms.add(reduced(circular, SH, CH.pow(2).minus(ONE)));
    }
    return Forms.shortest(forms.stream().distinct().map(Simplifier::factor));
  }

  private static Expr reduced(Expr polynomial, Symbol letter, Expr square) {
    return Expansion.of(
        Expansion.of(polynomial)
            .rewrite(
                node ->
                    node.base().equals(letter)
                            && node.exponent() instanceof Rational power
                            && power.compareTo(TWO) >= 0
                        ? square.pow(power.intValue() / 2).times(letter.pow(power.intValue() % 2))
                        : node));
  }
}
