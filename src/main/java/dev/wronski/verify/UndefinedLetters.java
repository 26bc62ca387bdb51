package dev.wronski.verify;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Reading;
import dev.wronski.notation.claim.LetterRoles;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.Optional;

/**
 * A letter that is one too many for a constant, and is not named like one, was probably meant as
 * something that the answer does not define, as ω is in A cos ωt + B sin ωt. In a solution it is
 * harmless if it has an index or is Greek, as x₀ is in y₀e^(x − x₀).
 */
record UndefinedLetters(GeneralProblem problem, Reading reading) {
  /** The first such letter, given the finding on the reading. */
  Optional<Symbol> find(Finding finding) {

    boolean holds = finding instanceof Finding.Holds;
    boolean solves =
        !(finding instanceof Finding.Fault fault && fault.reason() == Reason.NOT_A_SOLUTION);
    if (finding instanceof Finding.Open
        || problem.scalar().filter(reading::isParametric).isPresent()) {
      return Optional.empty();
    }
    return problem.candidates(reading.branches()).stream()
        .map(
            branch -> new Tuple(branch.pieces().get(0).stream().map(Equation::difference).toList()))
        .map(formulas -> LetterRoles.foreign(formulas, problem))
        .filter(
            own ->
                own.size() > Math.max(holds ? 1 : 0, problem.order() - problem.conditions().size()))
        .flatMap(List::stream)
        .filter(
            letter ->
                solves
                    ? !LetterRoles.isUsualConstant(letter)
                        && letter.name().matches("[A-Za-z]")
                        && !letter.name().equals("e")
                    : !LetterRoles.isUsualConstant(letter)
                        || (letter.name().equals("k") && isRate(letter)))
        .findFirst();
  }

  private boolean isRate(Symbol letter) {
    return reading.branches().stream()
        .anyMatch(
            branch ->
                branch
                    .difference()
                    .anyMatch(
                        node ->
                            node instanceof Call
                                && node.has(letter)
                                && node.has(problem.variable())));
  }
}
