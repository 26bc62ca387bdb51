package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.problem.SeriesOutcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski series}. */
@Command(
    name = "series",
    description = "Finds the series solutions about a point; formal ones if it is irregular.",
    footer = {
      "",
      "Examples:",
      "  wronski series \"x^2 y'' + x y' + x^2 y = 0\" --steps",
      "  wronski series \"(1 - x^2)y'' - 2x y' + 6y = 0\" --about infinity",
      "  wronski series \"y' = x^2 + y^2, y(0) = 1\" --terms 6"
    })
final class SeriesCommand extends PlottingRequest {
  @Parameters(paramLabel = "PROBLEM", description = "The equation, with conditions after commas.")
  private String problem = "";

  @Option(
      names = "--about",
      paramLabel = "POINT",
      description = "A constant, or infinity (default: the point of the conditions, or 0).")
  private @Nullable String about;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description =
          "How many powers of each series, zeros included, at most "
              + SeriesOutcome.MOST_TERMS
              + " (default: "
              + SeriesOutcome.USUAL_TERMS
              + ").")
  private int terms = SeriesOutcome.USUAL_TERMS;

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  Reply reply(Wronski wronski) {
    return SeriesReply.of(wronski, problem, Optional.ofNullable(about), terms, steps);
  }
}
