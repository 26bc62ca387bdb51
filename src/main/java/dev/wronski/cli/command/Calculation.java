package dev.wronski.cli.command;

import dev.wronski.Wronski;
import dev.wronski.cli.reply.Format;
import dev.wronski.cli.reply.Noted;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import java.util.List;
import java.util.Optional;

/** A command that answers one mathematical request, on the command line or in a batch. */
public abstract class Calculation extends Command {
  /** A command that lists this option need not read it: a reply's steps are shown only with it. */
  public static final Option<Boolean> STEPS = Option.flag("--steps", "Show the working.");

  private static final Option<Format> FORMAT =
      Option.choice(
              "--format", "FORMAT", "text (the default), latex or json.", List.of(Format.values()))
          .orElse(Format.TEXT);

  /** It also takes {@code --time-limit} and {@code --format}. */
  protected Calculation(String name, String summary, String footer, Option<?>... options) {
    super(name, summary, footer, joined(List.of(TIME_LIMIT, FORMAT), options));
  }

  /** Reads the request and calls the library. */
  public abstract Reply answer(Wronski wronski, Arguments given);

  /** The reply with how the request was read, if it got so far. */
  public final Reply noted(Reply reply, Arguments given) {
    return Reply.guarded(
        () ->
            given
                .subject(options())
                .<Reply>map(subject -> new Noted(subject, reply))
                .orElse(reply));
  }

  /** Refuses a command line whose options do not go together, before any work is done. */
  protected void check(Arguments given) {}

  /** Writes the files that a command line asks for, once the reply is printed, and says where. */
  protected Optional<String> writeFiles(Arguments given, Reply reply) {
    return Optional.empty();
  }

  @Override
  public final int run(Arguments given, Terminal terminal) {
    long start = System.nanoTime();
    Reply reply =
        Reply.guarded(
            () -> {
              check(given);
              return answer(wronski(given), given);
            });
    terminal.print(noted(reply, given), given.get(FORMAT), given.get(STEPS), start);
    writeFiles(given, reply).ifPresent(terminal.err()::println);
    return reply.exitCode();
  }
}
