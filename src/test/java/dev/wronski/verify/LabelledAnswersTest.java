package dev.wronski.verify;

import static dev.wronski.verify.Given.check;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.notation.Notation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Verdicts on labelled answers")
class LabelledAnswersTest {
  /** Read once: PIT asks for the whole list again each time that it runs a single case. */
  private static final List<Arguments> CASES = read();

  static List<Arguments> cases() {
    return CASES;
  }

  private static List<Arguments> read() {
    List<Arguments> cases = new ArrayList<>();
    Path folder = Path.of("src/test/resources/cases");
    ObjectMapper json = new ObjectMapper();
    try {
      for (String line : Files.readAllLines(folder.resolve("check.jsonl"))) {
        JsonNode row = json.readTree(line);
        cases.add(
            Arguments.of(
                row.get("problem").asText(),
                row.get("answer").asText(),
                row.get(row.get("reason").isNull() ? "verdict" : "reason").asText()));
      }
      for (String name :
          List.of("answers.txt", "generality.txt", "intervals.txt", "system-answers.txt")) {
        Files.readAllLines(folder.resolve(name)).stream()
            .filter(line -> !line.startsWith("#"))
            .forEach(line -> cases.add(Arguments.of((Object[]) line.split(" ¦ ", -1))));
      }
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
    return List.copyOf(cases);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheLabelledVerdict(String problem, String answer, String expected) {
    Check check = check(problem, answer);
    assertThat(Given.grade(check)).as(check.feedback(Notation.TEXT)).isEqualTo(expected);
  }
}
