package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.solve.value.Approximation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski value}. */
@Command(
    name = "value",
    description = "Gives the solution's value at a point, with every digit right.",
    footer = {
      "",
      "Examples:",
      "  wronski value \"y'' = x y, y(0) = 1, y'(0) = 0\" --at 10 --digits 100",
      "  wronski value \"y'' + y = x, y(0) = 0, y(2) = 0\" --at pi/2"
    })
final class ValueCommand extends PlottingRequest {
  @Parameters(
      paramLabel = "PROBLEM",
      description = "An initial value problem, or a linear boundary value problem.")
  private String problem = "";

  @Option(
      names = "--at",
      required = true,
      paramLabel = "X",
      description = "The point, such as 2, 0.5 or pi/2.")
  private String at = "";

  @Option(names = "--digits", paramLabel = "N", description = NumberReply.DIGITS_HELP)
  private int digits = Approximation.USUAL_DIGITS;

  @Override
  Reply reply(Wronski wronski) {
    return NumberReply.value(wronski, problem, at, digits);
  }
}
