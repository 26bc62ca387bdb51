package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.solve.DeadEndException;
import java.util.List;
import java.util.Optional;

/**
 * The positive roots of a function without parameters: all of them, or the first of infinitely
 * many.
 */
record RootList(List<Ball> roots, boolean isEndless) {
  /** How far a function that does not oscillate is searched if no bound of its roots is known. */
  private static final Ball REACH = Ball.of(16);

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
}
