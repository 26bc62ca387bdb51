package dev.wronski.solve.system.elimination;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explains a linear system in which a combination of the equations loses every unknown. For x' + y'
 * = 1, x' + y' = t it is 0 = t - 1, so there is no solution. If it is 0 = 0, an unknown is
 * arbitrary.
 */
record DependentEquations(OperatorMatrix matrix, OdeSystem system) {
  /** Empty if the equations are independent. */
  Optional<Outcome> outcome() {
    Worksheet sheet = system.scalarSolver().worksheet(system.problem(), Integrator.own());
    RowReduction reduction = new RowReduction(withOrigins(), sheet);
    List<OperatorRow> leftovers = reduction.leftovers();
    if (leftovers.isEmpty() || !leftovers.stream().allMatch(this::isCombination)) {
      return Optional.empty();
    }
    List<Expr> demands =
        leftovers.stream()
            .map(OperatorRow::forcing)
            .filter(demand -> !NormalForm.provesZero(demand))
            .toList();
    Optional<Expr> failing = demands.stream().filter(this::isRefuted).findFirst();
    if (failing.isPresent()) {
      Sentence reason =
          Sentence.of(
              "The equations contradict each other: a combination of them and their derivatives"
                  + " demands {} on a whole interval.",
              new Equation(ZERO, failing.get()));
      return Optional.of(
          new Outcome.NoSolution(
              withAssumptions(reason, sheet),
              EliminationMethods.NAME,
              Evidence.PROVED,
              sheet.steps()));
    }
    return Optional.of(
        new Outcome.Unsolved(
            withAssumptions(undetermined(reduction, demands), sheet), List.of(), sheet.steps()));
  }

  /** The rows beside the identity, which then records how each was combined from the equations. */
  private List<OperatorRow> withOrigins() {
    List<OperatorRow> rows = new ArrayList<>();
    for (OperatorRow row : OperatorRow.of(matrix)) {
      List<Polynomial> entries = new ArrayList<>(row.entries());
      IntStream.range(0, matrix.size())
          .forEach(i -> entries.add(Polynomial.of(i == rows.size() ? ONE : ZERO)));
      rows.add(new OperatorRow(row.problem(), entries, row.forcing()));
    }
    return rows;
  }

  /** Whether the recorded operators, applied to the equations as they were typed, give this row. */
  private boolean isCombination(OperatorRow row) {
    Set<String> names = system.unknowns().stream().map(Symbol::name).collect(Collectors.toSet());
    List<Expr> terms = new ArrayList<>(List.of(row.forcing()));
    for (int i = 0; i < matrix.size(); i++) {
      Expr derivative = system.problem().equations().get(i).difference().canonical();
      for (Expr weight : row.entry(matrix.size() + i).coefficients()) {
        terms.add(weight.times(derivative));
        derivative = Switches.derivative(derivative, system.variable(), names);
      }
    }
    return NormalForm.provesZero(Expr.sum(terms));
  }

  /** Whether a smooth function of the variable alone is shown not to be zero. */
  private boolean isRefuted(Expr demand) {
    Symbol t = system.variable();
    return Set.of(t).containsAll(demand.symbols())
        && !demand.calls(GIVEN)
        && !Switches.occurIn(demand, t)
        && new Identity(List.of(), demand).of(demand, ZERO) == Evidence.REFUTED;
  }

  private Sentence undetermined(RowReduction reduction, List<Expr> demands) {
    List<Symbol> arbitrary = new ArrayList<>(system.unknowns());
    reduction.pivots().forEach(pivot -> arbitrary.remove(system.unknowns().get(pivot.unknown())));
    return Sentence.of(
        "The equations are not independent, so they do not determine the unknowns.{} {} may be any"
            + " {}{}.",
        demands.isEmpty()
            ? " Here"
            : Sentence.of(
                " They have a solution only where {}. Then",
                demands.stream().map(demand -> new Equation(demand, ZERO)).toList()),
        arbitrary,
        arbitrary.size() == 1 ? "smooth function" : "smooth functions",
        reduction.pivots().isEmpty()
            ? ""
            : Sentence.of(
                ", and all that is left to meet is {}",
                reduction.pivots().stream().map(pivot -> pivot.row().inDerivatives()).toList()));
  }

  private static Sentence withAssumptions(Sentence reason, Worksheet sheet) {
    return Sentence.join(
        Stream.concat(Stream.of(reason), sheet.assumptions().stated().stream()).toList());
  }
}
