package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.sheet.LoneExercise;
import dev.wronski.notation.Notation;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Rounded series, equilibria and solutions are marked as the key digits says")
class RoundedAnswersTest {
  private static final Map<String, String> EXERCISES =
      Map.of(
          "spring", "series\nproblem: y'' + (4 - 0.2t) y = 0, y(0) = 1, y'(0) = 0",
          "general", "series\nproblem: y'' + y = 0\nterms: 5",
          "member", "series\nproblem: 2x y'' + y' + x y = 0\nterms: 5\nexponent: 1/2",
          "system", "series\nproblem: x' = y, y' = -x, x(0) = 0, y(0) = 1\nterms: 4",
          "harvest", "equilibria\nproblem: P' = 0.8P(1 - P/10) - 1.7\nclassify: true",
          "large", "equilibria\nproblem: y' = y^2 - 500000",
          "close", "equilibria\nproblem: y' = (y - 1)^2 - 0.0002",
          "sine", "equilibria\nproblem: y' = sin y",
          "coffee", "solve\nproblem: T' = -k(T - 22), T(0) = 88, T(4) = 71, k > 0",
          "brine", "solve\nproblem: Q' = 0.9 - 6Q/250, Q(0) = 5");

  private static final Map<String, Task> TASKS = new ConcurrentHashMap<>();

  private static Mark mark(String exercise, int digits, String answer) {
    return TASKS
        .computeIfAbsent(
            "task: " + EXERCISES.get(exercise) + (digits == 0 ? "" : "\ndigits: " + digits),
            keys -> LoneExercise.read(keys, new Wronski()).exercise().variantFor("").task())
        .check(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          spring  ¦ 0 ¦ 1 - 2t^2 + 0.0333t^3 + 0.667t^4 - 0.0267t^5 + ... ¦ rounded
          spring  ¦ 3 ¦ 1 - 2t^2 + 0.0333t^3 + 0.667t^4 - 0.0267t^5 + ... ¦ correct
          spring  ¦ 3 ¦ 1 - 2t^2 + 0.033t^3 + 0.67t^4 - 0.027t^5          ¦ imprecise
          spring  ¦ 3 ¦ 1 - 2t^2 + 0.0333t^3 + 0.667t^4 + 0.0267t^5       ¦ wrong-term
          spring  ¦ 3 ¦ 1 - 2t^2 + 0.0333t^3 + 0.667t^4                   ¦ too-few-terms
          spring  ¦ 3 ¦ 1 - 2(t^2 - 0.0167t^3 - 0.333t^4 + 0.0133t^5)     ¦ undecided
          general ¦ 3 ¦ A(1 - 0.5x^2 + 0.0417x^4) + B(x - 0.167x^3)       ¦ correct
          member  ¦ 3 ¦ C sqrt(x)(1 - 0.1x^2 + 0.00278x^4)                ¦ correct
          system  ¦ 0 ¦ x = t - 0.167t^3, y = 1 - 0.5t^2                  ¦ rounded
          system  ¦ 3 ¦ x = t - 0.167t^3, y = 1 - 0.5t^2                  ¦ correct
          harvest ¦ 0 ¦ P=3.0635 (unstable), P=6.9365 (stable)            ¦ rounded
          harvest ¦ 3 ¦ P=3.0635 (unstable), P=6.9365 (stable)            ¦ correct
          harvest ¦ 3 ¦ P=3.0635 (stable), P=6.9365 (unstable)            ¦ misclassified
          harvest ¦ 3 ¦ P=3.1 (unstable), P=6.9 (stable)                  ¦ imprecise
          large   ¦ 3 ¦ y = ±707                                          ¦ correct
          large   ¦ 3 ¦ y = ±708                                          ¦ wrong-answer
          close   ¦ 3 ¦ 0.986, 1.01                                       ¦ correct
          close   ¦ 3 ¦ y = 1.01                                          ¦ incomplete
          sine    ¦ 3 ¦ y = 3.14n                                         ¦ undecided
          """)
  void anAnswerGetsItsMark(String exercise, int digits, String answer, String expected) {
    Mark mark = mark(exercise, digits, answer);

    assertThat(mark.mistake().map(Mistake::word).orElse(mark.verdict().word()))
        .as(mark.feedback(Notation.TEXT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          harvest ¦ 0 ¦ 3.06 stable, 6.94 unstable ¦ the equilibrium near ¦ is not one
          coffee  ¦ 3 ¦ T = 22 + 88e^(-0.0745t)    ¦ Rounding is allowed  ¦ exact value
          brine   ¦ 3 ¦ 37.5(1-e^(-0.024t))        ¦ solves the equation  ¦ rounding
          """)
  void feedbackSaysOnlyWhatHolds(
      String exercise, int digits, String answer, String said, String unsaid) {
    assertThat(mark(exercise, digits, answer).feedback(Notation.TEXT))
        .contains(said)
        .doesNotContain(unsaid);
  }
}
