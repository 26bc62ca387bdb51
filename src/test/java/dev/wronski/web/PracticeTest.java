package dev.wronski.web;

import static dev.wronski.web.Served.equation;
import static dev.wronski.web.Served.exercise;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.fixtures.Sheets;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The practice server asks, marks and draws, and gives no hidden solution away")
class PracticeTest {
  private static Served served;
  private static Sheet everyTask;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    everyTask =
        Sheet.read(
            Path.of("src/test/resources/dev/wronski/course/format-1-variants.yaml"), new Wronski());
    served = Served.start(List.of(Served.sheets(folder).get(0), everyTask));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2  | (y + x)/x^2              | x y
          3  | sqrt(x)(1 - x^2/10)      | sqrt(x)(1 + x^2)
          4  | 0, 1/2                   | 0, 1
          5  | x(xi - 1); xi(x - 1)     | x; xi
          6  | 2.718                    | 3
          7  | 4pi^2                    | pi^2
          8  | 2^n e^(2x)(x + n/2)      | 2^n e^(2x)
          """)
  void marksTasksBeyondSolving(int position, String right, String wrong) throws Exception {
    Map<String, ?> problem = Map.of("sheet", 2, "exercise", position, "variant", 0);
    assertThat(served.html("preview", problem, "answer", right)).contains("<svg");
    assertThat(served.verdict(problem, right)).isEqualTo("correct");
    assertThat(served.verdict(problem, wrong)).isEqualTo("incorrect");
  }

  @Test
  void anAnswerInCasesIsShownMarkedAndDrawnWithItsJump() throws Exception {
    Map<String, ?> problem = Map.of("equation", "y' = delta(t - 6), y(0) = 0");
    String answer = "{0 for t < 6; 1 otherwise}";
    assertThat(served.html("preview", problem, "answer", answer)).contains("<svg");
    assertThat(served.verdict(problem, answer)).isEqualTo("correct");
    assertThat(served.html("plot", problem, "answer", answer)).contains("stroke-width=\"0.7\"");
  }

  @Test
  void setsEveryKindOfTaskAndShowsTheSolutionsThatTheSheetShows() throws Exception {
    for (int position = 1; position <= everyTask.exercises().size(); position++) {
      Map<String, ?> place = Map.of("sheet", 2, "exercise", position);
      JsonNode question = served.ask("question", place);
      assertThat(question.get("html").asText()).contains("class=\"math\"");
      HttpResponse<String> solution =
          served.post("solution", place, "variant", question.get("variant").asLong());
      assertThat(solution.statusCode()).as(solution.body()).isEqualTo(position == 4 ? 403 : 200);
      assertThat(question.get("showsSolution").asBoolean()).isEqualTo(position != 4);
    }
  }

  @Test
  void aVariantIsMarkedWithItsOwnNumbers() throws Exception {
    Map<String, ?> other = Map.of("sheet", 1, "exercise", 1, "variant", 1);
    assertThat(served.verdict(exercise(1), "e^(-2x)")).isEqualTo("correct");
    assertThat(served.verdict(other, "e^(-2x)")).isEqualTo("incorrect");
    assertThat(served.verdict(other, "e^(-3x)")).isEqualTo("correct");
    assertThat(served.html("solution", other)).contains("y = e^(-3x)", "<figure>");
  }

  @Test
  void aNewVariantDiffersFromTheLast() throws Exception {
    Map<String, ?> place = Map.of("sheet", 1, "exercise", 1);
    assertThat(served.ask("question", place, "unlike", 0).get("variant").asLong()).isEqualTo(1);
    assertThat(served.ask("question", place, "unlike", 1).get("variant").asLong()).isZero();
  }

  @Test
  void hintsComeOneAtATime() throws Exception {
    assertThat(served.ask("question", exercise(1)).toString()).doesNotContain("Separate");
    assertThat(served.html("hint", exercise(1), "hint", 1))
        .contains("Separate")
        .doesNotContain("exponent");
    assertThat(served.html("hint", exercise(1), "hint", 2)).contains("exponent");
    assertThat(served.post("hint", exercise(1), "hint", 3).statusCode()).isEqualTo(404);
  }

  @Test
  void noRouteGivesAwayAHiddenSolutionAnIdOrTheSecret() throws Exception {
    List<String> sent = new ArrayList<>(List.of(served.get("api/sheets").body()));
    List<Map<String, ?>> problems =
        List.of(
            exercise(2),
            exercise(3),
            exercise(4),
            equation("y'' - 112648y' + 829348951y = 0"),
            equation("y' = y, y(0) = 1"));
    for (Map<String, ?> problem : problems) {
      for (String route : "notes question hint preview check plot solution".split(" ", -1)) {
        for (String answer : List.of("0", "A + B x", "no solution", "(")) {
          sent.add(served.post(route, problem, "answer", answer, "hint", 1).body());
        }
      }
      assertThat(served.post("solution", problem).statusCode()).isIn(403, 422);
    }
    // The outlines of glyphs and curves hold all sorts of digits.
    assertThat(String.join("\n", sent).replaceAll(" (?:d|transform|viewBox)=\\\\\"[^\"]*\"", ""))
        .contains("112648", "829348951", "Factor the")
        .doesNotContain("7919", "104729", "2.718", "e^x", "computed")
        .doesNotContain("telltale", "marmalade", ".yaml");
  }

  @Test
  void aTypedEquationIsNotEvenSolvedToSeeWhetherItHasASolution() throws Exception {
    assertThat(served.verdict(equation("y'' + y = 0, y(0) = 0, y(pi) = 1"), "no solution"))
        .isEqualTo("undecided");
    assertThat(served.verdict(equation("y' = y"), "none")).isEqualTo("undecided");
    assertThat(served.verdict(exercise(1), "none")).isEqualTo("incorrect");
  }

  @Test
  void aPlotShowsTheStudentsCurvesAndNoOthers() throws Exception {
    assertThat(served.html("plot", exercise(1), "answer", "1 - x"))
        .contains("y = 1 - x", "direction field")
        .containsOnlyOnce("<svg x=");
    assertThat(served.html("plot", equation("y'' + y = 0"), "answer", "A sin x + B cos x"))
        .contains("A = 1, B = 0")
        .doesNotContain("direction field");
    assertThat(served.html("plot", equation("y y' = -x"), "answer", "x^2 + y^2 = C"))
        .contains("direction field")
        .doesNotContain("<svg x=");
    assertThat(served.html("plot", equation("y' = k y"), "answer", "C e^(k x)"))
        .contains("not drawn", "parameters");
    assertThat(served.html("plot", exercise(3), "answer", "3")).isEmpty();
    assertThat(served.html("plot", exercise(1), "answer", "no solution")).isEmpty();
  }

  @Test
  void aSystemIsCheckedAndOnlyTheStudentsSolutionIsDrawn() throws Exception {
    Map<String, ?> problem = equation("x' = y, y' = -x, x(0) = 0, y(0) = 1");
    assertThat(served.verdict(problem, "(sin t, cos t)")).isEqualTo("correct");
    assertThat(served.verdict(problem, "x = sin t, y = -cos t")).isEqualTo("incorrect");
    assertThat(served.html("plot", problem, "answer", "(t, 1)"))
        .contains("your curve")
        .doesNotContain("solution");
    assertThat(served.html("plot", problem))
        .contains("nullcline")
        .doesNotContain("solution", "centre");
  }

  @Test
  void equilibriaAreMarkedOnlyAfterARightAnswer() throws Exception {
    Map<String, ?> problem = Map.of("equation", "x' = x(7 - x)", "task", "equilibria");
    assertThat(served.html("plot", problem, "answer", "0 stable, 7 unstable"))
        .contains("<figure>")
        .doesNotContain("x = 7", "stable");
    assertThat(served.html("plot", problem, "answer", "0 unstable, 7 stable")).contains("x = 7");
    assertThat(served.post("question", equation("x' = t"), "task", "equilibria").statusCode())
        .isEqualTo(422);
    assertThat(served.post("question", equation("x' = x"), "task", "other").statusCode())
        .isEqualTo(400);
  }

  @Test
  void aTrajectoryNeedsAViewAndAPlaceInIt() throws Exception {
    String view = "-4 4 -4 4 SQUARE";
    assertThat(
            served
                .ask(
                    "trajectory",
                    equation("x' = 1 - x, y' = -2y"),
                    "view",
                    view,
                    "across",
                    250,
                    "up",
                    750)
                .get("description")
                .asText())
        .isEqualTo("The trajectory through (−2, 2) ends near (1, 0).");
    assertThat(served.html("trajectory", exercise(1), "view", view, "across", 500, "up", 600))
        .contains("<path");
    assertThat(
            served
                .post("trajectory", exercise(1), "view", view, "across", 1001, "up", 0)
                .statusCode())
        .isEqualTo(400);
    for (String faulty : List.of("", "4 -4 -4 4 SQUARE", "NaN 4 -4 4 SQUARE", "-4 4 -4 4 ROUND")) {
      assertThat(
              served
                  .post("trajectory", exercise(1), "view", faulty, "across", 1, "up", 1)
                  .statusCode())
          .isEqualTo(400);
    }
    assertThat(
            served
                .post("trajectory", equation("y'' = x y"), "view", view, "across", 1, "up", 1)
                .statusCode())
        .isEqualTo(422);
  }

  @Test
  void anInitialValueProblemIsDrawnFromItsStart() throws Exception {
    assertThat(served.html("plot", equation("y' = 0, y(100) = 1"), "answer", "1"))
        .contains(">100<", ">104<")
        .doesNotContain(">98<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"y’’ + y = 0", "y‘’ + y = 0", "y” + y = 0"})
  void readsTheCurlyPrimesOfAPhone(String typed) throws Exception {
    assertThat(served.verdict(equation(typed), "A cos x + B sin x")).isEqualTo("correct");
  }

  @Test
  void unreadableTextIsExplainedAndIsNeverIncorrect() throws Exception {
    assertThat(served.ask("preview", exercise(1), "answer", "cos(x").get("unreadable").asText())
        .contains("never closed");
    assertThat(served.ask("question", equation("y' = (")).has("unreadable")).isTrue();
    assertThat(served.verdict(exercise(1), "cos(x")).isEqualTo("unreadable");
  }

  @Test
  void aHugeOrDeepFormulaIsShownAsText() throws Exception {
    String wide =
        IntStream.range(2, 150).mapToObj(k -> "x^" + k + "/" + k).collect(Collectors.joining("+"));
    for (String answer : List.of(wide, "sqrt(1 + ".repeat(20) + "x" + ")".repeat(20))) {
      assertThat(served.html("preview", exercise(1), "answer", answer))
          .startsWith("<p>y = ")
          .doesNotContain("<svg");
    }
  }

  @Test
  void aPartIsCheckedAfterTheEarlierOnesAndNeverShowsTheModel(@TempDir Path place)
      throws Exception {
    Sheet tank =
        Sheet.read(
            Sheets.withExercise(
                place, "problem: Q' = 13 - Q, Q(0) = 17 | parts: [{task: model}, {}]"),
            new Wronski());
    Practice practice = new Practice(List.of(tank), new Wronski());
    Map<String, Long> second = Map.of("sheet", 1L, "exercise", 2L, "variant", 0L);
    Query alone = new Query(Map.of("answer", "2 + e^(-t)"), second, List.of());
    assertThat(
            Stream.of(practice.question(alone), practice.check(alone), practice.plot(alone))
                .map(HttpReply::body))
        .noneMatch(
            body ->
                body.contains("13 - Q")
                    || body.contains("= 17")
                    || body.contains("followsThrough"));
    assertThat(
            practice
                .check(new Query(alone.texts(), second, List.of("Q' = 2 - Q, Q(0) = 3")))
                .body())
        .contains("followsThrough");
  }
}
