package dev.wronski.solve.system;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.search.SpecialCases;
import java.util.List;

/**
 * What is said of the parameters of a system: the signs that are assumed, and the cases that they
 * leave out.
 */
final class SystemCases {
  /** A quantity with more letters than this is made of masses, rates and the like. */
  private static final int MOST_SIGNS = 2;

  /** A case whose solution takes more ink than this is only named. */
  private static final int LONGEST_CASE = 400;

  private static final Outcome TOO_LONG =
      new Outcome.Unsolved(Sentence.of("It is too long for a remark."), List.of(), List.of());

  private SystemCases() {}

  /** States k(m1 + m2) &gt; 0 as a book would: that each of these letters is positive. */
  static void preferPositiveLetters(Assumptions assumptions, GeneralProblem problem) {
    Premises stated = Premises.of(problem);
    for (Assumption made : assumptions.made()) {
      Expr quantity = made.quantity();
      if (made.sign() != 0
          && quantity.symbols().size() > MOST_SIGNS
          && stated.usualSign(quantity) == made.sign()) {
        quantity.symbols().stream()
            .filter(letter -> stated.sign(letter) == 0)
            .forEach(letter -> assumptions.include(new Assumption(letter, 1)));
      }
    }
  }

  /** A sentence for each case that is worked out, and one that names the rest. */
  static List<Sentence> outside(List<Assumption> made, OdeSystem system) {
    return new SpecialCases(
            system.problem(),
            (special, own) ->
                isLarge(special)
                    ? TOO_LONG
                    : ifShort(SystemSolver.tidied(special, system.solvePart(special, own), own)))
        .of(made);
  }

  private static Outcome ifShort(Outcome outcome) {
    return outcome instanceof Outcome.Solved solved
            && solved.solutions().stream().mapToInt(line -> Simplifier.length(line.right())).sum()
                > LONGEST_CASE
        ? TOO_LONG
        : outcome;
  }

  /** Whether the solution is sure to be too long. */
  private static boolean isLarge(GeneralProblem special) {
    return special.order() > 2
        && special.parameters().stream().filter(special.differences()::has).count() > 3;
  }
}
