package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Student;
import dev.wronski.course.variant.ExerciseName;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a table calls the exercises: by their ids, or by their numbers as in "Q1" or "1. Solve". A
 * part has its letter too, as in "3b", "Q3 (b)" or "tank-b".
 */
public final class Labels {
  private static final String WORD = "(?:q|question|exercise|ex|problem|task|response|answer|no|#)";
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?s)(?:"
              + WORD
              + "[\\s._#-]*+)?0*(\\d{1,3})(?:[.:)]?|[.:)]\\s.*)|"
              + WORD
              + "[\\s._#-]*+0*(\\d{1,3})\\s.*");

  private static final Pattern LETTERED =
      Pattern.compile(
          "(?s)(?:"
              + WORD
              + "[\\s._#-]*+)?0*(\\d{1,3})(?:[._-]?([a-z])(?:[.:)]?|[.:)]?\\s.*)"
              + "|[\\s.,]*+(?:part\\s*+)?\\(?([a-z])(?:[.:)]?|[.:)][.:]?\\s.*))");

  private static final Pattern LAST_LETTER = Pattern.compile("[\\s.]*+\\(([a-z])\\)$|\\.([a-z])$");

  private final List<Question> questions;
  private final boolean countsParts;
  private final boolean someIsOnlyAnId;
  private final boolean someIsOnlyANumber;

  /** The labels that a table uses show what one means that is both an id and a number. */
  public Labels(List<Question> questions, Collection<String> used) {
    this.questions = questions;
    // A quiz that numbers its own questions, as Moodle's does, gives each part a number.
    this.countsParts =
        questions.size() > exercises()
            && used.stream()
                .flatMap(label -> number(label).stream())
                .sorted()
                .toList()
                .equals(IntStream.rangeClosed(1, questions.size()).boxed().toList())
            && used.stream().allMatch(label -> byLetter(label).isEmpty());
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

  /** How many exercises the sheet has, each with all its parts. */
  int exercises() {
    return questions.get(questions.size() - 1).exercise().name().number();
  }

  /** Whether the label is meant as the number of an exercise or of a part, right or not. */
  boolean isNumbered(String label) {
    return number(label).isPresent() || needsLetter(label).isPresent();
  }

  /** What to say of a label that names an exercise in parts, but none of its parts. */
  public Optional<String> needsLetter(String label) {
    Matcher lettered = LETTERED.matcher(Student.folded(label));
    int number = lettered.matches() ? Integer.parseInt(lettered.group(1)) : number(label).orElse(0);
    List<String> parts =
        questions.stream()
            .map(each -> each.exercise().name())
            .filter(
                name ->
                    name.isPart()
                        && (name.number() == number || name.whole().equalsIgnoreCase(label)))
            .map(ExerciseName::label)
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "'%s' is an exercise in parts, and each takes an answer of its own: %s."
                .formatted(label, String.join(", ", parts)));
  }

  private static Optional<Integer> number(String label) {
    Matcher numbered = NUMBERED.matcher(Student.folded(label));
    return numbered.matches()
        ? Optional.of(Integer.valueOf(numbered.group(numbered.group(1) != null ? 1 : 2)))
        : Optional.empty();
  }

  private Optional<Question> byId(String label) {
    String id = spaced(label);
    String part = spaced(LAST_LETTER.matcher(Student.folded(label)).replaceFirst(" $1$2"));
    List<Question> alike =
        questions.stream()
            .filter(each -> spaced(each.id()).equals(each.exercise().name().isPart() ? part : id))
            .toList();
    return alike.stream()
        .filter(each -> alike.size() == 1 || each.id().equalsIgnoreCase(label))
        .findFirst();
  }

  private static String spaced(String id) {
    return Student.folded(id).replace('_', ' ').replace('-', ' ');
  }

  private Optional<Question> byNumber(String label) {
    return byLetter(label)
        .or(
            () ->
                number(label)
                    .flatMap(
                        number ->
                            countsParts
                                ? questions.stream()
                                    .filter(each -> each.index() + 1 == number)
                                    .findFirst()
                                : labelled(number.toString())));
  }

  private Optional<Question> byLetter(String label) {
    Matcher lettered = LETTERED.matcher(Student.folded(label));
    return lettered.matches()
        ? labelled(lettered.group(1) + lettered.group(lettered.group(2) != null ? 2 : 3))
        : Optional.empty();
  }

  private Optional<Question> labelled(String label) {
    return questions.stream().filter(each -> each.label().equals(label)).findFirst();
  }
}
