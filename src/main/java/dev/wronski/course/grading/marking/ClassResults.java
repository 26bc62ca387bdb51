package dev.wronski.course.grading.marking;

import dev.wronski.course.grading.responses.Question;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The results of a whole class, in the order of the roster. */
public record ClassResults(List<Question> questions, List<Result> results) {
  /** So many answers with not one correct suggest a wrong column or a wrong sheet. */
  private static final int SUSPICIOUS = 5;

  /** The points that can be earned. */
  public BigDecimal most() {
    return Question.total(questions);
  }

  /** The results of those who have responded. */
  public List<Result> present() {
    return results.stream().filter(result -> !result.isMissing()).toList();
  }

  public Stream<Grade> grades() {
    return results.stream().flatMap(result -> result.grades().stream());
  }

  public List<Grade> grades(Question question) {
    return present().stream().map(result -> result.grades().get(question.index())).toList();
  }

  /** The grades that wait for a decision. */
  public List<Grade> pending() {
    return grades().filter(Grade::isPending).toList();
  }

  /** The totals of those who have one. */
  public List<BigDecimal> totals() {
    return results.stream().flatMap(result -> result.total().stream()).toList();
  }

  /** About each exercise whose marks suggest that something was mixed up. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Question question : questions) {
      List<Checked> marks =
          grades(question).stream().flatMap(grade -> grade.checked().stream()).toList();
      if (marks.isEmpty()) {
        warnings.add("Nobody has answered " + question + ", so all get 0. Check its column.");
      } else if (marks.size() >= SUSPICIOUS && marks.stream().noneMatch(Checked::isCorrect)) {
        warnings.add(
            "No answer to %s is correct. Check its column, and that sheet and roster are those of the handouts."
                .formatted(question));
      }
    }
    return warnings;
  }
}
