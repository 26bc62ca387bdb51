package dev.wronski.solve.system.reduction;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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

  /** Likewise in another variable, with no conditions and no range. */
  GeneralProblem poseIn(Symbol variable, List<Symbol> unknowns, List<Equation> equations) {
    return assumed(GeneralProblem.of(variable, unknowns, equations, List.of()));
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
    Outcome.Solved solved = explicit(system.solvePart(part, made), part);
    Map<Symbol, Symbol> names = new LinkedHashMap<>();
    constantsIn(solved, part).forEach(constant -> names.put(constant, sheet.constant()));
    for (Step step : solved.steps()) {
      sheet.step(
          renamed(step.explanation(), names),
          step.formulas().stream().map(line -> renamed(line, names)).toArray(Formula[]::new));
    }
    for (Sentence remark : solved.remarks()) {
      if (made.stated().contains(remark)) {
        continue;
      } else if (part.conditions().isEmpty()) {
        sheet.remark(renamed(remark, names));
      } else {
        // How far a part's solution reaches, and whether it is unique, need not hold of the whole.
        sheet.step(renamed(remark, names));
      }
    }
    if (!part.conditions().isEmpty() && !names.isEmpty()) {
      sheet.remark(
          "The conditions leave {} free, so there are infinitely many solutions.", names.values());
    }
    made.made().forEach(sheet.assumptions()::include);
    return new SystemSolution(
        formulas(solved.solutions(), part, names),
        formulas(solved.singular(), part, names),
        !part.conditions().isEmpty());
  }

  private static Outcome.Solved explicit(Outcome outcome, GeneralProblem part) {
    Optional<Outcome.Solved> found =
        outcome instanceof Outcome.Solved solved
            ? Optional.of(solved)
            : outcome instanceof Outcome.Unsolved open ? open.indirect() : Optional.empty();
    String problem = Notation.TEXT.print(Sentence.of("{}", part.equations()));
    return found
        .map(
            solved ->
                Optional.of(solved)
                    .filter(any -> areExplicit(solved.solutions(), part))
                    .orElseThrow(
                        () ->
                            new DeadEndException(
                                "it leads to " + problem + ", whose solution is not explicit")))
        .orElseThrow(
            () ->
                new DeadEndException(
                    "it leads to " + problem + ", for which no solution was found"));
  }

  private static boolean areExplicit(List<Equation> lines, GeneralProblem part) {
    return lines.stream()
        .allMatch(line -> part.isUnknown(line.left()) && !line.right().anyMatch(part::isUnknown));
  }

  private static List<Symbol> constantsIn(Outcome.Solved solved, GeneralProblem part) {
    Set<Symbol> parameters = part.parameters();
    return Stream.concat(solved.solutions().stream(), solved.singular().stream())
        .flatMap(line -> line.difference().symbols().stream())
        .filter(letter -> !part.varies(letter) && !parameters.contains(letter))
        .distinct()
        .sorted(
            Comparator.comparingInt((Symbol letter) -> letter.name().length())
                .thenComparing(Symbol::name))
        .toList();
  }

  private List<List<Expr>> formulas(
      List<Equation> lines, GeneralProblem part, Map<Symbol, Symbol> names) {
    List<List<Expr>> solutions = new ArrayList<>();
    for (Candidate candidate : part.candidates(lines)) {
      List<Equation> solution = candidate.pieces().get(0);
      if (areExplicit(solution, part)) {
        solutions.add(
            solution.stream().map(line -> line.right().substituteAsGiven(names)).toList());
      } else {
        sheet.remark("There may be further solutions, on which {}.", solution);
      }
    }
    return solutions;
  }

  private static Formula renamed(Formula formula, Map<Symbol, Symbol> names) {
    return new Formula(
        formula.sides().stream().map(side -> side.substituteAsGiven(names)).toList(),
        formula.relation());
  }

  private static Sentence renamed(Sentence sentence, Map<Symbol, Symbol> names) {
    return new Sentence(
        sentence.pieces().stream()
            .map(piece -> piece instanceof Formula formula ? renamed(formula, names) : piece)
            .toList());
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

  /**
   * A canonical formula as a book writes it. One that is linear in the constants is gathered by
   * them.
   */
  public Expr arranged(Expr formula) {
    Symbol t = system.variable();
    List<Symbol> constants = sheet.constants().stream().filter(formula::has).toList();
    if (formula.anyMatch(Switches::isStep)) {
      return Expansion.of(formula);
    } else if (QuasiPolynomial.of(formula, t).isPresent()) {
      Expr expanded = Expansion.of(formula);
      Map<Boolean, List<Expr>> parts =
          expanded.terms().stream()
              .collect(Collectors.partitioningBy(term -> !term.anyMatch(constants::contains)));
      return Sum.asGiven(
          Stream.of(false, true)
              .flatMap(
                  isForced ->
                      Layout.tidy(Expr.sum(requireNonNull(parts.get(isForced))), t)
                          .terms()
                          .stream())
              .filter(term -> !term.isZero())
              .sorted(
                  Comparator.comparingLong(
                      term ->
                          constants.stream().takeWhile(constant -> !term.has(constant)).count()))
              .toList());
    } else if (constants.isEmpty() || !Forms.isLinearIn(constants, formula)) {
      return Simplifier.simplify(formula);
    }
    return Sum.asGiven(
        Stream.concat(
                constants.stream()
                    .map(
                        constant ->
                            constant.times(Simplifier.simplify(formula.derivative(constant)))),
                Simplifier.simplify(Forms.without(constants, formula)).terms().stream())
            .filter(term -> !term.isZero())
            .toList());
  }
}
