package dev.wronski.picture.flow;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/**
 * Dormand and Prince's adaptive method of order 5, with a bound on its work.
 *
 * @param absolute the error allowed in a step, beside the relative one
 */
record Stepper(double shortest, double longest, double absolute, double relative, int evaluations) {
  /**
   * Follows a solution and shows each step to a watcher, until that says to stop.
   *
   * @return false if it got stuck: at a pole, at the edge of the domain, or for want of work
   */
  boolean follow(
      BiFunction<Double, double[], double[]> field,
      double from,
      double[] start,
      double to,
      Predicate<ODEStateInterpolator> watcher) {
    DormandPrince54Integrator integrator =
        new DormandPrince54Integrator(shortest, longest, absolute, relative);
    integrator.setMaxEvaluations(evaluations);
    boolean[] goesOn = {true};
    integrator.setInitialStepSize(longest / 16);
    integrator.addStepHandler(
        step -> {
          // The handler of a step's end makes Hipparchus show an empty step after each real one.
          if (goesOn[0] && step.getPreviousState().getTime() != step.getCurrentState().getTime()) {
            goesOn[0] = watcher.test(step);
          }
        });
    integrator.addStepEndHandler((state, forwards) -> goesOn[0] ? Action.CONTINUE : Action.STOP);
    try {
      integrator.integrate(equation(field, start.length), new ODEState(from, start), to);
      return true;
    } catch (MathRuntimeException stuck) {
      return false;
    }
  }

  /**
   * A trial step may leave the domain although the solution does not. A huge rate there makes the
   * integrator try a shorter step, where NaN would end it.
   */
  private static OrdinaryDifferentialEquation equation(
      BiFunction<Double, double[], double[]> field, int size) {
    return new OrdinaryDifferentialEquation() {
      @Override
      public int getDimension() {
        return size;
      }

      @Override
      public double[] computeDerivatives(double time, double[] state) {
        double[] rates = field.apply(time, state);
        for (int i = 0; i < size; i++) {
          rates[i] = Math.abs(rates[i]) < 1e100 ? rates[i] : 1e100;
        }
        return rates;
      }
    };
  }
}
