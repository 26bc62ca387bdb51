package dev.wronski.solve;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;

/** A way of solving one kind of equation. Recognising the kind is kept apart from solving it. */
public interface Method {
  /** The name that {@code --method} takes. */
  String name();

  /** How to solve the equation, if it is of this method's kind. This is meant to be quick. */
  Optional<Plan> recognise(Ode ode);

  /**
   * Whether only trying it tells if it works. Such a method is not listed among those that apply.
   */
  default boolean isSearch() {
    return false;
  }

  /** As {@link #recognise}, but no search is spent where the linear method has the last word. */
  default Optional<Plan> plan(Ode ode) {
    return isSearch() && ode.order() == 1 && ode.linear().isPresent()
        ? Optional.empty()
        : recognise(ode);
  }

  /**
   * The method as it is taken when it is named or preferred, which may reach further than in its
   * turn.
   */
  @Internal
  default Method whenAskedFor() {
    return this;
  }

  /** What a course that prefers this method tries first: the method, after those taught with it. */
  @Internal
  default List<Method> whenPreferred() {
    return List.of(whenAskedFor());
  }

  /** The method's work on an equation that it has recognised. */
  interface Plan {
    /**
     * Solves it, and writes down the steps.
     *
     * @throws DeadEndException if the method gets stuck
     */
    GeneralSolution carryOut(Worksheet sheet);
  }
}
