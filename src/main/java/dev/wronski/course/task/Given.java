package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.HALF;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.series.SeriesSolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an exercise gives to its task, with numbers in place of the parameters that vary.
 *
 * @param system the problem, of any number of unknowns; absent if the task needs none
 * @param formulas by key of the exercise, laid out for printing
 * @param words by key, for what is no formula: a method, "infinity", "none", "true"
 * @param decimals the numbers in the formulas that are to be printed as decimals
 */
@Internal
public record Given(
    Wronski wronski,
    Optional<ReadSystem> system,
    Map<String, Expr> formulas,
    Map<String, String> words,
    Set<Rational> decimals) {
  public Given {
    decimals = Set.copyOf(decimals);
    formulas = Map.copyOf(formulas);
    words = Map.copyOf(words);
  }

  /** For a problem that no sheet holds. */
  static Given of(ReadSystem problem, Wronski wronski, Map<String, String> words) {
    return new Given(wronski, Optional.of(problem), Map.of(), words, Set.of());
  }

  /** The same keys for another problem. */
  Given about(ReadSystem other) {
    return new Given(wronski, Optional.of(other), formulas, words, decimals);
  }

  /** The same, but with one of its words left out. */
  Given without(String key) {
    Map<String, String> others = new HashMap<>(words);
    others.remove(key);
    return new Given(wronski, system, formulas, others, decimals);
  }

  /** The problem, if it is one equation. */
  Optional<ReadProblem> problem() {
    return system.flatMap(ReadSystem::scalar);
  }

  /** The value of a key that is true or false, if it is given. */
  public Optional<Boolean> flag(String key) {
    return word(key).map(Boolean::valueOf);
  }

  /** The two ends of {@code range}, or none. */
  public List<Expr> range() {
    return formula(TaskKey.RANGE.name()).map(Expr::parts).orElse(List.of());
  }

  Optional<Expr> formula(String key) {
    return Optional.ofNullable(formulas.get(key));
  }

  Optional<String> word(String key) {
    return Optional.ofNullable(words.get(key));
  }

  /** A real number, such as 2 or pi/2. */
  Optional<Expr> number(String key) {
    if (words.containsKey(key)
        || formula(key).filter(value -> !Double.isFinite(Signs.roughly(value))).isPresent()) {
      throw TaskException.at(key, "'" + key + "' must be a number, such as 2, 0.5 or pi/2.");
    }
    return formula(key);
  }

  int whole(String key, int least, int most, int usual) {
    Expr value =
        words.containsKey(key)
            ? HALF
            : formula(key).map(Expr::canonical).orElse(Rational.of(usual));
    if (value instanceof Rational number
        && number.isIntegerWithin(most)
        && number.intValue() >= least) {
      return number.intValue();
    }
    throw TaskException.at(
        key, "'" + key + "' must be a whole number from " + least + " to " + most + ".");
  }

  /** The point of {@code about}; by default that of the conditions, or 0. */
  Centre centre() {
    GeneralProblem equation = system.orElseThrow().problem();
    return word("about").filter("infinity"::equals).isPresent()
        ? Centre.infinity(equation.variable())
        : number("about")
            .map(point -> Centre.at(equation.variable(), point))
            .orElseGet(() -> SeriesSolver.usualCentre(equation));
  }
}
