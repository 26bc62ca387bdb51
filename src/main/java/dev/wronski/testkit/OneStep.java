package dev.wronski.testkit;

/**
 * One step of a numerical method for the system y' = f(t, y). A scalar equation has one component.
 */
@FunctionalInterface
public interface OneStep {
  /** The right side f of a system. */
  @FunctionalInterface
  interface RightSide {
    /** The derivative of each component, in a new array. */
    double[] at(double t, double[] y);
  }

  /** The state at t + h, from the state y at t. It may change y, and may return it. */
  double[] next(RightSide f, double t, double[] y, double h);
}
