package dev.wronski.problem;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Inequalities that are taken as true, and the signs that follow from them.
 *
 * <p>An inequality that is linear in a letter is solved for it, in terms of a positive quantity
 * that takes over the letter's name: k &gt; 1 replaces k by 1 + k, and then k &lt; 3 replaces that
 * k by 2/(1 + k). After these changes a sign can be read off a formula's shape. Any other
 * inequality settles only the signs of its multiples.
 */
@Internal
public final class Premises {
  public static final Premises NONE = new Premises(List.of(), Map.of(), Set.of(), Set.of());

  private final List<Assumption> facts;
  private final Map<Symbol, Expr> changes;
  private final Set<Symbol> positive;

  /** The letters that may also be zero after the changes, as for k ≥ 1. */
  private final Set<Symbol> weak;

  private Premises(
      List<Assumption> facts, Map<Symbol, Expr> changes, Set<Symbol> positive, Set<Symbol> weak) {
    this.facts = facts;
    this.changes = changes;
    this.positive = positive;
    this.weak = weak;
  }

  /** The problem's assumptions and its range. */
  public static Premises of(Problem problem) {
    return of(problem.restrictions());
  }

  /** The same for a system. */
  public static Premises of(GeneralProblem problem) {
    return of(problem.restrictions());
  }

  /** These chains of inequalities. */
  public static Premises of(List<Formula> chains) {
    Premises premises = NONE;
    for (Formula chain : chains) {
      for (Assumption link : links(chain)) {
        premises = premises.and(link, allowsEquality(chain));
      }
    }
    return premises;
  }

  private static boolean allowsEquality(Formula chain) {
    return chain.relation() == Relation.AT_LEAST || chain.relation() == Relation.AT_MOST;
  }

  /** The sign that a chain of inequalities gives to each difference of neighbours. */
  private static List<Assumption> links(Formula chain) {
    int sign =
        switch (chain.relation()) {
          case GREATER, AT_LEAST -> 1;
          case LESS, AT_MOST -> -1;
          default -> 0;
        };
    List<Expr> sides = chain.sides();
    return IntStream.range(1, sides.size())
        .mapToObj(
            i -> new Assumption(Sum.difference(sides.get(i - 1), sides.get(i)).canonical(), sign))
        .toList();
  }

  /** With more inequalities. The shortest are taken first, since the others may need them. */
  public Premises and(Collection<Assumption> more) {
    Premises premises = this;
    for (Assumption fact :
        more.stream().sorted(Comparator.comparingInt(next -> next.quantity().size())).toList()) {
      premises = premises.and(fact, false);
    }
    return premises;
  }

  /** With each of these letters taken as positive, unless its sign is known already. */
  public Premises withPositive(Collection<Symbol> letters) {
    Premises premises = this;
    for (Symbol letter : letters) {
      premises =
          premises.sign(letter) == 0 ? premises.and(new Assumption(letter, 1), false) : premises;
    }
    return premises;
  }

  private Premises and(Assumption fact, boolean orZero) {
    List<Assumption> all = orZero ? facts : Stream.concat(facts.stream(), Stream.of(fact)).toList();
    Expr gap = fact.quantity().substitute(changes).times(fact.sign());
    // The letters that are still free come first.
    List<Symbol> letters =
        gap.symbols().stream()
            .filter(letter -> !weak.contains(letter))
            .sorted(Comparator.comparing((Symbol letter) -> positive.contains(letter)))
            .toList();
    for (Symbol letter : letters) {
      Optional<Expr> value = solved(gap, letter);
      if (value.isPresent()) {
        Map<Symbol, Expr> changed = new HashMap<>(changes);
        changed.replaceAll((old, formula) -> formula.substitute(letter, value.get()));
        changed.putIfAbsent(letter, value.get());
        return new Premises(
            all, changed, with(positive, letter), orZero ? with(weak, letter) : weak);
      }
    }
    return new Premises(all, changes, positive, weak);
  }

  private static Set<Symbol> with(Set<Symbol> letters, Symbol more) {
    return Stream.concat(letters.stream(), Stream.of(more)).collect(Collectors.toSet());
  }

  /** The values of a letter that make the gap positive, as that letter runs from 0 to ∞. */
  private Optional<Expr> solved(Expr gap, Symbol letter) {
    Simplifier.Ratio ratio = Simplifier.ratio(gap);
    Optional<Polynomial> line =
        Polynomial.in(ratio.numerator(), letter).filter(top -> top.degree() == 1);
    if (line.isEmpty()) {
      return Optional.empty();
    }
    Expr root = line.get().coefficient(0).over(line.get().leading()).negate();
    int side = shape(line.get().leading().times(ratio.denominator()), positive::contains);
    if (side == 0 || (positive.contains(letter) && shape(root, positive::contains) <= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        side < 0 && positive.contains(letter)
            ? root.over(ONE.plus(letter))
            : root.plus(letter.times(side)));
  }

  /** 1 or -1 if the quantity must have that sign wherever it is real and not zero; else 0. */
  public int sign(Expr quantity) {
    return sign(quantity, positive::contains);
  }

  /** Likewise, if the letters of which nothing is known are taken as positive. */
  public int usualSign(Expr quantity) {
    return sign(quantity, letter -> true);
  }

  private int sign(Expr quantity, Predicate<Symbol> isPositive) {
    if (facts.isEmpty() && changes.isEmpty()) {
      return shape(quantity, isPositive);
    }
    return Stream.concat(
            facts.stream()
                .filter(fact -> fact.sign() != 0 && !(fact.quantity() instanceof Symbol))
                .filter(fact -> quantity.symbols().containsAll(fact.quantity().symbols()))
                .map(fact -> quantity.over(fact.quantity()).times(fact.sign())),
            Stream.of(quantity))
        .map(multiple -> unlessStuck(() -> shape(changed(multiple), isPositive), 0))
        .filter(sign -> sign != 0)
        .findFirst()
        .orElse(0);
  }

  /**
   * What has the quantity's sign after the changes. It is factored unless a root could lose a sign
   * by that, and u stands for a factor eᵘ - 1.
   */
  private Expr changed(Expr quantity) {
    Expr changed = quantity.substitute(changes);
    boolean rooted =
        changed.anyMatch(
            node ->
                node.exponent() instanceof Rational power
                    && !power.isInteger()
                    && !(node.base() instanceof Rational));
    return Expr.product(
        (rooted ? changed : Simplifier.factor(changed))
            .factors().stream()
                .map(factor -> factor.plus(ONE).is(EXP) ? factor.plus(ONE).parts().get(0) : factor)
                .toList());
  }

  private static int shape(Expr quantity, Predicate<Symbol> isPositive) {
    int sign = Signs.assuming(quantity, isPositive);
    if (sign != 0 || quantity.parts().isEmpty() || quantity.has(Constant.I)) {
      return sign;
    } else if (quantity.symbols().isEmpty()) {
      try {
        Complex value = new Evaluator(new Budget(Long.MAX_VALUE)).value(quantity, 128);
        return value.isReal() ? value.re().certainSign() : 0;
      } catch (IndeterminateException tooClose) {
        return 0;
      }
    }
    IntStream parts = quantity.parts().stream().mapToInt(part -> shape(part, isPositive));
    return quantity instanceof Sum
        ? parts.reduce((a, b) -> a == b ? a : 0).orElse(0)
        : quantity instanceof Product ? parts.reduce(1, (a, b) -> a * b) : 0;
  }

  /** Whether the quantity cannot be zero. */
  public boolean isNonZero(Expr quantity) {
    Predicate<Expr> isStated =
        factor ->
            facts.stream()
                .flatMap(fact -> Simplifier.factor(fact.quantity()).factors().stream())
                .anyMatch(
                    known -> Simplifier.normal(factor.over(known.base())) instanceof Rational);
    return unlessStuck(
        () ->
            quantity.factors().stream()
                .allMatch(
                    factor ->
                        isStated.test(factor.base())
                            || staysClearOfZero(changed(factor))
                            || hasTermThatCannotCancel(factor.base())),
        false);
  }

  /** As in a² + b², where a ≠ 0. */
  private boolean hasTermThatCannotCancel(Expr sum) {
    return sum instanceof Sum
        && Signs.of(sum) != 0
        && sum.terms().stream().anyMatch(this::isNonZero);
  }

  private static <T> T unlessStuck(Supplier<T> work, T otherwise) {
    try {
      return work.get();
    } catch (LimitExceededException | UndefinedException stuck) {
      return otherwise;
    }
  }

  /** Whether a formula in the changed letters is made of parts that cannot cancel or vanish. */
  private boolean staysClearOfZero(Expr node) {
    if (node instanceof Symbol letter) {
      return positive.contains(letter) && !weak.contains(letter);
    } else if (node instanceof Product) {
      return node.parts().stream().allMatch(this::staysClearOfZero);
    } else if (node instanceof Power) {
      return staysClearOfZero(node.base());
    }
    return shape(node, positive::contains) != 0
        && (node.symbols().isEmpty()
            || node.is(EXP)
            || node.is(Function.COSH)
            || node.parts().stream().anyMatch(this::staysClearOfZero));
  }

  /** Whether the assumption follows. */
  public boolean imply(Assumption claim) {
    return (claim.sign() == 0 || sign(claim.quantity()) == claim.sign())
        && isNonZero(claim.quantity());
  }

  /** The formula with each |u| and sgn u worked out where the sign of u is known. */
  public Expr opened(Expr formula) {
    if (changes.isEmpty() || !(formula.calls(ABS) || formula.calls(SIGN))) {
      return formula;
    }
    Expr node = formula.mapAsGiven(this::opened);
    int sign = node.is(ABS) || node.is(SIGN) ? signOfFactors(node.parts().get(0).canonical()) : 0;
    if (sign == 0) {
      return node;
    }
    Expr inside = node.is(ABS) ? node.parts().get(0).canonical() : ONE;
    return sign > 0 ? inside : inside.negate();
  }

  /** The sign, also where a factor is a logarithm, or a sine or cosine within one arch. */
  public int signOfFactors(Expr quantity) {
    if (!quantity.anyMatch(node -> node instanceof Call)) {
      return sign(quantity);
    }
    Expr quotient = Trigonometry.toSineAndCosine(quantity);
    int sign = 1;
    for (Expr factor :
        (quotient.equals(quantity) ? quantity : Simplifier.factor(quotient)).factors()) {
      Expr base =
          factor.exponent() instanceof Rational power && power.abs().isOne()
              ? factor.base()
              : factor;
      if (base.is(Function.SIN) || base.is(Function.COS)) {
        Expr angle = base.parts().get(0).plus(base.is(Function.COS) ? PI.over(2) : ZERO);
        sign *= sign(angle) > 0 && sign(PI.minus(angle)) > 0 ? 1 : 0;
      } else if (base.is(LOG)) {
        sign *= sign(base.parts().get(0).minus(ONE));
      } else if (!base.minus(ONE).is(Function.SIN) && !base.minus(ONE).is(Function.COS)) {
        sign *= sign(base);
      }
    }
    return sign;
  }

  /** Whether an inequality between numbers is seen to fail. */
  public static boolean isFalse(Formula chain) {
    return new Tuple(chain.sides()).symbols().isEmpty()
        && links(chain).stream()
            .anyMatch(
                link ->
                    link.quantity().isZero()
                        ? !allowsEquality(chain)
                        : link.sign() * NONE.sign(link.quantity()) < 0);
  }
}
