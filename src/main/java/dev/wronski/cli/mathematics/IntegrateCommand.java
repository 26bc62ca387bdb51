package dev.wronski.cli.mathematics;

import static dev.wronski.cli.request.BadRequestException.unlessUnfit;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.TypedFunction;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.IntegralRequest;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code wronski integrate}. */
public final class IntegrateCommand extends Calculation {
  private static final Option<String> EXPRESSION =
      Option.argument("expression", "A function of x.");
  private static final Option<Integer> TIMES =
      Option.count("--times", "S", "Integrate so many times (default: 1).").orElse(1);
  private static final Option<String> FROM = Option.formula("--from", "A", "The lower limit.");
  private static final Option<String> TO = Option.formula("--to", "B", "The upper limit.");
  private static final Option<Integer> ORDER =
      Option.count("--order", "K", "Sum the series for a composition up to the term K.");

  public IntegrateCommand() {
    super(
        "integrate",
        "Integrates, as the derivative of negative order where it can.",
        """
        Examples:
          wronski integrate "x sin 2x" --times 2 --steps
          wronski integrate "e^(sin x)" --from 0 --to 1
        """,
        EXPRESSION,
        TIMES,
        FROM,
        TO,
        ORDER,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(EXPRESSION);
    int times = given.get(TIMES);
    Optional<String> from = given.find(FROM);
    Optional<String> to = given.find(TO);
    OptionalInt order = given.count(ORDER);
    if (from.isPresent() != to.isPresent()) {
      throw new BadRequestException("For a definite integral give both limits, from and to.");
    }
    TypedFunction function = given.function(text);
    Optional<IntegralRequest.Ends> ends =
        from.map(lower -> new IntegralRequest.Ends(limit(lower), limit(to.orElseThrow())));
    IntegralRequest request = unlessUnfit(() -> new IntegralRequest(times, ends, order));
    CalculusResult result =
        unlessUnfit(() -> wronski.integrate(function.function(), function.variable(), request));
    return result instanceof CalculusResult.Integral found
        ? new IntegrateReply(function, request, found)
        : DerivativeCommand.unfinished(function, result);
  }

  private static Expr limit(String text) {
    return TypedFunction.read("limit", text).function();
  }

  private record IntegrateReply(
      TypedFunction function, IntegralRequest request, CalculusResult.Integral result)
      implements Reply {
    @Override
    public void write(JsonObject json) {
      json.put("integral", result.exact())
          .put("value", result.decimal())
          .put("errorBound", result.errorBound())
          .put("method", result.source().word())
          .evidence(result.evidence(), result.remarks())
          .steps(result.steps())
          .put("readAs", function.typed());
    }

    @Override
    public void print(Page page) {
      page.opening(function, result.steps());
      page.say(
          "{}{}{}:",
          request.times() == 1 ? "Integral" : request.times() + "-fold integral",
          request
              .ends()
              .map(ends -> Sentence.of(" from {} to {}", ends.from(), ends.to()))
              .orElseGet(() -> Sentence.of("")),
          result.source() == CalculusResult.Source.SERIES ? ", approximately" : "");
      result.exact().ifPresent(exact -> page.display(exact));
      result.decimal().ifPresent(decimal -> page.labelled("As a decimal:", decimal));
      result.errorBound().ifPresent(bound -> page.labelled("Error at most:", bound));
      result.remarks().forEach(page::say);
      page.say("Answered by " + result.source().phrase() + ".");
      page.evidence("Differentiated back", result.evidence());
    }
  }
}
