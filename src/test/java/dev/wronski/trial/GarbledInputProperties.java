package dev.wronski.trial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.course.grading.Grading;
import dev.wronski.course.table.Roster;
import dev.wronski.course.table.TableException;
import dev.wronski.course.task.Task;
import dev.wronski.course.task.TaskException;
import dev.wronski.fixtures.Sheets;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.lifecycle.PropagationMode;

/**
 * Any exception but the documented one fails a property, and so does running into the time limit.
 */
@Label("Garbled input")
@AddLifecycleHook(value = Length.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class GarbledInputProperties {
  /** Far more than any reading needs: it only turns a hang into a failure. */
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(1));

  private static Path folder;
  private static List<String[]> answers;
  private static List<List<String>> tasks;
  private static List<String> sheets;
  private static List<String> tables;
  private static Sheet week;
  private static final Path SAMPLES = Path.of("exercises/sample-class");
  private static final Map<String, Task> TASKS = new HashMap<>();

  @BeforeContainer
  static void readSamples() throws IOException {
    folder = Files.createTempDirectory("garbled");
    answers = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/cases/check.jsonl"))) {
      var json = new ObjectMapper().readTree(line);
      answers.add(new String[] {json.get("problem").asText(), json.get("answer").asText()});
    }
    tasks =
        Stream.of(Files.readString(Path.of("src/test/resources/cases/tasks.txt")).split("\n\n", -1))
            .skip(1)
            .map(block -> block.lines().map(line -> line.replaceFirst("^ +\\S+ +", "")).toList())
            .filter(lines -> lines.size() > 1)
            .toList();
    week = Sheet.read(SAMPLES.resolve("week-1.yaml"), WRONSKI);
    tables = new ArrayList<>();
    for (String name : List.of("roster.csv", "responses.csv", "moodle.csv", "forms.csv")) {
      tables.add(Files.readString(SAMPLES.resolve(name)));
    }
    sheets = new ArrayList<>();
    for (String name : List.of("format-1.yaml", "format-1-variants.yaml")) {
      sheets.add(Files.readString(Path.of("src/test/resources/dev/wronski/course", name)));
    }
  }

  @AfterContainer
  static void removeFiles() throws IOException {
    delete(folder);
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** The input is named in a failure, since its seed says little. */
  private static void survives(
      String input, Class<? extends RuntimeException> refusal, Callable<?> reading) {
    try {
      String limit =
          WRONSKI.within(
              () -> {
                reading.call();
                return "";
              },
              why -> why);
      assertThat(limit).as(input).isEmpty();
    } catch (RuntimeException thrown) {
      if (!refusal.isInstance(thrown)) {
        throw new AssertionError("A crash on: " + input, thrown);
      }
      assertThat(thrown.getMessage())
          .as(input)
          .isNotBlank()
          .doesNotContainPattern("java\\.\\w+\\.|\\w+Exception");
    }
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "92", tries = 1000)
  @Label("A garbled problem is read, or refused with a message")
  void problems(@ForAll("seeds") long seed) {
    String text = Garble.of(answers.stream().map(pair -> pair[0]).toList(), new Random(seed));
    survives(text, UnreadableException.class, () -> WRONSKI.read(text).readAs(Notation.LATEX));
  }

  @Property(seed = "93", tries = 400)
  @Label("A garbled answer gets a verdict, with feedback")
  void answers(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    String[] pair = answers.get(random.nextInt(answers.size()));
    String text =
        Garble.of(List.of(pair[1], answers.get(random.nextInt(answers.size()))[1]), random);
    survives(
        text + " for " + pair[0],
        UnreadableException.class,
        () -> assertThat(WRONSKI.check(pair[0], text).feedback(Notation.LATEX)).isNotBlank());
  }

  @Property(seed = "94", tries = 400)
  @Label("A garbled answer to any kind of task gets a mark, with feedback")
  void marks(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    List<String> lines = tasks.get(random.nextInt(tasks.size()));
    Task task =
        TASKS.computeIfAbsent(
            lines.get(0), exercise -> Sheets.exercise(folder, exercise).variantFor("").task());
    String text = Garble.of(lines.subList(1, lines.size()), random);
    survives(
        text + " for " + lines.get(0),
        TaskException.class,
        () ->
            assertThat(task.check(text).feedback(Notation.LATEX))
                .isNotBlank()
                .doesNotContain("time limit"));
  }

  @Property(seed = "95", tries = 300)
  @Label("A garbled sheet gives its questions, or mistakes with their lines")
  void sheets(@ForAll("seeds") long seed) throws IOException {
    String text = Garble.of(sheets, new Random(seed));
    Path file = Files.write(folder.resolve("garbled.yaml"), text.getBytes(UTF_8));
    survives(
        text,
        SheetException.class,
        () ->
            Sheet.read(file, WRONSKI).exercises().stream()
                .map(exercise -> exercise.variantFor("s001").question())
                .toList());
  }

  @Property(seed = "96", tries = 300)
  @Label("A garbled table or workbook is read, or refused with a message")
  void tables(@ForAll("seeds") long seed) throws IOException {
    Random random = new Random(seed);
    String text = Garble.of(tables, random);
    byte[] bytes =
        switch (random.nextInt(6)) {
          case 0 -> text.getBytes(StandardCharsets.UTF_16);
          case 1 -> text.getBytes(StandardCharsets.ISO_8859_1);
          case 2 -> Workbooks.garbled(tables.get(0), folder.resolve("whole.xlsx"), random);
          default -> text.getBytes(UTF_8);
        };
    Path file = Files.write(folder.resolve("garbled.csv"), bytes);
    survives(
        "the table of the seed " + seed,
        TableException.class,
        () -> Roster.read(file, Optional.empty()));
  }

  @Property(seed = "97", tries = 40)
  @Label("Garbled responses are graded, or refused with a message")
  void responses(@ForAll("seeds") long seed) throws IOException {
    String text = Garble.of(tables.subList(1, tables.size()), new Random(seed));
    Path file = Files.write(folder.resolve("garbled.csv"), text.getBytes(UTF_8));
    Path out = Files.createTempDirectory(folder, "grades");
    Grading grading = new Grading(week).roster(SAMPLES.resolve("roster.csv"));
    survives(text, TableException.class, () -> grading.grade(file, out));
    delete(out);
  }
}
