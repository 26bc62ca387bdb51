package dev.wronski.course.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.Exercise;
import dev.wronski.course.Sheet;
import dev.wronski.course.handout.Copy;
import dev.wronski.course.task.Award;
import dev.wronski.fixtures.Sheets;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A part that follows correctly from a wrong earlier answer earns a share")
class FollowThroughTest {
  private static final String TANK =
      """
      format: 1
      title: Tank
      credit: {follows-through: 50%}
      exercises:
      - id: tank
        text: Brine flows through a tank.
        problem: Q' = 1 - Q/50, Q(0) = 0
        parts:
        - {task: model, points: 2}
        - {task: solve, points: 2}
        - {task: value, at: 50, points: 2}
        - {task: solve, problem: y' = y, points: 2}
      """;

  @TempDir Path folder;

  /** The last answer is marked after the others. The expected values were worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = 2 - Q/50, Q(0) = 0; 100 - 100e^(-t/50) ¦ 0.75
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = 2 - Q/50; 100 - 100e^(-t/50) ¦ 0.75
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = 2 - Q/50, Q(0) = 0; 100 - 90e^(-t/50) ¦ 0.375
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = 2 - Q/50, Q(0) = 0; 50 - 50e^(-t/50) ¦ 1
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = 3, Q(0) = 0; 3t ¦ 0
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = -Q, Q(0) = 0; 0 ¦ 0
                Q' = 1 - Q/50, Q(0) = 0 ¦ {task: model}, {} ¦ Q' = (; 3t ¦ review
                y' = 2 - y, y(0) = 0 ¦ {task: model}, {}, {task: number, expect: y(infinity)} ¦ y' = 6 - 2y, y(0) = 0; ; 3 ¦ 0.75
                y' = 2 - y, y(0) = 0 ¦ {}, {task: value, at: 1} ¦ 2 - 2e^(-2x); 1.7293 ¦ 0.75
                y' = 2 - y, y(0) = 0 ¦ {}, {task: value, at: 1} ¦ 7x; 7 ¦ 0
                y' = 2 - y, y(0) = 0 ¦ {}, {task: number, expect: x, when: y(x) = 1} ¦ 2 - 2e^(-2x); ln(2)/2 ¦ 0.75
                y' = 2 - y, y(0) = 0 ¦ {}, {task: number, expect: x, when: y(x) = 1.5} ¦ 1 - e^(-x); 5 ¦ review
                    T' = -k T, T(0) = 2, T(1) = 1 ¦ {task: model}, {task: number, expect: k} ¦ T' = k T, T(0) = 2, T(1) = 1; -ln 2 ¦ 1
          y' = 2 - y, y(0) = 0 ¦ {task: model}, {task: number, expect: x, when: y(x) = y(infinity)/2} ¦ y' = 6 - 2y, y(0) = 0; ln(2)/2 ¦ 0.75
          y' = y^2, y(0) = 1 ¦ {}, {task: interval} ¦ 1/(1 - 2x); x < 1/2 ¦ 0.75
          y' = y^2, y(0) = 1 ¦ {}, {task: value, at: 1/4} ¦ 1/(1 - 2x); 2 ¦ 0.75
                y'' + 3y' + 2y = 0 ¦ {task: characteristic}, {task: basis} ¦ r^2 - 3r + 2 = 0; e^x, e^(2x) ¦ 0.75
                x' = x + 2y, y' = 3x + 2y ¦ {task: characteristic}, {task: exponents} ¦ r^2 - 3r + 2 = 0; 1, 2 ¦ 0.75
                y'' + 3y' + 2y = 4 ¦ {task: basis}, {} ¦ e^x, e^(3x); A e^x + B e^(3x) + 2 ¦ 0.75
                y'' + 3y' + 2y = 0 ¦ {task: basis}, {} ¦ 1, x; A + B x ¦ 0
                x^2 y'' - 2y = 0 ¦ {task: characteristic}, {} ¦ m^2 - 4 = 0; A x^2 + B/x^2 ¦ 0.75
                y'' = y ¦ {}, {problem: "y'' = y, y(0) = 0, y'(0) = 3"} ¦ A cos x + B sin x; 3 sin x ¦ 0.75
                y' + 2y = 4 ¦ {task: integrating-factor}, {} ¦ e^x; 4 + C e^(-x) ¦ 0.75
                y' + y = 0, y(0) = 2 ¦ {task: transform}, {} ¦ 2/(s - 1); 2e^t ¦ 0.75
                x' = y, y' = -x, x(0) = 1, y(0) = 0 ¦ {}, {task: value, at: 1} ¦ x = cos t, y = sin t; 0.5403, 0.8415 ¦ 0.75
          """)
  void theShareIsThatOfTheStudentsOwnWork(
      String problem, String parts, String typed, String share) {
    List<Exercise> all =
        Sheets.exercise(folder, "problem: " + problem + " | parts: [" + parts + "]").parts();
    List<String> answers = List.of(typed.split(";", -1));
    int last = all.size() - 1;
    Award award =
        all.get(last)
            .variantFor("")
            .award(answers.get(last), all.subList(0, last), answers.subList(0, last));
    assertThat(award.share().map(Decimals::plain).orElse("review"))
        .as(award.mark().feedback(Notation.TEXT))
        .isEqualTo(share);
  }

  @Test
  void eachStudentIsFollowedOnTheirOwnAndOnlyWhatDependsOnADoubtWaits() throws IOException {
    Classroom room = new Classroom(folder, TANK);
    String responses =
        """
        student;1a;1b;1c;1d
        s1;Q' = 2 - Q/50, Q(0) = 0;100 - 100e^(-t/50);63.212;x
        s2;Q' = 1 - Q/50, Q(0) = 0;100 - 100e^(-t/50);63.212;x
        s3;Q' = (;100 - 100e^(-t/50);31.606;x
        """;
    room.grade(responses);
    assertThat(room.grades())
        .containsExactly(
            "s1,,0,1,1,0,2,8,graded", "s2,,2,0,1,0,3,8,graded", "s3,,review,review,2,0,,8,pending");
    assertThat(room.output("feedback/s1.html"))
        .contains("follows correctly from your answer to part (a)");
    assertThat(room.output("report.html")).contains("follows-through");

    room.write("out/review.csv", room.output("review.csv").replace("tank-a,", "tank-a,correct"));
    room.grade(responses);
    assertThat(room.grades()).contains("s3,,2,0,2,0,4,8,graded");
  }

  @Test
  void noPartPrintsAProblemThatIsToBeSetUp() {
    Sheet sheet = Sheet.read(Sheets.save(folder, TANK), new Wronski());
    assertThat(new Copy(sheet, Optional.empty()).questions().source())
        .contains("Solve your model from part (a).", "y' = y")
        .doesNotContain("50}", "Q/50", "Q(0)");
  }
}
