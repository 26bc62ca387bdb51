package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.SeriesOutcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a linear equation does to the powers of x − a, for a finite point a that is not an irregular
 * singular one.
 */
@Internal
public final class PowerSubstitution {
  final LocalEquation local;

  /**
   * The equation about the centre.
   *
   * @throws IllegalArgumentException if the point is irregular
   */
  public PowerSubstitution(LinearEquation equation, Centre centre) {
    local = LocalEquation.of(equation, centre);
    if (local.kind() == SeriesOutcome.Kind.IRREGULAR_SINGULAR) {
      throw new IllegalArgumentException(
          "The point is an irregular singular point, so the method of Frobenius does not apply"
              + " there.");
    }
  }

  /**
   * The factor s(s − 1)…(s − k + 1) that k derivatives of the s-th power bring down, as it is
   * written.
   */
  public static Expr falling(Expr s, int k) {
    return Product.asGiven(IntStream.range(0, k).mapToObj(j -> lowered(s, j)).toList());
  }

  /** s − j, with its letters in order and its number at the end. */
  static Expr lowered(Expr s, int j) {
    List<Expr> terms = s.canonical().minus(Rational.of(j)).terms();
    return Sum.asGiven(
        terms.stream().sorted(Comparator.comparing((Expr term) -> term instanceof Rational).thenComparing(Expr::toString)).toList());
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
  public List<Expr> leadingWeights() {
    List<Expr> weights = new ArrayList<>();
    Polynomial rest = local.q(0);
    for (int k = 0; k <= local.order(); k++) {
      Polynomial.Division division = rest.divide(Polynomial.of(Rational.of(-k), ONE));
      weights.add(division.remainder().coefficient(0));
      rest = division.quotient();
    }
    return weights;
  }
}
