package dev.wronski.course;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wronski.Wronski;
import dev.wronski.course.handout.Copy;
import dev.wronski.fixtures.Sheets;
import dev.wronski.notation.Notation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("A sheet is read as its author meant it, or each mistake gets its line and cause")
class SheetReaderTest {
  static final Path FROZEN = Path.of("src/test/resources/dev/wronski/course/format-1.yaml");
  private static final String HEAD = "format: 1\ntitle: T\nexercises:\n- id: a\n";
  private static final String VALID = HEAD + "  problem: y' = y\n";

  @TempDir Path folder;

  @Test
  void formatOneStillOpens() {
    Sheet sheet = read(FROZEN);
    assertThat(sheet.exercises()).extracting(Exercise::id).containsExactly("01", "no", "1.10");
    assertThat(sheet.introduction().blocks()).hasSize(2);
    assertThat(sheet.introduction().plainText())
        .isEqualTo("One paragraph on two lines. A second costs $5.");
    assertThat(sheet.notes().blocks()).hasSize(4);
    List<Variant> variants = variants(sheet);
    assertThat(variants.get(0).question().plainText())
        .isEqualTo("Für Anfänger: solve it. y'' - 49y = 0");
    assertThat(sheet.exercises().get(0).points()).contains(new BigDecimal("1.5"));
    assertThat(variants.get(0).hints()).hasSize(2);
    assertThat(variants.get(1).hints()).hasSize(1);
    assertThat(variants.get(2).task().problem().orElseThrow().problem().conditions()).hasSize(1);
    assertThat(Notation.TEXT.print(variants.get(2).solution().evidence())).contains("variation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeEncodingGivesTheSamePage(String encoding) throws IOException {
    String text = Files.readString(FROZEN).replace("\n", "\r\n");
    for (String mark : new String[] {"", "\uFEFF"}) {
      assertThat(page(save(mark + text, Charset.forName(encoding)))).isEqualTo(page(FROZEN));
    }
  }

  @Test
  void aWordProcessorChangesNothing() throws IOException {
    String text =
        Files.readString(FROZEN)
            .replace("''", "’’")
            .replaceAll("\"(y.*)\"", "“$1”")
            .replace("problem:", "Problem :")
            .replace("1.5", "1,5")
            .replace("  ", "\u00A0 ");
    assertThat(page(save(text, UTF_8))).isEqualTo(page(FROZEN));
  }

  @Test
  void aCodePageIsNotGuessed() throws IOException {
    assertThat(refusal(save(VALID + "  text: für\n", ISO_8859_1)))
        .hasMessageContainingAll(":6: The byte 0xFC", "as UTF-8");
  }

  @Test
  void aByteThatNoWesternPageHasIsNamed() throws IOException {
    assertThat(refusal(save(VALID + "  text: f\u0081r\n", ISO_8859_1)))
        .hasMessageContaining("The byte 0x81");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("secret: “”\n" + VALID + "  parameters: {a: 1..2}", 7, "needs a secret"),
        arguments("", 1, "empty"),
        arguments("just words", 1, "not a sheet"),
        arguments(VALID.replace("format: 1\n", ""), 1, "no 'format'"),
        arguments(VALID.replace("1", "2") + "new: key", 1, "Update Wronski"),
        arguments("format: 1\ntitle: T\nexercises: []", 3, "no exercises"),
        arguments(VALID + "\ttext: x", 6, "not tabs"),
        arguments("```yaml\n" + VALID + "```", 1, "copied from Markdown"),
        arguments(VALID + "  text: a: b", 6, "after a |"),
        arguments(VALID + "  text: \"open\n\n\n", 6, "not valid YAML"),
        arguments(VALID + "  text: a\u0007", 6, "U+0007"),
        arguments(VALID + "  text: !include x", 6, "tag"),
        arguments(VALID + "---\na: b", 6, "one sheet"),
        arguments(VALID + "  pionts: 2", 6, "no key 'pionts'"),
        arguments(VALID + "  Problem: y' = 1", 6, "already given on line 5"),
        arguments(VALID + "- id: A\n  problem: y' = 1", 6, "already used on line 4"),
        arguments(VALID.replace("id: a", "id: ../a"), 4, "cannot be an id"),
        arguments(VALID + "  points: 1,000", 6, "number of points"),
        arguments(VALID + "  method: magic", 6, "operator"),
        arguments(VALID + "  hints:\n  - Hint: think", 7, "one piece of text"),
        arguments(HEAD, 4, "no 'problem'"),
        arguments(HEAD + "  problem: y' = (y", 5, "^"),
        arguments(HEAD + "  problem: 'y'' + y = 0'", 5, "single quotes"),
        arguments(HEAD + "  problem: \"y' = \\tan x\"", 5, "\\tan"),
        arguments(VALID + "  text: 'Find $y''$.'", 6, "single quotes"),
        arguments(VALID + "  text: \"Find $\\frac12$.\"", 6, "\\frac"),
        arguments(VALID + "  text: |\n    One.\n    It costs $5.", 8, "no closing $"),
        arguments(VALID + "  text: $\\frac{1}{2$", 6, "needs its }"),
        arguments(VALID + "  text: $\\includegraphics{a.png}$", 6, "no command"),
        arguments(VALID + "  text: $\\newcommand{a}{b}$", 6, "no command"),
        arguments(VALID + "  text: $" + "{".repeat(99) + "$", 6, "nested"),
        arguments(VALID + "notes: " + "[".repeat(100_000), 6, "Depth"),
        arguments(VALID + "notes: &a [x]\nx: [" + "*a,".repeat(60) + "]", 7, "aliases"),
        arguments(VALID + "notes: &a [*a]", 6, "one piece of text"),
        arguments(VALID + "#".repeat(1 << 20), 0, "1 MB"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("mistakes")
  void aMistakeHasItsLineAndCause(String sheet, int line, String cause) throws IOException {
    SheetException refusal = refusal(save(sheet, UTF_8));
    assertThat(refusal.isWellFormed()).isFalse();
    assertThat(refusal.mistakes())
        .singleElement()
        .satisfies(
            mistake -> assertThat(mistake.message()).contains(cause),
            mistake -> assertThat(mistake.line()).isEqualTo(line));
  }

  @Test
  void allMistakesComeAtOnce() throws IOException {
    String sheet = HEAD + "  problem: y'' = sin(y^2) + x\n  x: 1\n- id: a\n  problem: y' = 1/2x\n";
    SheetException refusal = refusal(save(sheet, UTF_8));
    assertThat(refusal.mistakes()).extracting(Diagnostic::line).containsExactly(5, 6, 7);
    assertThat(refusal.warnings()).extracting(Diagnostic::line).containsExactly(8);
  }

  @Test
  void anUnsolvedExerciseIsNotBadInput() throws IOException {
    assertThat(refusal(save(HEAD + "  problem: y'' = sin(y^2) + x", UTF_8)).isWellFormed())
        .isTrue();
  }

  private Path save(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("sheet.yaml"), text.getBytes(charset));
  }

  private static SheetException refusal(Path file) {
    return catchThrowableOfType(SheetException.class, () -> Handout.of(file, new Wronski()));
  }

  private static String page(Path file) {
    return new Copy(read(file), Optional.empty()).questions().source();
  }

  private static List<Variant> variants(Sheet sheet) {
    return sheet.exercises().stream().map(exercise -> exercise.variantFor("")).toList();
  }

  private static Sheet read(Path file) {
    return Sheet.read(file, new Wronski());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          equation: y' = y ¦ Did you mean 'problem'?
          problme: y' = y ¦ Did you mean 'problem'?
          problem: y' = y | task: equilibrium ¦ Did you mean 'equilibria'?
          problem: y' = y | task: setup ¦ Did you mean 'model'?
          problem: y' = y | answer: C e^x ¦ finds the answer itself
          problem: y' = y | secret: words ¦ Move it to the top
          problem: y' = y | at: 1 ¦ belongs to value
          problem: y' = y | parts: [{parameters: {a: 1}}] ¦ Move it up
          problem: y' = y | parts: [{text: Solve it, please}] ¦ a comma ends a value
          problem: y' = y | text: [2 points] Solve it. ¦ cannot start with [
          problem: y' = <<a>> y | parameters: {a: 2} ¦ just its letter
          problem: y' = a y | parameters: {a: 0.1..0.5} ¦ needs a step
          problem: y' = a y | parameters: {a: 1..3} | where: a is big ¦ does not know 'big'
          problem: y' = y/a | parameters: {a: 0} | parts: [{}, {}] ¦ division by zero
          problem: Q' = 2 - Q, Q(0) = 5 kg ¦ 'kg' looks like a unit
          problem: y' = a y | parameters: {a: 2-5} ¦ read as a difference
          problem: y' = y | text: Tank #1 leaks. ¦ start of a comment
          """)
  void aNewAuthorHearsTheCureOnce(String exercise, String cure) {
    Validation validation =
        Validation.of(
            Sheets.withExercise(folder, exercise), new Wronski(), Optional.empty(), 1, done -> {});
    assertThat(Stream.concat(validation.mistakes().stream(), validation.warnings().stream()))
        .singleElement()
        .satisfies(message -> assertThat(message.message()).contains(cure));
  }
}
