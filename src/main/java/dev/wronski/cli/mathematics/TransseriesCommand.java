package dev.wronski.cli.mathematics;

import static dev.wronski.cli.request.BadRequestException.unlessUnfit;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.course.OutputFolder;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Computed;
import dev.wronski.solve.transseries.Summation;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.solve.transseries.Transseries.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code wronski transseries}. */
public final class TransseriesCommand extends Calculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "A polynomial equation.");
  private static final Option<String> ABOUT =
      Option.formula("--about", "POINT", "0, or infinity (the default).");
  private static final Option<Integer> TERMS =
      Option.count(
              "--terms",
              "N",
              "How many non-zero terms of each series (default: " + Request.USUAL_TERMS + ").")
          .orElse(Request.USUAL_TERMS);
  private static final Option<Integer> POWERS =
      Option.count(
              "--powers",
              "K",
              "The last power of the addition (default: " + Request.USUAL_POWERS + ").")
          .orElse(Request.USUAL_POWERS);
  private static final Option<String> AT =
      Option.formula("--at", "X", "Also estimate the sums of the series here.");
  private static final Option<Path> PICTURES =
      Option.path("--pictures", "FOLDER", "Write polygon.svg and sectors.svg there.");

  public TransseriesCommand() {
    super(
        "transseries",
        "Finds the power series and exponential additions of a polynomial equation.",
        """
        Examples:
          wronski transseries "y'' = 6y^2 - 6x" --about infinity --steps
          wronski transseries "x^2 y' + y = x" --about 0 --at 0.1
          wronski transseries "y''' = x y" --pictures figures
        """,
        PROBLEM,
        ABOUT,
        TERMS,
        POWERS,
        AT,
        PICTURES,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    Optional<String> about = given.find(ABOUT);
    int terms = given.get(TERMS);
    int powers = given.get(POWERS);
    Optional<String> at = given.find(AT);
    ReadProblem problem = given.problem(text);
    Optional<Expr> centre = about.flatMap(point -> Points.centre(problem, point).point());
    if (centre.isPresent() && !centre.get().isZero()) {
      throw new BadRequestException(
          "A transseries is about 0 or infinity. For another point, shift the variable.");
    }
    Optional<Expr> place = at.map(point -> Points.read(wronski, problem, point));
    Reply late = Failure.outOfTime("terms");
    return unlessUnfit(
        () -> {
          Request request = new Request(centre.isEmpty(), terms, powers);
          Transseries outcome = wronski.transseries(problem.problem(), request);
          if (outcome instanceof Transseries.Found found) {
            Computed<List<Summation>> sums =
                place.isEmpty()
                    ? new Computed.Found<>(List.of())
                    : wronski.compute(
                        () ->
                            new Computed.Found<>(
                                Summation.of(problem.problem(), request, place.get())));
            return sums instanceof Computed.GaveUp<?> stopped
                ? Failure.unsolved(stopped.reason())
                : sums.found()
                    .<Reply>map(all -> new TransseriesReply(problem, found, at, all))
                    .orElse(late);
          }
          return outcome instanceof Transseries.Unsolved unsolved
              ? Failure.unsolved(unsolved.reason())
              : late;
        });
  }

  @Override
  protected Optional<String> writeFiles(Arguments given, Reply reply) {
    Path folder = given.find(PICTURES).orElse(null);
    if (folder == null || !(reply instanceof TransseriesReply result)) {
      return Optional.empty();
    }
    try {
      OutputFolder.write(
          folder.toAbsolutePath(),
          TransseriesPictures.of(result.found(), result.problem().problem().variable()),
          Optional.empty());
      return Optional.of("polygon.svg and sectors.svg are in " + folder + ".");
    } catch (IOException | IllegalArgumentException failure) {
      throw BadRequestException.unwritable("The pictures", folder, failure);
    }
  }
}
