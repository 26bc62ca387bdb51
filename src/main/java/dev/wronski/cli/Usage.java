package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wronski.cli.command.Command;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.TypedArguments;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/**
 * Gives the registry to picocli, for the help, the shell's completion, and the command lines that
 * are not plainly right. Picocli is slow to start, so no other class refers to it.
 */
final class Usage {
  private static final String SUMMARY =
      "Solves ordinary differential equations, prints handouts and grades answers.";
  private static final String FOOTER =
      """
      Examples:
        wronski solve "y'' - 2y' + 10y = x^2 e^x sin 3x" --steps
        wronski check "y'' + y = x" "x + A cos(x - B)"
        wronski handout exercises/constant-coefficients.yaml
        wronski series "x y'' + y' + x y = 0" --terms 6
        wronski value "y' = x^2 + y^2, y(0) = 0" --at 1 --digits 50
        wronski solve --help

      Exit codes: 0 done or correct; 1 incorrect; 2 bad input;
      3 unsolved, undecided or out of time.
      """;

  private Usage() {}

  /** Shows the help, explains the mistake or runs the command, and gives the exit code. */
  static int run(Terminal terminal, String[] arguments) throws IOException {
    boolean wantsHelp = arguments.length == 0 || List.of("-h", "help").contains(arguments[0]);
    CommandLine line = commandLine().setOut(terminal.out()).setErr(terminal.err());
    ParseResult parsed;
    try {
      parsed = line.parseArgs(wantsHelp ? new String[] {"--help"} : arguments);
    } catch (ParameterException wrong) {
      return misuse(wrong, arguments, terminal.err());
    }
    if (parsed.isVersionHelpRequested()) {
      line.getCommandSpec().version("wronski " + version(), "Java " + Runtime.version());
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      return arguments.length == 0 ? ExitCodes.BAD_INPUT : ExitCodes.DONE;
    } else if (!parsed.hasSubcommand()) {
      return misuse(new ParameterException(line, "no command"), arguments, terminal.err());
    }
    ParseResult chosen = parsed.subcommand();
    Command command = (Command) chosen.commandSpec().userObject();
    return command.run(arguments(chosen), terminal);
  }

  /** The script that completes commands and options in bash and zsh. */
  static String completion() {
    return AutoComplete.bash("wronski", commandLine());
  }

  static Arguments arguments(ParseResult parsed) {
    Map<String, Object> values = new HashMap<>();
    for (ArgSpec matched : parsed.matchedArgs()) {
      values.put(((Option<?>) matched.userObject()).name(), matched.getValue());
    }
    return new TypedArguments(values);
  }

  static CommandLine commandLine() {
    CommandSpec root = described(CommandSpec.create(), SUMMARY, FOOTER).name("wronski");
    root.addOption(
        OptionSpec.builder("--version").versionHelp(true).description("Show the version.").build());
    for (Command command : Commands.ALL) {
      CommandSpec spec = CommandSpec.wrapWithoutInspection(command);
      command.options().forEach(option -> spec.add(spec(option)));
      root.addSubcommand(command.name(), described(spec, command.summary(), command.footer()));
    }
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setUnmatchedOptionsArePositionalParams(true); // an answer may start with a minus sign
  }

  private static CommandSpec described(CommandSpec spec, String summary, String footer) {
    spec.usageMessage().description(summary).footer(("\n" + footer).split("\n"));
    return spec.addOption(
        OptionSpec.builder("--help").usageHelp(true).description("Show this help.").build());
  }

  private static ArgSpec spec(Option<?> option) {
    Class<?> type =
        switch (option.kind()) {
          case FLAG -> boolean.class;
          case TEXT, FORMULA, OBJECT -> String.class;
          case COUNT -> int.class;
          case CHOICE -> Object.class;
          case NUMBER -> double.class;
          case PATH -> Path.class;
          case TEXTS -> List.class;
          case PAIRS -> Map.class;
        };
    boolean isChoice = option.kind() == Option.Kind.CHOICE;
    Iterable<String> candidates = isChoice ? option.choiceWords() : null;
    ITypeConverter<?>[] converters =
        isChoice
            ? new ITypeConverter<?>[] {word -> chosen(option, word)}
            : new ITypeConverter<?>[0];
    // Picocli's two builders have no public supertype.
    return option.isPositional()
        ? PositionalParamSpec.builder()
            .index(type == List.class ? "*" : "0+") // all positions, or the next one
            .arity(option.isRequired() ? "1" : "0..1")
            .userObject(option)
            .type(type)
            .paramLabel(option.label())
            .description(option.help())
            .required(option.isRequired())
            .completionCandidates(candidates)
            .converters(converters)
            .build()
        : OptionSpec.builder(option.name())
            .userObject(option)
            .type(type)
            .paramLabel(option.label())
            .description(option.help())
            .required(option.isRequired())
            .completionCandidates(candidates)
            .converters(converters)
            .build();
  }

  private static Object chosen(Option<?> option, String word) {
    return option
        .chosen(word)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "expected one of %s (case-insensitive) but was '%s'"
                        .formatted(option.choiceWords(), word)));
  }

  private static String version() throws IOException {
    try (InputStream in = requireNonNull(Usage.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }

  private static int misuse(ParameterException wrong, String[] arguments, PrintWriter err) {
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
}
