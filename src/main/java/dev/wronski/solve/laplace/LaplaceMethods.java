package dev.wronski.solve.laplace;

import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.system.SystemMethod;
import java.util.List;

/** The methods of this package, in the order in which they are tried. */
public final class LaplaceMethods {
  /** The name of the method that transforms the equation. */
  public static final String NAME = "laplace";

  private LaplaceMethods() {}

  public static List<ProblemMethod> all() {
    return List.of(new LaplaceMethod());
  }

  public static List<SystemMethod> forSystems() {
    return List.of(new SystemTransform());
  }
}
