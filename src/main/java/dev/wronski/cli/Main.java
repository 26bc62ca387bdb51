package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wronski.Wronski;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code wronski} command. */
@Command(
    name = "wronski",
    description = "Solves ordinary differential equations, prints handouts and grades answers.",
    versionProvider = Version.class,
    footer = {
      "",
      "Examples:",
      "  wronski solve \"y'' - 2y' + 10y = x^2 e^x sin 3x\" --steps",
      "  wronski check \"y'' + y = x\" \"x + A cos(x - B)\"",
      "  wronski handout exercises/constant-coefficients.yaml",
      "  wronski series \"x y'' + y' + x y = 0\" --terms 6",
      "  wronski value \"y' = x^2 + y^2, y(0) = 0\" --at 1 --digits 50",
      "  wronski solve --help",
      "",
      "Exit codes: 0 done or correct; 1 incorrect; 2 bad input;",
      "3 unsolved, undecided or out of time."
    })
public final class Main {
  /** What a subcommand holds until the parser gives it its parent. */
  static final Main UNATTACHED =
      new Main(InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter());

  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          CheckCommand.class,
          ValidateCommand.class,
          HandoutCommand.class,
          ServeCommand.class,
          GradeCommand.class,
          SeriesCommand.class,
          ValueCommand.class,
          GreenCommand.class,
          EigenCommand.class,
          DerivativeCommand.class,
          IntegrateCommand.class,
          NImageCommand.class,
          TransseriesCommand.class,
          LagutinskyCommand.class,
          BatchCommand.class,
          CompletionCommand.class);

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  Main(InputStream in, Writer out, Writer err) {
    this.in = in;
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err, true);
  }

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8);
    System.exit(new Main(System.in, out, new OutputStreamWriter(System.err, UTF_8)).run(arguments));
  }

  /** With only the command of this name if there is one, since each takes time to set up. */
  CommandLine commandLine(Optional<String> name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    name.equals(
                        Optional.of(requireNonNull(command.getAnnotation(Command.class)).name())))
            .toList();
    CommandLine line = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  /**
   * A check without options is the commonest command, and the parser would be a third of its time.
   */
  int run(String... arguments) {
    if (arguments.length != 3
        || !arguments[0].equals("check")
        || arguments[1].startsWith("--")
        || arguments[2].startsWith("--")) {
      return parseAndRun(arguments);
    }
    long start = System.nanoTime();
    Reply reply = Reply.guarded(() -> CheckReply.of(new Wronski(), arguments[1], arguments[2]));
    print(reply, Format.TEXT, start);
    return reply.exitCode();
  }

  private int parseAndRun(String... arguments) {
    CommandLine line =
        commandLine(Stream.of(arguments).findFirst())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUnmatchedOptionsArePositionalParams(true) // an answer may start with a minus sign
            .setParameterExceptionHandler((wrong, all) -> misuse(wrong, all))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  err.println(
                      failure instanceof BadRequestException
                          ? failure.getMessage()
                          : "Wronski could not finish: " + failure);
                  return failure instanceof BadRequestException
                      ? ExitCodes.BAD_INPUT
                      : ExitCodes.NO_RESULT;
                });
    boolean wantsHelp = arguments.length == 0 || List.of("-h", "help").contains(arguments[0]);
    int code = line.execute(wantsHelp ? new String[] {"--help"} : arguments);
    out.flush();
    return arguments.length == 0 ? ExitCodes.BAD_INPUT : code;
  }

  private int misuse(ParameterException wrong, String[] arguments) {
    CommandLine command = wrong.getCommandLine();
    Optional<String> option =
        Stream.of(arguments)
            .filter(
                argument ->
                    argument.matches("--[a-z][a-z-]+")
                        && command.getCommandSpec().findOption(argument) == null)
            .findFirst();
    if (command.getParent() == null) {
      err.println(
          "'"
              + arguments[0]
              + "' is not a command. The commands are: "
              + String.join(", ", command.getSubcommands().keySet())
              + ".");
    } else if (option.isPresent()) {
      err.println("There is no option " + option.get() + ".");
    } else {
      err.println(
          wrong instanceof CommandLine.UnmatchedArgumentException
              ? "There are too many arguments. Put each formula in double quotes."
              : wrong.getMessage());
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCodes.BAD_INPUT;
  }

  /** Prints the reply to a request that started at this {@link System#nanoTime}. */
  void print(Reply reply, Format format, long start) {
    if (format == Format.JSON) {
      out.println(Json.line(null, start, reply));
    } else {
      reply.print(new Page(out, err, format));
    }
    out.flush();
  }

  InputStream in() {
    return in;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }
}
