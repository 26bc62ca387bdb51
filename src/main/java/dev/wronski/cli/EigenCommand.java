package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.solve.value.Approximation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski eigen}. */
@Command(
    name = "eigen",
    description = "Gives a Sturm-Liouville eigenvalue by its index, with every digit right.",
    footer = {
      "",
      "Examples:",
      "  wronski eigen \"-y'' + x y = lambda y, y(0) = 0, y(1) = 0\" --index 1",
      "  wronski eigen \"x y'' + y' + lambda x y = 0, y(0) bounded, y(1) = 0\""
    })
final class EigenCommand extends OneRequest {
  @Parameters(
      paramLabel = "PROBLEM",
      description = "A second-order equation with lambda, and its two boundary conditions.")
  private String problem = "";

  @Option(
      names = "--index",
      paramLabel = "K",
      description = "Which one, from 0 (the default) to " + Approximation.HIGHEST_INDEX + ".")
  private int index;

  @Option(names = "--digits", paramLabel = "N", description = NumberReply.DIGITS_HELP)
  private int digits = Approximation.USUAL_DIGITS;

  @Override
  Reply reply(Wronski wronski) {
    return NumberReply.eigenvalue(wronski, problem, index, digits);
  }
}
