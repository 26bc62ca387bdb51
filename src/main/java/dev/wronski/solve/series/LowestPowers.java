package dev.wronski.solve.series;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.SeriesOutcome;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lowest powers of x − a in a linear equation, for a finite point a that is not an irregular
 * singular one.
 */
@Internal
public final class LowestPowers {
  final LocalEquation local;

  /**
   * The equation about the centre.
   *
   * @throws IllegalArgumentException if the point is irregular
   */
  public LowestPowers(LinearEquation equation, Centre centre) {
    local = LocalEquation.of(equation, centre);
    if (local.kind() == SeriesOutcome.Kind.IRREGULAR_SINGULAR) {
      throw new IllegalArgumentException(
          "The point is an irregular singular point, so the method of Frobenius does not apply"
              + " there.");
    }
  }

  public boolean isOrdinary() {
    return local.kind() == SeriesOutcome.Kind.ORDINARY;
  }

  /** Whether each power is taken to a multiple of one power. */
  public boolean isEuler() {
    return local.reach().isPresent()
        && IntStream.rangeClosed(1, local.reach().getAsInt()).allMatch(j -> local.q(j).isZero());
  }

  /**
   * The constants cₖ of the equation Σ cₖ (x − a)ᵏ y⁽ᵏ⁾ = 0 that the lowest powers make, c₀ first.
   */
  public List<Expr> weights() {
    return IntStream.rangeClosed(0, local.order()).mapToObj(k -> local.contribution(k, 0)).toList();
  }
}
