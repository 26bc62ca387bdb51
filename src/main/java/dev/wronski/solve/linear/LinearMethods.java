package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.List;
import java.util.stream.Stream;

/** The methods for linear equations, in the order in which a teacher would try them. */
public final class LinearMethods {
  private static final List<BasisMethod> ELEMENTARY =
      List.of(new VariationOfParameters(), new CauchyEuler());
  private static final List<BasisMethod> ADVANCED =
      List.of(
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
    return Stream.<Method>concat(
            Stream.of(new OperatorMethod(), new UndeterminedCoefficients()), ELEMENTARY.stream())
        .toList();
  }

  /** The methods for other variable coefficients. */
  public static List<Method> advanced() {
    return List.copyOf(ADVANCED);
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
    List<BasisMethod> methods = Stream.concat(ELEMENTARY.stream(), ADVANCED.stream()).toList();
    return firstBasis(
        Way.each(
            methods,
            (method, scrap) -> method.basis(ode, equation).flatMap(way -> way.attempt(scrap))),
        sheet);
  }

  /** What the verifier says of a function as a solution of the equation without its forcing. */
  static Finding solvesHomogeneous(Expr function, Ode ode, LinearEquation equation) {
    Ode homogeneous = Ode.of(equation.applyTo(ode.y()), ZERO, ode.y(), ode.x());
    return new Verifier(homogeneous.problem()).solves(new Equation(ode.y(), function));
  }

  /** As {@link Worksheet#firstThatWorks}, for ways to a basis. */
  static List<Expr> firstBasis(List<Way<List<Expr>>> ways, Worksheet sheet) {
    return sheet.firstThatWorks(ways, basis -> new Tuple(basis).calls(INTEGRAL));
  }
}
