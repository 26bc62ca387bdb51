package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The sample class gets the same grades from each of its exports")
class GradeCommandTest {
  private static final String SAMPLES = "exercises/sample-class/";

  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  private int grade(String responses, String format) {
    return new Main(InputStream.nullInputStream(), output, output)
        .run(
            "grade",
            SAMPLES + "week-1.yaml",
            SAMPLES + responses,
            "--roster",
            SAMPLES + "roster.csv",
            "--out",
            folder.toString(),
            "--format",
            format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"responses.csv", "moodle.csv", "forms.csv"})
  void eachExportGivesTheseGrades(String responses) throws IOException {
    assertThat(grade(responses, "text")).isEqualTo(3);
    assertThat(output.toString()).contains("exercise 3 (forced)", "s099", "s002: of rows");
    assertThat(Files.readAllLines(folder.resolve("gradebook.csv")))
        .endsWith(
            "s001,,2,2,3,1,2,10,10,graded",
            "s002,,2,2,1.5,0.5,2,8,10,graded",
            "s003,,1,0,1.5,1,2,5.5,10,graded",
            "s004,,2,2,review,1,0,,10,pending",
            "s005,,2,2,0,0,1,5,10,graded",
            "s006,,2,1,3,1,2,9,10,graded",
            "s007,,,,,,,,10,missing");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Mean total: 7.5 of 10", "<td>misses-forcing</td><td>2</td>");
  }

  @Test
  void jsonHasTheCounts() {
    grade("responses.csv", "json");
    assertThat(output.toString())
        .contains("\"graded\":5", "\"review\":1", "\"missing\":[\"s007\"]");
  }

  @Test
  void aFileThatIsNotThereIsBadInput() {
    assertThat(grade("none.csv", "text")).isEqualTo(2);
    assertThat(output.toString()).contains("none.csv: There is no such file.");
  }
}
