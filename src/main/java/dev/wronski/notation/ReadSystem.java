package dev.wronski.notation;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A problem in any number of unknowns, with how it was read. A {@link ReadProblem} is the case of
 * one.
 *
 * @param variableAssumed whether the text never names its variable, as x' = y, y' = -x does not
 * @param decimals the numbers that were typed as decimals
 * @param notes what the reader had to decide, for whoever typed the text
 * @param vector the name of the column of unknowns, if it has one, as in X' = AX
 * @param matrixForm the equations as they were typed, if that was with matrices; only for showing
 */
@Internal
public record ReadSystem(
    GeneralProblem problem,
    boolean variableAssumed,
    Set<Rational> decimals,
    List<Sentence> notes,
    Optional<Symbol> vector,
    List<Equation> matrixForm) {
  public ReadSystem {
    decimals = Set.copyOf(decimals);
    notes = List.copyOf(notes);
    matrixForm = List.copyOf(matrixForm);
  }

  /** A problem that was typed as equations. */
  public ReadSystem(
      GeneralProblem problem,
      boolean variableAssumed,
      Set<Rational> decimals,
      List<Sentence> notes) {
    this(problem, variableAssumed, decimals, notes, Optional.empty(), List.of());
  }

  /** The same, if there is only one unknown. */
  public Optional<ReadProblem> scalar() {
    return problem.scalar().map(one -> new ReadProblem(one, variableAssumed, decimals, notes));
  }

  /** The problem printed back, with an equation for each unknown. */
  public String readAs(Notation notation) {
    return notation.withDecimals(decimals).print(problem);
  }

  /** The problem printed back, with matrices if it was typed so. */
  public String asTyped(Notation notation) {
    return matrixForm.isEmpty()
        ? readAs(notation)
        : notation.withDecimals(decimals).print(matrixForm, problem.restrictions());
  }
}
