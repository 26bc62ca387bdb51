package dev.wronski.verify.amount;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The formula that an answer must equal. Its letters are taken as positive.
 *
 * @param x the letter on which steps and rates are looked for
 * @param letters all that the exercise has
 * @param constants those of which a free factor or constant may be made
 */
public record ExpectedFormula(
    Expr right, UpTo upTo, Symbol x, Set<Symbol> letters, Set<Symbol> constants) {
  private static final Rational FAR = Rational.of(1000);
  private static final Set<String> VARIABLES = Set.of("x", "y", "z", "t");

  /** By what the answer may differ. */
  public enum UpTo {
    NOTHING,
    FACTOR,
    CONSTANT
  }

  /** The sides of a chain without the "= C" that ends a family of level curves. */
  public List<Expr> withoutLevel(List<Expr> sides) {
    Expr last = sides.get(sides.size() - 1);
    return upTo == UpTo.CONSTANT
            && sides.size() > 1
            && last.symbols().stream().noneMatch(letters::contains)
        ? sides.subList(0, sides.size() - 1)
        : sides;
  }

  public Comparison with(Expr typed, RoundingRule rule) {
    List<Symbol> strangers =
        typed.symbols().stream().filter(letter -> !letters.contains(letter)).toList();
    List<Symbol> missing = right.symbols().stream().filter(letter -> !typed.has(letter)).toList();
    Comparison exact = exactly(typed);
    if (exact.flaw().filter(flaw -> flaw != Flaw.TRIVIAL).isEmpty()) {
      return exact;
    }
    Optional<Comparison> rounded =
        rule.verdict(
            typed,
            (opened, decimals) ->
                RoundingRule.everywhere(
                    List.of(gap(opened, right, varying(typed))), decimals, x, 0));
    if (rounded.isPresent()) {
      return rounded.get();
    } else if (strangers.size() == 1
        && missing.size() == 1
        && exactly(typed.substituteAsGiven(Map.of(strangers.get(0), missing.get(0)))).verdict()
            == Verdict.CORRECT) {
      return Comparison.undecided("it is in another letter than the question");
    } else if (upTo != UpTo.NOTHING
        && Identity.holds(
            agree(
                typed,
                right,
                right.symbols().stream()
                    .filter(letter -> VARIABLES.contains(letter.name()))
                    .toList()))) {
      return Comparison.undecided("it is right only if one of its letters counts as a constant");
    }
    return strangers.stream()
        .filter(
            letter ->
                !VARIABLES.contains(letter.name())
                    && !letter.name().matches(upTo == UpTo.NOTHING ? "C\\d?" : "[A-DKck]\\d?"))
        .findFirst()
        .map(
            letter ->
                Comparison.unreadable(
                    "The letter "
                        + Notation.TEXT.print(letter)
                        + " has no meaning in this exercise."))
        .orElse(exact);
  }

  private Comparison exactly(Expr typed) {
    if (upTo == UpTo.FACTOR
        && Identity.holds(new Identity(List.of(), ONE).of(typed, Rational.ZERO))) {
      return Comparison.incorrect(Flaw.TRIVIAL, "The factor must not be 0.");
    }
    return Comparison.upToSign(
        sign -> agree(typed, sign.apply(right.canonical()), varying(typed)),
        "the formula that was asked for");
  }

  /** The letters on which the free factor or constant must not depend. */
  private List<Symbol> varying(Expr typed) {
    List<Symbol> held =
        new Tuple(List.of(right, typed))
            .symbols().stream()
                .filter(letter -> letters.contains(letter) || VARIABLES.contains(letter.name()))
                .toList();
    return constants.containsAll(right.symbols())
        ? held
        : held.stream().filter(letter -> !constants.contains(letter)).toList();
  }

  /** What vanishes if the two agree. A free factor or constant is the same at a second point. */
  private Expr gap(Expr typed, Expr expected, List<Symbol> varying) {
    Map<Symbol, Expr> elsewhere = new HashMap<>();
    varying.forEach(letter -> elsewhere.put(letter, Symbol.of(letter.name() + " elsewhere")));
    Expr other = typed.substituteAsGiven(elsewhere);
    Expr otherExpected = expected.substituteAsGiven(elsewhere);
    return switch (upTo) {
      case NOTHING -> Sum.difference(typed, expected);
      case CONSTANT ->
          Sum.difference(Sum.difference(typed, expected), Sum.difference(other, otherExpected));
      case FACTOR ->
          Sum.difference(
              new Product(List.of(typed, otherExpected)), new Product(List.of(other, expected)));
    };
  }

  /**
   * They are compared near 1, or further out if the formula is not real there, and between steps.
   */
  private Evidence agree(Expr typed, Expr expected, List<Symbol> varying) {
    if (upTo != UpTo.NOTHING && varying.isEmpty() && !expected.symbols().isEmpty()) {
      return Evidence.REFUTED;
    }
    Expr gap = gap(typed, expected, varying);
    Evidence evidence = new Identity(List.of(), expected).of(gap, Rational.ZERO);
    if (evidence == Evidence.UNDECIDED) {
      evidence =
          new Identity(
                  gap.symbols().stream()
                      .map(letter -> new Identity.Range(letter, Rational.ZERO, FAR))
                      .toList(),
                  expected)
              .of(gap, Rational.ZERO);
    }
    List<Double> steps = ScalePoints.steps(gap, x).stream().filter(step -> step > 0).toList();
    for (int k = 0; !steps.isEmpty() && k <= steps.size() && evidence == Evidence.TESTED; k++) {
      Identity.Range piece =
          new Identity.Range(
              x,
              Decimals.fraction(k == 0 ? 0 : steps.get(k - 1), 12),
              Decimals.fraction(k == steps.size() ? steps.get(k - 1) + 3 : steps.get(k), 12));
      Evidence there = new Identity(List.of(piece), expected).of(gap, Rational.ZERO);
      evidence = there == Evidence.REFUTED ? there : evidence;
    }
    return evidence == Evidence.TESTED && differsBelowZero(gap, expected)
        ? Evidence.UNDECIDED
        : evidence;
  }

  /** Whether |x| stands for x, which is right only if the question means x to be positive. */
  private boolean differsBelowZero(Expr gap, Expr expected) {
    return upTo == UpTo.NOTHING
        && x.name().equals("x")
        && gap.calls(Function.ABS)
        && new Identity(List.of(new Identity.Range(x, Rational.of(-3), Rational.ZERO)), expected)
                .of(gap, Rational.ZERO)
            == Evidence.REFUTED;
  }
}
