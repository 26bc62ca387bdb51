package dev.wronski.solve.quadrature;

import dev.wronski.solve.ProblemMethod;
import java.util.List;

/** The methods of this package, in the order in which they are tried. */
public final class QuadratureMethods {
  private QuadratureMethods() {}

  public static List<ProblemMethod> all() {
    return List.of(new ParametricMethod(), new DifferentiationMethod());
  }
}
