package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.IntegralRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The integral that {@code integrate} found. */
record IntegrateReply(
    TypedFunction function,
    IntegralRequest request,
    CalculusResult.Integral result,
    boolean withSteps)
    implements Reply {
  /** The options, with the limits as typed. */
  record Question(int times, Optional<String> from, Optional<String> to, OptionalInt order) {}

  static Reply of(Wronski wronski, String text, Question question, boolean withSteps) {
    if (question.from().isPresent() != question.to().isPresent()) {
      throw new BadRequestException("For a definite integral give both limits, from and to.");
    }
    TypedFunction function = TypedFunction.read("expression", text);
    Optional<IntegralRequest.Ends> ends =
        question
            .from()
            .map(from -> new IntegralRequest.Ends(limit(from), limit(question.to().orElseThrow())));
    try {
      IntegralRequest request = new IntegralRequest(question.times(), ends, question.order());
      CalculusResult result = wronski.integrate(function.function(), function.variable(), request);
      return result instanceof CalculusResult.Integral found
          ? new IntegrateReply(function, request, found, withSteps)
          : new NoCalculusReply(function, result);
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
  }

  private static Expr limit(String text) {
    return TypedFunction.read("limit", text).function();
  }

  @Override
  public Status status() {
    return Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("integral", result.exact().map(Notation.PLAIN::print).orElse(null));
    fields.put("value", result.decimal().orElse(null));
    fields.put("errorBound", result.errorBound().orElse(null));
    fields.put("method", result.source().word());
    fields.put("evidence", result.evidence().word());
    fields.put("remarks", Json.sentences(result.remarks()));
    if (withSteps) {
      fields.put("steps", Json.steps(result.steps()));
    }
    fields.put("readAs", Notation.PLAIN.print(function.typed()));
    return fields;
  }

  @Override
  public void print(Page page) {
    function.print(page);
    if (withSteps) {
      page.steps(result.steps());
    }
    page.gap();
    page.say(
        Sentence.of(
            "{}{}{}:",
            request.times() == 1 ? "Integral" : request.times() + "-fold integral",
            request
                .ends()
                .map(ends -> Sentence.of(" from {} to {}", ends.from(), ends.to()))
                .orElseGet(() -> Sentence.of("")),
            result.source() == CalculusResult.Source.SERIES ? ", approximately" : ""));
    result.exact().ifPresent(exact -> page.display(Sentence.Formula.equal(exact)));
    result.decimal().ifPresent(decimal -> page.labelled("As a decimal:", decimal));
    result.errorBound().ifPresent(bound -> page.labelled("Error at most:", bound));
    result.remarks().forEach(page::say);
    page.say("Answered by " + result.source().phrase() + ".");
    page.say("Differentiated back: " + result.evidence().phrase() + ".");
  }
}
