package dev.wronski;

import dev.wronski.solve.Solver;
import dev.wronski.solve.linear.OperatorMethod;
import dev.wronski.solve.linear.VariationOfParameters;
import java.util.List;

/** Every method, in the order in which a teacher would try them. */
final class Methods {
  static final Solver SOLVER =
      new Solver(List.of(new OperatorMethod(), new VariationOfParameters()));

  private Methods() {}
}
