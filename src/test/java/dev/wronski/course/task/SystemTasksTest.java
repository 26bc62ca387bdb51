package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.Variant;
import dev.wronski.course.sheet.LoneExercise;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Verdict;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Systems and one-step methods can be set, and their answers are marked fairly")
class SystemTasksTest {
  private static final String CIRCLE = "problem: x' = y, y' = -x, x(0) = 0, y(0) = 1\n";
  private static final String EULER = "task: approximate\nmethod: euler\n";

  /** Euler's method gives 1.2, 1.45 and 1.76 for 'euler', and (1/2, 1) and (1, 3/4) for 'pair'. */
  private static final Map<String, String> EXERCISES =
      Map.of(
          "general",
          "problem: X' = [[1, 2], [3, 2]] X",
          "start",
          CIRCLE,
          "value",
          CIRCLE + "task: value\nat: 1",
          "series",
          CIRCLE + "task: series\nterms: 5",
          "euler",
          EULER + "problem: y' = x + 2y, y(0) = 1\nstep: 0.1\nat: 0.3",
          "spring",
          EULER + "problem: y'' + y = 0, y(0) = 0, y'(0) = 1\nstep: 0.5\nat: 1",
          "pair",
          EULER + CIRCLE + "step: 0.5\nat: 1");

  private static final Map<String, Variant> VARIANTS = new ConcurrentHashMap<>();

  private static Variant variant(String keys) {
    return VARIANTS.computeIfAbsent(
        keys, any -> LoneExercise.read(keys, new Wronski()).exercise().variantFor(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          general ¦ A e^(4t) (2, 3) + B e^(-t) (-1, 1)  ¦ correct           ¦ ``
          general ¦ A e^(4t) (2, 3)                     ¦ too-few-constants ¦ ``
          general ¦ x1 = 0, x2 = 0                      ¦ trivial           ¦ ``
          start   ¦ y = cos t, x = sin t                ¦ correct           ¦ ``
          start   ¦ x = cos t, y = -sin t               ¦ condition-fails   ¦ ``
          value   ¦ 0.8415, 0.5403                      ¦ correct           ¦ ``
          value   ¦ y(1) ≈ 0.540, x(1) ≈ 0.841          ¦ correct           ¦ ``
          value   ¦ X(1) = (sin 1, cos 1)               ¦ correct           ¦ ``
          value   ¦ (x(1), y(1)) = (0.841, 0.540)       ¦ correct           ¦ ``
          value   ¦ x = 0.84, y = 0.54                  ¦ imprecise         ¦ value of x is near
          value   ¦ (0.540, 0.841)                      ¦ wrong-answer      ¦ values of x and y
          value   ¦ 0.8415                              ¦ unreadable        ¦ all its coordinates
          series  ¦ x = t - t^3/6 + ..., y = 1 - t^2/2 + t^4/24 - ... ¦ correct ¦ ``
          series  ¦ (t - t^3/6, 1 - t^2/2 + t^4/24)     ¦ correct           ¦ ``
          series  ¦ x = t - t^3/6, y = 1 - t^2/2        ¦ too-few-terms     ¦ In y
          series  ¦ x = t - t^3/3, y = 1 - t^2/2        ¦ wrong-term        ¦ In x
          series  ¦ x = t, y = 1                        ¦ trivial           ¦ ``
          euler   ¦ y_3 = 1.76                          ¦ correct           ¦ ``
          euler   ¦ y(0.3) ≈ 1,760                      ¦ correct           ¦ ``
          euler   ¦ y1 = 1.2, y2 = 1.45, y3 = 1.76      ¦ correct           ¦ ``
          euler   ¦ x_3 = 0.3, y_3 = 1.76               ¦ correct           ¦ ``
          spring  ¦ y(1) = 1, y'(1) = 0.75              ¦ correct           ¦ ``
          spring  ¦ y(1) = 1, y'(1) = 0.54              ¦ unreadable        ¦ ``
          euler   ¦ 1.8776                               ¦ wrong-answer      ¦ the exact solution
          euler   ¦ 1.8698                              ¦ wrong-answer      ¦ Heun's method
          euler   ¦ 1.45                                ¦ wrong-answer      ¦ previous point
          euler   ¦ 1.755                               ¦ imprecise         ¦ ``
          euler   ¦ 1.76, 1.8776                        ¦ unreadable        ¦ ``
          pair    ¦ x_2 = 1, y_2 = 3/4                  ¦ correct           ¦ ``
          pair    ¦ (0.8415, 0.5403)                    ¦ wrong-answer      ¦ the exact solution
          """)
  void anAnswerGetsItsMark(String exercise, String answer, String expected, String feedback) {
    Mark mark = variant(EXERCISES.get(exercise)).task().check(answer);

    assertThat(mark.mistake().map(Mistake::word).orElse(mark.verdict().word()))
        .as(mark.feedback(Notation.TEXT))
        .isEqualTo(expected);
    assertThat(mark.feedback(Notation.TEXT)).contains(feedback);
  }

  @Test
  void everyWorkedAnswerIsCorrectWhenItIsTypedInAndHasAPicture() {
    for (String keys : EXERCISES.values()) {
      Variant variant = variant(keys);
      assertThat(variant.task().check(variant.solution().typed()).verdict())
          .as(keys)
          .isEqualTo(Verdict.CORRECT);
      assertThat(variant.solutionFigure()).as(keys).isPresent();
    }
  }

  @Test
  void aMatrixIsPrintedAsItWasTypedWithItsNumbersPutIn() {
    Variant variant = variant("problem: X' = [[a - 2, 1], [-a, 2a]] X\nparameters: {a: 2}");

    assertThat(variant.task().statement().text()).isEqualTo("X' = [[0, 1], [-2, 4]] X");
    assertThat(variant.task().statement().latex()).contains("\\begin{pmatrix}");
  }

  @Test
  void aLinearSystemsAnswerIsAlsoGivenAsVectors() {
    assertThat(variant(EXERCISES.get("general")).solution().answerProse().plainText())
        .contains("As vectors X = ", "(2, 3)");
  }

  @Test
  void boundaryConditionsThatLeaveAConstantDemandIt() {
    Task task = variant("problem: x' = y, y' = -x, x(0) = 0, x(pi) = 0").task();

    assertThat(task.check("x = C sin t, y = C cos t").verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(task.check("x = sin t, y = cos t").mistake()).contains(Mistake.TOO_FEW_CONSTANTS);
  }

  @Test
  void theWorkedSolutionOfAMethodHasItsTable() {
    assertThat(variant(EXERCISES.get("euler")).solution().table().plainText())
        .contains("2 | 0.2 | 1.45");
  }

  @Test
  void aToleranceThatAdmitsTheExactSolutionIsPointedOut() {
    String euler = EXERCISES.get("euler");

    assertThat(variant(euler).task().caution()).isEmpty();
    assertThat(variant(euler.replace("euler", "rk4")).task().caution())
        .get()
        .asString()
        .contains("smaller 'tolerance'");
  }
}
