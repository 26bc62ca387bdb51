package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.cli.command.Command;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.TypedArguments;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** The {@code wronski} command. */
public final class Main {
  private final Terminal terminal;

  Main(InputStream in, Writer out, Writer err) {
    terminal = new Terminal(in, new PrintWriter(out), new PrintWriter(err, true));
  }

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    System.exit(new Main(System.in, out, new OutputStreamWriter(System.err, UTF_8)).run(arguments));
  }

  int run(String... arguments) {
    try {
      List<String> words = List.of(arguments);
      for (Command command : Commands.ALL) {
        if (!words.isEmpty() && command.name().equals(words.get(0))) {
          Optional<Arguments> plain =
              TypedArguments.readPlain(command.options(), words.subList(1, words.size()));
          if (plain.isPresent()) {
            return command.run(plain.get(), terminal);
          }
        }
      }
      return Usage.run(terminal, arguments);
    } catch (BadRequestException refused) {
      terminal.err().println(refused.getMessage());
      return ExitCodes.BAD_INPUT;
    } catch (IOException | RuntimeException failure) {
      terminal.err().println("Wronski could not finish: " + failure);
      return ExitCodes.NO_RESULT;
    } finally {
      terminal.out().flush();
    }
  }
}
