package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fundamental set of solutions.
 *
 * @param problem homogeneous, and without conditions
 * @param dimension how many members a basis has
 * @param forcing the right side that was taken away, which takes no work to copy
 */
public record BasisKey(GeneralProblem problem, int dimension, List<Expr> forcing) {
  /**
   * Compares a list of functions, or of columns for a system. A member may have a constant factor.
   */
  public Comparison with(List<Expr> typed) {
    List<List<Expr>> members = new ArrayList<>();
    boolean isCombined = false;
    for (Expr formula : typed) {
      Combination combination = Combination.of(new Tuple(entries(formula)), problem);
      if (!combination.isLinear()
          || !combination.letters().stream().allMatch(Combination::isUsualConstant)
          || (combination.spanning().isEmpty() && combination.letters().size() >= dimension)) {
        return Comparison.undecided(
            "it has letters in it, and a list of definite functions was asked for");
      }
      List<Expr> spanning = combination.spanning().orElse(List.of(combination.formula()));
      isCombined |= spanning.size() > 1;
      spanning.forEach(member -> members.add(member.parts()));
    }
    Comparison found = ofMembers(members.stream().distinct().toList());
    return isCombined && found.verdict() == Verdict.CORRECT
        ? Comparison.undecided(
            "it is the general solution, and a list of the functions in it was asked for")
        : found;
  }

  private static List<Expr> entries(Expr formula) {
    return formula.is(Function.MATRIX)
        ? formula.parts().get(0).parts().stream().map(row -> row.parts().get(0)).toList()
        : List.of(formula);
  }

  private Comparison ofMembers(List<List<Expr>> members) {
    for (List<Expr> member : members) {
      Finding finding = new ParticularKey(problem).solves(member);
      if (finding instanceof Finding.Open open) {
        return Comparison.undecided(open.why());
      } else if (finding instanceof Finding.Fault) {
        return Comparison.incorrect(
            Flaw.NOT_A_SOLUTION,
            "{} does not solve the homogeneous {}.",
            member.size() == 1 ? member.get(0) : Tuple.column(member),
            problem.noun());
      }
    }
    boolean tookNoWork = members.stream().allMatch(this::takesNoWork);
    if (members.size() < dimension) {
      return Comparison.incorrect(
          tookNoWork ? Flaw.TRIVIAL : Flaw.INCOMPLETE,
          "What you give solves the homogeneous {}, but a basis needs {} independent solutions.",
          problem.noun(),
          dimension);
    }
    Finding finding = complete(members);
    if (finding instanceof Finding.Open open) {
      return Comparison.undecided(open.why());
    }
    return finding instanceof Finding.Holds && members.size() == dimension
        ? Comparison.correct("These are independent solutions, and there are enough of them.")
        : Comparison.incorrect(
            tookNoWork ? Flaw.TRIVIAL : Flaw.DEPENDENT_CONSTANTS,
            "These are solutions, but they are not independent: one is a combination of the"
                + " others.");
  }

  /** Whether the combinations of these members are the general solution. */
  public Finding complete(List<List<Expr>> members) {
    List<Symbol> constants = LinearSystem.unknowns(members.size());
    List<Expr> general =
        IntStream.range(0, problem.unknowns().size())
            .mapToObj(
                i ->
                    Expr.sum(
                        IntStream.range(0, members.size())
                            .mapToObj(k -> constants.get(k).times(members.get(k).get(i)))
                            .toList()))
            .toList();
    return new Verifier(problem).completeFamily(ParticularKey.candidate(problem, general));
  }

  private boolean takesNoWork(List<Expr> member) {
    return !new Tuple(member).has(problem.variable())
        || (forcing.size() == 1
            && !forcing.get(0).isZero()
            && new Span(problem.variable(), problem.range())
                .dimension(List.of(member.get(0), forcing.get(0)))
                .equals(Optional.of(1)));
  }
}
