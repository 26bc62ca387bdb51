package dev.wronski.course.grading.marking;

import dev.wronski.course.OutputFolder;
import dev.wronski.course.grading.responses.Directory;
import dev.wronski.course.grading.responses.Labels;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.page.Caret;
import dev.wronski.course.page.Excerpt;
import dev.wronski.course.page.Prose;
import dev.wronski.course.table.Cell;
import dev.wronski.course.table.Csv;
import dev.wronski.course.table.Row;
import dev.wronski.course.table.Student;
import dev.wronski.course.table.StudentColumns;
import dev.wronski.course.table.Table;
import dev.wronski.course.table.TableException;
import dev.wronski.course.task.Mistake;
import dev.wronski.numeric.Decimals;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The instructor's decisions, as read from review.csv, and the list that replaces it. Every row in
 * which the instructor has typed is carried over, whether it still applies or not.
 */
public final class ReviewList {
  private static final List<String> COLUMNS =
      List.of(
          "status",
          "student",
          "exercise",
          "decision",
          "comment",
          "out of",
          "answer",
          "read as",
          "cause",
          "problem",
          "key");
  private static final Set<String> HEADINGS =
      COLUMNS.stream().map(Cell::heading).collect(Collectors.toUnmodifiableSet());
  private static final int LONGEST_TEXT = 2000;

  private final ReviewFile file;
  private final Labels labels;
  private final Directory directory;
  private final List<String> ownColumns = new ArrayList<>();
  private final List<ReviewEntry> entries = new ArrayList<>();
  private final Map<String, ReviewEntry> keyed = new HashMap<>();
  private final Map<Place, ReviewEntry> added = new HashMap<>();

  /** The problems in the rows that have a key, by the student whom the row seems to name. */
  private final Map<Optional<Student>, Set<String>> printings = new HashMap<>();

  private record Place(Student student, Question question) {}

  /**
   * Takes in the file that an earlier run has left in the folder.
   *
   * @throws TableException if a decision could be lost or misapplied
   */
  public ReviewList(
      Path folder, Optional<Charset> encoding, List<Question> questions, List<Student> students)
      throws IOException {
    this.file = new ReviewFile(folder);
    this.labels = new Labels(questions, List.of());
    this.directory = new Directory(students);
    if (Files.exists(file.path())) {
      read(Table.read(file.path(), encoding));
    }
  }

  private void read(Table table) {
    if (table.rows().isEmpty()) {
      throw new TableException(
          table.file(),
          0,
          "The file is empty. Put back a copy from the folder 'earlier', or remove it to start with"
              + " no decisions.");
    }
    String needed = "student|exercise|decision|key";
    Row header = table.header(row -> row.columns(needed).size()).orElse(table.rows().get(0));
    for (String column : needed.split("\\|", -1)) {
      if (header.columns(column).isEmpty()) {
        throw table.mistake(
            header, "The column '" + column + "' is missing. Put it back, or move the file away.");
      }
    }
    Set<String> seen = new HashSet<>();
    for (int column : header.filled()) {
      Cell cell = header.cell(column);
      if (!seen.add(cell.heading())) {
        throw table.mistake(header, "Two columns are called '" + cell.text() + "'. Rename one.");
      } else if (!HEADINGS.contains(cell.heading())) {
        ownColumns.add(cell.unguarded());
      }
    }
    table.below(header).forEach(row -> take(entry(table, header, row)));
  }

  private static ReviewEntry entry(Table table, Row header, Row row) {
    Map<String, String> cells = new HashMap<>();
    for (int column : row.filled()) {
      Cell cell = row.cell(column);
      String heading = header.cell(column).heading();
      if (header.cell(column).isEmpty()) {
        throw table.mistake(row, "Column " + Row.letters(column) + " has no heading. Give it one.");
      } else if (heading.equals("comment") && cell.kind() == Cell.Kind.GARBLED) {
        throw table.mistake(row, StudentColumns.damage(cell).orElseThrow());
      }
      cells.put(heading, cell.unguarded());
    }
    return new ReviewEntry(table.file(), row.number(), cells);
  }

  private void take(ReviewEntry entry) {
    if (typedIn(entry).stream().allMatch(String::isEmpty)) {
      return;
    }
    String key = entry.get("key").toLowerCase(Locale.ROOT);
    ReviewEntry other =
        key.isEmpty() ? added.putIfAbsent(place(entry), entry) : keyed.putIfAbsent(key, entry);
    if (other == null) {
      entries.add(entry);
      printings
          .computeIfAbsent(directory.only(entry.get("student")), student -> new LinkedHashSet<>())
          .add(entry.get("problem"));
    } else if (!typedIn(other).equals(typedIn(entry))
        || !other.get("student").equalsIgnoreCase(entry.get("student"))
        || !other.get("exercise").equalsIgnoreCase(entry.get("exercise"))) {
      throw twice(entry, other);
    }
  }

  private List<String> typedIn(ReviewEntry entry) {
    return Stream.concat(Stream.of("decision", "comment"), ownColumns.stream())
        .map(entry::get)
        .toList();
  }

  private Place place(ReviewEntry entry) {
    String student = entry.get("student");
    String exercise = entry.get("exercise");
    if (!entry.get("status").isEmpty() && !entry.get("problem").isEmpty()) {
      throw entry.mistake(
          "The key is missing. Put it back; or empty the status too, to decide on whatever answer"
              + " now counts.");
    }
    String noStudent = "'" + student + "' is no student's id. Correct it.";
    String noExercise =
        labels
            .needsLetter(exercise)
            .orElse("There is no exercise '" + exercise + "'. Type its id or number.");
    return new Place(
        directory.only(student).orElseThrow(() -> entry.mistake(noStudent)),
        labels.named(exercise).orElseThrow(() -> entry.mistake(noExercise)));
  }

  private static TableException twice(ReviewEntry entry, ReviewEntry other) {
    return entry.mistake(
        "Row %d is about the same answer. Remove one; or, for another answer, empty key and status."
            .formatted(other.row()));
  }

  /** The grade with the row that has its key, if there is one. */
  Grade applied(Grade grade) {
    ReviewEntry entry = keyed.isEmpty() ? null : keyed.get(savedKey(grade));
    if (entry == null) {
      return grade;
    }
    boolean elsewhere =
        directory.only(entry.get("student")).filter(s -> !s.equals(grade.student())).isPresent()
            || labels
                .named(entry.get("exercise"))
                .filter(q -> !q.equals(grade.question()))
                .isPresent();
    if (elsewhere) {
      throw entry.mistake(
          "Its key is that of %s, %s. For another answer, empty key and status."
              .formatted(grade.student().id(), grade.question()));
    }
    return grade.with(Optional.of(entry));
  }

  /**
   * The key under which a decision on this answer was saved. Another version of Wronski may have
   * printed the problem differently; the row has that printing, and its key confirms all the rest.
   */
  private String savedKey(Grade grade) {
    String key = grade.key();
    return keyed.containsKey(key)
        ? key
        : Stream.of(Optional.of(grade.student()), Optional.<Student>empty())
            .flatMap(student -> printings.getOrDefault(student, Set.of()).stream())
            .filter(printed -> keyed.containsKey(grade.key(printed)))
            .filter(printed -> EarlierPrinting.isOf(grade.problem(), printed))
            .findFirst()
            .map(grade::key)
            .orElse(key);
  }

  /** The grade with the row that the instructor has added for its student and exercise. */
  Grade overridden(Grade grade) {
    ReviewEntry entry = added.get(new Place(grade.student(), grade.question()));
    if (entry != null && grade.entry().isPresent()) {
      throw twice(entry, grade.entry().get());
    }
    return entry == null ? grade : grade.with(Optional.of(entry));
  }

  public Optional<String> warning(ClassResults results) {
    int unused = unused(results).size();
    String warning =
        "Decisions about no answer that now counts: %d. They are kept at the end of review.csv.";
    return unused == 0 ? Optional.empty() : Optional.of(warning.formatted(unused));
  }

  /** The rows that are about no answer that counts. */
  private List<ReviewEntry> unused(ClassResults results) {
    Set<Integer> used =
        results
            .grades()
            .flatMap(grade -> grade.entry().stream())
            .map(ReviewEntry::row)
            .collect(Collectors.toSet());
    return entries.stream().filter(entry -> !used.contains(entry.row())).toList();
  }

  /** Drafts the new list: what is open, then what is decided, then what is no longer used. */
  public void draft(OutputFolder out, ClassResults results) throws IOException {
    List<String> columns = Stream.concat(COLUMNS.stream(), ownColumns.stream()).toList();
    Csv csv = Csv.forSpreadsheet(columns);
    Consumer<Map<String, String>> add =
        cells -> csv.add(columns.stream().map(each -> cell(cells, Cell.heading(each))).toList());
    results
        .grades()
        .filter(grade -> grade.doubt().isPresent() || grade.entry().isPresent())
        .sorted(Comparator.comparing(grade -> !grade.isPending()))
        .map(ReviewList::cells)
        .forEach(add);
    for (ReviewEntry entry : unused(results)) {
      Map<String, String> cells = new HashMap<>(entry.cells());
      cells.put("status", entry.get("key").isEmpty() ? "" : "not used");
      add.accept(cells);
    }
    file.draft(out, csv.text(), !entries.isEmpty());
  }

  /** Only points may be taken for a number: the id 007 and the answer 1/2 must stay as they are. */
  private static String cell(Map<String, String> cells, String heading) {
    String text = cells.getOrDefault(heading, "");
    boolean converts = text.matches("(?s)\\d.*") && !text.matches("0|[1-9]\\d{0,10}");
    return converts && !heading.matches("decision|outof") ? "'" + text : text;
  }

  private static Map<String, String> cells(Grade grade) {
    Map<String, String> cells =
        new HashMap<>(grade.entry().map(ReviewEntry::cells).orElse(Map.of()));
    String verdict =
        grade
            .checked()
            .filter(mark -> mark.isCorrect() || mark.mistake().isPresent())
            .map(mark -> mark.mistake().map(Mistake::word).orElse("correct"))
            .map(
                word ->
                    " The check gives %s (%s).".formatted(Decimals.plain(grade.computed()), word))
            .orElse("");
    cells.put("status", grade.isPending() ? "open" : "decided");
    cells.put("student", grade.student().id());
    cells.put("exercise", grade.question().id());
    cells.put("outof", Decimals.plain(grade.question().points()));
    cells.put("answer", Excerpt.of(grade.answer().text(), LONGEST_TEXT));
    cells.put(
        "readas", Excerpt.of(grade.reading().map(Prose.Formula::text).orElse(""), LONGEST_TEXT));
    String cause = grade.doubt().map(why -> Caret.removed(why.plainText())).orElse("Added by you.");
    cells.put("cause", Excerpt.of(cause + verdict, LONGEST_TEXT));
    cells.put("problem", grade.problem().plainText());
    cells.put("key", grade.key());
    return cells;
  }
}
