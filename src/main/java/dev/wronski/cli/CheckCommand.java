package dev.wronski.cli;

import dev.wronski.Wronski;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code wronski check}. */
@Command(
    name = "check",
    description = "Checks an answer by substituting it, and says what is wrong.",
    footer = {
      "",
      "Examples:",
      "  wronski check \"y'' + y = x\" \"x + A cos(x - B)\"",
      "  wronski check \"y y' = x, y(0) = -2\" \"-sqrt(x^2 + 4)\""
    })
final class CheckCommand extends OneRequest {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "The equation, with any conditions after commas.")
  private String problem = "";

  @Parameters(
      index = "1",
      paramLabel = "ANSWER",
      description = "A formula, y = formula, or an implicit equation.")
  private String answer = "";

  @Override
  Reply reply(Wronski wronski) {
    return CheckReply.of(wronski, problem, answer);
  }
}
