package dev.wronski.solve.system;

import dev.wronski.problem.Outcome;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Worksheet;
import java.util.Optional;

/** A way of solving one kind of system. Recognising the kind is kept apart from solving it. */
public interface SystemMethod {
  /** The name that {@code --method} takes. */
  String name();

  /** How to solve the system, if it is of this method's kind. This is meant to be quick. */
  Optional<? extends Work> recognise(OdeSystem system);

  /** Whether a teacher would take this method before those that are listed ahead of it. */
  default boolean isPreferredFor(OdeSystem system) {
    return false;
  }

  /** What the method can still say of a system that no method solves, such as a first integral. */
  default Optional<Outcome> lastResort(OdeSystem system) {
    return Optional.empty();
  }

  /** The method's work on a system that it has recognised. */
  sealed interface Work {}

  /** Work that comes to a verified outcome of its own, as the Laplace transform does. */
  non-sealed interface WholePlan extends Work {
    /**
     * Solves it, and adds what it assumes to the assumptions.
     *
     * @throws dev.wronski.solve.DeadEndException if the method gets stuck
     */
    Outcome solve(Assumptions made);
  }

  /** Work that leaves the verifying, and usually the conditions, to the solver. */
  non-sealed interface Plan extends Work {
    /**
     * Solves it, and writes down the steps. The result is verified afterwards.
     *
     * @throws dev.wronski.solve.DeadEndException if the method gets stuck
     */
    SystemSolution carryOut(Worksheet sheet);
  }
}
