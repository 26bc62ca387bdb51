package dev.wronski.cli;

import dev.wronski.Wronski;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The option {@code --time-limit}. */
final class TimeLimitOption {
  private static final double LONGEST_SECONDS = 1e6;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up on a problem after this long (default: 30).")
  private double seconds = 30;

  Wronski wronski() {
    if (!(seconds >= 0.001 && seconds <= LONGEST_SECONDS)) {
      throw new BadRequestException(
          "--time-limit takes a number of seconds from 0.001 to 1000000.");
    }
    return new Wronski(Duration.ofMillis((long) (seconds * 1000)));
  }
}
