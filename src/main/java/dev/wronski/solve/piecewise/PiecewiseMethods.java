package dev.wronski.solve.piecewise;

import dev.wronski.solve.ProblemMethod;
import java.util.List;

/** The methods of this package, in the order in which they are tried. */
public final class PiecewiseMethods {
  private PiecewiseMethods() {}

  public static List<ProblemMethod> all() {
    return List.of(new PiecewiseMethod());
  }
}
