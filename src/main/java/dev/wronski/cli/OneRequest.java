package dev.wronski.cli;

import dev.wronski.Wronski;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that makes one request and prints its reply in the chosen format. */
abstract class OneRequest implements Callable<Integer> {
  @ParentCommand private Main main = Main.UNATTACHED;
  @Mixin private TimeLimitOption limit = new TimeLimitOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), latex or json.")
  private Format format = Format.TEXT;

  abstract Reply reply(Wronski wronski);

  /** Refuses options that do not go together, before any work is done. */
  void check() {}

  /** Does what is left once the reply is printed, and says what that was. */
  Optional<String> follow(Supplier<Wronski> wronski, Reply reply) {
    return Optional.empty();
  }

  @Override
  public final Integer call() {
    long start = System.nanoTime();
    Reply reply =
        Reply.guarded(
            () -> {
              check();
              return reply(limit.wronski());
            });
    main.print(reply, format, start);
    follow(limit::wronski, reply).ifPresent(main.err()::println);
    return reply.exitCode();
  }
}
