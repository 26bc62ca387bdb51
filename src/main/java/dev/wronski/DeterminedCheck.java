package dev.wronski;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.verify.Check;
import dev.wronski.verify.Checker;
import dev.wronski.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks an answer to a problem whose surplus conditions determine some of its parameters. */
final class DeterminedCheck {
  private DeterminedCheck() {}

  /**
   * The answer is right if it is so for one choice of their values, which it must not leave open.
   */
  static Check of(ReadSystem read, String answer) {
    Optional<SurplusConditions.Determination> found = determine(read.problem());
    Check plain = Checker.check(read, answer);
    if (found.isEmpty() || plain.verdict() == Verdict.CORRECT) {
      return plain;
    }
    List<Check> checks = new ArrayList<>();
    for (SurplusConditions.Valuation choice : found.get().choices()) {
      Check check =
          Checker.check(
              new ReadSystem(
                  choice.problem(),
                  read.variableAssumed(),
                  read.decimals(),
                  read.notes(),
                  read.vector(),
                  List.of()),
              answer);
      List<Symbol> open =
          choice.values().keySet().stream()
              .filter(
                  letter ->
                      plain.reading().stream()
                          .flatMap(reading -> reading.branches().stream())
                          .anyMatch(branch -> branch.difference().has(letter)))
              .toList();
      if (check.verdict() == Verdict.CORRECT) {
        return check;
      }
      checks.add(
          open.isEmpty() || plain.verdict() != Verdict.INCORRECT ? check : withAdvice(plain, open));
    }
    if (plain.verdict() == Verdict.UNREADABLE && checks.isEmpty()) {
      return plain;
    }
    return checks.stream()
        .filter(check -> check.verdict() != Verdict.INCORRECT)
        .findFirst()
        .orElseGet(
            () ->
                found.get().isComplete()
                    ? checks.get(0)
                    : Check.undecided(
                        plain.reading(),
                        checks.isEmpty()
                            ? "the conditions determine a parameter, and its value could not be"
                                + " found"
                            : "the conditions may be met by other values of the parameters than"
                                + " those that were found"));
  }

  private static Optional<SurplusConditions.Determination> determine(GeneralProblem problem) {
    Optional<Problem> scalar = problem.scalar();
    return scalar.isPresent()
        ? Methods.SOLVER.determine(scalar.get())
        : new SurplusConditions(problem, Methods.ForSystems.SOLVER::solvePart).determine();
  }

  private static Check withAdvice(Check check, List<Symbol> open) {
    List<Sentence> feedback = new ArrayList<>(check.feedback());
    feedback.add(
        Sentence.of(
            "The conditions determine {}, so your answer must give {} too.",
            open,
            open.size() == 1 ? "its value" : "their values"));
    return new Check(
        check.verdict(), check.reason(), check.evidence(), check.reading(), feedback, false);
  }
}
