package dev.wronski.cli;

import dev.wronski.Wronski;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski solve}. */
@Command(
    name = "solve",
    description = "Solves an equation, and substitutes the result back.",
    footer = {
      "",
      "Examples:",
      "  wronski solve \"y'' - 2y' + 10y = x^2 e^x sin 3x\" --steps",
      "  wronski solve \"y'' + y = x, y(0) = 1, y'(0) = 0\" --format latex"
    })
final class SolveCommand extends PlottingRequest {
  @Parameters(
      paramLabel = "PROBLEM",
      description = "The equation, with any conditions after commas.")
  private String problem = "";

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "Use this method. The output names those that apply.")
  private @Nullable String method;

  @Option(
      names = "--known",
      paramLabel = "FORMULA",
      description = "A solution of the homogeneous equation to start from. May be repeated.")
  private List<String> known = new ArrayList<>();

  @Override
  Reply reply(Wronski wronski) {
    return SolveReply.of(wronski, problem, Optional.ofNullable(method), known, steps);
  }
}
