package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Reading;
import dev.wronski.notation.text.Leftover;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Checker;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Any solution of a problem that has no conditions. It may keep constants. Where 0 is a solution,
 * another is asked for.
 */
public record ParticularKey(GeneralProblem problem) {
  public boolean isSolvedByZero() {
    return solves(Collections.nCopies(problem.unknowns().size(), Rational.ZERO))
        instanceof Finding.Holds;
  }

  /** Substitutes a formula for each unknown. */
  public Finding solves(List<? extends Expr> formulas) {
    return new Verifier(problem).solves(candidate(problem, formulas));
  }

  static Candidate candidate(GeneralProblem problem, List<? extends Expr> formulas) {
    return Candidate.smooth(
        IntStream.range(0, formulas.size())
            .mapToObj(k -> new Equation(problem.symbols().get(k), formulas.get(k)))
            .toArray(Equation[]::new));
  }

  public Comparison with(Reading reading) {
    List<Candidate> candidates = problem.candidates(reading.branches());
    if (candidates.isEmpty()
        || reading.branches().stream()
            .anyMatch(branch -> branch.difference().anyMatch(Remainder::is))) {
      return Comparison.undecided("it is not one closed formula for each unknown");
    }
    return unlessRepaired(
        Proportion.ofAll(candidates.stream().map(each -> with(each, reading.decimals())).toList()),
        reading);
  }

  /** A wrong formula gets no grade if words that were not understood may mend it. */
  static Comparison unlessRepaired(Comparison found, Reading reading) {
    return reading.leftovers().stream()
        .filter(
            words ->
                found.verdict() == Verdict.INCORRECT
                    && words.effects().contains(Leftover.Effect.REPAIRS))
        .findFirst()
        .map(
            words ->
                Comparison.undecided(
                    "\""
                        + words.typed()
                        + "\" was not understood, and may change what the formula says"))
        .orElse(found);
  }

  private Comparison with(Candidate candidate, Set<Rational> decimals) {
    Finding finding = new Verifier(problem).solves(candidate);
    List<Equation> equations = candidate.pieces().get(0);
    if (finding instanceof Finding.Open open) {
      return Comparison.undecided(open.why());
    } else if (finding instanceof Finding.Fault fault) {
      return fault.reason() == Reason.MISSES_FORCING
          ? Comparison.incorrect(
              Flaw.NOT_A_SOLUTION,
              "Your answer solves the homogeneous {}, so it cannot give the right side.",
              problem.noun())
          : Comparison.incorrect(
              Flaw.NOT_A_SOLUTION, "{}", Sentence.join(Checker.explain(fault, decimals)));
    } else if (equations.stream()
        .anyMatch(equation -> equation.difference().anyMatch(node -> node.is(Function.INTEGRAL)))) {
      return Comparison.undecided("it is a solution, but an integral in it is not worked out");
    }
    return equations.stream()
            .allMatch(
                equation ->
                    equation.left() instanceof Symbol
                        && NormalForm.provesZero(equation.right().canonical()))
        ? Comparison.incorrect(Flaw.TRIVIAL, "A solution other than 0 was asked for.")
        : Comparison.correct("Your answer solves the " + problem.noun() + ".");
  }
}
