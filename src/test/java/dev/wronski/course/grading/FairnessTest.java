package dev.wronski.course.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("No doubt becomes a zero, and students' text stays text")
class FairnessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"e^x +", "#NAME?", "2-Jan", "02. Jan", "1/2/2026", "46024", "x\uFFFD"})
  void aDamagedAnswerGoesToReview(String answer) throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    assertThat(room.grade("id,1,2\ns1," + answer + ",").toReview()).isEqualTo(1);
    assertThat(room.grades()).containsExactly("s1,,review,0,,3,pending");
  }

  @Test
  void whatExcelMadeOfAnswersIsCorrectOrReviewed() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    Path file = folder.resolve("book.xlsx");
    try (var out = Files.newOutputStream(file);
        var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("Responses");
      sheet.value(0, 0, "id");
      sheet.value(0, 1, 1);
      sheet.value(0, 2, 2);
      sheet.value(1, 0, 7);
      sheet.formula(1, 1, "A2*2");
      sheet.formula(1, 2, "-COS(x)+C");
    }
    room.grading("id\n007").grade(file, folder.resolve("out"));
    assertThat(room.grades()).containsExactly("007,,review,1,,3,pending");
  }

  @Test
  void anAnswerToAnotherOfTheStudentsHandoutsGoesToReview() throws IOException {
    Classroom room = new Classroom(folder, Classroom.VARYING);
    room.grade(
        room.grading("id,email\ns1,a@example.edu\ns2,b@example.edu\ns3,c@example.edu\n44,\ns5,"),
        "id,1\na@example.edu,%s\ns2,%s\ns3,%s\n44,%s\ns5,%1$s"
            .formatted(
                room.answerOf("s1"),
                room.answerOf(""),
                room.answerOf("c@example.edu"),
                room.answerOf("0044")));
    assertThat(room.grades())
        .containsExactly(
            "s1,,1,1,1,graded",
            "s2,,review,,1,pending",
            "s3,,review,,1,pending",
            "44,,review,,1,pending",
            "s5,,0,0,1,graded");
  }

  @ParameterizedTest
  @CsvSource({"'',handout without a roster", "s1,variants of the ids"})
  void withoutARosterTheHandoutIsFoundAndStated(String id, String warning) throws IOException {
    Classroom room = new Classroom(folder, Classroom.VARYING);
    assertThat(room.grade("id,1\ns1," + room.answerOf(id)).warnings())
        .singleElement()
        .asString()
        .contains(warning);
    assertThat(room.grades()).containsExactly("s1,,1,1,1,graded");
  }

  @Test
  void attemptsThatLeaveADoubtWait() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    room.grade("id,state,1,2\ns1,Finished,C e^x,x\ns1,Finished,,C - cos x\ns2,Overdue,C e^x,");
    assertThat(room.grades())
        .containsExactly("s1,,review,1,,3,pending", "s2,,review,review,,3,pending");
    room.grade(room.grading().attempts(Attempts.BEST), "id,1,2\ns1,(,C - cos x\ns1,C e^x,x");
    assertThat(room.grades()).containsExactly("s1,,review,1,,3,pending");
  }

  @Test
  void importsHoldNoUnknownStudentAndNoUnfinishedTotal() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    Grading grading =
        room.grading(
            "Student,ID,SIS User ID,SIS Login ID,Section\nA,11,s1,a@example.edu,X\n"
                + "B,12,s2,b@example.edu,X\nC,13,s3,c@example.edu,X");
    String responses =
        "id,email,1,2\ns1,,C e^x,\ns2,,(,\ns9,,x,x\n1.2E+7,,x,x\ns3,a@example.edu,x,x";
    Summary summary = room.grade(grading.gradebook(Gradebook.CANVAS), responses);
    assertThat(summary.missing()).containsExactly("13");
    assertThat(String.join("\n", summary.unknown()))
        .contains("Row 4: 's9' is not", "Row 5: A spreadsheet", "fits 11 and 13");
    assertThat(room.output("gradebook.csv").lines())
        .containsExactly(
            "Student,ID,SIS User ID,SIS Login ID,Section,Final result",
            "\"    Points Possible\",,,,,3",
            "A,11,s1,a@example.edu,X,2",
            "B,12,s2,b@example.edu,X,");
    room.grade(grading.gradebook(Gradebook.MOODLE), responses);
    assertThat(room.grades())
        .containsExactly(
            "a@example.edu,2,\"Exercises 1: 2 of 2; 2: 0 of 1.\"",
            "b@example.edu,,\"Exercises 1: under review; 2: 0 of 1.\"");
  }

  @Test
  void studentsTextStaysText() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    room.grade("id,name,1,2\n../<b>,=1+1,<script>alert(1)</script>,@SUM(");
    assertThat(room.grades().get(0)).startsWith("../<b>,'=1+1,");
    assertThat(room.output("review.csv")).contains(",'@SUM(,");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".html")))
          .hasSize(2)
          .allSatisfy(
              page ->
                  assertThat(page)
                      .startsWith(folder.resolve("out"))
                      .content(UTF_8)
                      .contains("&lt;script&gt;")
                      .doesNotContain("<script", "<b>"));
    }
  }

  @Test
  void feedbackHidesTheRightAnswerUnlessAsked() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    room.grade("id,1,2\ns1,x,");
    assertThat(room.output("feedback/s1.html")).contains("not a solution").doesNotContain("cos");
    room.grade(room.grading().solutions(true), "id,1,2\ns1,x,");
    assertThat(room.output("feedback/s1.html")).contains("Right answer", "cos");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED);
    Path input = room.write("gradebook.csv", "id,1,2\ns1,x,x");
    assertThatThrownBy(() -> room.grading().grade(input, folder))
        .hasMessageContaining("an input itself");
    assertThat(input).hasContent("id,1,2\ns1,x,x");
    assertThat(folder.resolve("feedback")).isEmptyDirectory();
  }

  @Test
  void pagesTypesetTheirMathematicsAndTablesKeepText() throws IOException {
    Classroom room = new Classroom(folder, Classroom.FIXED.replace("sin x", "1/2x"));
    room.grade(room.grading().solutions(true), "id,1,2\ns1,x^2,x + )");
    assertThat(room.output("feedback/s1.html"))
        .contains("aria-label=\"y' = y\"", "aria-label=\"y = x^2\"", "aria-label=\"y = C1 e^x\"")
        .containsPattern("Feedback</th><td><p>[^<]*<span class=\"math\"")
        .contains("<code>x^2</code>", "<mark>")
        .containsOnlyOnce("class=\"glyphs\"");
    assertThat(room.output("report.html"))
        .contains("aria-label=\"y' = y\"", "aria-label=\"y = x^2\"", "can be read in two ways");
    assertThat(room.output("review.csv")).contains("y' = x/2").doesNotContain("<", "^");
  }
}
