package dev.wronski.verify.model;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares conditions with those of a problem. Each set must follow from the other. */
record SameConditions(GeneralProblem problem, RoundedMatch rounding) {

  /** Empty if they are the same. */
  Optional<Comparison> fault(List<Condition> typed) {
    List<Condition> right =
        problem.conditions().stream().filter(condition -> !condition.bounded()).toList();
    List<Condition> foreign =
        typed.stream().filter(condition -> !follows(condition, right)).toList();
    boolean isWhole = right.stream().allMatch(condition -> follows(condition, typed));
    if (foreign.isEmpty()) {
      return isWhole
          ? Optional.empty()
          : Optional.of(
              Comparison.incorrect(
                  Flaw.INCOMPLETE,
                  typed.isEmpty() && right.size() > 1
                      ? "The conditions are missing."
                      : "A condition is missing."));
    }
    Optional<Comparison> rounded =
        RoundedMatch.ofAll(foreign.stream().map(this::asRounded).toList());
    if (rounded.isPresent() && values(typed).containsAll(values(right))) {
      return rounded.filter(verdict -> verdict.verdict() != Verdict.CORRECT);
    }
    Optional<Condition> contradicted =
        foreign.stream()
            .filter(condition -> values(right).containsAll(values(List.of(condition))))
            .findFirst();
    if (contradicted.isEmpty() && isWhole) {
      return right.isEmpty()
          ? Optional.empty()
          : Optional.of(Comparison.undecided("it has a condition more than the model"));
    }
    Condition wrong = contradicted.orElse(foreign.get(0));
    Condition negated =
        new Condition(
            new Equation(wrong.equation().left(), wrong.equation().right().canonical().negate()));
    return Optional.of(
        Comparison.incorrect(
            Flaw.CONDITION_FAILS,
            contradicted.isEmpty()
                ? "The question does not give {}. Check the point, and which derivative is meant."
                : follows(negated, right)
                    ? "The condition {} has the wrong sign. Check which direction is positive."
                    : "The condition {} is not right.",
            wrong.equation()));
  }

  private Optional<Comparison> asRounded(Condition typed) {
    Condition.Value value = typed.values().get(0);
    return typed
        .prescribed()
        .flatMap(
            number ->
                problem
                    .prescribed(value.function(), value.point())
                    .flatMap(right -> rounding.of(number, right)));
  }

  private static List<Expr> values(List<Condition> conditions) {
    return List.copyOf(differences(conditions).find(node -> node.is(VALUE_AT)));
  }

  private static Expr differences(List<Condition> conditions) {
    return new Tuple(
        conditions.stream()
            .map(condition -> condition.equation().difference().canonical())
            .toList());
  }

  private static boolean follows(Condition claim, List<Condition> premises) {
    List<Condition> all = Stream.concat(Stream.of(claim), premises.stream()).toList();
    List<Expr> values = values(all);
    List<Symbol> letters = LinearSystem.unknowns(values.size());
    Map<Expr, Expr> names = new HashMap<>();
    IntStream.range(0, values.size()).forEach(k -> names.put(values.get(k), letters.get(k)));
    List<Expr> named =
        differences(all).parts().stream().map(difference -> difference.substitute(names)).toList();
    List<Expr> linear =
        named.stream()
            .skip(1)
            .filter(
                premise ->
                    letters.stream()
                        .noneMatch(
                            letter -> premise.derivative(letter).anyMatch(letters::contains)))
            .toList();
    return named.lastIndexOf(named.get(0)) > 0
        || Identity.holds(
            new Identity(List.of(), ONE)
                .of(named.get(0).substitute(LinearSystem.solve(linear, letters).values()), ZERO));
  }
}
