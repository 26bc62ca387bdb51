package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.cli.command.Command;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.JsonArguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.TypedArguments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import picocli.CommandLine.ParseResult;

class CommandsProperties {
  private static final List<String> VALUES =
      List.of(
          "3", "-2", "007", "1.5", "+4", "json", "Best", "check", "y' = y", "-e^x", "a=b", "", "-",
          "--", "--C", "\"x\"", "@x", "${x}", "true", "--help");

  @Property(seed = "1", tries = 150)
  @Label("A command line that is read without picocli is one that picocli reads the same way")
  void thePlainReaderAgreesWithPicocli(@ForAll long seed) {
    Random random = new Random(seed);
    Command command = Commands.ALL.get(random.nextInt(Commands.ALL.size()));
    List<String> words;
    Optional<Arguments> plain;
    do {
      words = randomWords(command, random);
      plain = TypedArguments.readPlain(command.options(), words);
    } while (plain.isEmpty());
    String[] line = Stream.concat(Stream.of(command.name()), words.stream()).toArray(String[]::new);
    ParseResult parsed = Usage.commandLine().parseArgs(line).subcommand();
    assertThat(parsed.isUsageHelpRequested()).isFalse();
    for (Option<?> option : command.options()) {
      assertThat(plain.get().find(option))
          .as("%s in %s", option.name(), words)
          .isEqualTo(Usage.arguments(parsed).find(option));
    }
  }

  /** Some of the command's options, perhaps twice, in any order and with any values. */
  private static List<String> randomWords(Command command, Random random) {
    List<Option<?>> options = new ArrayList<>(command.options());
    options.addAll(command.options());
    Collections.shuffle(options, random);
    List<String> words = new ArrayList<>();
    for (Option<?> option : options.subList(0, random.nextInt(options.size() + 1))) {
      String value = VALUES.get(random.nextInt(VALUES.size()));
      words.addAll(
          option.isPositional()
              ? List.of(value)
              : List.of(
                      List.of(option.name()),
                      List.of(option.name(), value),
                      List.of(option.name() + "=" + value))
                  .get(random.nextInt(3)));
    }
    return words;
  }

  @Example
  @Label("Every command has a name of its own, and so has each of its options")
  void namesAreDistinct() {
    assertThat(Commands.ALL).map(Command::name).doesNotHaveDuplicates();
    Commands.ALL.forEach(
        command -> assertThat(command.options()).map(Option::name).doesNotHaveDuplicates());
  }

  @Example
  @Label("One declaration serves the command line and a batch")
  void aBatchReadsTheSameOptions() {
    Option<String> rule = Option.choice("--step-rule", "RULE", "", List.of("euler", "heun"));
    JsonArguments batch = new JsonArguments();
    batch.read("{\"stepRule\": \"Heun\"}");
    Arguments typed =
        TypedArguments.readPlain(List.of(rule), List.of("--step-rule", "Heun")).orElseThrow();
    assertThat(List.of(batch.get(rule), typed.get(rule))).containsOnly("heun");
    batch.read("{\"stepRule\": \"guess\"}");
    assertThatThrownBy(() -> batch.get(rule))
        .isInstanceOf(BadRequestException.class)
        .hasMessageContaining("EULER, HEUN");
  }
}
