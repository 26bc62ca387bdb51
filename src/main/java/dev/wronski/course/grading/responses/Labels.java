package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Student;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a table calls the exercises: by their ids, or by their numbers as in "Q1" or "1. Solve". */
public final class Labels {
  private static final String WORD = "(?:q|question|exercise|ex|problem|task|response|answer|no|#)";
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?s)(?:"
              + WORD
              + "[\\s._#-]*+)?0*(\\d{1,3})(?:[.:)]?|[.:)]\\s.*)|"
              + WORD
              + "[\\s._#-]*+0*(\\d{1,3})\\s.*");

  private final List<Question> questions;
  private final boolean someIsOnlyAnId;
  private final boolean someIsOnlyANumber;

  /** The labels that a table uses show what one means that is both an id and a number. */
  public Labels(List<Question> questions, Collection<String> used) {
    this.questions = questions;
    this.someIsOnlyAnId =
        used.stream().anyMatch(label -> byId(label).isPresent() && byNumber(label).isEmpty());
    this.someIsOnlyANumber =
        used.stream().anyMatch(label -> byId(label).isEmpty() && byNumber(label).isPresent());
  }

  /** What the label may mean: one exercise, none, or two if it is ambiguous. */
  List<Question> meanings(String label) {
    List<Question> both =
        Stream.concat(byId(label).stream(), byNumber(label).stream()).distinct().toList();
    return both.size() == 2 && someIsOnlyAnId != someIsOnlyANumber
        ? List.of(both.get(someIsOnlyAnId ? 0 : 1))
        : both;
  }

  /** The exercise with this id, or else with this number. */
  public Optional<Question> named(String label) {
    return byId(label).or(() -> byNumber(label));
  }

  static Optional<Integer> number(String label) {
    Matcher numbered = NUMBERED.matcher(Student.folded(label));
    return numbered.matches()
        ? Optional.of(Integer.valueOf(numbered.group(numbered.group(1) != null ? 1 : 2)))
        : Optional.empty();
  }

  private Optional<Question> byId(String label) {
    String id = spaced(label);
    List<Question> alike = questions.stream().filter(each -> spaced(each.id()).equals(id)).toList();
    return alike.stream()
        .filter(each -> alike.size() == 1 || each.id().equalsIgnoreCase(label))
        .findFirst();
  }

  private static String spaced(String id) {
    return Student.folded(id).replace('_', ' ').replace('-', ' ');
  }

  private Optional<Question> byNumber(String label) {
    return number(label)
        .filter(number -> number >= 1 && number <= questions.size())
        .map(number -> questions.get(number - 1));
  }
}
