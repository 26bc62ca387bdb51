package dev.wronski.solve;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Answers questions about signs, and remembers what had to be assumed of the parameters to do so.
 */
public final class Assumptions {
  private static final long STEPS = 2_000_000;

  private final Map<Expr, Integer> given;
  private final Map<Expr, Assumption> made = new LinkedHashMap<>();

  /** Starts from signs that are to be taken in place of the usual choice. */
  public Assumptions(Map<Expr, Integer> given) {
    this.given = given;
  }

  /** With nothing assumed yet. */
  public Assumptions() {
    this(Map.of());
  }

  void include(Assumption assumption) {
    made.put(assumption.quantity(), assumption);
  }

  Assumptions copy() {
    Assumptions copy = new Assumptions(given);
    copy.made.putAll(made);
    return copy;
  }

  /** What has been assumed so far. */
  @Internal
  public List<Assumption> made() {
    Set<Expr> implied =
        made.values().stream()
            .filter(assumption -> assumption.sign() != 0)
            .flatMap(assumption -> Simplifier.factor(assumption.quantity()).factors().stream())
            .flatMap(factor -> Stream.of(factor.base(), factor.base().negate()))
            .collect(Collectors.toSet());
    return made.values().stream()
        .filter(assumption -> assumption.sign() != 0 || !implied.contains(assumption.quantity()))
        .toList();
  }

  /**
   * Whether a constant is zero. One with parameters is assumed not to be, unless it always is.
   *
   * @throws DeadEndException if that cannot be told
   */
  public boolean isZero(Expr constant) {
    if (NormalForm.provesZero(constant)) {
      return true;
    } else if (constant.symbols().isEmpty()) {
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
    return made().isEmpty()
        ? List.of()
        : List.of(
            Sentence.of("This assumes {}.", made().stream().map(Assumption::formula).toList()));
  }

  private void assumeNonZero(Expr factor) {
    boolean neverZero =
        factor.is(EXP)
            || (Signs.of(factor) != 0
                && factor.terms().stream().anyMatch(term -> term.symbols().isEmpty()));
    Expr upright = Assumption.isNegated(factor) ? factor.negate() : factor;
    if (!factor.symbols().isEmpty() && !neverZero && !made.containsKey(upright.negate())) {
      made.putIfAbsent(upright, new Assumption(upright, 0));
    }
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
    } else if (constant.symbols().isEmpty()) {
      return enclosure(constant).re().certainSign();
    }
    List<Expr> open = new ArrayList<>();
    int sign = 1;
    for (Expr factor : Simplifier.factor(constant).factors()) {
      int known = factor.symbols().isEmpty() ? sign(factor) : Signs.of(factor);
      sign *= known == 0 ? 1 : known;
      if (known == 0) {
        open.add(Forms.isWhole(factor.exponent()) ? factor.base() : factor);
      }
    }
    if (open.isEmpty()) {
      return sign;
    }
    Expr quantity = open.size() == 1 ? open.get(0) : Expansion.of(Expr.product(open));
    int usual = Signs.assuming(quantity, symbol -> true);
    int chosen = mustBePositive ? sign : given.getOrDefault(quantity, usual == 0 ? sign : usual);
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
