package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.solve.DeadEndException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The positive roots of a function without parameters: all of them, or the first of infinitely
 * many.
 */
record RootList(List<Ball> roots, boolean isEndless) {
  /** How far a function that does not oscillate is searched if no bound of its roots is known. */
  private static final Ball REACH = Ball.of(16);

  private static final int SHORT = 6;

  static RootList of(Expr function, Symbol letter, boolean oscillates, Precision precision) {
    boolean elementary = PositiveRoots.isElementary(function, letter);
    Optional<Ball> bound =
        elementary
            ? DominantTerm.bound(function, letter)
            : Optional.of(REACH).filter(reach -> !oscillates);
    if (bound.isEmpty() && !oscillates) {
      throw new DeadEndException("the roots of the eigenvalues' equation could not be bounded");
    }
    // One more than is listed shows where the list may be cut off for counting.
    int count = bound.isPresent() ? Integer.MAX_VALUE : Precision.LISTED + 1;
    return new RootList(
        new PositiveRoots(function, letter, precision.bits()).first(count, bound), bound.isEmpty());
  }

  /** The roots as exact numbers, if each is a short decimal or the given guess. */
  Optional<List<Expr>> exactly(Expr function, Symbol letter, Expr guess) {
    List<Expr> exact =
        roots.stream()
            .flatMap(
                root ->
                    Stream.of(Decimals.fraction(root.doubleValue(), SHORT), guess)
                        .filter(
                            value ->
                                Math.abs(Signs.roughly(value) / root.doubleValue() - 1) < 1e-12)
                        .filter(value -> NormalForm.provesZero(function.substitute(letter, value)))
                        .limit(1))
            .toList();
    return Optional.of(exact).filter(all -> !isEndless && all.size() == roots.size());
  }
}
