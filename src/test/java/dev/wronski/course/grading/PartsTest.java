package dev.wronski.course.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.Exercise;
import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.course.handout.Copy;
import dev.wronski.fixtures.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The parts of an exercise share its problem and its draw, and are graded one by one")
class PartsTest {
  private static final String SHEET =
      """
      format: 1
      title: Parts
      exercises:
        - id: decay
          text: It decays.
          problem: y' = -y, y(0) = 2
          hints: Separate.
          points: 5
          at: 1
          parts:
            - {task: solve, points: 3, hints: Integrate.}
            - {task: value, text: What is left at 1?}
        - id: sine
          problem: y' = sin x
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,1a,1b,2\ns1,e^(-x),0.736,C - cos x",
        "student,Q1 (b),Exercise 1(a): solve,2. Integrate\ns1,0.736,e^(-x),C - cos x",
        "student,decay-a,Decay (b),sine\ns1,e^(-x),0.736,C - cos x",
        "student,Response 1,Response 2,Response 3\ns1,e^(-x),0.736,C - cos x",
        "student,exercise,answer\ns1,1.b,0.736\ns1,decay.a,e^(-x)\ns1,2,C - cos x"
      })
  void everyWayToNameThePartsGivesTheSameGrades(String responses) throws IOException {
    Classroom room = new Classroom(folder, SHEET);
    room.grade(responses);

    assertThat(room.output("gradebook.csv")).contains("decay-a,decay-b,sine,total");
    assertThat(room.grades()).containsExactly("s1,,1.5,2,1,4.5,6,graded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,1,2\ns1,2,2",
        "student,1a,1c,2\ns1,2,2,2",
        "student,exercise,answer\ns1,decay,2"
      })
  void oneAnswerIsNotTakenForSeveralParts(String responses) throws IOException {
    Classroom room = new Classroom(folder, SHEET);

    assertThatThrownBy(() -> room.grade(responses))
        .hasMessageContaining("an answer of its own: 1a, 1b");
  }

  @Test
  void aPartIsReviewedAndExplainedByItself() throws IOException {
    Classroom room = new Classroom(folder, SHEET);
    String responses = "student,1a,1b,2\ns1,2e^(-x),0.7(,C - cos x";
    room.grade(responses);
    room.write("out/review.csv", room.output("review.csv").replace("decay-b,", "decay-b,50%"));
    room.grade(responses);

    assertThat(room.grades()).containsExactly("s1,,3,1,1,5,6,graded");
    assertThat(room.output("feedback/s1.html"))
        .contains("Exercise 1a", "Exercise 1b")
        .containsOnlyOnce("It decays.");
  }

  @Test
  void theHandoutPrintsWhatThePartsShareOnce() {
    Sheet sheet = Sheet.read(Sheets.save(folder, SHEET), new Wronski());

    assertThat(new Copy(sheet, Optional.empty()).questions().source())
        .contains(
            "Exercise 1 [.aside]#(5 points)#",
            "(3 points) Solve",
            "(2 points) What is left at 1?",
            "Exercise 1a",
            "Exercise 2")
        .containsOnlyOnce("It decays")
        .containsOnlyOnce("y' = -y")
        .containsOnlyOnce("Separate");
    assertThat(sheet.questions().get(1).variantFor("").question().plainText())
        .startsWith("It decays. y' = -y, y(0) = 2 What is left at 1?");
  }

  @Test
  void addingPartsChangesNoStudentsVariant() {
    String keys = "problem: y' = k y, y(0) = 1 | parameters: {k: 2..999}";
    Exercise plain = Sheets.exercise(folder, keys);
    Exercise whole =
        Sheets.exercise(folder, keys + " | parts: [{task: solve}, {task: value, at: 1/k}]");

    for (String student : List.of("", "s1", "s2")) {
      assertThat(whole.parts())
          .extracting(part -> part.variantFor(student).values())
          .containsExactly(plain.variantFor(student).values(), whole.variantFor(student).values())
          .containsOnly(plain.variantFor(student).values());
    }
  }

  @Test
  void partsNeedNoSharedProblem() {
    Exercise exercise =
        Sheets.exercise(
            folder,
            "task: derivative | parts: [{function: x e^x}, {task: solve, problem: y' = 3y}]");

    assertThat(exercise.parts().get(0).variantFor("").question().plainText())
        .contains("f(x) = x e^x");
    assertThat(exercise.parts().get(1).variantFor("").question().plainText()).contains("y' = 3y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          points: 3 | parts: [{points: 1}, {points: 1}] ¦ The points of the parts add up to 2
          points: 1 | parts: [{}, {}, {}]               ¦ cannot be divided evenly
          terms: 3 | parts: [{task: solve}]             ¦ There is no key 'terms'
          parts: [{task: solve}, {task: value}]         ¦ The task 'value' needs a point
          parts: [{}, {task: green}]                    ¦ Part (b): The task 'green' takes conditions
          parts: [{task: green, problem: "x' = y, y' = x"}] ¦ one equation, not a system
          parts: [{}]~- {id: a-a, problem: y' = 1}      ¦ The id 'a-a' is already used
          """)
  void aMistakeInThePartsIsNamed(String keys, String cause) {
    assertThatThrownBy(
            () -> Sheets.exercise(folder, "problem: y' = y | " + keys.replace('~', '\n')))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining(cause);
  }
}
