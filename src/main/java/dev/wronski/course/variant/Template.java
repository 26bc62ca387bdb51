package dev.wronski.course.variant;

import dev.wronski.Graphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.course.Diagnostic;
import dev.wronski.course.Exercise;
import dev.wronski.course.SheetException;
import dev.wronski.course.Variant;
import dev.wronski.course.task.Given;
import dev.wronski.course.task.TaskException;
import dev.wronski.course.task.TaskKey;
import dev.wronski.course.task.TaskKind;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.picture.Extent;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What an exercise or one of its parts says, with letters where its variants have numbers.
 *
 * @param given the values of the task's keys, and of those that choose the pictures
 * @param modelledIn the part that asks for this problem, which is then printed nowhere
 * @param lines the line of each key in the file
 * @param start the line on which it starts
 */
public record Template(
    TaskKind kind,
    Given given,
    Stem stem,
    Phrasing phrasing,
    ChoiceTexts choices,
    Optional<ExerciseName> modelledIn,
    String file,
    Map<String, Integer> lines,
    int start) {

  public static String describe(Map<Symbol, Expr> values) {
    return values.entrySet().stream()
        .map(value -> Notation.TEXT.print(new Equation(value.getKey(), value.getValue())))
        .collect(Collectors.joining(", "));
  }

  /** Whether the question shows the direction field. */
  public boolean showsField() {
    return given.flag("field").orElse(false);
  }

  /** Whether the worked solution has a plot. */
  public boolean showsPlot() {
    return given.flag("plot").orElse(true);
  }

  /**
   * The variant with these values.
   *
   * @throws SheetException if they make no problem
   */
  public Variant fill(Exercise exercise, long number, Map<Symbol, Expr> values) {
    try {
      Draw draw = exercise.parameters().drawOf(values);
      Map<String, Expr> formulas = new HashMap<>();
      given
          .formulas()
          .forEach((key, formula) -> formulas.put(key, Instantiation.of(formula, values)));
      formulas.values().forEach(Expr::canonical);
      Passages shared = stem.filled(draw);
      Passages own = phrasing.filled(draw);
      Optional<ReadSystem> problem = given.system().map(read -> ProblemInstance.of(read, draw));
      Given filled =
          new Given(
              given.wronski(),
              problem,
              formulas,
              choices.putInto(given.words(), draw),
              draw.decimalsIn(new Tuple(List.copyOf(given.formulas().values())), given.decimals()));
      Optional<Graphs.Span> span = span(filled.range());
      problem.ifPresent(read -> requireWithinRange(read.problem(), formulas, span));
      return new Variant(
          exercise, number, values, kind.task(filled), span, shared, own, choices.lines(draw));
    } catch (TaskException unfit) {
      throw refusal(unfit, values, exercise.name());
    } catch (UndefinedException | LimitExceededException undefined) {
      String why = "Part of the exercise has no value: %s. Rule these numbers out with 'where'.";
      throw refusal(
          TaskException.at(subject(), why.formatted(undefined.getMessage())),
          values,
          exercise.name());
    }
  }

  /**
   * Whether the question prints the task's problem: unless the stem does, or a part asks for it.
   */
  public boolean statesProblem() {
    return modelledIn.isEmpty()
        && (stem.problem().isEmpty() || !stem.problem().equals(given.system()));
  }

  /**
   * Refuses a key that names a point outside the problem's range, and a picture wholly outside. A
   * task that has {@code range} among its own keys does not mean values of the variable by it.
   */
  private void requireWithinRange(
      GeneralProblem problem, Map<String, Expr> formulas, Optional<Graphs.Span> span) {
    for (String key : List.of("at", "about", "base")) {
      Optional<Expr> point = Optional.ofNullable(formulas.get(key));
      Optional<Sentence> outside = problem.range().objection(new Centre(problem.variable(), point));
      if (outside.isPresent() && (point.isPresent() || "infinity".equals(given.words().get(key)))) {
        throw TaskException.at(key, Notation.TEXT.print(outside.get()));
      }
    }
    if (!kind.keys().contains(TaskKey.RANGE)
        && span.filter(ends -> new Extent(ends.from(), ends.to()).within(problem.range()).isEmpty())
            .isPresent()) {
      throw TaskException.at("range", "The pictures would lie outside the problem's own range.");
    }
  }

  /** The line of the problem or the function, if there is one. */
  public int line() {
    return lines.getOrDefault(subject(), start);
  }

  private String subject() {
    return kind.keyNames().stream().findFirst().orElse("task");
  }

  private static Optional<Graphs.Span> span(List<Expr> range) {
    double[] ends = range.stream().mapToDouble(Signs::roughly).toArray();
    try {
      return ends.length == 2 ? Optional.of(new Graphs.Span(ends[0], ends[1])) : Optional.empty();
    } catch (IllegalArgumentException reversed) {
      throw TaskException.at("range", "The range must run from a lower number to a higher one.");
    }
  }

  /** The failure of one variant, at the line of the key that it is about. */
  public SheetException refusal(
      TaskException failure, Map<Symbol, Expr> values, ExerciseName name) {
    int line = failure.key().map(lines::get).orElseGet(this::line);
    String message =
        (name.isPart() ? "Part (" + name.letter() + "): " : "")
            + (values.isEmpty() ? "" : "With " + describe(values) + ": ")
            + failure.getMessage();
    return new SheetException(
        new Diagnostic(file, line, message),
        String.valueOf(failure.getMessage()),
        failure.isUnsolved());
  }
}
