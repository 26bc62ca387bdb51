package dev.wronski.cli;

import dev.wronski.Wronski;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that works on sheets, and prints its reply as text or JSON. */
abstract class SheetCommand implements Callable<Integer> {
  @ParentCommand Main main = Main.UNATTACHED;
  @Mixin private TimeLimitOption limit = new TimeLimitOption();
  @Mixin private EncodingOption encoding = new EncodingOption();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  Format format = Format.TEXT;

  abstract Reply reply();

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    System.setProperty("java.awt.headless", "true");
    Reply reply =
        format == Format.LATEX
            ? new Reply.Failure(Status.INVALID, "For this command, --format takes text or json.")
            : Reply.guarded(this::reply);
    main.print(reply, format, start);
    return reply.exitCode();
  }

  final Wronski wronski() {
    return limit.wronski();
  }

  final Optional<Charset> encoding() {
    return encoding.charset();
  }
}
