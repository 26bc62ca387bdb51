package dev.wronski.cli;

import dev.wronski.Wronski;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The option {@code --time-limit}. */
final class TimeLimitOption {
  private static final int LONGEST_SECONDS = 1_000_000;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up on a problem after this long (default: 30).")
  private double seconds = 30;

  Wronski wronski() {
    return new Wronski(duration(seconds, LONGEST_SECONDS));
  }

  /** The value of the option, for a command that allows so many seconds. */
  static Duration duration(double seconds, int longest) {
    if (!(seconds >= 0.001 && seconds <= longest)) {
      throw new BadRequestException(
          "--time-limit takes a number of seconds from 0.001 to " + longest + ".");
    }
    return Duration.ofMillis((long) (seconds * 1000));
  }
}
