package dev.wronski.cli.sheet;

import dev.wronski.Wronski;
import dev.wronski.cli.command.Command;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.web.PracticeServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code wronski serve}. */
public final class ServeCommand extends Command {
  private static final String USUAL_FOLDER = "exercises";
  private static final int HIGHEST_PORT = 65_535;
  private static final int LONGEST_SECONDS = 600;

  private static final Option<List<String>> SHEETS =
      Option.texts(
          "sheets",
          "SHEET",
          "Sheets, or folders of them (default: the folder exercises, if there is one).");
  private static final Option<Integer> PORT =
      Option.count("--port", "N", "The port to listen on; 0 picks a free one (default: 8080).")
          .orElse(8080);
  private static final Option<String> HOST =
      Option.text(
              "--host",
              "ADDRESS",
              "The address to listen on (default: 127.0.0.1, for this machine only).")
          .orElse("127.0.0.1");
  private static final Option<Double> SECONDS =
      Option.number(
              "--time-limit", "SECONDS", "Give up on a request after this much work (default: 5).")
          .orElse(5.0);

  public ServeCommand() {
    super(
        "serve",
        "Starts a practice page for sheets, and for any equation that a student types.",
        """
        Examples:
          wronski serve
          wronski serve week-1.yaml week-2.yaml --port 9000
          wronski serve exercises --host 0.0.0.0
        """,
        SheetCommand.ENCODING,
        SHEETS,
        PORT,
        HOST,
        SECONDS);
  }

  @Override
  public int run(Arguments given, Terminal terminal) {
    String host = given.get(HOST);
    int port = given.get(PORT);
    System.setProperty("java.awt.headless", "true");
    InetSocketAddress address = address(host, port);
    Duration limit = timeLimit(given.get(SECONDS), LONGEST_SECONDS);
    List<Path> files = files(given.get(SHEETS), terminal);
    List<Sheet> sheets = read(files, new Wronski(limit), given, terminal.page());
    if (sheets.size() < files.size()) {
      terminal.err().println("Nothing is served until the mistakes are corrected.");
      return ExitCodes.BAD_INPUT;
    }
    try (PracticeServer server = PracticeServer.start(sheets, address, limit)) {
      announce(terminal, server, sheets.size(), address.getAddress());
      server.join();
    } catch (IOException failure) {
      throw new BadRequestException(
          "Port %d of %s cannot be used (%s). Try another with --port; 0 picks a free one."
              .formatted(
                  port,
                  host,
                  Objects.requireNonNullElse(failure.getCause(), failure).getMessage()));
    } catch (UnsupportedOperationException noFonts) {
      terminal.err().println(noFonts.getMessage());
      return ExitCodes.NO_RESULT;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCodes.DONE;
  }

  private static InetSocketAddress address(String host, int port) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadRequestException("--port takes a number from 0 to " + HIGHEST_PORT + ".");
    }
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new BadRequestException(
          "There is no address '" + host + "'. Give one of this machine, or 0.0.0.0 for all.");
    }
    return address;
  }

  private static List<Path> files(List<String> names, Terminal terminal) {
    if (!names.isEmpty() || !Files.isDirectory(Path.of(USUAL_FOLDER))) {
      return SheetFiles.of(names);
    }
    try {
      return SheetFiles.of(List.of(USUAL_FOLDER));
    } catch (BadRequestException noSheets) {
      terminal.err().println(noSheets.getMessage());
      return List.of();
    }
  }

  /** The sheets that can be read. What is wrong with the others is printed. */
  private static List<Sheet> read(List<Path> files, Wronski wronski, Arguments given, Page page) {
    List<Sheet> sheets = new ArrayList<>();
    for (Path file : files) {
      try {
        Sheet sheet = Sheet.read(file, wronski, SheetCommand.encoding(given));
        new Diagnosed(List.of(), sheet.warnings()).print(page);
        sheets.add(sheet);
      } catch (SheetException wrong) {
        new Diagnosed(wrong.mistakes(), wrong.warnings()).print(page);
      }
    }
    return sheets;
  }

  private static void announce(
      Terminal terminal, PracticeServer server, int sheets, InetAddress address) {
    terminal
        .err()
        .println(
            "Serving %s to %s. Ctrl-C stops it."
                .formatted(
                    sheets == 0
                        ? "typed equations but no sheet"
                        : sheets == 1 ? "1 sheet" : sheets + " sheets",
                    address.isLoopbackAddress()
                        ? "this machine only"
                        : "anyone who can reach this machine, with no login and no encryption"));
    terminal.out().println(server.uri());
    terminal.out().flush();
  }
}
