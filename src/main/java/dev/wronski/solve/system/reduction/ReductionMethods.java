package dev.wronski.solve.system.reduction;

import dev.wronski.solve.system.SystemMethod;
import java.util.List;

/** The methods of this package, in the order in which a teacher would try them. */
public final class ReductionMethods {
  private ReductionMethods() {}

  public static List<SystemMethod> all() {
    return List.of(
        new Triangular(),
        new RestingUnknowns(),
        new ChangeOfTime(true),
        new ChangeOfTime(false),
        new PolarCoordinates());
  }

  /** The method for nonlinear systems that comes after elimination. */
  public static List<SystemMethod> last() {
    return List.of(new AlongTrajectories());
  }
}
