package dev.wronski.cli;

import dev.wronski.Wronski;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski integrate}. */
@Command(
    name = "integrate",
    description = "Integrates, as the derivative of negative order where it can.",
    footer = {
      "",
      "Examples:",
      "  wronski integrate \"x sin 2x\" --times 2 --steps",
      "  wronski integrate \"e^(sin x)\" --from 0 --to 1"
    })
final class IntegrateCommand extends OneRequest {
  @Parameters(paramLabel = "EXPRESSION", description = "A function of x.")
  private String expression = "";

  @Option(
      names = "--times",
      paramLabel = "S",
      description = "Integrate so many times (default: 1).")
  private int times = 1;

  @Option(names = "--from", paramLabel = "A", description = "The lower limit.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "B", description = "The upper limit.")
  private @Nullable String to;

  @Option(
      names = "--order",
      paramLabel = "K",
      description = "Sum the series for a composition up to the term K.")
  private @Nullable Integer order;

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  Reply reply(Wronski wronski) {
    return IntegrateReply.of(
        wronski,
        expression,
        new IntegrateReply.Question(
            times,
            Optional.ofNullable(from),
            Optional.ofNullable(to),
            order == null ? OptionalInt.empty() : OptionalInt.of(order)),
        steps);
  }
}
