package dev.wronski.solve.system.reduction;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.system.ComponentLayout;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves the problems that a system leads to, by whatever method suits each. Their steps, remarks
 * and assumptions go on the system's sheet, and their constants are numbered on from the sheet's.
 */
public record Subproblems(OdeSystem system, Worksheet sheet) {
  /** A problem in the system's variable and on its range, under all that is assumed so far. */
  public GeneralProblem pose(
      List<Symbol> unknowns, List<Equation> equations, List<Condition> conditions) {
    return assumed(
        GeneralProblem.of(system.variable(), unknowns, equations, conditions)
            .on(system.problem().range()));
  }

  /** Likewise in another variable, with no range. */
  GeneralProblem poseIn(
      Symbol variable,
      List<Symbol> unknowns,
      List<Equation> equations,
      List<Condition> conditions) {
    return assumed(GeneralProblem.of(variable, unknowns, equations, conditions));
  }

  private GeneralProblem assumed(GeneralProblem part) {
    List<Formula> all = new ArrayList<>(system.problem().assumptions());
    sheet.assumptions().made().stream()
        .filter(made -> made.sign() != 0)
        .forEach(made -> all.add(made.formula()));
    return new GeneralProblem(
        part.variable(), part.unknowns(), part.equations(), part.conditions(), all, part.range());
  }

  /** The conditions that give these functions these values at a point. */
  public static List<Condition> startingFrom(
      Expr point, List<Symbol> functions, List<Expr> values) {
    return Equations.paired(
            functions.stream()
                .map(function -> new Condition.Value(function, point).expression())
                .toList(),
            values)
        .stream()
        .map(Condition::new)
        .toList();
  }

  /**
   * The explicit solutions, which meet the part's conditions if it has any.
   *
   * @throws DeadEndException if none are found
   */
  public SystemSolution solve(GeneralProblem part) {
    Assumptions made = new Assumptions(Premises.of(part));
    return adopted(part, system.solvePart(part, made), made);
  }

  /**
   * The general solution of one equation, in the form that suits the place of the system's
   * conditions. At t = -1 it has √(-t) where it would otherwise have √t.
   */
  public SystemSolution solveInGeneral(Symbol unknown, Equation equation) {
    GeneralProblem part = pose(List.of(unknown), List.of(equation), List.of());
    if (system.problem().conditions().isEmpty()
        || Switches.occurIn(equation.difference(), part.variable())) {
      return solve(part);
    }
    List<Condition> place =
        startingFrom(system.problem().conditionPoints().get(0), List.of(unknown), List.of(ZERO));
    Assumptions made = new Assumptions(Premises.of(part));
    Outcome outcome =
        system
            .scalarSolver()
            .generalSolution(part.with(part.equations(), place).scalar().orElseThrow(), made);
    return adopted(part, outcome, made);
  }

  private SystemSolution adopted(GeneralProblem part, Outcome outcome, Assumptions made) {
    return SolvedPart.of(part, outcome, sheet)
        .copyTo(sheet, made, !system.problem().conditions().isEmpty());
  }

  /**
   * Further solutions of the whole system, by work that takes up the constants after the first few
   * again. If it gets stuck, a remark says which solutions are missing.
   */
  public List<List<Expr>> branch(
      int keptConstants, List<Equation> premise, Way<SystemSolution> work) {
    int most = sheet.constants().size();
    sheet.keepConstants(keptConstants);
    Optional<SystemSolution> found =
        Tried.of(
                () -> Optional.of(sheet.firstThatWorks(List.of(work), SystemSolution::hasIntegral)))
            .result();
    if (found.isEmpty()) {
      sheet.remark("The solutions with {} are not worked out here.", premise);
    }
    while (sheet.constants().size() < most) {
      sheet.constant();
    }
    return found.stream()
        .flatMap(more -> Stream.concat(more.families().stream(), more.singular().stream()))
        .toList();
  }

  /** The same system, with the work on another sheet. */
  public Subproblems on(Worksheet scrap) {
    return new Subproblems(system, scrap);
  }

  /**
   * The solutions after a change to each. One that the change leaves without a value is dropped.
   */
  public static SystemSolution changed(SystemSolution found, UnaryOperator<List<Expr>> change) {
    UnaryOperator<List<List<Expr>>> each =
        all ->
            all.stream()
                .flatMap(solution -> Tried.ifDefined(() -> change.apply(solution)).stream())
                .distinct()
                .toList();
    List<List<Expr>> families = each.apply(found.families());
    if (families.isEmpty()) {
      throw new DeadEndException("it comes to a formula that has no value");
    }
    return new SystemSolution(families, each.apply(found.singular()), found.isFitted());
  }

  /** Writes down the system's solutions as a last step, and returns them. */
  public SystemSolution concluded(Sentence explanation, SystemSolution found) {
    Worksheet.Entry step = sheet.explain("{}", explanation);
    found.families().forEach(family -> step.show(Equations.paired(system.unknowns(), family)));
    return found;
  }

  /** A canonical formula as a book writes it. */
  public Expr arranged(Expr formula) {
    return new ComponentLayout(system.variable(), sheet.constants()).of(formula);
  }

  /**
   * Gives up on a single equation if our own integration leaves its unknown under an integral, as
   * for the pendulum. A table of integrals would take seconds to start, and the special functions
   * that it gives could not be solved for the unknown either.
   */
  public void requireOwnIntegrals(GeneralProblem part) {
    Optional<GeneralSolution> found =
        part.scalar()
            .filter(scalar -> !Switches.bend(scalar.equation().difference(), part::varies))
            .flatMap(
                scalar ->
                    system
                        .scalarSolver()
                        .worksheet(part, Integrator.own())
                        .aside(scrap -> Optional.of(scrap.solve(Ode.of(scalar)))));
    if (found.stream()
        .flatMap(solution -> solution.families().stream())
        .anyMatch(
            family ->
                family
                    .difference()
                    .anyMatch(node -> node.is(INTEGRAL) && node.anyMatch(part::isUnknown)))) {
      throw new DeadEndException("it leads to an integral that cannot be solved for the unknown");
    }
  }
}
