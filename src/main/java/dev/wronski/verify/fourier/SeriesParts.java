package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Switches;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A formula as a closed part plus series. A factor in front of a series is taken into its term, all
 * of them have the same index, and one that ends is written out.
 */
public record SeriesParts(Expr closed, List<TermRange> runs) {
  /** The most terms of a finite sum, and the highest index at which a series may start. */
  public static final int MOST_TERMS = 200;

  /** Whether there is an infinite sum of waves in x whose frequency depends on its index. */
  public static boolean occurIn(Expr formula, Symbol x) {
    return formula.anyMatch(
        node ->
            node.is(SUM)
                && Binding.of(node)
                    .filter(sum -> sum.to() == INFINITY && !Switches.occurIn(sum.body(), x))
                    .filter(
                        sum -> sum.body().anyMatch(part -> Harmonic.isWave(part, x, sum.letter())))
                    .isPresent());
  }

  /**
   * Empty unless the canonical formula is linear in its series.
   *
   * @throws UndefinedException if a term of a finite sum is
   */
  public static Optional<SeriesParts> of(Expr formula, Symbol x, Symbol index) {
    Predicate<Expr> isSeries = node -> node.is(SUM) && !Switches.occurIn(node, x);
    List<Expr> closed = new ArrayList<>();
    List<TermRange> runs = new ArrayList<>();
    for (Map.Entry<Expr, Expr> part :
        Expansion.collect(formula, factor -> factor.anyMatch(isSeries)).entrySet()) {
      if (part.getKey().equals(ONE)) {
        closed.add(part.getValue());
        continue;
      }
      Optional<TermRange> run =
          Binding.of(part.getKey())
              .filter(sum -> sum.function() == SUM)
              .flatMap(sum -> run(sum, index));
      if (run.isEmpty()) {
        return Optional.empty();
      }
      TermRange weighted = run.get().with(run.get().term().times(part.getValue()));
      if (weighted.last().isPresent()) {
        IntStream.rangeClosed(weighted.first(), weighted.last().getAsInt())
            .mapToObj(weighted::at)
            .forEach(closed::add);
      } else {
        runs.add(weighted);
      }
    }
    return Optional.of(new SeriesParts(Expr.sum(closed), runs));
  }

  private static Optional<TermRange> run(Binding sum, Symbol index) {
    Predicate<Expr> isBound =
        bound -> bound instanceof Rational whole && whole.isIntegerWithin(MOST_TERMS);
    return Optional.of(sum)
        .filter(
            given -> isBound.test(sum.from()) && (sum.to() == INFINITY || isBound.test(sum.to())))
        .map(
            given ->
                new TermRange(
                    index,
                    sum.at(index),
                    ((Rational) sum.from()).intValue(),
                    sum.to() instanceof Rational last
                        ? OptionalInt.of(last.intValue())
                        : OptionalInt.empty()));
  }
}
