package dev.wronski.solve.derivative;

import dev.wronski.algebra.Expr;
import dev.wronski.api.Internal;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What {@code derivative} and {@code integrate} come to. */
public sealed interface CalculusResult {
  /** A confirmed formula, with the derivatives of the orders below those that it covers. */
  record Derivative(
      NthDerivative formula,
      List<Expr> lowerOrders,
      Regularity regularity,
      Evidence evidence,
      List<Sentence> remarks,
      List<Step> steps)
      implements CalculusResult {}

  /**
   * An integral that has been differentiated back.
   *
   * @param exact the antiderivative, the partial sum of its series, or the definite integral
   * @param decimal the definite integral as a number
   * @param errorBound for a number from a series, a bound of its distance from the integral
   */
  record Integral(
      Source source,
      Optional<Expr> exact,
      Optional<String> decimal,
      Optional<String> errorBound,
      Evidence evidence,
      List<Sentence> remarks,
      List<Step> steps)
      implements CalculusResult {}

  /** Nothing can be shown. */
  record NotFound(Sentence reason) implements CalculusResult {}

  /** The time limit ran out. */
  record TimedOut(Duration limit) implements CalculusResult {}

  /** What answered an integral. */
  enum Source {
    FORMULA("the formula for the n-th derivative, at negative n"),
    SUBSTITUTION("a substitution, then the formula for the n-th derivative at negative n"),
    SERIES("the series for a composition, truncated"),
    GENERAL("the general integrator"),
    @Internal
    PIECES("integrating piece by piece");

    private final String phrase;

    Source(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }

    /** The word used in output. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
