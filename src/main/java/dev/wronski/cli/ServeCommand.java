package dev.wronski.cli;

import dev.wronski.Wronski;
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
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code wronski serve}. */
@Command(
    name = "serve",
    description = "Starts a practice page for sheets, and for any equation that a student types.",
    footer = {
      "",
      "Examples:",
      "  wronski serve",
      "  wronski serve week-1.yaml week-2.yaml --port 9000",
      "  wronski serve exercises --host 0.0.0.0"
    })
final class ServeCommand implements Callable<Integer> {
  private static final String USUAL_FOLDER = "exercises";
  private static final int HIGHEST_PORT = 65_535;
  private static final int LONGEST_SECONDS = 600;

  @ParentCommand private Main main = Main.UNATTACHED;
  @Mixin private EncodingOption encoding = new EncodingOption();

  @Parameters(
      paramLabel = "SHEET",
      description = "Sheets, or folders of them (default: the folder exercises, if there is one).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; 0 picks a free one (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: 127.0.0.1, for this machine only).")
  private String host = "127.0.0.1";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up on a request after this much work (default: 5).")
  private double seconds = 5;

  @Override
  public Integer call() {
    System.setProperty("java.awt.headless", "true");
    InetSocketAddress address = address();
    Duration limit = TimeLimitOption.duration(seconds, LONGEST_SECONDS);
    List<Path> files = files();
    List<Sheet> sheets = read(files, new Wronski(limit));
    if (sheets.size() < files.size()) {
      main.err().println("Nothing is served until the mistakes are corrected.");
      return ExitCodes.BAD_INPUT;
    }
    try (PracticeServer server = PracticeServer.start(sheets, address, limit)) {
      announce(server, sheets.size(), address.getAddress());
      server.join();
    } catch (IOException failure) {
      throw new BadRequestException(
          "Port %d of %s cannot be used (%s). Try another with --port; 0 picks a free one."
              .formatted(
                  port,
                  host,
                  Objects.requireNonNullElse(failure.getCause(), failure).getMessage()));
    } catch (UnsupportedOperationException noFonts) {
      main.err().println(noFonts.getMessage());
      return ExitCodes.NO_RESULT;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCodes.DONE;
  }

  private InetSocketAddress address() {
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

  private List<Path> files() {
    if (!names.isEmpty() || !Files.isDirectory(Path.of(USUAL_FOLDER))) {
      return SheetFiles.of(names);
    }
    try {
      return SheetFiles.of(List.of(USUAL_FOLDER));
    } catch (BadRequestException noSheets) {
      main.err().println(noSheets.getMessage());
      return List.of();
    }
  }

  /** The sheets that can be read. What is wrong with the others is printed. */
  private List<Sheet> read(List<Path> files, Wronski wronski) {
    Page page = new Page(main.out(), main.err(), Format.TEXT);
    List<Sheet> sheets = new ArrayList<>();
    for (Path file : files) {
      try {
        Sheet sheet = Sheet.read(file, wronski, encoding.charset());
        new Diagnosed(List.of(), sheet.warnings()).print(page);
        sheets.add(sheet);
      } catch (SheetException wrong) {
        new Diagnosed(wrong.mistakes(), wrong.warnings()).print(page);
      }
    }
    return sheets;
  }

  private void announce(PracticeServer server, int sheets, InetAddress address) {
    main.err()
        .println(
            "Serving %s to %s. Ctrl-C stops it."
                .formatted(
                    sheets == 0
                        ? "typed equations but no sheet"
                        : sheets == 1 ? "1 sheet" : sheets + " sheets",
                    address.isLoopbackAddress()
                        ? "this machine only"
                        : "anyone who can reach this machine, with no login and no encryption"));
    main.out().println(server.uri());
    main.out().flush();
  }
}
