package dev.wronski.cli.command;

import dev.wronski.Wronski;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** One command of {@code wronski}. Its help, its completion and its parsers all come from this. */
public abstract class Command {
  private static final int LONGEST_SECONDS = 1_000_000;

  protected static final Option<Double> TIME_LIMIT =
      Option.number(
              "--time-limit", "SECONDS", "Give up on a problem after this long (default: 30).")
          .orElse(30.0);

  private final String name;
  private final String summary;
  private final String footer;
  private final List<Option<?>> options;

  /** The help starts with the summary, lists the options and ends with the footer. */
  protected Command(String name, String summary, String footer, Option<?>... options) {
    this.name = name;
    this.summary = summary;
    this.footer = footer;
    this.options = List.of(options);
  }

  /** Does the work and gives the exit code. */
  public abstract int run(Arguments given, Terminal terminal) throws IOException;

  public final String summary() {
    return summary;
  }

  public final String footer() {
    return footer;
  }

  public final List<Option<?>> options() {
    return options;
  }

  public final String name() {
    return name;
  }

  @Override
  public final String toString() {
    return name;
  }

  /** The options that a kind of command shares, and then a command's own. */
  protected static Option<?>[] joined(List<Option<?>> shared, Option<?>[] own) {
    List<Option<?>> all = new ArrayList<>(shared);
    all.addAll(List.of(own));
    return all.toArray(new Option<?>[0]);
  }

  /** The library, under the time limit that was given. */
  protected static Wronski wronski(Arguments given) {
    return new Wronski(timeLimit(given.get(TIME_LIMIT), LONGEST_SECONDS));
  }

  /** The value of {@code --time-limit}, for a command that allows so many seconds. */
  protected static Duration timeLimit(double seconds, int longest) {
    if (!(seconds >= 0.001 && seconds <= longest)) {
      throw new BadRequestException(
          "--time-limit takes a number of seconds from 0.001 to " + longest + ".");
    }
    return Duration.ofMillis((long) (seconds * 1000));
  }
}
