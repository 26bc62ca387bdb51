package dev.wronski.course.grading;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder with a small sheet, in which tables are graded. */
final class Classroom {
  static final String FIXED =
      """
      format: 1
      title: Final Score
      exercises:
        - id: growth
          problem: y' = y
          points: 2
          credit: {too-few-constants: 25%}
        - id: sine
          problem: y' = sin x
      """;
  static final String VARYING =
      """
      format: 1
      title: Varying
      secret: words
      exercises:
        - id: growth
          problem: y' = k y
          parameters:
            k: 2..999
      """;

  private final Path folder;
  private final Sheet sheet;

  Classroom(Path folder, String sheet) throws IOException {
    this.folder = folder;
    this.sheet = Sheet.read(write("sheet.yaml", sheet), new Wronski());
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Grading grading() {
    return new Grading(sheet);
  }

  Grading grading(String roster) throws IOException {
    return grading().roster(write("roster.csv", roster));
  }

  Summary grade(Grading grading, String responses) throws IOException {
    return grading.grade(write("responses.csv", responses), folder.resolve("out"));
  }

  Summary grade(String responses) throws IOException {
    return grade(grading(), responses);
  }

  String output(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  /** The rows of the gradebook below its header. */
  List<String> grades() throws IOException {
    return output("gradebook.csv").lines().skip(1).toList();
  }

  /** The right answer to the varying exercise for an id. */
  String answerOf(String id) {
    return "C e^(" + sheet.exercises().get(0).variantFor(id).values().replace("k = ", "") + "x)";
  }
}
