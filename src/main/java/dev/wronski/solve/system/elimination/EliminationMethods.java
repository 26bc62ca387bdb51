package dev.wronski.solve.system.elimination;

import dev.wronski.solve.system.SystemMethod;
import java.util.List;

/**
 * The methods of this package. One is for linear systems and one for the others, under one name.
 */
public final class EliminationMethods {
  static final String NAME = "elimination";

  private EliminationMethods() {}

  public static List<SystemMethod> all() {
    return List.of(new OperatorElimination(), new NonlinearElimination());
  }
}
