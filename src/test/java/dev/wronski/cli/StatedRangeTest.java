package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("No command ignores a range or an assumption")
class StatedRangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ value;y' = y, y(0) = 1, 0 < x < 1;--at;1 ¦ 2.718
          2 ¦ value;y' = y, y(0) = 1, 0 < x < 3;--at;pi ¦ outside the problem's range, 0 < x < 3
          0 ¦ series;x y' = y/2, x > 0 ¦ A basis
          0 ¦ series;x y' = y/2, x < 0 ¦ put -x for x
          3 ¦ series;y' = abs(k) y, k < 0 ¦ make k negative
          0 ¦ green;y'' = k y, y(0) = 0, y(1) = 0, k < 0 ¦ sin(sqrt(-k) x)
          0 ¦ green;y'' = 0, y(0) = 0, y(L) = 0, L < 0;--format;json ¦ "below":"-xi*(x - L)/L"
          3 ¦ series;y' = y, x > 1 ¦ The point 0 lies outside
          3 ¦ series;y' = y, x < 1;--about;infinity ¦ Infinity lies outside
          3 ¦ transseries;y' = y + 1/x, x < 0 ¦ Infinity lies outside
          2 ¦ transseries;y' = y + 1/x, x > 5;--at;2 ¦ The point 2 lies outside
          0 ¦ nimage;y'' = x y, 0 < x < 1/2;--terms;1 ¦ 0.375, 0.5:
          2 ¦ nimage;y'' = x y, x > 2;--terms;1 ¦ Give a base point
          2 ¦ nimage;y'' = x y, x > 0;--range;-1:1 ¦ The point -1 lies outside
          0 ¦ eigen;-y'' = lambda y, y(0) = 0, y(pi) = 0, lambda > 0;--index;1;--digits;3 ¦ 4.00
          2 ¦ eigen;-y'' - 2y = lambda y, y(0) = 0, y(pi) = 0, lambda > 0;--index;1;--digits;3 ¦ counts all
          """)
  void itIsHonouredOrRefused(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);
    assertThat(main.run(arguments.split(";", -1))).as("%s", out).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y' = y, x > 0|0|99",
        "y' = y, x > 20|20|99",
        "y' = y, x < -9|-99|-9",
        "y' = y, y(1) = 1, x < 1|-99|1",
        "y' = y^2, y(0) = 1, -1/2 < x < 1/4|-0.5|0.25"
      })
  void aPlotKeepsToIt(String text, double from, double to) {
    Wronski wronski = new Wronski();
    Problem problem = wronski.read(text).problem();
    for (Optional<Graphs.Span> span :
        List.of(Optional.<Graphs.Span>empty(), Optional.of(new Graphs.Span(-30, 30)))) {
      Plot plot = wronski.graphs(problem, span).solution(wronski.solve(problem));
      assertThat(plot.curves().stream().flatMap(curve -> curve.points().stream()))
          .allSatisfy(point -> assertThat(point.x()).isBetween(from, to));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y' = y, y(0) = 1, x < b|at: 1|No mistakes",
        "y' = y, y(0) = 1, x < b|at: 2|s.yaml:7: With b = 1: The point 2 lies outside",
        "y' = y, y(2) = 1, x < b|at: 1|A condition lies outside",
        "y' = y, y(1) = 1, 1 < x < b|at: 1|The range is empty",
        "y' = b y, y(1) = 1, b > 1|at: 1|An assumption does not hold"
      })
  void eachVariantOfASheetKeepsToIt(
      String problem, String point, String words, @TempDir Path folder) throws IOException {
    String sheet =
        """
        format: 1
        title: T
        exercises:
          - id: a
            task: value
            problem: %s
            %s
            parameters: {b: [1]}
        """
            .formatted(problem, point);
    StringWriter out = new StringWriter();
    new Main(InputStream.nullInputStream(), out, out)
        .run("validate", Files.writeString(folder.resolve("s.yaml"), sheet).toString());
    assertThat(out.toString()).contains(words);
  }
}
