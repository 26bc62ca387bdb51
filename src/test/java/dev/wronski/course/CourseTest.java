package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.page.Fragments;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Solution;
import dev.wronski.course.task.TaskKind;
import dev.wronski.course.variant.Guesses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("exercises/ is a whole course, whose variants are solved and can be marked")
public class CourseTest {
  private static final int PAGE_OF_NOTES = 1000;

  /** Of each exercise. With -Dvariants=200, all are tried. */
  private static final int VARIANTS = Integer.getInteger("variants", 2);

  public static List<Path> sheets() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("exercises"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  /** What {@code validate} does, but with each variant solved only once for all these claims. */
  @ParameterizedTest
  @MethodSource("sheets")
  void variantsValidateAndHaveSolutionsOfTheirOwnThatCanBeTypeset(Path file) {
    Sheet sheet = Sheet.read(file, new Wronski());
    assertThat(sheet.warnings()).isEmpty();
    List<Prose> texts = new ArrayList<>(List.of(sheet.introduction(), sheet.notes()));
    for (Exercise exercise : sheet.exercises()) {
      List<Long> numbers = exercise.parameters().sample(VARIANTS).numbers();
      List<List<Variant>> draws =
          numbers.stream()
              .map(number -> exercise.parts().stream().map(part -> part.variant(number)).toList())
              .toList();
      assertThat(draws.stream().flatMap(List::stream))
          .as(exercise.id())
          .flatMap(variant -> Validation.failure(variant).stream().toList())
          .isEmpty();
      assertThat(draws)
          .as(exercise.id())
          .map(parts -> parts.stream().map(CourseTest::worked).toList())
          .doesNotHaveDuplicates();
      assertThat(exercise.parts())
          .flatMap(part -> Guesses.warnings(part, part.template().kind(), numbers))
          .isEmpty();
      for (Variant part : draws.get(0)) {
        texts.addAll(List.of(part.question(), worked(part)));
        texts.addAll(part.hints());
      }
    }
    // A formula that cannot be typeset would be shown as code.
    assertThat(new Fragments("g").html(Prose.join(texts)))
        .contains("<use")
        .doesNotContain("<code>", "&lt;&lt;");
  }

  private static Prose worked(Variant part) {
    Solution solution = part.solution();
    return Prose.join(
        List.of(part.explanation(), Prose.join(solution.working()), solution.answerProse()));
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
  void itHasFifteenWeeksAndEveryTask() throws IOException {
    List<Sheet> course = sheets().stream().map(file -> Sheet.read(file, new Wronski())).toList();
    assertThat(course)
        .map(sheet -> sheet.title().plainText().replaceFirst(":.*", ""))
        .containsAll(IntStream.rangeClosed(1, 15).mapToObj(week -> "Week " + week).toList());
    assertThat(course.stream().flatMap(sheet -> sheet.questions().stream()))
        .extracting(exercise -> exercise.template().kind())
        .contains(TaskKind.values());
  }
}
