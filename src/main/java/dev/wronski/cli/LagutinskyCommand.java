package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.solve.algebraic.IntegralSearch;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski lagutinsky}. */
@Command(
    name = "lagutinsky",
    description = "Finds a rational first integral, or proves that there is none up to a degree.",
    footer = {
      "",
      "Examples:",
      "  wronski lagutinsky \"y' + 3y/x = 2/x^2\" --determinant 3",
      "  wronski lagutinsky \"y' = x^2 + y^2\" --degree 15"
    })
final class LagutinskyCommand extends OneRequest {
  @Parameters(
      paramLabel = "PROBLEM",
      description = "P dx + Q dy = 0 with polynomials P and Q, in any spelling.")
  private String problem = "";

  @Option(
      names = "--degree",
      paramLabel = "N",
      description =
          "Search up to this degree, at most "
              + IntegralSearch.HIGHEST_DEGREE
              + " (default: "
              + IntegralSearch.USUAL_DEGREE
              + ").")
  private int degree = IntegralSearch.USUAL_DEGREE;

  @Option(
      names = "--determinant",
      paramLabel = "n",
      description =
          "Also print the exact determinant of this order, at most "
              + IntegralSearch.HIGHEST_ORDER
              + ", and its matrix if that is small.")
  private @Nullable Integer order;

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  Reply reply(Wronski wronski) {
    return LagutinskyReply.of(
        wronski,
        problem,
        degree,
        order == null ? OptionalInt.empty() : OptionalInt.of(order),
        steps);
  }
}
