package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.value.Approximation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of {@code value} or {@code eigen}.
 *
 * @param name what the number is the value of
 * @param index that of an eigenvalue
 */
record NumberReply(ReadProblem problem, Expr name, OptionalInt index, Approximation.Found number)
    implements Reply {
  static final String DIGITS_HELP =
      "Significant digits, at most "
          + Approximation.MOST_DIGITS
          + " (default: "
          + Approximation.USUAL_DIGITS
          + ").";

  /** The reply to a line of a batch, whose point may be a string or a number. */
  static Reply value(Wronski wronski, String text, Map<String, Object> request) {
    Object at = request.get("at");
    String point =
        at instanceof Json.Raw number && number.text().matches("-?[0-9][-+.0-9eE]*")
            ? number.text().replaceFirst("[eE]\\+?(.*)", "*10^($1)")
            : BatchCommand.text(request, "at");
    return value(wronski, text, point, digits(request));
  }

  static Reply value(Wronski wronski, String text, String at, int digits) {
    ReadProblem problem = wronski.read(text);
    Expr point;
    try {
      point = wronski.readPoint(problem, at);
    } catch (UnreadableException malformed) {
      throw new BadRequestException("The point cannot be read. " + malformed.withCaret());
    } catch (IllegalArgumentException notANumber) {
      throw new BadRequestException(String.valueOf(notANumber.getMessage()));
    }
    Approximation result = wronski.value(problem.problem(), point, digits);
    Expr name = new Condition.Value(problem.problem().unknown(), point).expression();
    return result instanceof Approximation.Found found
        ? new NumberReply(problem, name, OptionalInt.empty(), found)
        : failure(result);
  }

  /** The reply to a line of a batch. */
  static Reply eigenvalue(Wronski wronski, String text, Map<String, Object> request) {
    return eigenvalue(
        wronski, text, LagutinskyReply.count(request, "index").orElse(0), digits(request));
  }

  static Reply eigenvalue(Wronski wronski, String text, int index, int digits) {
    ReadProblem problem = wronski.read(text);
    Approximation result = wronski.eigenvalue(problem.problem(), index, digits);
    return result instanceof Approximation.Found found
        ? new NumberReply(
            problem, problem.problem().parameters().iterator().next(), OptionalInt.of(index), found)
        : failure(result);
  }

  private static int digits(Map<String, Object> request) {
    return LagutinskyReply.count(request, "digits").orElse(Approximation.USUAL_DIGITS);
  }

  private static Reply failure(Approximation result) {
    if (result instanceof Approximation.NotApplicable refused) {
      return new Failure(Status.INVALID, refused.why());
    } else if (result instanceof Approximation.GaveUp stopped) {
      return new Failure(Status.UNSOLVED, stopped.why());
    }
    return new Failure(
        Status.TIMEOUT, "The time limit ran out. Ask for fewer digits, or raise --time-limit.");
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
}
