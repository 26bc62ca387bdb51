package dev.wronski.verify.exercise;

import static dev.wronski.algebra.Rational.ONE;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.result.FittedValues;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Marks the values of a family's constants: the member that has them must meet the conditions.
 *
 * @param family an equation for each unknown, or one curve
 * @param right values that do. There may be others, as for an amplitude and a phase
 */
public record FamilyKey(GeneralProblem problem, List<Equation> family, Map<Symbol, Expr> right) {

  /** What the verifier finds of the member that has these values. */
  public Finding test(Map<Symbol, Expr> values, GeneralProblem asked) {
    Equation[] member =
        family.stream()
            .map(
                line ->
                    new Equation(
                        line.left().substituteAsGiven(values),
                        line.right().substituteAsGiven(values)))
            .toArray(Equation[]::new);
    return new Verifier(asked).solves(Candidate.smooth(member));
  }

  public Comparison with(FittedValues typed, RoundedMatch rounding) {
    Map<Symbol, Expr> values = typed.values();
    List<Symbol> missing =
        right.keySet().stream()
            .filter(
                constant ->
                    !values.containsKey(constant)
                        || values.get(constant).anyMatch(right::containsKey))
            .toList();
    Optional<Symbol> stranger =
        new Tuple(List.copyOf(values.values()))
            .symbols().stream()
                .filter(
                    letter -> !problem.parameters().contains(letter) && !right.containsKey(letter))
                .findFirst();
    if (!missing.isEmpty()) {
      boolean isPartlyRight =
          values.entrySet().stream().allMatch(value -> isRight(value.getKey(), value.getValue()))
              && values.values().stream().anyMatch(value -> !value.isZero() && !value.equals(ONE));
      return Comparison.incorrect(
          isPartlyRight ? Flaw.INCOMPLETE : Flaw.WRONG_ANSWER,
          "Your answer gives no value for {}.",
          missing);
    } else if (stranger.isPresent()) {
      return Comparison.incorrect(
          Flaw.WRONG_ANSWER, "The value of a constant cannot hold {}.", stranger.get());
    }
    Finding finding = test(values, problem);
    if (finding instanceof Finding.Holds) {
      return Comparison.correct("With your values the solution meets the conditions.");
    } else if (finding instanceof Finding.Open open) {
      return Comparison.undecided(open.why());
    }
    Optional<Comparison> rounded =
        RoundedMatch.ofAll(
            values.entrySet().stream()
                .filter(value -> !isRight(value.getKey(), value.getValue()))
                .map(
                    value ->
                        rounding.of(value.getValue(), requireNonNull(right.get(value.getKey()))))
                .toList());
    if (rounded.isPresent()) {
      return rounded.get();
    }
    List<Sentence> missed =
        problem.conditions().stream()
            .filter(
                condition ->
                    test(values, problem.with(problem.equations(), List.of(condition)))
                        instanceof Finding.Fault)
            .map(Condition::sentence)
            .toList();
    return Comparison.incorrect(
        Flaw.WRONG_ANSWER,
        "With your values the solution misses {}.",
        missed.isEmpty() ? "the conditions" : missed);
  }

  private boolean isRight(Symbol constant, Expr value) {
    return NormalForm.provesZero(value.canonical().minus(requireNonNull(right.get(constant))));
  }
}
