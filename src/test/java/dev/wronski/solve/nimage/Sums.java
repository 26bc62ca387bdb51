package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.problem.LinearEquation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Runs the n-image method for the worked examples, and evaluates what it gives. */
final class Sums {
  static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private Sums() {}

  /** With antiderivatives that have no added constant, as in the published tables. */
  static ImageResult.Found constantFree(String problem, int terms) {
    return found(
        problem,
        new ImageRequest(terms, Optional.empty(), true, false, OptionalDouble.empty(), List.of()));
  }

  /** With every integral from x = 0. */
  static ImageResult.Found fromZero(String problem, int terms, boolean removeFirst) {
    return found(
        problem,
        new ImageRequest(
            terms, Optional.of(ZERO), false, removeFirst, OptionalDouble.empty(), List.of()));
  }

  private static ImageResult.Found found(String problem, ImageRequest request) {
    ImageResult result = WRONSKI.nImage(WRONSKI.read(problem).problem(), request);
    assertThat(result).as(problem).isInstanceOf(ImageResult.Found.class);
    return (ImageResult.Found) result;
  }

  /**
   * Y₁ for each of these N, from the base point 0 or with no added constants. This is the
   * recurrence alone: for a high order, the residuals of a full result take seconds.
   */
  static List<Expr> firstMembers(String problem, List<Integer> lasts, boolean fromZero) {
    LinearEquation monic = LinearEquation.of(WRONSKI.read(problem).problem()).orElseThrow().monic();
    List<Expr> coefficients =
        IntStream.rangeClosed(1, monic.order())
            .mapToObj(p -> Expansion.of(monic.coefficient(monic.order() - p).negate()))
            .toList();
    Budget budget = new Budget(60_000_000);
    WorkingVariable free = WorkingVariable.of(coefficients, X, Optional.empty());
    WorkingVariable frame = fromZero ? free.from(free.local(ZERO)) : free;
    NegativeImages images =
        new NegativeImages(new RightSide(free.read(coefficients, budget)).adjoint(), frame, budget);
    return lasts.stream().map(last -> frame.written(images.basis(last).get(0))).toList();
  }

  /** Y₁ = −1 + Σ ξₛ(−1), summed only as far as s = last. */
  static Expr firstMember(ImageResult.Found found, int last) {
    return Expr.sum(
            found.table().stream().limit(last + 1L).map(row -> row.get(0).canonical()).toList())
        .minus(ONE);
  }

  static Expr derivative(Expr function, int order) {
    return order == 0
        ? function.canonical()
        : Expansion.of(derivative(function, order - 1).derivative(X));
  }

  static double at(Expr function, Rational x) {
    return Formulas.value(function, x).orElseThrow().re().doubleValue();
  }
}
