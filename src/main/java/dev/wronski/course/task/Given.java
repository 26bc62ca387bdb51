package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.HALF;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Problem;
import dev.wronski.solve.series.SeriesSolver;
import java.util.Map;
import java.util.Optional;

/**
 * What an exercise gives to its task, with numbers in place of the parameters that vary.
 *
 * @param formulas by key of the exercise, laid out for printing
 * @param words by key, for what is no formula: a method, "infinity", "none"
 */
@Internal
public record Given(
    Wronski wronski,
    Optional<ReadProblem> problem,
    Map<String, Expr> formulas,
    Map<String, String> words) {
  public Given {
    formulas = Map.copyOf(formulas);
    words = Map.copyOf(words);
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
    Problem equation = problem.orElseThrow().problem();
    return word("about").filter("infinity"::equals).isPresent()
        ? Centre.infinity(equation.variable())
        : number("about")
            .map(point -> Centre.at(equation.variable(), point))
            .orElseGet(() -> SeriesSolver.usualCentre(equation));
  }
}
