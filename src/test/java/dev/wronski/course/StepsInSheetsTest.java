package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.task.Task;
import dev.wronski.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Sheets set and mark problems with steps, integrals and given functions")
class StepsInSheetsTest {
  @TempDir Path folder;

  private Path sheet(String keys) throws IOException {
    return Files.writeString(
        folder.resolve("s.yaml"),
        "format: 1\ntitle: T\nsecret: s\nexercises:\n- {id: a, " + keys + "}\n");
  }

  private Task task(String keys) throws IOException {
    return Sheet.read(sheet(keys), new Wronski()).exercises().get(0).variantFor("").task();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = a + {a t for t < a; 0 otherwise} ¦ {2t for t < 2; 0 for t ≥ 2}
          y' = f(t), f(t) = a - t for 0 < t < a, f(t + a) = f(t) ¦ f(t + 2) = f(t)
          y' = sum(H(t - a), a, 1, a) ¦ Σ_(n=1)^2 H(t - n)
          """)
  void aVariantKeepsTheShapeThatWasTyped(String problem, String shown) throws IOException {
    assertThat(task("problem: \"" + problem + "\", parameters: {a: [2]}").statement().text())
        .contains(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = H(t - 1), y(0) = 0 ¦ {0 for t < 1; t - 1 otherwise} ¦ t H(t - 1)
          y' = f(x), y(0) = 1 ¦ 1 + integrate(f(s), s, 0, x) ¦ integrate(f(s), s, 0, x)
          y = 1 + integrate(y(v), v, 0, t) ¦ e^t ¦ 1 + t
          """)
  void anAnswerIsMarkedInAnyForm(String problem, String right, String wrong) throws IOException {
    Task task = task("problem: \"" + problem + "\"");
    assertThat(task.check(task.solution().typed()).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(task.check(right).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(task.check(wrong).verdict()).isEqualTo(Verdict.INCORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          problem: "y' = {1 for t < a; 2 for a < t < b; 0 for t > b}", parameters: {a: [3], b: [2]} ¦ cases do not follow
          task: value, at: 1, problem: "y' = delta(t - 1), y(0) = 0" ¦ jumps at t = 1
          task: series, problem: "y' = H(t - 1) y, y(1) = 1" ¦ not analytic there
          task: series, problem: "y' = f(x) y" ¦ The task 'solve' takes
          task: green, problem: "((1 + H(x - 1)) y')' = 0, y(0) = 0, y(2) = 0" ¦ have a junction
          task: derivative, function: x H(x - 1) ¦ no derivative at a jump
          task: nimage, problem: "y' = integrate(y(s), s, 0, x)" ¦ the unknown under an integral. Use 'solve'
          task: asymptotic, problem: "y' + y = floor(x)" ¦ a floor or a periodic definition. Use 'solve'
          problem: "y'' + lambda y = 0, y(0) = 0, y(1) = 0" ¦ Set the task 'eigenvalue'
          """)
  void validateSaysWhatATaskCannotTake(String keys, String words) throws IOException {
    Validation validation =
        Validation.of(sheet(keys), new Wronski(), Optional.empty(), 1, done -> {});
    assertThat(Stream.concat(validation.mistakes().stream(), validation.warnings().stream()))
        .anyMatch(diagnostic -> diagnostic.message().contains(words));
  }
}
