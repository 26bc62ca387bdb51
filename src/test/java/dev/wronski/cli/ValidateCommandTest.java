package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.fixtures.Sheets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@DisplayName("validate says what it tried, lists each mistake by its line, and exits accordingly")
class ValidateCommandTest {
  private static final String NINE_VARIANTS = "problem: y' = a y | parameters: {a: 1..9}";

  @TempDir Path folder;

  private record Run(int code, String out, String err) {}

  private static Run validate(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line =
        Stream.concat(Stream.of("validate"), Stream.of(arguments).map(Object::toString))
            .toArray(String[]::new);
    int code = new Main(new ByteArrayInputStream(new byte[0]), out, err).run(line);
    return new Run(code, out.toString(), err.toString());
  }

  @Test
  void aFolderStandsForItsSheets() {
    Sheets.withExercise(folder, NINE_VARIANTS);
    Run run = validate(folder);
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .contains("a: all 9 variants verified", "Exercises: 1. Variants verified: 9.");
  }

  @Test
  void aSampleIsCalledOne() {
    Run run = validate(Sheets.withExercise(folder, NINE_VARIANTS), "--sample", 2);
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("a sample of 2 of 9 variants", "--sample widens it");
  }

  @Test
  void aMistakeHasItsFileItsLineAndTheValues() {
    Path sheet = Sheets.withExercise(folder, "problem: y' = y/a | parameters: {a: 0..2}");
    Run run = validate(sheet);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out() + run.err()).contains(sheet + ":6: With a = 0:");
  }

  @Test
  void anUnsolvedExerciseHasItsOwnExitCode() {
    Run run = validate(Sheets.withExercise(folder, "task: derivative | function: sin(x) ln(x)"));
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out() + run.err()).contains("was not solved");
  }

  @Test
  void jsonIsAloneOnStandardOutput() throws IOException {
    Run run = validate(Sheets.withExercise(folder, NINE_VARIANTS), "--format", "json");
    JsonNode reply = new ObjectMapper().readTree(run.out());
    assertThat(reply.get("status").asText()).isEqualTo("ok");
    assertThat(reply.at("/exercises/0/variants").asInt()).isEqualTo(9);
    assertThat(reply.at("/exercises/0/tried").asInt()).isEqualTo(9);
  }

  @Test
  void theSchemaIsPrintedAsItIsKept() throws IOException {
    assertThat(validate("--schema").out())
        .isEqualTo(
            Files.readString(Path.of("src/main/resources/dev/wronski/course/sheet.schema.json")));
  }

  @Test
  void aWrongRequestSaysWhatToType() {
    for (Run run :
        List.of(validate(), validate(folder.resolve("no.yaml")), validate(folder, "--sample", 0))) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.out() + run.err())
          .containsAnyOf("Name a sheet", "no such file", "--sample takes");
    }
  }
}
