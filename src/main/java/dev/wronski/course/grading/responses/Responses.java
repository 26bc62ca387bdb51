package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Cell;
import dev.wronski.course.table.Row;
import dev.wronski.course.table.StudentColumns;
import dev.wronski.course.table.Table;
import dev.wronski.course.table.TableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A table of responses, with its columns understood. */
public final class Responses {
  private static final String EXERCISE = "(?:exercise|question|problem|task)(?:id|number|no)?";
  private static final String ANSWER = "answer|response";
  private static final List<String> TIMES =
      List.of("timestamp|completed|submitted(?:at|on)?|completiontime", "started(?:on)?|time|date");
  private static final String STATUS = "status|state";
  private static final String FINISHED = "finished|submitted|completed?";
  private static final String UNFINISHED = "inprogress|neversubmitted|overdue|abandoned|notstarted";

  private final Table table;
  private final Row header;
  private final Headings headings;
  private final List<Row> body;
  private final StudentColumns students;
  private final Map<Integer, String> roles = new TreeMap<>();
  private final List<String> warnings;
  private final List<Attempt> attempts = new ArrayList<>();

  /**
   * Reads a wide table, with a column for each exercise, or a long one, with a row for each answer.
   *
   * @throws TableException if the meaning of a column is in doubt
   */
  public Responses(Table table, List<Question> questions, NamedColumns named) {
    this.table = table;
    this.warnings = new ArrayList<>(table.warnings());
    this.header = header(table, named);
    this.headings = new Headings(table, header);
    this.body = table.below(header);
    if (body.isEmpty()) {
      throw headings.mistake("There are no responses below this row of headings.");
    }
    this.students = students(named);
    students.names().forEach(column -> roles.put(column, "name"));
    students.identifiers().forEach(column -> roles.put(column, "student"));
    Set<String> ids =
        questions.stream().map(each -> Cell.heading(each.id())).collect(Collectors.toSet());
    int time = named.time().map(headings::find).orElseGet(() -> first(TIMES, ids));
    int status = named.finished().map(this::holding).orElseGet(() -> first(List.of(STATUS), ids));
    roles.put(time, "time");
    roles.put(status, "status");
    boolean isLong =
        named.exercises().isEmpty()
            && header.columns(EXERCISE).size() == 1
            && header.columns(ANSWER).size() == 1;
    Function<Row, Map<Question, Answer>> answers =
        isLong ? oneAnswerEach(questions) : allAnswersEach(questions, named);
    Predicate<Row> finished = finished(status, named.finished());
    for (Row row : body) {
      attempts.add(new Attempt(row, row.cell(time), finished.test(row), answers.apply(row)));
    }
  }

  Headings headings() {
    return headings;
  }

  StudentColumns students() {
    return students;
  }

  /** In the order of the rows. */
  public List<Attempt> attempts() {
    return attempts;
  }

  List<String> warnings() {
    return warnings;
  }

  /** A line for each column that is used, and one for the rest. */
  public List<String> mapping() {
    List<String> lines = new ArrayList<>();
    header.filled().stream()
        .filter(roles::containsKey)
        .forEach(i -> lines.add(headings.described(List.of(i)) + ": " + roles.get(i)));
    if (!unused().isEmpty()) {
      lines.add(headings.described(unused()) + ": not used");
    }
    return lines;
  }

  /** The row with the most known headings, or else the first that is as full as any. */
  private static Row header(Table table, NamedColumns named) {
    return table
        .header(
            row ->
                row.filled().size() < 2
                    ? 0
                    : StudentColumns.of(row).count()
                        + named.foundIn(row)
                        + row.columns("timestamp|(?:response|q|question|exercise)(?:\\d+[a-z]?)?")
                            .size())
        .or(() -> table.header(row -> row.filled().size()))
        .orElseThrow(() -> new TableException(table.file(), 0, "The file is empty."));
  }

  private StudentColumns students(NamedColumns named) {
    StudentColumns known = StudentColumns.of(header);
    if (named.student().isPresent()) {
      int column = headings.find(named.student().get());
      return new StudentColumns(List.of(column), known.names());
    } else if (known.count() == 0) {
      throw noStudentColumn();
    }
    return known;
  }

  TableException noStudentColumn() {
    return headings.mistake(
        "No column is known to hold the students' ids. Name it, as in --student-column A. The"
            + " columns are "
            + headings.described()
            + ".");
  }

  /** The first column with one of these headings that is no exercise's id; or else -1. */
  private int first(List<String> patterns, Set<String> ids) {
    return patterns.stream()
        .flatMap(each -> header.columns(each).stream())
        .filter(column -> !ids.contains(header.cell(column).heading()))
        .findFirst()
        .orElse(-1);
  }

  private int holding(String status) {
    String word = Cell.heading(status);
    return header.filled().stream()
        .filter(i -> body.stream().anyMatch(row -> row.cell(i).heading().equals(word)))
        .findFirst()
        .orElseThrow(
            () -> headings.mistake("No row has the status '" + status + "'; see --finished."));
  }

  private Predicate<Row> finished(int status, Optional<String> named) {
    if (named.isPresent()) {
      return row -> row.cell(status).heading().equals(Cell.heading(named.get()));
    }
    String first = body.get(0).cell(status).heading();
    if (!body.stream().allMatch(row -> row.cell(status).heading().equals(first))) {
      for (Row row : body) {
        if (!row.cell(status).heading().matches(FINISHED + "|" + UNFINISHED + "|")) {
          throw table.mistake(
              row,
              "The status '%s' is not known. Say which status a finished attempt has, as in"
                      .formatted(row.cell(status).text())
                  + " --finished Beendet; or give the column another heading.");
        }
      }
    }
    return row -> !row.cell(status).heading().matches(UNFINISHED);
  }

  private Function<Row, Map<Question, Answer>> oneAnswerEach(List<Question> questions) {
    int exercise = header.columns(EXERCISE).get(0);
    int answer = header.columns(ANSWER).get(0);
    roles.put(exercise, "exercise");
    roles.put(answer, "answer");
    Set<String> used =
        body.stream().map(row -> row.cell(exercise).unguarded()).collect(Collectors.toSet());
    Labels labels = new Labels(questions, used);
    Map<String, List<Question>> known = new HashMap<>();
    return row -> {
      String label = row.cell(exercise).unguarded();
      List<Question> meanings = known.computeIfAbsent(label, labels::meanings);
      if (meanings.size() != 1) {
        throw table.mistake(
            row,
            meanings.isEmpty()
                ? labels
                    .needsLetter(label)
                    .orElse(
                        "The sheet has no exercise '%s'. Type its id, or its number from 1 to %d."
                            .formatted(label, labels.exercises()))
                : "'%s' may be %s or %s. Type numbers as 'Exercise 1' throughout."
                    .formatted(label, meanings.get(0), meanings.get(1)));
      }
      return Map.of(meanings.get(0), Answer.of(row.cell(answer)));
    };
  }

  private Function<Row, Map<Question, Answer>> allAnswersEach(
      List<Question> questions, NamedColumns named) {
    AnswerColumns found = new AnswerColumns(headings, questions, unused(), named);
    found.columns().forEach((question, column) -> roles.put(column, question.toString()));
    if (found.byOrder()) {
      warnings.add(
          table.about(
              header,
              "The questions have no numbers, so they were taken in the order of the sheet. Check"
                  + " the columns; --column names others."));
    }
    return row -> {
      Map<Question, Answer> answers = new LinkedHashMap<>();
      found.columns().forEach((question, i) -> answers.put(question, Answer.of(row.cell(i))));
      return answers;
    };
  }

  private List<Integer> unused() {
    return header.filled().stream().filter(column -> !roles.containsKey(column)).toList();
  }
}
