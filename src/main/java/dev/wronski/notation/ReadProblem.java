package dev.wronski.notation;

import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Set;

/**
 * A problem with how it was read.
 *
 * @param variableAssumed whether the text never names its variable, as y' = y does not
 * @param decimals the numbers that were typed as decimals
 * @param notes what the reader had to decide, for whoever typed the text
 */
public record ReadProblem(
    Problem problem, boolean variableAssumed, Set<Rational> decimals, List<Sentence> notes) {
  public ReadProblem {
    decimals = Set.copyOf(decimals);
    notes = List.copyOf(notes);
  }

  /** The problem printed back. */
  public String readAs(Notation notation) {
    return notation.withDecimals(decimals).print(problem);
  }

  /** The same in the form that also serves systems. */
  @Internal
  public ReadSystem system() {
    return new ReadSystem(problem.general(), variableAssumed, decimals, notes);
  }
}
