package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.TaskKind;
import dev.wronski.course.variant.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("exercises/ is a whole course, and every variant of it is solved and can be marked")
public class CourseTest {
  private static final int PAGE_OF_NOTES = 1000;

  public static List<Path> sheets() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("exercises"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  /** What {@code validate} does, but with each variant solved only once for all these claims. */
  @ParameterizedTest
  @MethodSource("sheets")
  void everyVariantValidatesAndHasAnAnswerOfItsOwnThatCanBeTypeset(Path file) {
    Sheet sheet = Sheet.read(file, new Wronski());
    assertThat(sheet.warnings()).isEmpty();
    List<Prose> parts = new ArrayList<>(List.of(sheet.introduction(), sheet.notes()));
    for (Exercise exercise : sheet.questions()) {
      Parameters.Sample all = exercise.parameters().sample(Validation.USUAL_SAMPLE);
      List<Variant> variants = all.numbers().stream().map(exercise::variant).toList();
      assertThat(all.total()).as(exercise.id()).hasValue(variants.size());
      assertThat(variants)
          .as(exercise.id())
          .flatMap(variant -> Validation.failure(variant).stream().toList())
          .isEmpty();
      assertThat(variants)
          .as(exercise.id())
          .extracting(variant -> variant.solution().typed())
          .doesNotHaveDuplicates();
      Variant first = variants.get(0);
      parts.add(first.question());
      parts.addAll(first.hints());
      parts.addAll(first.solution().working());
      parts.add(first.solution().answerProse());
    }
    // A formula that cannot be typeset would be shown as code.
    assertThat(new Fragments("g").html(Prose.join(parts)))
        .contains("<use")
        .doesNotContain("<code>");
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void everySheetHasNotesAndPointsAndIsListed(Path file) throws IOException {
    Sheet sheet = Sheet.read(file, new Wronski());
    assertThat(sheet.notes().plainText()).hasSizeGreaterThan(PAGE_OF_NOTES);
    assertThat(sheet.exercises()).allMatch(exercise -> exercise.points().isPresent());
    assertThat(Files.readString(Path.of("exercises/README.md")))
        .contains("(" + file.getFileName() + ")");
  }

  @Test
  void itHasEightSheetsSixtyExercisesAndEveryTask() throws IOException {
    List<Exercise> exercises =
        sheets().stream()
            .flatMap(file -> Sheet.read(file, new Wronski()).questions().stream())
            .toList();
    assertThat(sheets()).hasSizeGreaterThanOrEqualTo(8);
    assertThat(exercises)
        .hasSizeGreaterThanOrEqualTo(60)
        .extracting(exercise -> exercise.template().kind())
        .contains(TaskKind.values());
  }
}
