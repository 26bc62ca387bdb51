package dev.wronski.solve.tidy;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Premises;
import dev.wronski.solve.Assumptions;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The three kinds of damping of a physical oscillator mx'' + cx' + kx = f.
 *
 * @param gap 4km - c², whose sign tells them apart
 */
public record Damping(Expr gap) {
  /** Empty unless the problem is such an oscillator. */
  public static Optional<Damping> of(GeneralProblem problem) {
    Set<Symbol> letters = PhysicalLetters.of(problem).letters();
    return problem
        .scalar()
        .filter(one -> one.order() == 2 && !letters.isEmpty())
        .flatMap(LinearEquation::of)
        .map(LinearEquation::coefficients)
        .filter(all -> all.stream().noneMatch(problem::varies))
        .filter(all -> Math.abs(all.stream().mapToInt(Premises.of(problem)::usualSign).sum()) == 3)
        .map(
            all ->
                new Damping(
                    Simplifier.normal(
                        all.get(0).times(all.get(2)).times(4).minus(all.get(1).pow(2)))));
  }

  /** Fresh assumptions for a problem, under which an oscillator is first taken as underdamped. */
  public static Assumptions lightFirst(GeneralProblem problem, Premises stated) {
    return new Assumptions(
        stated,
        () ->
            of(problem)
                .map(
                    damping -> {
                      Premises positive = stated.withPositive(damping.gap().symbols());
                      return positive.and(
                          List.of(
                              PhysicalLetters.reduced(new Assumption(damping.gap(), 1), positive)));
                    })
                .orElse(stated));
  }

  /** The word for the kind, if the premises settle it. */
  public Optional<String> kind(Premises premises) {
    int sign = premises.sign(gap);
    return sign == 0 ? Optional.empty() : Optional.of(sign > 0 ? "underdamped" : "overdamped");
  }

  /** Whether the damping is critical for these values of the letters. */
  public boolean isCriticalAt(Expr letter, Expr value) {
    return Simplifier.isZero(gap.substitute(letter, value));
  }
}
