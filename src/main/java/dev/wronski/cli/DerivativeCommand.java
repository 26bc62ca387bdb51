package dev.wronski.cli;

import dev.wronski.Wronski;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski derivative}. */
@Command(
    name = "derivative",
    description = "Finds a formula in n for the n-th derivative.",
    footer = {
      "",
      "Examples:",
      "  wronski derivative \"x^2 e^(kx)\" --steps",
      "  wronski derivative \"e^x ln x\""
    })
final class DerivativeCommand extends OneRequest {
  @Parameters(paramLabel = "EXPRESSION", description = "A function of x.")
  private String expression = "";

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  Reply reply(Wronski wronski) {
    return DerivativeReply.of(wronski, expression, steps);
  }
}
