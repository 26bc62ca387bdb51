package dev.wronski.cli.sheet;

import dev.wronski.cli.command.Command;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.Format;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** A command that works on sheets, and prints its reply as text or JSON. */
abstract class SheetCommand extends Command {
  static final Option<String> SHEET = Option.argument("sheet", "The exercise sheet, in YAML.");
  static final Option<String> ENCODING =
      Option.text(
          "--encoding",
          "NAME",
          "The code page of files that are not Unicode, such as windows-1251.");
  static final Option<Format> FORMAT =
      Option.choice("--format", "FORMAT", "text (the default) or json.", List.of(Format.values()))
          .orElse(Format.TEXT);

  SheetCommand(String name, String summary, String footer, Option<?>... options) {
    super(name, summary, footer, joined(List.of(TIME_LIMIT, ENCODING, FORMAT), options));
  }

  /** Does the work. Its progress may be shown on the terminal. */
  abstract Reply answer(Arguments given, Terminal terminal);

  @Override
  public int run(Arguments given, Terminal terminal) throws IOException {
    long start = System.nanoTime();
    System.setProperty("java.awt.headless", "true");
    Reply reply =
        given.get(FORMAT) == Format.LATEX
            ? Failure.invalid("For this command, --format takes text or json.")
            : Reply.guarded(() -> answer(given, terminal));
    terminal.print(reply, given.get(FORMAT), false, start);
    return reply.exitCode();
  }

  static Optional<Charset> encoding(Arguments given) {
    try {
      return given.find(ENCODING).map(SheetCommand::charset);
    } catch (IllegalArgumentException unknown) {
      throw new BadRequestException(
          "There is no encoding '"
              + given.get(ENCODING)
              + "'. Try one such as windows-1252 or windows-1251.");
    }
  }

  /** Users mean the pages of Windows by cp932, cp949 and the like, where Java means IBM's. */
  private static Charset charset(String name) {
    return Charset.forName(name.replaceFirst("(?i)^cp(874|932|949|950)$", "windows-$1"));
  }
}
