package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("validate warns of a guess that earns points, and of a tolerance that is too wide")
class GuessesTest {
  @TempDir Path folder;

  private List<String> warnings(String keys) throws IOException {
    Path sheet = folder.resolve("sheet.yaml");
    Files.writeString(
        sheet, "format: 1\ntitle: T\nsecret: s\nexercises:\n- {id: a, " + keys + "}\n");
    Validation tried = Validation.of(sheet, new Wronski(), Optional.empty(), 4, coverage -> {});
    assertThat(tried.mistakes()).isEmpty();
    return tried.warnings().stream().map(Diagnostic::message).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          task: number, problem: "T' = 20 - T, T(0) = 90", expect: T(12) ¦ The guess 20 earns 100%
          task: value, problem: "y' = -y, y(0) = 1", at: 10 ¦ wider than the number itself
          task: number, parameters: {a: 700..703}, expect: a/3, tolerance: 1% ¦ is accepted too
          problem: "y' = 2 - y, y(0) = 2" ¦ The guess 2 earns 100%
          """)
  void aLuckyGuessIsReported(String keys, String warning) throws IOException {
    assertThat(warnings(keys)).anyMatch(message -> message.contains(warning));
  }

  @Test
  void aNumberOfAHiddenProblemIsNoGuess() throws IOException {
    String keys =
        "text: A tank., problem: \"y' = 7 - y, y(0) = 0\", parts: [%s{task: number, expect:"
            + " y(20)}]";
    assertThat(warnings(keys.formatted(""))).anyMatch(message -> message.contains("The guess 7"));
    assertThat(warnings(keys.formatted("{task: model}, ")))
        .noneMatch(message -> message.contains("The guess"));
  }

  @Test
  void anExerciseThatTakesWorkGetsNoWarning() throws IOException {
    assertThat(warnings("problem: \"y' = x^2 e^x\"")).isEmpty();
  }
}
