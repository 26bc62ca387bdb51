package dev.wronski.cli.mathematics;

import dev.wronski.Graphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.value.Approximation;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The number that {@code value} or {@code eigen} found.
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
  static final Option<Integer> DIGITS =
      Option.count(
              "--digits",
              "N",
              "Significant digits, at most "
                  + Approximation.MOST_DIGITS
                  + " (default: "
                  + Approximation.USUAL_DIGITS
                  + ").")
          .orElse(Approximation.USUAL_DIGITS);

  /** The reply if no number was found. */
  static Reply failure(Approximation result) {
    if (result instanceof Approximation.NotApplicable refused) {
      return Failure.invalid(refused.why());
    }
    return result instanceof Approximation.GaveUp stopped
        ? Failure.unsolved(stopped.why())
        : Failure.outOfTime("digits");
  }

  /** What follows a name to give it a rounded value. Only 0 is exact. */
  static String isAbout(Notation notation, String decimal) {
    return decimal.equals("0") ? " = 0" : " " + notation.about() + " " + notation.decimal(decimal);
  }

  /** An object with a field for each unknown. */
  static JsonObject byName(Map<Symbol, ?> values) {
    JsonObject json = new JsonObject();
    values.forEach((unknown, value) -> json.put(unknown.toString(), value));
    return json;
  }

  /** What a number rests on. */
  static String restsOn(Evidence evidence) {
    return "Evidence: "
        + (evidence == Evidence.PROVED
            ? "proved, with rigorous bounds on every error"
            : "tested, with Taylor steps in ball arithmetic");
  }

  @Override
  public void write(JsonObject json) {
    json.put("value", number.decimal()).put("evidence", number.evidence());
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    page.labelled(
        index.isPresent() ? "Eigenvalue " + index.getAsInt() + ":" : "Value:",
        page.notation().print(name) + isAbout(page.notation(), number.decimal()));
    page.say(
        restsOn(number.evidence())
            + (index.isPresent() ? "; the index is confirmed by counting zeros." : "."));
  }

  @Override
  public Plot draw(Graphs graphs) {
    return graphs.values(point.orElseThrow());
  }
}
