package dev.wronski.solve;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Answers questions about signs, and remembers what had to be assumed of the parameters to do so.
 */
public final class Assumptions {
  private static final long STEPS = 2_000_000;

  private final Premises stated;

  /** The signs to lean to where positive letters settle nothing. */
  private final Supplier<Premises> expected;

  /** The letters whose signs are said even if they follow from a threshold. */
  private final Set<Expr> alwaysSaid = new HashSet<>();

  private final Map<Expr, Assumption> made = new LinkedHashMap<>();

  /** Starts from signs that are to be taken in place of the usual choice. */
  public Assumptions(Map<Expr, Integer> given) {
    this(
        Premises.NONE.and(
            given.entrySet().stream()
                .map(sign -> new Assumption(sign.getKey(), sign.getValue()))
                .toList()));
  }

  /** Starts from what the problem states, which is used and never assumed again. */
  @Internal
  public Assumptions(Premises stated) {
    this(stated, () -> stated);
  }

  /** Likewise, and where a sign must be chosen, the one that these premises give is taken. */
  @Internal
  public Assumptions(Premises stated, Supplier<Premises> expected) {
    this.stated = stated;
    this.expected = expected;
  }

  /** With nothing assumed yet. */
  public Assumptions() {
    this(Premises.NONE);
  }

  @Internal
  public void include(Assumption assumption) {
    made.remove(assumption.quantity().negate());
    made.put(assumption.quantity(), assumption);
  }

  @Internal
  public void withdraw(Assumption assumption) {
    made.remove(assumption.quantity());
  }

  /** Replaces all that was assumed by something that implies it: positive letters, and the rest. */
  @Internal
  public void restate(List<Symbol> positive, List<Assumption> rest) {
    made.clear();
    alwaysSaid.addAll(positive);
    positive.forEach(letter -> include(new Assumption(letter, 1)));
    rest.forEach(this::include);
  }

  Assumptions copy() {
    Assumptions copy = new Assumptions(stated, expected);
    copy.made.putAll(made);
    return copy;
  }

  /** What has been assumed so far, less what follows from the rest. */
  @Internal
  public List<Assumption> made() {
    List<Assumption> kept = new ArrayList<>(made.values());
    for (Assumption longest :
        made.values().stream()
            .filter(next -> !alwaysSaid.contains(next.quantity()))
            .sorted(Comparator.comparingInt(next -> -next.quantity().size()))
            .toList()) {
      List<Assumption> rest = kept.stream().filter(other -> !other.equals(longest)).toList();
      if (rest.isEmpty()) {
        break;
      } else if (stated.and(rest).imply(longest)) {
        kept.remove(longest);
      } else if (longest.quantity() instanceof Product && longest.sign() != 0) {
        kept.set(kept.indexOf(longest), reduced(longest, stated.and(rest)));
      }
    }
    return kept;
  }

  /** Beside k > 0, the assumption gk > 0 is g > 0. */
  private static Assumption reduced(Assumption product, Premises rest) {
    Expr known =
        Forms.factorsWhere(
            product.quantity(), factor -> rest.sign(factor) != 0 && rest.isNonZero(factor));
    return new Assumption(product.quantity().over(known), product.sign() * rest.sign(known));
  }

  /** What the problem states, with what has been assumed so far. */
  @Internal
  public Premises premises() {
    return stated.and(made.values());
  }

  /** What the problem states. */
  @Internal
  public Premises given() {
    return stated;
  }

  /**
   * Whether a constant is zero. One with parameters is assumed not to be, unless it always is.
   *
   * @throws DeadEndException if that cannot be told
   */
  public boolean isZero(Expr constant) {
    if (NormalForm.provesZero(constant)) {
      return true;
    } else if (Assumption.isNumber(constant)) {
      enclosure(constant);
      return false;
    } else if (Simplifier.isZero(constant)) {
      return true;
    }
    Simplifier.factor(Simplifier.numerator(constant))
        .factors()
        .forEach(factor -> assumeNonZero(factor.base()));
    return false;
  }

  /**
   * Notes what the parameters must satisfy for the formula's divisors and even roots to make sense.
   */
  public void assumeDefined(Expr formula, Set<Symbol> parameters) {
    for (Expr power :
        formula.find(node -> node instanceof Power && node.anyMatch(parameters::contains))) {
      if (power.exponent() instanceof Rational exponent) {
        if (!exponent.denominator().testBit(0)
            && parameters.containsAll(power.base().symbols())
            && !power.has(Constant.I)
            && Signs.of(power.base()) == 0) {
          if (!stated.equals(Premises.NONE) && premises().sign(power.base()) < 0) {
            throw new DeadEndException("it leads to the root of a negative quantity");
          }
          sign(power.base(), true);
        } else if (exponent.signum() < 0) {
          Simplifier.factor(power.base()).factors().stream()
              .map(Expr::base)
              .filter(factor -> parameters.containsAll(factor.symbols()))
              .forEach(this::assumeNonZero);
        }
      }
    }
  }

  /** The assumptions as a sentence, if there are any. */
  public List<Sentence> stated() {
    List<Sentence.Formula> formulas = made().stream().map(Assumption::formula).toList();
    return formulas.isEmpty() ? List.of() : List.of(Sentence.of("This assumes {}.", formulas));
  }

  private void assumeNonZero(Expr factor) {
    // e^u - 1 vanishes only with u.
    Expr exponential = (factor.terms().contains(ONE) ? factor.negate() : factor).plus(ONE);
    if (exponential.is(EXP) && !factor.has(Constant.I)) {
      Simplifier.factor(exponential.parts().get(0))
          .factors()
          .forEach(part -> assumeNonZero(part.base()));
      return;
    }
    boolean neverZero =
        factor.is(EXP)
            || stated.isNonZero(factor)
            || isDefiniteQuadratic(factor)
            || (Signs.of(factor) != 0
                && factor.terms().stream().anyMatch(term -> term.symbols().isEmpty()));
    Expr upright = Assumption.isNegated(factor) ? factor.negate() : factor;
    if (!Assumption.isNumber(factor) && !neverZero && !made.containsKey(upright.negate())) {
      made.putIfAbsent(upright, new Assumption(upright, 0));
    }
  }

  /** As w² - 4w + 5 is. */
  private static boolean isDefiniteQuadratic(Expr sum) {
    return sum instanceof Sum
        && sum.symbols().size() == 1
        && Polynomial.in(sum, sum.symbols().iterator().next())
            .filter(p -> p.degree() == 2 && p.isRational())
            .filter(
                p ->
                    p.coefficient(1)
                            .pow(2)
                            .minus(p.coefficient(0).times(p.leading()).times(4))
                            .coefficient()
                            .signum()
                        < 0)
            .isPresent();
  }

  /** The sign of a real constant. Parameters are taken as positive where that settles it. */
  public int sign(Expr constant) {
    return sign(constant, false);
  }

  private int sign(Expr constant, boolean mustBePositive) {
    if (constant instanceof Rational number) {
      return number.signum();
    } else if (isZero(constant)) {
      return 0;
    } else if (Assumption.isNumber(constant)) {
      return enclosure(constant).re().certainSign();
    } else if (stated.sign(constant) != 0) {
      return stated.sign(constant);
    }
    List<Expr> open = new ArrayList<>();
    int sign = 1;
    for (Expr factor : Simplifier.factor(constant).factors()) {
      int known = Assumption.isNumber(factor) ? sign(factor) : stated.sign(factor);
      sign *= known == 0 ? 1 : known;
      if (known == 0) {
        open.add(Forms.isWhole(factor.exponent()) ? factor.base() : factor);
      }
    }
    if (open.isEmpty()) {
      return sign;
    }
    Expr quantity = open.size() == 1 ? open.get(0) : Expansion.of(Expr.product(open));
    int usual = stated.usualSign(quantity);
    if (usual == 0 && !mustBePositive) {
      usual = expected.get().sign(quantity);
    }
    int chosen = mustBePositive ? sign : usual == 0 ? sign : usual;
    made.remove(quantity.negate());
    made.put(quantity, new Assumption(quantity, chosen));
    return sign * chosen;
  }

  private static Complex enclosure(Expr constant) {
    for (int precision = 128; precision <= 8192; precision *= 4) {
      try {
        Complex value = new Evaluator(new Budget(STEPS)).value(constant, precision);
        if (!value.containsZero()) {
          return value;
        }
      } catch (IndeterminateException tooClose) {
        // Higher precision may get clear of the singularity.
      }
    }
    throw new DeadEndException(
        "it could not tell whether " + Notation.TEXT.print(constant) + " is zero");
  }
}
