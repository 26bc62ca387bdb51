package dev.wronski.course.variant;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.IndeterminateException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The letters of an exercise that vary. Their combinations are numbered from 0: with the letters in
 * the order of their names, the first one changes fastest. That numbering is part of sheet format
 * 1.
 *
 * @param choices the values of each letter, as they were listed
 * @param derived letters that are formulas in the others, each in those before it
 * @param demands what a combination must meet to be a variant
 */
public record Parameters(
    SortedMap<Symbol, List<Expr>> choices,
    Map<Symbol, Expr> derived,
    List<Demand> demands,
    Set<Rational> decimals) {
  public static final long MOST_COMBINATIONS = 1_000_000_000_000_000L;

  /** Up to this many combinations, all are looked at to count the variants. */
  private static final int MOST_LISTED = 20_000;

  /**
   * With one variant in {@link #RAREST} combinations, so many draws all fail once in 10²¹ times.
   */
  private static final int MOST_DRAWS = 10_000;

  private static final int RAREST = 200;
  private static final int TRIAL_DRAWS = 20;

  /**
   * Some variants by their numbers.
   *
   * @param total how many there are, if that was counted
   */
  public record Sample(List<Long> numbers, OptionalLong total) {}

  public long combinations() {
    return choices.values().stream().mapToLong(List::size).reduce(1, (a, b) -> a * b);
  }

  /** The value of every letter; empty if this combination is no variant. */
  public Optional<Map<Symbol, Expr>> values(long number) {
    if (number < 0 || number >= combinations()) {
      return Optional.empty();
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    long rest = number;
    for (Map.Entry<Symbol, List<Expr>> choice : choices.entrySet()) {
      values.put(choice.getKey(), choice.getValue().get((int) (rest % choice.getValue().size())));
      rest /= choice.getValue().size();
    }
    try {
      derived.forEach(
          (letter, formula) -> values.put(letter, WholeNumbers.evaluated(formula, values)));
      return demands.stream().allMatch(demand -> demand.isMet(values))
          ? Optional.of(values)
          : Optional.empty();
    } catch (UndefinedException | LimitExceededException | IndeterminateException undefined) {
      return Optional.empty();
    }
  }

  /** The values of a variant, with what is known of the decimals among them. */
  Draw drawOf(Map<Symbol, Expr> values) {
    Set<Symbol> inDecimals = new HashSet<>();
    Predicate<Expr> isDecimal =
        node ->
            inDecimals.contains(node)
                || (node instanceof Rational number
                    && !number.isInteger()
                    && decimals.contains(number.abs()));
    choices.forEach(
        (letter, listed) -> {
          if (new Tuple(listed).anyMatch(isDecimal)) {
            inDecimals.add(letter);
          }
        });
    derived.forEach(
        (letter, formula) -> {
          if (formula.anyMatch(isDecimal)) {
            inDecimals.add(letter);
          }
        });
    return new Draw(values, inDecimals, decimals);
  }

  /** The first variant that the draws give, each taken modulo the count of combinations. */
  public long draw(IntFunction<BigInteger> draws) {
    return combinations() == 1
        ? 0
        : IntStream.range(0, MOST_DRAWS)
            .mapToLong(
                attempt -> draws.apply(attempt).mod(BigInteger.valueOf(combinations())).longValue())
            .filter(this::isVariant)
            .findFirst()
            .orElseThrow();
  }

  private boolean isVariant(long number) {
    return values(number).isPresent();
  }

  /** Whether variants are so common among the combinations that drawing finds one. */
  public boolean canBeDrawn() {
    long tries = Math.min(combinations(), (long) RAREST * TRIAL_DRAWS);
    long needed = (tries + RAREST - 1) / RAREST;
    LongStream numbers =
        tries == combinations()
            ? LongStream.range(0, tries)
            : new SplittableRandom(0).longs(tries, 0, combinations());
    return numbers.filter(this::isVariant).limit(needed).count() == needed;
  }

  /** All variants, or else so many of them, the same ones each time. */
  public Sample sample(int most) {
    if (combinations() > Math.max(MOST_LISTED, most)) {
      List<Long> drawn =
          new SplittableRandom(0)
              .longs((long) RAREST * most, 0, combinations())
              .filter(this::isVariant)
              .distinct()
              .limit(most)
              .sorted()
              .boxed()
              .toList();
      boolean all = demands.isEmpty() && derived.isEmpty();
      return new Sample(drawn, all ? OptionalLong.of(combinations()) : OptionalLong.empty());
    }
    List<Long> all =
        new ArrayList<>(
            LongStream.range(0, combinations()).filter(this::isVariant).boxed().toList());
    Collections.shuffle(all, new Random(0));
    return new Sample(all.stream().limit(most).sorted().toList(), OptionalLong.of(all.size()));
  }
}
