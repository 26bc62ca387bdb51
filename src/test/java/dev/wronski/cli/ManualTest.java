package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wronski.Wronski;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.course.Validation;
import dev.wronski.fixtures.Sheets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("The manual's commands, sheets and Java examples run, and its links lead somewhere")
class ManualTest {
  private static final String SAMPLES = "exercises/sample-class/";

  /**
   * A command, perhaps fed by echo. After a $ prompt, the lines that follow are some of its output.
   */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^( {4}|)(\\$ )?(?:echo '(.*)' \\| )?\\./wronski ((?:.*\\\\\\n"
              + ")*.*)((?:\\n"
              + "(?:\\1(?!```|\\$ ).+|(?=\\n"
              + "\\1\\S)))*)");

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|#.*|[^\\s\\\\]+");
  private static final Pattern SYNOPSIS = Pattern.compile("^\\S+ \\[?[A-Z]{4,}|^serve");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "exercises/README.md", "exercises/series-solver/README.md")
                  .map(Path::of),
              docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  /** The measurements take minutes, and {@code serve} does not end; each has runs of its own. */
  static List<Arguments> commands() throws IOException {
    List<Arguments> commands = new ArrayList<>();
    for (Path page : pages()) {
      String text = page.endsWith("measurements.md") ? "" : Files.readString(page);
      for (Matcher found = COMMAND.matcher(text); found.find(); ) {
        if (!SYNOPSIS.matcher(found.group(4)).find()) {
          commands.add(
              arguments(
                  found.group(4),
                  Objects.toString(found.group(3), ""),
                  found.group(2) == null ? "" : found.group(5)));
        }
        found.region(found.end(4), text.length());
      }
    }
    assertThat(commands).hasSizeGreaterThan(30);
    return commands;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void aCommandDoesWhatThePageShows(String command, String input, String shown) throws IOException {
    StringWriter output = new StringWriter();
    List<String> arguments = argumentsOf(command);
    int code =
        new Main(new ByteArrayInputStream(input.getBytes(UTF_8)), output, output)
            .run(arguments.toArray(String[]::new));
    List<String> lines = shown.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty()) {
      // The sample class has a row of an unknown student, so its grading is never complete.
      assertThat(code)
          .as(output.toString())
          .isEqualTo(command.startsWith("grade") ? ExitCodes.NO_RESULT : 0);
    } else {
      assertThat(output.toString().lines().map(String::strip).toList()).containsSubsequence(lines);
    }
  }

  /**
   * Output goes to a folder of the test. Handouts stop at AsciiDoc, and a course at one variant
   * each.
   */
  private List<String> argumentsOf(String command) throws IOException {
    String german =
        Files.readString(Path.of(SAMPLES, "moodle.csv"))
            .replace("Response", "Antwort")
            .replace("Finished", "Beendet");
    Map<String, String> files =
        Map.of(
            "week-1.yaml", SAMPLES + "week-1.yaml",
            "class.csv", SAMPLES + "roster.csv",
            "quiz.csv", Files.writeString(folder.resolve("quiz.csv"), german).toString());
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(command.replaceAll(" --to [a-z,]+", ""));
        word.find() && !word.group().startsWith("#"); ) {
      String text = word.group(1) != null ? word.group(1) : word.group();
      boolean output = !words.isEmpty() && words.get(words.size() - 1).matches("--plot|--pictures");
      words.add(output ? folder.resolve(text).toString() : files.getOrDefault(text, text));
    }
    words.addAll(
        switch (words.get(0)) {
          case "handout" -> List.of("--out", folder.toString(), "--to", "adoc");
          case "grade" -> List.of("--out", folder.toString());
          case "validate" -> List.of("--sample", "1");
          default -> List.of();
        });
    return words;
  }

  private static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      Pattern.compile("(?s)```" + language + "\\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> blocks.add(block.group(1)));
    }
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  @Test
  void theSheetsValidate() throws IOException {
    for (String block : blocks("yaml")) {
      Validation validation =
          Validation.of(Sheets.save(folder, block), new Wronski(), Optional.empty(), 3, done -> {});
      assertThat(validation.mistakes()).as(block).isEmpty();
    }
  }

  @Test
  void theJavaExamplesCompileAndRun() throws Exception {
    String imports =
        Stream.of(
                "", ".course", ".course.table", ".course.task", ".notation", ".problem", ".verify")
            .map(name -> "import dev.wronski" + name + ".*;")
            .collect(
                Collectors.joining(
                    "",
                    "import java.nio.file.*; import java.util.*; import static"
                        + " dev.wronski.testkit.OdeAssertions.*;",
                    ""));
    String body =
        blocks("java").stream()
            .map(block -> "{" + block.replaceAll("(?m)^import .*", "") + "}")
            .collect(Collectors.joining("\n"));
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            imports
                + "public class Manual { public static void run(Path sheet, Path roster, Path"
                + " folder) throws Exception {"
                + body
                + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(code).as(errors.toString(UTF_8)).isZero();
    Path roster = Files.writeString(folder.resolve("class.csv"), "s001\n");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Manual")
          .getMethod("run", Path.class, Path.class, Path.class)
          .invoke(null, Sheets.withExercise(folder, "problem: y' = y"), roster, folder);
    }
    assertThat(folder.resolve("sheet-questions.html")).exists();
  }

  /** An excerpt's fence names its class, and … stands for what is left out. */
  @Test
  void excerptsAreInTheSource() throws IOException {
    List<MatchResult> excerpts =
        Pattern.compile("(?s)```java (\\w+)\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/development.md")))
            .results()
            .toList();
    assertThat(excerpts).hasSize(3);
    for (MatchResult excerpt : excerpts) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
        Path source =
            files
                .filter(file -> file.endsWith(excerpt.group(1) + ".java"))
                .findFirst()
                .orElseThrow();
        assertThat(Files.readString(source).replaceAll("\\s", ""))
            .containsSubsequence(
                excerpt.group(2).replace("\n\n", "…").replaceAll("\\s", "").split("…", -1));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    for (Matcher link =
            Pattern.compile("\\]\\(([^)#\\s]*)(?:#([^)]*))?\\)")
                .matcher(Files.readString(page).replaceAll("`[^`\\n]*`", ""));
        link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchor))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.replaceAll("[^\\w -]", "").strip().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  @Test
  void theIndexHasEveryMethod() {
    assertThat(new Wronski().methods())
        .allSatisfy(
            method ->
                assertThat(Path.of("docs/methods.md"))
                    .content(UTF_8)
                    .contains("| `" + method + "` |"));
  }

  @Test
  void versionAndCompletionNameWhatThereIs() {
    StringWriter output = new StringWriter();
    new Main(InputStream.nullInputStream(), output, output).run("--version");
    assertThat(output.toString()).matches("(?s)wronski \\d+\\.\\d+\\.\\d+.*");
    new Main(InputStream.nullInputStream(), output, output).run("completion");
    assertThat(output.toString()).contains("complete -F", "transseries", "--roster");
  }
}
