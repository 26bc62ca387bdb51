package dev.wronski.solve.stepping;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Rational;
import java.util.List;
import java.util.Locale;

/**
 * An explicit Runge-Kutta method, by its Butcher tableau. Stage i takes the slope kᵢ at t + cᵢh and
 * y + h Σ aᵢⱼkⱼ, where cᵢ = Σ aᵢⱼ. The step then leads to y + h Σ bᵢkᵢ.
 */
@SuppressWarnings("ImmutableEnumChecker") // made by List.of
public enum OneStepMethod {
  EULER("Euler's method", 1, List.of(List.of(), List.of(ONE))),

  /** The explicit trapezoid rule. */
  HEUN("Heun's method", 2, List.of(List.of(), List.of(ONE), List.of(HALF, HALF))),

  MIDPOINT("the midpoint method", 2, List.of(List.of(), List.of(HALF), List.of(ZERO, ONE))),

  RK4(
      "the classical Runge-Kutta method",
      4,
      List.of(
          List.of(),
          List.of(HALF),
          List.of(ZERO, HALF),
          List.of(ZERO, ZERO, ONE),
          List.of(Rational.of(1, 6), Rational.of(1, 3), Rational.of(1, 3), Rational.of(1, 6))));

  private final String title;
  private final int order;
  private final List<List<Rational>> tableau;

  OneStepMethod(String title, int order, List<List<Rational>> tableau) {
    this.title = title;
    this.order = order;
    this.tableau = tableau;
  }

  /** Its name inside a sentence. */
  public String title() {
    return title;
  }

  /** Its name as it is typed. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The power of the step with which its error falls. */
  public int order() {
    return order;
  }

  public int stages() {
    return tableau.size() - 1;
  }

  /** The weights aᵢⱼ of the earlier slopes in a stage, from 0. After the last stage come the bᵢ. */
  List<Rational> weights(int stage) {
    return tableau.get(stage);
  }

  /** The share cᵢ of the step at which a stage takes its slope. */
  Rational node(int stage) {
    return weights(stage).stream().reduce(ZERO, Rational::add);
  }
}
