package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.solve.value.Approximation;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski green}. */
@Command(
    name = "green",
    description = "Finds the Green's function of a linear boundary value problem.",
    footer = {
      "",
      "Examples:",
      "  wronski green \"y'' + k^2 y = 0, y(0) = 0, y(1) = 0\" --steps",
      "  wronski green \"y'' - y = x, y(0) = 0, y(1) = 2\" --terms 8",
      "  wronski green \"y'' = e^x y, y(0) = 0, y'(1) = 0\" --x 1/3 --xi 1/2 --digits 30"
    })
final class GreenCommand extends PlottingRequest {
  @Parameters(
      paramLabel = "PROBLEM",
      description = "The equation, then its conditions at two points.")
  private String problem = "";

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "Build it from series with this many terms.")
  private @Nullable Integer terms;

  @Option(
      names = "--x",
      paramLabel = "POINT",
      description = "With --xi, give its value at this point.")
  private @Nullable String x;

  @Option(names = "--xi", paramLabel = "POINT", description = "Where the unit impulse acts.")
  private @Nullable String xi;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description =
          "Significant digits of the value (default: " + Approximation.USUAL_DIGITS + ").")
  private int digits = Approximation.USUAL_DIGITS;

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  Reply reply(Wronski wronski) {
    return GreenReply.of(
        wronski,
        problem,
        new GreenReply.Question(
            Optional.ofNullable(x),
            Optional.ofNullable(xi),
            digits,
            terms == null ? OptionalInt.empty() : OptionalInt.of(terms)),
        steps);
  }
}
