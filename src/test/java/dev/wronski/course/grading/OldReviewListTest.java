package dev.wronski.course.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The list is frozen: it was written by a version that read Ta and T_env as products. */
@DisplayName("A decision in an old review list applies even if the problem now prints differently")
class OldReviewListTest {
  private static final String RESPONSES = "id,1,2,3,4,5,6\n007,e^t +,e^t +,e^t +,e^x +,7 +,n +\n";

  @TempDir Path folder;

  private static String frozen(String name) throws IOException {
    try (InputStream in = requireNonNull(OldReviewListTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private Classroom withDecisions(String sheet) throws IOException {
    Classroom room = new Classroom(folder, sheet);
    Files.createDirectory(folder.resolve("out"));
    room.write(
        "out/review.csv",
        frozen("cooling-review.csv").replaceAll("'007,(\\w+),,", "7,$1,correct,"));
    return room;
  }

  @ParameterizedTest
  @CsvSource({
    "Ta,Ta",
    "Ta,T_a",
    "T_env,T_{env}",
    "k_eff,k_{eff}",
    "k_up,k_{up}",
    "2(y + 1) e^(a x),2e^(x a) (1 + y)"
  })
  void everyDecisionAppliesOnEveryRun(String typed, String spelt) throws IOException {
    Classroom room = withDecisions(frozen("cooling.yaml").replace(typed, spelt));
    for (int run = 0; run < 2; run++) {
      room.grade(RESPONSES);
      assertThat(room.grades()).containsExactly("007,,2,1,1,1,1,1,7,7,graded");
      assertThat(room.output("review.csv")).doesNotContain("not used");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          points: 2        | points: 3        | room
          T - Ta           | T + T_a          | room
          T - Ta           | T - T_b          | room
          T_env), T(0) = 90 | T_{env}), T(0) = 9 | outside
          T(0) = 90        | T(0) = 90, t > 0 | outside
          -3y/k_eff        | -4y/k_{eff}      | decay
          -3y/k_eff        | -3y k_{eff}      | decay
          2(y + 1)         | 2y + 1           | growth
          e^(a x)          | (e^a) x          | growth
          at: 2            | at: 3            | value
          0.01             | 0.1              | value
          x e^(k_up x)     | x e^(-k_{up} x)  | derivative
          7 +              | 8 +              | value
          """)
  void anotherProblemOrAnswerGoesBackToReview(String before, String after, String exercise)
      throws IOException {
    Classroom room = withDecisions(frozen("cooling.yaml").replace(before, after));
    assertThat(room.grade(RESPONSES.replace(before, after)).toReview()).isEqualTo(1);
    assertThat(room.output("review.csv"))
        .contains("open,'007," + exercise, "not used,7," + exercise);
  }

  /** This list was written by a version that read the step u(t - 1) as a product. */
  @Test
  void aDecisionAppliesToAStepThatWasTakenForAProduct() throws IOException {
    Classroom room = new Classroom(folder, frozen("switch.yaml"));
    Files.createDirectory(folder.resolve("out"));
    room.write(
        "out/review.csv",
        frozen("switch-review.csv").replace("'007,switch,,", "7,switch,correct,"));
    assertThat(room.grade("id,1\n007,e^t +\n").toReview()).isZero();
    assertThat(room.output("review.csv")).doesNotContain("not used");
  }
}
