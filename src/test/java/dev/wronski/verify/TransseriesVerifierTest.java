package dev.wronski.verify;

import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.verify.Given.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Substituting a transseries")
class TransseriesVerifierTest {
  private static final int AT_ZERO = -1;
  private static final int AT_INFINITY = 1;

  /** The finite sum of the coefficients times the powers of t from the first on. */
  private static Puiseux sum(int omega, int first, long... coefficients) {
    Map<Rational, Algebraic> terms = new HashMap<>();
    for (int k = 0; k < coefficients.length; k++) {
      terms.put(Rational.of(first + (long) k), Algebraic.of(coefficients[k]));
    }
    return Puiseux.of(omega, terms, Puiseux.EXACT);
  }

  private static List<Puiseux> constants(long... values) {
    return Arrays.stream(values).mapToObj(value -> Puiseux.constant(AT_INFINITY, value)).toList();
  }

  private static Optional<List<Rational>> orders(
      String equation, List<Puiseux> series, List<Puiseux> rates, Integer... highest) {
    Problem problem = problem(equation);
    return TransseriesVerifier.residualOrders(
        problem, problem.equation().difference().canonical(), series, rates, List.of(highest));
  }

  @Test
  void eulersSeriesLeavesAResidualOfTheOrderOfItsRemainder() {
    String euler = "x^2 y' + y = x";
    Rational four = Rational.of(4);
    Puiseux series = sum(AT_ZERO, 1, 1, -1, 2).before(four);
    assertThat(orders(euler, List.of(series), List.of())).contains(List.of(four));
    assertThat(orders(euler, List.of(sum(AT_ZERO, 1, 1, -1, 3).before(four)), List.of())).isEmpty();
    // Any multiple of e^(1/x) may be added, but not of e^(-1/x).
    List<Puiseux> withExponential = List.of(series, sum(AT_ZERO, 0, 7).before(TWO));
    assertThat(orders(euler, withExponential, List.of(sum(AT_ZERO, -2, -1)), 2))
        .contains(List.of(four, TWO, Puiseux.EXACT));
    assertThat(orders(euler, withExponential, List.of(sum(AT_ZERO, -2, 1)), 1)).isEmpty();
  }

  @Test
  void atInfinityThePowersAreThoseOfOneOverX() {
    List<Puiseux> reciprocal = List.of(sum(AT_INFINITY, 1, 1));
    assertThat(orders("x y' + y = 0", reciprocal, List.of())).contains(List.of(Puiseux.EXACT));
    assertThat(orders("y'' = 2y^3", reciprocal, List.of())).contains(List.of(Puiseux.EXACT));
    assertThat(orders("x y' - y = 0", reciprocal, List.of())).isEmpty();
  }

  @Test
  void onlyThePowersOfTheExponentialThatAreAskedForMustVanish() {
    // 1/(1 + e^x) = ψ - ψ² + ψ³ - …, where ψ = e^(-x).
    String logistic = "y' = y^2 - y";
    assertThat(orders(logistic, constants(0, 1, -1, 1), constants(-1), 3))
        .contains(Collections.nCopies(4, Puiseux.EXACT));
    assertThat(orders(logistic, constants(0, 1, -1, 1), constants(-1), 4)).isEmpty();
    assertThat(orders(logistic, constants(0, 1, -1, 2), constants(-1), 3)).isEmpty();
  }

  @Test
  void anExponentialMayHoldAnotherInItsRate() {
    // y = ψ₁ = exp(x - e^(-x)) has y'/y = 1 + ψ₂, where ψ₂ = e^(-x).
    List<Puiseux> y = constants(0, 1);
    List<Puiseux> rates = constants(1, -1);
    assertThat(orders("y y'' - (y')^2 + y y' - y^2 = 0", y, rates, 2, 2)).isPresent();
    assertThat(orders("y' = y", y, rates, 1, 0)).isPresent();
    assertThat(orders("y' = y", y, rates, 1, 1)).isEmpty();
    assertThat(orders("y y' = y^2", y, rates, 2, 1)).isEmpty();
  }
}
