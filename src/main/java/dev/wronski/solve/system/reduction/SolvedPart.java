package dev.wronski.solve.system.reduction;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Constants;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The explicit solution of a problem that a system has led to, with the constants renamed so that
 * they follow on from the system's.
 *
 * @param names the new name of each constant
 */
record SolvedPart(GeneralProblem part, Outcome.Solved solved, Map<Symbol, Symbol> names) {
  /**
   * Takes the new constants from the sheet. Throws {@link DeadEndException} unless it is solved.
   */
  static SolvedPart of(GeneralProblem part, Outcome outcome, Worksheet sheet) {
    Outcome shown =
        outcome instanceof Outcome.Unsolved open && open.indirect().isPresent()
            ? open.indirect().get()
            : outcome;
    if (!(shown instanceof Outcome.Solved solved)) {
      throw deadEnd(part, "for which no solution was found");
    } else if (!areExplicit(solved.solutions(), part)) {
      throw deadEnd(part, "whose solution is not explicit");
    }
    Map<Symbol, Symbol> names = new LinkedHashMap<>();
    Constants.in(
            Stream.concat(solved.solutions().stream(), solved.singular().stream()).toList(), part)
        .forEach(constant -> names.put(constant, sheet.constant()));
    return new SolvedPart(part, solved, names);
  }

  private static DeadEndException deadEnd(GeneralProblem part, String why) {
    return new DeadEndException(
        Notation.TEXT.print(Sentence.of("it leads to {}, {}", part.equations(), why)));
  }

  private static boolean areExplicit(List<Equation> lines, GeneralProblem part) {
    return lines.stream()
        .allMatch(line -> part.isUnknown(line.left()) && !line.right().anyMatch(part::isUnknown));
  }

  /**
   * Copies the steps, the remarks and what was assumed to the sheet, and returns the formulas.
   *
   * @param hasConditions whether the whole system has conditions
   */
  SystemSolution copyTo(Worksheet sheet, Assumptions made, boolean hasConditions) {
    SystemSolution found =
        new SystemSolution(
            formulas(solved.solutions(), sheet),
            formulas(solved.singular(), sheet),
            !part.conditions().isEmpty());
    for (Step step : solved.steps()) {
      sheet.step(
          renamed(step.explanation()),
          step.formulas().stream().map(this::renamed).toArray(Formula[]::new));
    }
    List<Sentence> remarks = new ArrayList<>(solved.remarks());
    remarks.removeAll(made.stated());
    // The whole system gets its own remarks on its interval, its uniqueness and its integrals.
    remarks.stream()
        .map(this::renamed)
        .forEach(hasConditions || found.hasIntegral() ? sheet::step : sheet::remark);
    made.made().forEach(sheet.assumptions()::include);
    return found;
  }

  private List<List<Expr>> formulas(List<Equation> lines, Worksheet sheet) {
    List<List<Expr>> solutions = new ArrayList<>();
    for (Candidate candidate : part.candidates(lines)) {
      List<Equation> solution = candidate.pieces().get(0);
      if (areExplicit(solution, part)) {
        solutions.add(
            solution.stream().map(line -> line.right().substituteAsGiven(names)).toList());
      } else {
        sheet.remark(
            renamed(Sentence.of("There may be further solutions, on which {}.", solution)));
      }
    }
    return solutions;
  }

  private Formula renamed(Formula formula) {
    return new Formula(
        formula.sides().stream().map(side -> side.substituteAsGiven(names)).toList(),
        formula.relation());
  }

  private Sentence renamed(Sentence sentence) {
    return new Sentence(
        sentence.pieces().stream()
            .map(piece -> piece instanceof Formula formula ? renamed(formula) : piece)
            .toList());
  }
}
