package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;

/** The methods for linear equations, in the order in which a teacher would try them. */
public final class LinearMethods {
  private static final List<BasisMethod> FOR_A_BASIS =
      List.of(
          new VariationOfParameters(),
          new CauchyEuler(),
          new RemovalOfFirstDerivative(),
          new BesselMethod(),
          new ReductionOfOrder(),
          new Kovacic(),
          new WhittakerMethod(),
          new HypergeometricMethod(),
          new NewVariable());

  private LinearMethods() {}

  /** The methods for constant coefficients and for Cauchy-Euler equations. */
  public static List<Method> elementary() {
    return List.of(new OperatorMethod(), FOR_A_BASIS.get(0), FOR_A_BASIS.get(1));
  }

  /** The methods for other variable coefficients. */
  public static List<Method> advanced() {
    return List.copyOf(FOR_A_BASIS.subList(2, FOR_A_BASIS.size()));
  }

  /** The method that starts from solutions of the homogeneous equation which the user knows. */
  public static Method from(List<Expr> known) {
    return new ReductionOfOrder(known);
  }

  /**
   * A basis of a homogeneous linear equation of order 2 or more, by the first method that finds
   * one.
   */
  public static List<Expr> basis(Ode ode, Worksheet sheet) {
    LinearEquation equation = ode.monic().orElseThrow();
    List<Way<List<Expr>>> ways = new ArrayList<>();
    FOR_A_BASIS.forEach(
        method ->
            ways.add(scrap -> method.basis(ode, equation).flatMap(way -> way.attempt(scrap))));
    return sheet.firstThatWorks(ways, basis -> new Tuple(basis).calls(INTEGRAL));
  }
}
