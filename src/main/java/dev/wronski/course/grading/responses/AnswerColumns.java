package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Row;
import dev.wronski.course.table.TableException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the column of each exercise in a table that has a row for each attempt. */
final class AnswerColumns {
  private static final Pattern FORMS_EXTRA =
      Pattern.compile("(?is)(?:total )?score|.*\\[(?:score|feedback)\\]");

  private final Headings headings;
  private final Row header;
  private final List<Question> questions;
  private final Map<Question, Integer> columns =
      new TreeMap<>(Comparator.comparingInt(Question::index));
  private boolean byOrder;

  /**
   * Takes the columns that the user names, then those that are labelled, and for a form whose
   * questions have no labels at all, their order.
   *
   * @param free the columns that may hold answers
   * @throws TableException if that leaves a doubt
   */
  AnswerColumns(
      Headings headings, List<Question> questions, List<Integer> free, NamedColumns named) {
    this.headings = headings;
    this.header = headings.row();
    this.questions = questions;
    named.exercises().forEach(this::takeNamed);
    if (columns.size() == questions.size()) {
      return;
    }
    // Moodle may put "Question 1" and "Right answer 1" beside "Response 1".
    List<Integer> responses = header.columns("response\\d+\\p{L}?");
    List<Integer> candidates =
        (responses.isEmpty() ? free : responses)
            .stream()
                .filter(i -> !columns.containsValue(i))
                .filter(i -> !FORMS_EXTRA.matcher(header.cell(i).text()).matches())
                .toList();
    takeLabelled(candidates, !responses.isEmpty());
    byOrder =
        columns.isEmpty()
            && !header.columns("timestamp").isEmpty()
            && candidates.size() == questions.size();
    for (Question question : questions) {
      if (byOrder) {
        columns.put(question, candidates.get(question.index()));
      } else if (!columns.containsKey(question)) {
        throw doubt("No column is known to hold " + question + ".");
      }
    }
  }

  /** In the order of the sheet. */
  Map<Question, Integer> columns() {
    return columns;
  }

  /** Whether nothing but their order says which exercise a column is. */
  boolean byOrder() {
    return byOrder;
  }

  private void takeNamed(String exercise, String column) {
    Labels labels = new Labels(questions, List.of());
    String unknown =
        labels.needsLetter(exercise).orElse("The sheet has no exercise '" + exercise + "'.");
    Question question = labels.named(exercise).orElseThrow(() -> doubt(unknown));
    take(question, headings.find(column));
  }

  private void takeLabelled(List<Integer> candidates, boolean allAreAnswers) {
    Labels labels =
        new Labels(questions, candidates.stream().map(i -> header.cell(i).unguarded()).toList());
    for (int column : candidates) {
      String label = header.cell(column).unguarded();
      List<Question> meanings = labels.meanings(label);
      if (meanings.size() == 1) {
        take(meanings.get(0), column);
      } else if (meanings.size() > 1) {
        throw doubt("'%s' may be %s or %s.".formatted(label, meanings.get(0), meanings.get(1)));
      } else if (allAreAnswers || labels.isNumbered(label)) {
        throw doubt(
            labels
                .needsLetter(label)
                .orElse(
                    "'%s' is none of the sheet's exercises, of which there are %d."
                        .formatted(label, labels.exercises())));
      }
    }
  }

  private void take(Question question, int column) {
    if (columns.containsValue(column)) {
      throw doubt("Column " + Row.letters(column) + " is named for two exercises.");
    }
    Integer other = columns.put(question, column);
    if (other != null) {
      throw doubt(
          "Columns %s and %s both seem to hold %s."
              .formatted(Row.letters(other), Row.letters(column), question));
    }
  }

  private TableException doubt(String cause) {
    String letters = Row.letters(Math.max(0, header.cells().size() - questions.size()));
    return headings.mistake(
        "%s Name the column of each exercise, as in --column %s=%s. The columns are %s."
            .formatted(cause, questions.get(0).label(), letters, headings.described()));
  }
}
