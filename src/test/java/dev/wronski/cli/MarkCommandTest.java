package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ {problem: y' = y};C e^x                                ¦ Correct.
          1 ¦ {problem: y' = y, credit: {too-few-constants: 25%}};e^x ¦ for 25% of the points
          2 ¦ {problem: y' = y};(                                    ¦ The answer cannot be read
          2 ¦ y' = y;e^x                                             ¦ Give the keys of an exercise
          2 ¦ {task: value, problem: y' = y, at: 1};1                ¦ needs conditions
          2 ¦ {task: prove};1                                         ¦ There is no task 'prove'
          2 ¦ {problem: y' = k y, parameters: {k: 1..3}};1           ¦ Give each parameter one value
          2 ¦ {problem: y' = y, parts: [{}, {task: equilibria}]};0   ¦ which part is answered: a, b
          0 ¦ {problem: y' = y, parts: [{}, {task: equilibria}]};0;--part;b ¦ Correct.
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);

    assertThat(main.run(("mark;" + arguments).split(";", -1))).as("%s", out).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @Test
  void aBatchTakesTheExerciseAsAnObjectAndGivesAShareOnlyWithAGrade() {
    String requests =
        """
        {"exercise": {"task": "value", "problem": "y' = y, y(0) = 1", "at": 1, "tolerance": 1e-3}, "answer": "2.72"}
        {"exercise": {"problem": "y' = \\\\tan x", "plot": false}, "answer": "("}
        """;
    StringWriter out = new StringWriter();
    new Main(new ByteArrayInputStream(requests.getBytes(UTF_8)), out, out).run("batch", "mark");

    assertThat(out.toString())
        .contains(
            "\"reason\":\"imprecise\",\"share\":0.5",
            "\"unreadable\",\"reason\":null,\"share\":null");
  }
}
