package dev.wronski.solve;

import dev.wronski.api.Internal;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;

/**
 * A way of solving that needs the whole problem, as the Laplace transform needs the initial values.
 * A {@link Method} sees only the equation, and the conditions are fitted to its result.
 */
@Internal
public interface ProblemMethod {
  /** The name that {@code --method} takes. */
  String name();

  /** Whether the problem is of this method's kind. This is meant to be quick. */
  boolean applies(Problem problem);

  /** Whether a teacher would take this method first for a problem to which it applies. */
  boolean isUsualFor(Problem problem);

  /** Whether it is tried when all others have failed. It is not listed among those that apply. */
  default boolean isLastResort() {
    return false;
  }

  /** A result that the verifier has passed. The solver serves for the equations on the way. */
  Outcome solve(Problem problem, Solver solver);
}
