package dev.wronski.course.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import dev.wronski.Wronski;
import dev.wronski.course.CourseTest;
import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.task.TaskKey;
import dev.wronski.course.task.TaskKind;
import dev.wronski.fixtures.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The JSON Schema for editors describes the sheets that the reader takes")
class SchemaTest {
  @TempDir Path folder;

  private static JsonNode schema() throws IOException {
    return new ObjectMapper().readTree(Sheet.class.getResource("sheet.schema.json"));
  }

  private static Set<ValidationMessage> faults(Path sheet) throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
        .getSchema(schema())
        .validate(new YAMLMapper().readTree(sheet.toFile()));
  }

  static List<Path> sheets() throws IOException {
    try (Stream<Path> frozen = Files.list(Path.of("src/test/resources/dev/wronski/course"))) {
      return Stream.concat(
              CourseTest.sheets().stream(),
              frozen.filter(file -> file.toString().endsWith(".yaml")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void itAcceptsTheCourseAndTheFrozenSheets(Path sheet) throws IOException {
    assertThat(faults(sheet)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "points: 1",
        "problem: y' = y | hint: Separate.",
        "problem: y' = y | task: prove",
        "problem: y' = y | terms: 3",
        "problem: y' = y, y(0) = 1 | task: value",
        "problem: y' = y | task: derivative",
        "problem: y' = y | solutions: yes",
        "problem: y' = y | field: maybe",
        "problem: y' = y | credit: {sloppy: 0.5}",
        "problem: y' = y | credit: {trivial: 50}",
        "problem: y' = a y | parameters: [a]",
        "problem: [y' = y]",
        "problem: y' = y | parts: []",
        "problem: y' = y | parts: [solve]",
        "problem: y' = y | parts: [{task: solve, terms: 3}]",
        "problem: y' = y | parts: [{parameters: {a: 1}}]"
      })
  void itRejectsAnExerciseThatTheReaderRejects(String exercise) throws IOException {
    bothReject(Sheets.withExercise(folder, exercise));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{title: T, exercises: [{id: a, problem: y' = y}]}",
        "{format: 2, title: T, exercises: [{id: a, problem: y' = y}]}",
        "{format: 1, title: T, author: Me, exercises: [{id: a, problem: y' = y}]}",
        "{format: 1, title: T, exercises: [{problem: y' = y}]}",
        "{format: 1, title: T, exercises: []}"
      })
  void itRejectsASheetThatTheReaderRejects(String yaml) throws IOException {
    bothReject(Sheets.save(folder, yaml));
  }

  private static void bothReject(Path sheet) throws IOException {
    assertThat(faults(sheet)).isNotEmpty();
    assertThatThrownBy(() -> Sheet.read(sheet, new Wronski())).isInstanceOf(SheetException.class);
  }

  @Test
  void itListsTheReadersKeysTasksAndReasons() throws IOException {
    JsonNode schema = schema();
    JsonNode keys = schema.at("/definitions/keys/properties");
    assertThat(names(schema.get("properties"))).hasSameElementsAs(SheetReader.KEYS);
    assertThat(names(keys))
        .hasSameElementsAs(
            Stream.concat(
                    Stream.concat(PartKeys.OF_THE_WHOLE.stream(), PartKeys.OF_A_PART.stream()),
                    Stream.of(TaskKind.values()).flatMap(kind -> kind.keyNames().stream()))
                .toList());
    assertThat(words(keys.at("/task/enum")))
        .hasSameElementsAs(Stream.of(TaskKind.values()).map(TaskKind::word).toList());
    assertThat(words(schema.at("/definitions/credit/propertyNames/enum")))
        .hasSameElementsAs(Stream.of(Mistake.values()).map(Mistake::word).toList());
  }

  @Test
  void itAllowsEachTaskItsOwnKeysAndNoOthers() throws IOException {
    Map<String, List<String>> allowed = new HashMap<>();
    for (JsonNode rule : schema().at("/definitions/keysOfTask/allOf")) {
      allowed.put(
          rule.at("/if/properties/task/const").asText(),
          words(rule.at("/then/propertyNames/anyOf/1/enum")));
    }

    for (TaskKind kind : TaskKind.values()) {
      assertThat(allowed.get(kind.word())).as(kind.word()).hasSameElementsAs(kind.keyNames());
    }
  }

  @Test
  void itRequiresOfEachTaskWhatTheReaderRequires() throws IOException {
    for (TaskKind kind : TaskKind.values()) {
      assertThat(faults(Sheets.withExercise(folder, "task: " + kind.word())))
          .as(kind.word())
          .extracting(ValidationMessage::getProperty)
          .hasSameElementsAs(
              kind.keys().stream()
                  .filter(key -> key.need().isPresent())
                  .map(TaskKey::name)
                  .toList());
    }
  }

  private static List<String> names(JsonNode object) {
    List<String> names = new ArrayList<>();
    object.fieldNames().forEachRemaining(names::add);
    return names;
  }

  private static List<String> words(JsonNode array) {
    return IntStream.range(0, array.size()).mapToObj(i -> array.get(i).asText()).toList();
  }
}
