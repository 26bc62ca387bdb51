package dev.wronski.verify.systems;

import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.pieces.Findings;
import dev.wronski.verify.sampling.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An answer to a system in which a component is given by a relation, such as r² = 1/(1 + Ce⁻²ᵗ). It
 * is solved for one unknown after another, and the formulas are verified. Solving may gain a branch
 * that the relation does not have, so a fault in them is only a doubt.
 */
public final class ImplicitComponents {
  private static final int MOST_BRANCHES = 8;

  private ImplicitComponents() {}

  /** The finding on an answer; empty if it is scalar, or has a formula for each unknown. */
  public static Optional<Finding> grade(GeneralProblem problem, List<Equation> answer) {
    List<List<Equation>> given =
        problem.candidates(answer).stream().map(each -> each.pieces().get(0)).toList();
    if (problem.unknowns().size() == 1
        || given.stream().allMatch(each -> Branch.formulas(problem, each).isPresent())) {
      return Optional.empty();
    }
    return Optional.of(
        Findings.withinLimits(
            () ->
                finding(
                    problem,
                    given.stream().flatMap(each -> solved(problem, each).stream()).toList())));
  }

  private static Finding finding(GeneralProblem problem, List<List<Equation>> branches) {
    Verifier verifier = new Verifier(problem);
    // Conditions choose one branch of a relation. Without them, every branch must hold.
    List<List<Equation>> choices =
        problem.conditions().isEmpty()
            ? List.of(branches.stream().flatMap(List::stream).toList())
            : branches;
    for (List<Equation> choice : choices) {
      if (verifier.complete(choice) instanceof Finding.Holds holds) {
        return holds.and(Finding.Holds.of(Evidence.TESTED));
      }
    }
    return new Finding.Open(
        "it is implicit, and could not be shown to be the solution of the system");
  }

  private static List<List<Equation>> solved(GeneralProblem problem, List<Equation> equations) {
    Optional<List<Equation>> formulas = Branch.formulas(problem, equations);
    if (formulas.isPresent()) {
      return List.of(formulas.get());
    }
    for (Equation relation : equations) {
      List<Symbol> held =
          relation.difference().symbols().stream().filter(problem::isUnknown).toList();
      if (held.size() == 1
          && problem.symbols().containsAll(held)
          && !isSettled(relation, held.get(0), equations)) {
        List<List<Equation>> branches =
            Isolation.solve(relation.difference().canonical(), held.get(0)).stream()
                .flatMap(
                    value ->
                        solved(problem, with(new Equation(held.get(0), value), relation, equations))
                            .stream())
                .toList();
        if (!branches.isEmpty() && branches.size() <= MOST_BRANCHES) {
          return branches;
        }
        break;
      }
    }
    throw new LimitExceededException(
        "it could not be solved for " + Notation.TEXT.print(Sentence.of("{}", problem.symbols())));
  }

  /** Whether the relation is a formula, and no other equation holds its unknown any longer. */
  private static boolean isSettled(Equation relation, Symbol y, List<Equation> equations) {
    return relation.isExplicitFor(y)
        && equations.stream().filter(each -> each.difference().has(y)).count() == 1;
  }

  /** The equations with a formula in place of the relation, and put into all the others. */
  private static List<Equation> with(
      Equation formula, Equation relation, List<Equation> equations) {
    List<Equation> changed = new ArrayList<>(equations);
    changed.remove(relation);
    changed.replaceAll(each -> Branch.inserted(formula, each));
    changed.add(formula);
    return changed;
  }
}
