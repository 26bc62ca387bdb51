package dev.wronski.course;

import static dev.wronski.algebra.Function.VALUE_AT;
import static java.util.Objects.requireNonNull;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.task.Given;
import dev.wronski.course.task.TaskException;
import dev.wronski.course.task.TaskKind;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an exercise says, with letters where its variants have numbers.
 *
 * @param lines the line of each key in the file
 */
record Template(
    TaskKind kind,
    Given given,
    Blanks text,
    List<Blanks> hints,
    Figures figures,
    String file,
    Map<String, Integer> lines) {

  /**
   * Which pictures the pages get.
   *
   * @param range the ends of the horizontal axis, or none
   */
  record Figures(boolean field, boolean plot, List<Expr> range) {}

  Wronski wronski() {
    return given.wronski();
  }

  static String describe(Map<Symbol, Expr> values) {
    return values.entrySet().stream()
        .map(value -> Notation.TEXT.print(new Equation(value.getKey(), value.getValue())))
        .collect(Collectors.joining(", "));
  }

  /**
   * The variant with these values.
   *
   * @throws SheetException if they make no problem
   */
  Variant fill(Exercise exercise, long number, Map<Symbol, Expr> values) {
    try {
      Map<String, Expr> formulas = new HashMap<>();
      given
          .formulas()
          .forEach((key, formula) -> formulas.put(key, Substitution.of(formula, values)));
      formulas.values().forEach(Expr::canonical);
      Stream.concat(Stream.of(text), hints.stream()).forEach(blanks -> blanks.filled(values));
      Optional<ReadProblem> problem =
          given.problem().map(read -> filled(read, values, exercise.parameters().decimals()));
      return new Variant(
          exercise,
          number,
          values,
          kind.task(new Given(wronski(), problem, formulas, given.words())),
          range(values));
    } catch (TaskException unfit) {
      throw refusal(unfit, values);
    } catch (ArithmeticException | LimitExceededException undefined) {
      throw refusal(
          TaskException.at(
              kind.keys().get(0),
              "Part of the exercise has no value: "
                  + undefined.getMessage()
                  + ". Rule these numbers out with 'where'."),
          values);
    }
  }

  private static ReadProblem filled(
      ReadProblem read, Map<Symbol, Expr> values, Set<Rational> decimals) {
    if (values.isEmpty()) {
      return read;
    }
    Problem general = read.problem();
    Problem problem =
        new Problem(
            Substitution.of(general.equation(), values),
            general.unknown(),
            general.variable(),
            general.conditions().stream()
                .map(
                    condition ->
                        new Condition(
                            Substitution.of(condition.equation(), values), condition.bounded()))
                .toList());
    Expr equation = problem.equation().difference().canonical();
    if (NormalForm.provesZero(equation.derivative(general.unknown().withPrimes(general.order())))
        || problem.conditions().stream()
            .anyMatch(
                condition ->
                    !condition.bounded()
                        && !condition.equation().difference().canonical().calls(VALUE_AT))) {
      throw TaskException.at(
          "problem",
          "The highest derivative or a condition drops out. Rule these numbers out with 'where'.");
    }
    Set<Rational> typed = new HashSet<>(read.decimals());
    typed.addAll(decimals);
    return new ReadProblem(
        problem, read.variableAssumed() || !equation.has(general.variable()), typed, read.notes());
  }

  private Optional<Graphs.Span> range(Map<Symbol, Expr> values) {
    double[] ends =
        figures.range().stream()
            .mapToDouble(end -> Signs.roughly(end.substitute(values)))
            .toArray();
    try {
      return ends.length == 2 ? Optional.of(new Graphs.Span(ends[0], ends[1])) : Optional.empty();
    } catch (IllegalArgumentException reversed) {
      throw TaskException.at("range", "The range must run from a lower number to a higher one.");
    }
  }

  /** The failure of one variant, at the line of the key that it is about. */
  SheetException refusal(TaskException failure, Map<Symbol, Expr> values) {
    int line =
        failure
            .key()
            .map(lines::get)
            .orElseGet(() -> requireNonNull(lines.get(kind.keys().get(0))));
    String message =
        (values.isEmpty() ? "" : "With " + describe(values) + ": ") + failure.getMessage();
    return new SheetException(
        List.of(new Diagnostic(file, line, message)), List.of(), failure.isUnsolved());
  }
}
