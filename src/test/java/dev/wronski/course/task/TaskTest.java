package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wronski.Graphs;
import dev.wronski.course.Variant;
import dev.wronski.course.page.Prose;
import dev.wronski.fixtures.Sheets;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName(
    "Each kind of task accepts right answers in any form, and names what is wrong with others")
class TaskTest {
  @TempDir Path folder;

  static Stream<Arguments> exercises() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/cases/tasks.txt")).split("\n\n", -1))
        .skip(1)
        .map(block -> block.lines().map(String::strip).toList())
        .map(lines -> arguments(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void answersGetTheirMarks(String exercise, List<String> answers) {
    Task task = Sheets.exercise(folder, exercise).variantFor("s001").task();
    SoftAssertions.assertSoftly(
        softly -> {
          for (String line :
              Stream.concat(answers.stream(), Stream.of("correct " + task.solution().typed()))
                  .toList()) {
            String[] parts = line.split(" +", 2);
            Mark mark = task.check(parts[1]);
            softly
                .assertThat(mark.mistake().map(Mistake::word).orElse(mark.verdict().word()))
                .as("%s: %s", parts[1], mark.feedback(Notation.TEXT))
                .isEqualTo(parts[0]);
          }
        });
  }

  /** Empty, malformed, huge and deeply nested answers. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("oneOfEachKind")
  void oddInputIsNeverCorrectAndNeverACrash(String exercise) {
    Task task = Sheets.exercise(folder, exercise).variantFor("").task();
    for (String odd :
        List.of(
            "",
            " ",
            "=",
            ",",
            ";",
            "$",
            "$$",
            "y =",
            "y1 = y1",
            "...",
            "O(x)",
            "()",
            "{}",
            "x < xi",
            "1/0",
            "0^0",
            "ln(0)",
            "sqrt(-1)",
            "9^9^9^9",
            "10^1000!",
            "x^(10^9)",
            "(1 + x)^100000",
            "e^e^e^e^e^x",
            "1 = 2 = 3 = 4 = 5 = 6",
            "\\frac{",
            "\0",
            "😀",
            "x^x",
            "n^n^n",
            "(".repeat(5000) + "x" + ")".repeat(5000),
            "1, ".repeat(5000),
            " ".repeat(20_000) + "?",
            "a=".repeat(5000),
            "x<".repeat(5000),
            "9".repeat(20_000),
            "y1 = y2 y2 y2, ".repeat(500))) {
      assertThat(task.check(odd).verdict())
          .as(odd.substring(0, Math.min(30, odd.length())))
          .isNotEqualTo(Verdict.CORRECT);
    }
  }

  static List<String> oneOfEachKind() {
    return List.of(
        "task: first-integral | problem: y' = 2x y",
        "task: first-integral | problem: y'' + y = 0",
        "task: series | problem: x y'' + y' + x y = 0 | terms: 3",
        "task: exponents | problem: 9x^2 y'' + (2 + x) y = 0",
        "task: green | problem: y'' = 0, y(0) = 0, y(1) = 0",
        "task: value | problem: y' = y, y(0) = 1 | at: 1",
        "task: eigenvalue | problem: -y'' = lambda y, y(0) = 0, y(1) = 0",
        "task: derivative | function: x e^(2x)",
        "task: nimage | problem: y'' = x y",
        "task: asymptotic | problem: y'' = x y | terms: 2");
  }

  /** The numbers were worked by hand, or come from the tables of the method's paper. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          task: value | problem: y'' + y = 0, y(0) = 0, y'(0) = 1 | at: 9 ¦ Put x = 9 into the solution. y(9) = sin(9)
          task: value | problem: T' = -(T - 20)/10, T(0) = 90 | at: 30 ¦ T(30) = 70e^(-30/10) + 20 = 20 + 70e^(-3)
          task: value | problem: Q' = 6 - 2Q/(t + 50), Q(0) = 0 | at: 50 ¦ Put t = 50 into the solution
          task: value | problem: y'' = 2x y' + 2y, y(0) = 1, y'(0) = 0 | at: 1/2 | tolerance: 0.1 ¦ add up to y ≈ 1.28125
          task: value | problem: (1 + x^2) y'' + 2x y' = 0, y(0) = 0, y'(0) = 1 | at: 3 ¦ start a new series
          task: value | problem: y'' = x y, y(0) = 0, y(1) = 1 | at: 1/2 ¦ C2 ≈ 0.92137
          task: eigenvalue | problem: -y'' = lambda y, y(0) = 0, y'(1) = 0 ¦ k cos(k) = 0
          task: eigenvalue | problem: -y'' = lambda y, y(0) = 0, y'(1) = 0 ¦ k = π/2
          task: eigenvalue | problem: -y'' = lambda y, y(0) = 0, y(2) = 0 | index: 2 ¦ λ = k^2 = 9π^2/4
          task: eigenvalue | problem: -y'' = lambda y, y(0) = 0, y(1) + y'(1) = 0 ¦ k ≈ 2.02876
          task: eigenvalue | problem: -y'' = lambda y, y'(0) = 0, y'(1) = 0 ¦ so the eigenvalue is λ = 0
          task: eigenvalue | problem: y'' + 2y' + lambda y = 0, y(0) = 0, y(pi) = 0 ¦ λ = k^2 + 1 = 2
          task: eigenvalue | problem: x^2 y'' + x y' + lambda y = 0, y(1) = 0, y(e) = 0 ¦ k = π
          task: eigenvalue | problem: -y'' + x y = lambda y, y(0) = 0, y(1) = 0 ¦ For λ = 11, the solution with y(0) = 0 and y'(0) = 1 has y(1) ≈ -0.0
          task: green | problem: y'' + y = x, y(0) = 1, y(pi) = 0 ¦ y = C1 cos(x) + C2 sin(x)
          task: nimage | problem: y'' = x y | term: 1 | image: 2 ¦ ξ1(-2) = -x^7/280
          task: asymptotic | problem: y'' = x y | terms: 2 | leading: e^(-2x^(3/2)/3) ¦ c = -5/48
          task: asymptotic | problem: x^2 y' + y = x | about: 0 ¦ c = 2
          task: first-integral | problem: y'' + y = 0 ¦ y'' = v v'
          """)
  void theWorkedStepsLeadToTheAnswer(String exercise, String step) {
    assertThat(Sheets.exercise(folder, exercise).variantFor("").solution().steps())
        .extracting(worked -> Prose.of(worked).plainText())
        .anyMatch(text -> text.contains(step));
  }

  @Test
  void theQuestionSaysWhichSignTheGreensFunctionHas() {
    Variant variant =
        Sheets.exercise(folder, "task: green | problem: 4y = y'' + x, y(0) = 0, y(1) = 0")
            .variantFor("");
    assertThat(variant.question().plainText()).contains("-G'' + 4G = δ(x - ξ)");
  }

  /** The eigenvalues are ±π², ±4π², …; and 0, 4π², 4π², 16π², … for the periodic problem. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
-y'' = lambda y, y(0) = 0, y(1) = 0 | index: 1 ¦ second smallest ¦ 4pi^2
y'' = lambda y, y(0) = 0, y(1) = 0 | index: 1 ¦ second largest ¦ -4pi^2
y'' = lambda y, y(0) = 0, y(1) = 0 | index: 6 ¦ 6 others above ¦ -49pi^2
-y'' = lambda y, y(0) = y(1), y'(0) = y'(1) | index: 2 ¦ double eigenvalue twice ¦ 4pi^2
""")
  void theQuestionNamesTheEigenvalueThatIsMarked(String lines, String words, String answer) {
    Variant variant =
        Sheets.exercise(folder, "task: eigenvalue | problem: " + lines).variantFor("");
    assertThat(variant.question().plainText()).contains(words);
    assertThat(variant.task().check(answer).verdict()).isEqualTo(Verdict.CORRECT);
  }

  @ParameterizedTest
  @CsvSource({"x^3 + e^(2x), from the order 4 on", "1/(x + 1), n !", "3 + ln(x), (n - 1) !"})
  void aWorkedDerivativeNeedsNoGammaFunction(String function, String shown) {
    Solution solution =
        Sheets.exercise(folder, "task: derivative | function: " + function)
            .variantFor("")
            .solution();
    Prose steps = Prose.join(solution.steps().stream().map(Prose::of).toList());
    assertThat(steps.plainText() + solution.answerProse().plainText())
        .contains(shown)
        .doesNotContain("Γ", "gamma", "G(");
  }

  /** J₀(1) = 0.7652, while the other member has a logarithm. */
  @Test
  void theSeriesOfOneExponentIsPlottedAlone() {
    Task task =
        Sheets.exercise(folder, "task: series | problem: x y'' + y' + x y = 0 | exponent: 0")
            .variantFor("")
            .task();
    assertThat(task.plot(Optional.of(new Graphs.Span(0.5, 1))).orElseThrow().curves())
        .hasSize(2)
        .allSatisfy(
            curve ->
                assertThat(curve.points().get(curve.points().size() - 1).y())
                    .isBetween(0.764, 0.766));
  }

  @Test
  void feedbackGivesNoCoefficientAway() {
    Task task =
        Sheets.exercise(folder, "task: series | problem: y' = 7y, y(0) = 1 | terms: 3")
            .variantFor("")
            .task();
    assertThat(task.check("1 + 7x + x^2").feedback(Notation.TEXT))
        .isEqualTo("The first wrong term is the one in x^2.");
  }

  @Test
  void theDemandIsShownWithTheAuthorsText() {
    Variant variant =
        Sheets.exercise(
                folder,
                "task: value | problem: y' = y, y(0) = 1 | at: 1 | tolerance: 1e-4 | text: How"
                    + " big?")
            .variantFor("");
    assertThat(variant.question().plainText())
        .startsWith("How big?")
        .endsWith("off by at most 0.0001.");
  }
}
