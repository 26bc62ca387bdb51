package dev.wronski.course.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.course.OutputFolder;
import dev.wronski.course.grading.marking.ReviewFile;
import dev.wronski.course.table.TableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A decision applies to the answer it was made for, and is never lost")
class ReviewListTest {
  private static final String RESPONSES = "id,1,2\n007,e^x +,x";

  @TempDir Path folder;
  private Classroom room;
  private String list;

  @BeforeEach
  void gradeOnce() throws IOException {
    room = new Classroom(folder, Classroom.FIXED);
    room.grade(RESPONSES);
    list = room.output("review.csv");
  }

  private String decided(String decision) {
    return list.replace("growth,,,", "growth," + decision + ",Stray sign,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {" Correct |2", "incorrect|0", "1.5|1.5", "\"0,5\"|0.5", "25%|0.5"})
  void aDecisionSurvivesEveryRun(String decision, String points) throws IOException {
    room.write("out/review.csv", decided(decision).replace("'007", "7"));
    for (int run = 0; run < 3; run++) {
      assertThat(room.grade(RESPONSES).isComplete()).isTrue();
      assertThat(room.grades()).containsExactly("007,,%s,0,%1$s,3,graded".formatted(points));
    }
    assertThat(room.output("feedback/007.html")).contains("Stray sign");
    assertThat(room.output("earlier/review-1.csv"))
        .isEqualTo(decided(decision).replace("'007", "7"));
    assertThat(folder.resolve("out/earlier/review-2.csv")).doesNotExist();
  }

  @Test
  void aDecisionRestsWhileTheAnswerOrTheProblemIsAnother() throws IOException {
    room.write("out/review.csv", decided("correct"));
    assertThat(room.grade("id,1,2\n007,x +,x").toReview()).isEqualTo(1);
    Classroom changed = new Classroom(folder, Classroom.FIXED.replace("y' = y", "y' = 2y"));
    assertThat(changed.grade(RESPONSES).toReview()).isEqualTo(1);
    assertThat(room.output("review.csv")).contains("not used,'007,growth,correct,Stray sign");
    room.grade(RESPONSES);
    assertThat(room.grades()).containsExactly("007,,2,0,2,3,graded");
  }

  @Test
  void anAddedRowOverridesAGradeAndIsThenTiedToItsAnswer() throws IOException {
    room.write(
        "out/review.csv", decided("1").replace(",key", ",key,Notes") + ",007,2,0.5,,,,,,,,mine\n");
    room.grade(RESPONSES);
    assertThat(room.grades()).containsExactly("007,,1,0.5,1.5,3,graded");
    room.grade(RESPONSES.replace(",x", ",2x"));
    assertThat(room.grades()).containsExactly("007,,1,0,1,3,graded");
    assertThat(room.output("review.csv")).contains(",mine");
  }

  @Test
  void aMistakeInTheListChangesNothing() throws IOException {
    Map<String, String> mistakes =
        Map.of(
            decided("3"),
            "row 2: The decision is '3'",
            decided("01. Mai"),
            "row 2: The decision is",
            decided("1").replace("growth", "sine"),
            "row 2: Its key is that of",
            decided("1") + ",007,1,2\n",
            "row 3: Row 2 is about the same answer",
            list + ",008,1,2\n",
            "row 3: '008' is no student",
            decided("1").replace("decision", "verdict"),
            "'decision' is missing");
    for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
      room.write("out/review.csv", mistake.getKey());
      assertThatThrownBy(() -> room.grade(RESPONSES))
          .isInstanceOf(TableException.class)
          .hasMessageContaining(mistake.getValue());
      assertThat(room.output("review.csv")).isEqualTo(mistake.getKey());
      assertThat(room.grades()).containsExactly("007,,review,0,,3,pending");
    }
  }

  @Test
  void decisionsSavedUnderAnotherNameAreNotOverlooked() throws IOException {
    room.write("out/review.xlsx", "");
    assertThatThrownBy(() -> room.grade(RESPONSES)).hasMessageContaining("only from review.csv");
  }

  @Test
  void aListThatIsSavedDuringTheRunIsNotReplaced() throws IOException {
    ReviewFile file = new ReviewFile(folder.resolve("out"));
    room.write("out/review.csv", decided("1"));
    try (OutputFolder out = OutputFolder.open(folder.resolve("out"), List.of())) {
      assertThatThrownBy(() -> file.draft(out, list, false)).hasMessageContaining("saved during");
    }
  }
}
