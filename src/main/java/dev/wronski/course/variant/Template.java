package dev.wronski.course.variant;

import static dev.wronski.algebra.Function.VALUE_AT;
import static java.util.Objects.requireNonNull;

import dev.wronski.Graphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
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
import dev.wronski.course.task.Task;
import dev.wronski.course.task.TaskException;
import dev.wronski.course.task.TaskKind;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.picture.Extent;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an exercise says, with letters where its variants have numbers.
 *
 * @param lines the line of each key in the file
 */
public record Template(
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
  public record Figures(boolean field, boolean plot, List<Expr> range) {}

  public static String describe(Map<Symbol, Expr> values) {
    return values.entrySet().stream()
        .map(value -> Notation.TEXT.print(new Equation(value.getKey(), value.getValue())))
        .collect(Collectors.joining(", "));
  }

  /**
   * The variant with these values.
   *
   * @throws SheetException if they make no problem
   */
  public Variant fill(Exercise exercise, long number, Map<Symbol, Expr> values) {
    try {
      Map<String, Expr> formulas = new HashMap<>();
      given
          .formulas()
          .forEach((key, formula) -> formulas.put(key, Instantiation.of(formula, values)));
      formulas.values().forEach(Expr::canonical);
      Stream.concat(Stream.of(text), hints.stream()).forEach(blanks -> blanks.filled(values));
      Optional<ReadProblem> problem =
          given.problem().map(read -> filled(read, values, exercise.parameters().decimals()));
      Optional<Graphs.Span> span = range(values);
      problem.ifPresent(read -> requireWithinRange(read.problem(), formulas, span));
      Task task = kind.task(new Given(given.wronski(), problem, formulas, given.words()));
      return new Variant(exercise, number, values, task, span);
    } catch (TaskException unfit) {
      throw refusal(unfit, values);
    } catch (UndefinedException | LimitExceededException undefined) {
      String why = "Part of the exercise has no value: %s. Rule these numbers out with 'where'.";
      throw refusal(TaskException.at(subject(), why.formatted(undefined.getMessage())), values);
    }
  }

  private static ReadProblem filled(
      ReadProblem read, Map<Symbol, Expr> values, Set<Rational> decimals) {
    if (values.isEmpty()) {
      return read;
    }
    Problem general = read.problem();
    List<Condition> conditions =
        general.conditions().stream()
            .map(each -> new Condition(Instantiation.of(each.equation(), values), each.bounded()))
            .toList();
    Equation instance = Instantiation.of(general.equation(), values);
    UnaryOperator<Expr> fill = part -> Instantiation.of(part, values);
    List<Sentence.Formula> assumptions =
        general.assumptions().stream()
            .map(
                each ->
                    new Sentence.Formula(each.sides().stream().map(fill).toList(), each.relation()))
            .toList();
    if (assumptions.stream().anyMatch(Inequalities::isFalse)) {
      throw TaskException.at(
          "problem", "An assumption does not hold. Rule these numbers out with 'where'.");
    }
    UnaryOperator<Expr> end = part -> fill.apply(part).canonical();
    Interval range = new Interval(general.range().from().map(end), general.range().to().map(end));
    Problem problem =
        new Problem(
            instance,
            general.unknown(),
            general.variable(),
            conditions,
            assumptions.stream()
                .filter(each -> !new Tuple(each.sides()).symbols().isEmpty())
                .toList(),
            range);
    requireWithinRange(problem);
    Expr equation = problem.equation().difference().canonical();
    boolean isGone =
        general.order() == 0
            ? !equation.anyMatch(general::isUnknown)
            : NormalForm.provesZero(
                equation.derivative(general.unknown().withPrimes(general.order())));
    if (isGone || problem.conditions().stream().anyMatch(Template::dropsOut)) {
      throw TaskException.at(
          "problem",
          "The highest derivative or a condition drops out. Rule these numbers out with 'where'.");
    }
    Set<Rational> typed = new HashSet<>(read.decimals());
    typed.addAll(decimals);
    boolean unnamed = !equation.has(general.variable()) && range.isWholeLine();
    return new ReadProblem(problem, read.variableAssumed() || unnamed, typed, read.notes());
  }

  private static void requireWithinRange(Problem problem) {
    Interval range = problem.range();
    if (range.ends().size() == 2
        && Inequalities.isFalse(new Sentence.Formula(range.ends(), Sentence.Relation.LESS))) {
      throw TaskException.at("problem", "The range is empty. Rule these numbers out with 'where'.");
    } else if (problem.conditionValues().stream()
        .anyMatch(value -> range.excludes(value.point()))) {
      throw TaskException.at(
          "problem", "A condition lies outside the range. Rule these numbers out with 'where'.");
    }
  }

  /** Refuses a key that names a point outside the problem's range, and a picture wholly outside. */
  private void requireWithinRange(
      Problem problem, Map<String, Expr> formulas, Optional<Graphs.Span> span) {
    for (String key : List.of("at", "about", "base")) {
      Optional<Expr> point = Optional.ofNullable(formulas.get(key));
      Optional<Sentence> outside = problem.range().objection(new Centre(problem.variable(), point));
      if (outside.isPresent() && (point.isPresent() || "infinity".equals(given.words().get(key)))) {
        throw TaskException.at(key, Notation.TEXT.print(outside.get()));
      }
    }
    if (span.filter(ends -> new Extent(ends.from(), ends.to()).within(problem.range()).isEmpty())
        .isPresent()) {
      throw TaskException.at("range", "The pictures would lie outside the problem's own range.");
    }
  }

  private static boolean dropsOut(Condition condition) {
    return !condition.bounded() && !condition.equation().difference().canonical().calls(VALUE_AT);
  }

  /** The line of the problem or the function. */
  public int line() {
    return requireNonNull(lines.get(subject()));
  }

  /** The key that every exercise of this kind has. */
  private String subject() {
    return kind.keys().get(0);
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
  public SheetException refusal(TaskException failure, Map<Symbol, Expr> values) {
    int line = failure.key().map(lines::get).orElseGet(this::line);
    String message =
        (values.isEmpty() ? "" : "With " + describe(values) + ": ") + failure.getMessage();
    return new SheetException(
        List.of(new Diagnostic(file, line, message)), List.of(), failure.isUnsolved());
  }
}
