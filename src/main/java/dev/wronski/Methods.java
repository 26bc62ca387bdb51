package dev.wronski;

import dev.wronski.solve.Method;
import dev.wronski.solve.Preference;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.algebraic.Darboux;
import dev.wronski.solve.algebraic.Lagutinsky;
import dev.wronski.solve.first.Abel;
import dev.wronski.solve.first.AbelExchange;
import dev.wronski.solve.first.Bernoulli;
import dev.wronski.solve.first.Clairaut;
import dev.wronski.solve.first.Exact;
import dev.wronski.solve.first.Exchanged;
import dev.wronski.solve.first.Homogeneous;
import dev.wronski.solve.first.IntegratingFactor;
import dev.wronski.solve.first.Lagrange;
import dev.wronski.solve.first.LinearArgument;
import dev.wronski.solve.first.LinearForms;
import dev.wronski.solve.first.Riccati;
import dev.wronski.solve.first.Separable;
import dev.wronski.solve.first.SolvableForSlope;
import dev.wronski.solve.first.Substitution;
import dev.wronski.solve.first.Symmetry;
import dev.wronski.solve.laplace.LaplaceMethods;
import dev.wronski.solve.linear.LinearMethods;
import dev.wronski.solve.piecewise.PiecewiseMethods;
import dev.wronski.solve.quadrature.QuadratureMethods;
import dev.wronski.solve.reduction.ExactEquation;
import dev.wronski.solve.reduction.Factored;
import dev.wronski.solve.reduction.MissingUnknown;
import dev.wronski.solve.reduction.MissingVariable;
import dev.wronski.solve.reduction.Scaling;
import dev.wronski.solve.spectral.SpectralMethods;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolver;
import dev.wronski.solve.system.eigen.EigenMethods;
import dev.wronski.solve.system.elimination.EliminationMethods;
import dev.wronski.solve.system.reduction.ReductionMethods;
import java.util.List;
import java.util.stream.Stream;

/** Every method, in the order in which a teacher would try them. */
final class Methods {
  private static final List<Method> FOR_EQUATIONS =
      Stream.of(
              List.of(
                  new Separable(),
                  Bernoulli.linear(),
                  Bernoulli.proper(),
                  new Exact(),
                  Homogeneous.plain(),
                  new LinearArgument(),
                  new LinearForms(),
                  new Riccati(),
                  new Exchanged(),
                  new IntegratingFactor(),
                  Homogeneous.isobaric(),
                  new Abel(),
                  new AbelExchange(),
                  new Substitution()),
              List.of(
                  new Lagutinsky(),
                  new Darboux(),
                  new Symmetry(),
                  new Factored(),
                  new Clairaut(),
                  new SolvableForSlope(),
                  new Lagrange()),
              LinearMethods.elementary(),
              List.of(
                  new MissingUnknown(), new ExactEquation(), new MissingVariable(), new Scaling()),
              LinearMethods.advanced())
          .<Method>flatMap(List::stream)
          .toList();

  private static final List<ProblemMethod> FOR_PROBLEMS =
      Stream.of(
              LaplaceMethods.all(),
              SpectralMethods.all(),
              PiecewiseMethods.all(),
              QuadratureMethods.all())
          .flatMap(List::stream)
          .toList();

  static final Solver SOLVER = new Solver(FOR_EQUATIONS, FOR_PROBLEMS);

  static Solver solver(Preference preference) {
    return preference.names().isEmpty()
        ? SOLVER
        : new Solver(preference.arrange(FOR_EQUATIONS), FOR_PROBLEMS);
  }

  /** The methods for systems, which scalar problems do not load. */
  static final class ForSystems {
    private static final List<SystemMethod> ALL =
        Stream.of(
                EigenMethods.all(),
                ReductionMethods.all(),
                EliminationMethods.all(),
                LaplaceMethods.forSystems(),
                ReductionMethods.last())
            .flatMap(List::stream)
            .toList();

    static final SystemSolver SOLVER = solver(Preference.NONE);

    static SystemSolver solver(Preference preference) {
      return new SystemSolver(ALL, Methods.solver(preference));
    }

    private ForSystems() {}
  }

  private Methods() {}
}
