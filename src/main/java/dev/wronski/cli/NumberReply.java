package dev.wronski.cli;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.value.Approximation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of {@code value} or {@code eigen}.
 *
 * @param name what the number is the value of
 * @param point that of a value
 * @param index that of an eigenvalue
 */
record NumberReply(
    ReadProblem problem,
    Expr name,
    Optional<Expr> point,
    OptionalInt index,
    Approximation.Found number)
    implements Drawable {
  static final String DIGITS_HELP =
      "Significant digits, at most "
          + Approximation.MOST_DIGITS
          + " (default: "
          + Approximation.USUAL_DIGITS
          + ").";

  static Reply value(Wronski wronski, String text, String at, int digits) {
    ReadProblem problem = wronski.read(text);
    Expr point = Points.read(wronski, problem, at);
    Approximation result = wronski.value(problem.problem(), point, digits);
    Expr name = new Condition.Value(problem.problem().unknown(), point).expression();
    return result instanceof Approximation.Found found
        ? new NumberReply(problem, name, Optional.of(point), OptionalInt.empty(), found)
        : failure(result);
  }

  static Reply eigenvalue(Wronski wronski, String text, int index, int digits) {
    ReadProblem problem = wronski.read(text);
    Approximation result = wronski.eigenvalue(problem.problem(), index, digits);
    return result instanceof Approximation.Found found
        ? new NumberReply(
            problem,
            problem.problem().parameters().iterator().next(),
            Optional.empty(),
            OptionalInt.of(index),
            found)
        : failure(result);
  }

  private static Reply failure(Approximation result) {
    if (result instanceof Approximation.NotApplicable refused) {
      return new Failure(Status.INVALID, refused.why());
    } else if (result instanceof Approximation.GaveUp stopped) {
      return new Failure(Status.UNSOLVED, stopped.why());
    }
    return Failure.outOfTime("digits");
  }

  @Override
  public Status status() {
    return Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("value", number.decimal());
    fields.put("evidence", number.evidence().word());
    return fields;
  }

  @Override
  public void print(Page page) {
    boolean latex = page.notation().equals(Notation.LATEX);
    String decimal =
        latex ? number.decimal().replaceFirst("e(.*)", " \\\\times 10^{$1}") : number.decimal();
    String relation = decimal.equals("0") ? " = " : latex ? " \\approx " : " ≈ ";
    page.problem(problem);
    page.labelled(
        index.isPresent() ? "Eigenvalue " + index.getAsInt() + ":" : "Value:",
        page.notation().print(name) + relation + decimal);
    page.say(
        "Evidence: "
            + (number.evidence() == Evidence.PROVED
                ? "proved, with rigorous bounds on every error"
                : "tested, with Taylor steps in ball arithmetic")
            + (index.isPresent() ? "; the index is confirmed by counting zeros." : "."));
  }

  @Override
  public Plot draw(Graphs graphs) {
    return graphs.values(point.orElseThrow());
  }
}
