package dev.wronski.cli;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Signs;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.nimage.ImageRequest;
import dev.wronski.solve.nimage.ImageResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code nimage}. */
record NImageReply(ReadProblem problem, ImageResult.Found found, boolean withSteps)
    implements Drawable {
  private static final int ROWS = 4;

  /** The options, as they were typed. */
  record Question(
      OptionalInt terms,
      Optional<String> base,
      boolean removeFirst,
      Optional<String> tolerance,
      Optional<String> range) {}

  static Reply of(Wronski wronski, String text, Question question, boolean withSteps) {
    ReadProblem problem = wronski.read(text);
    boolean constantFree = question.base().filter("none"::equals).isPresent();
    ImageResult result;
    try {
      result =
          wronski.nImage(
              problem.problem(),
              new ImageRequest(
                  question
                      .terms()
                      .orElse(
                          question.tolerance().isPresent()
                              ? ImageRequest.MOST_TERMS
                              : ImageRequest.USUAL_TERMS),
                  question
                      .base()
                      .filter(base -> !constantFree)
                      .map(base -> Points.read(wronski, problem, base).canonical()),
                  constantFree,
                  question.removeFirst(),
                  question.tolerance().stream()
                      .mapToDouble(
                          given ->
                              Signs.roughly(
                                  Points.read(
                                      wronski,
                                      problem,
                                      given.replaceFirst("(?<=[0-9])[eE](-[0-9]+)$", "*10^($1)"))))
                      .findFirst(),
                  question
                      .range()
                      .map(range -> Points.range(wronski, problem, range))
                      .orElse(List.of())));
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
    if (result instanceof ImageResult.Found found) {
      return new NImageReply(problem, found, withSteps);
    }
    return result instanceof ImageResult.NotFound missing
        ? new Failure(Status.UNSOLVED, Notation.TEXT.print(missing.reason()))
        : Failure.outOfTime("terms");
  }

  @Override
  public Status status() {
    return Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("basis", found.basis().stream().map(Notation.PLAIN::print).toList());
    fields.put("particular", found.particular().map(Notation.PLAIN::print).orElse(null));
    fields.put("terms", found.terms());
    fields.put("settled", found.settled());
    fields.put("largestResiduals", found.residuals().stream().map(NImageReply::largest).toList());
    fields.put("remarks", Json.sentences(found.remarks()));
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    if (withSteps) {
      fields.put(
          "table",
          found.table().stream()
              .map(row -> row.stream().map(Notation.PLAIN::print).toList())
              .toList());
      fields.put("steps", Json.steps(found.steps()));
    }
    return fields;
  }

  private static String largest(List<Double> residuals) {
    return written(
        residuals.stream()
            .filter(residual -> !residual.isNaN())
            .max(Double::compare)
            .orElse(Double.NaN));
  }

  private static String written(double residual) {
    return Double.isNaN(residual)
        ? "undefined"
        : residual == 0
            ? "0"
            : residual <= ImageResult.SMALLEST_RESIDUAL
                ? "below 1e-300"
                : Decimals.scientific(residual, 4);
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    if (withSteps) {
      page.steps(found.steps());
    }
    page.gap();
    page.say("Approximate basis:");
    IntStream.range(0, found.basis().size())
        .forEach(i -> page.display(Formula.equal(found.name(i), found.basis().get(i))));
    found
        .particular()
        .ifPresent(
            particular -> {
              page.say("Approximate particular solution:");
              page.display(Formula.equal(found.name(found.basis().size()), particular));
            });
    page.gap();
    List<Integer> shown =
        IntStream.rangeClosed(0, ROWS)
            .mapToObj(row -> row * (found.places().size() - 1) / ROWS)
            .toList();
    page.say(
        Sentence.of(
            "Relative residual at {} = {}:",
            problem.problem().variable(),
            shown.stream()
                .map(k -> Decimals.plain(found.places().get(k).doubleValue(), 6))
                .collect(Collectors.joining(", "))));
    for (int i = 0; i < found.residuals().size(); i++) {
      List<Double> residuals = found.residuals().get(i);
      page.say(
          Sentence.of(
              "  {}: {}; the largest at {} places is {}.",
              found.name(i),
              shown.stream().map(k -> written(residuals.get(k))).collect(Collectors.joining(", ")),
              residuals.size(),
              largest(residuals)));
    }
    page.gap();
    found.remarks().forEach(page::say);
  }

  @Override
  public Plot draw(Graphs graphs) {
    return graphs.residuals(found);
  }
}
