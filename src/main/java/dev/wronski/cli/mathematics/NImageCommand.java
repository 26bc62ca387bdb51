package dev.wronski.cli.mathematics;

import static dev.wronski.cli.request.BadRequestException.unlessUnfit;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Signs;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.Plot;
import dev.wronski.solve.nimage.ImageRequest;
import dev.wronski.solve.nimage.ImageResult;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code wronski nimage}. */
public final class NImageCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "A linear equation, without conditions.");
  private static final Option<Integer> TERMS =
      Option.count(
          "--terms",
          "N",
          "The last term of the sums (default: "
              + ImageRequest.USUAL_TERMS
              + "); with --tolerance, the last to try.");
  private static final Option<String> BASE =
      Option.formula(
          "--base", "POINT", "Where the integrals start, or none for no added constant.");
  private static final Option<Boolean> REMOVE_FIRST =
      Option.flag("--remove-first", "First remove the second highest derivative.");
  private static final Option<String> TOLERANCE =
      Option.formula(
          "--tolerance",
          "DELTA",
          "Choose N so that the relative residual is at most this over --range.");

  public NImageCommand() {
    super(
        "nimage",
        "Approximates a basis of a linear equation by the n-image method.",
        """
        Examples:
          wronski nimage "y'' = y ln x" --terms 2 --steps
          wronski nimage "y'' = y sin x" --tolerance 1e-8 --range 0:2
          wronski nimage "y'' = e^x y" --base none
        """,
        PROBLEM,
        TERMS,
        BASE,
        REMOVE_FIRST,
        TOLERANCE,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    OptionalInt terms = given.count(TERMS);
    Optional<String> base = given.find(BASE);
    Optional<String> tolerance = given.find(TOLERANCE);
    Optional<String> range = given.find(RANGE);
    ReadProblem problem = given.problem(text);
    boolean constantFree = base.filter("none"::equals).isPresent();
    Supplier<ImageRequest> request =
        () ->
            new ImageRequest(
                terms.orElse(
                    tolerance.isPresent() ? ImageRequest.MOST_TERMS : ImageRequest.USUAL_TERMS),
                base.filter(point -> !constantFree)
                    .map(point -> Points.read(wronski, problem, point).canonical()),
                constantFree,
                given.get(REMOVE_FIRST),
                tolerance.stream()
                    .map(delta -> delta.replaceFirst("(?<=[0-9])[eE](-[0-9]+)$", "*10^($1)"))
                    .mapToDouble(delta -> Signs.roughly(Points.read(wronski, problem, delta)))
                    .findFirst(),
                range.map(ends -> Points.range(wronski, problem, ends)).orElse(List.of()));
    ImageResult result = unlessUnfit(() -> wronski.nImage(problem.problem(), request.get()));
    if (result instanceof ImageResult.Found found) {
      return new NImageReply(problem, found);
    }
    return result instanceof ImageResult.NotFound missing
        ? Failure.unsolved(missing.reason())
        : Failure.outOfTime("terms");
  }

  @Override
  protected boolean usesRange() {
    return true;
  }

  private record NImageReply(ReadProblem problem, ImageResult.Found found) implements Drawable {
    private static final int ROWS = 4;

    @Override
    public void write(JsonObject json) {
      json.put("basis", found.basis())
          .put("particular", found.particular())
          .put("terms", found.terms())
          .put("settled", found.settled())
          .put("largestResiduals", found.residuals().stream().map(NImageReply::largest).toList())
          .put("remarks", found.remarks())
          .put("readAs", problem.readAs(Notation.PLAIN))
          .putWithSteps("table", found.table())
          .steps(found.steps());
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
      page.opening(problem, found.steps());
      page.say("Approximate basis:");
      IntStream.range(0, found.basis().size())
          .forEach(i -> page.display(found.name(i), found.basis().get(i)));
      found
          .particular()
          .ifPresent(
              particular -> {
                page.say("Approximate particular solution:");
                page.display(found.name(found.basis().size()), particular);
              });
      page.gap();
      List<Integer> shown =
          IntStream.rangeClosed(0, ROWS)
              .mapToObj(row -> row * (found.places().size() - 1) / ROWS)
              .toList();
      page.say(
          "Relative residual at {} = {}:",
          problem.problem().variable(),
          shown.stream()
              .map(k -> Decimals.plain(found.places().get(k).doubleValue(), 6))
              .collect(Collectors.joining(", ")));
      for (int i = 0; i < found.residuals().size(); i++) {
        List<Double> residuals = found.residuals().get(i);
        page.say(
            "  {}: {}; the largest at {} places is {}.",
            found.name(i),
            shown.stream().map(k -> written(residuals.get(k))).collect(Collectors.joining(", ")),
            residuals.size(),
            largest(residuals));
      }
      page.gap();
      found.remarks().forEach(page::say);
    }

    @Override
    public Plot draw(Graphs graphs) {
      return graphs.residuals(found);
    }
  }
}
