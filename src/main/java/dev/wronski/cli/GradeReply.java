package dev.wronski.cli;

import dev.wronski.course.Diagnostic;
import dev.wronski.course.grading.Summary;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code wronski grade} prints. */
record GradeReply(Summary summary, List<Diagnostic> sheetWarnings) implements Reply {
  private static final int MOST_LISTED = 10;

  /** Text from a table, without what would steer a terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  @Override
  public Status status() {
    return summary.isComplete() ? Status.OK : Status.UNSOLVED;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("message", summary.counts());
    fields.put("files", summary.files().stream().map(Path::toString).toList());
    fields.put("columns", summary.columns());
    fields.put("graded", summary.graded());
    fields.put("pending", summary.pending());
    fields.put("review", summary.toReview());
    fields.put("unknown", summary.unknown());
    fields.put("missing", summary.missing());
    fields.put("repeated", summary.repeated());
    fields.put("warnings", warnings());
    return fields;
  }

  @Override
  public void print(Page page) {
    list(page, "Columns:", summary.columns(), Integer.MAX_VALUE);
    list(page, "Repeated attempts:", summary.repeated(), MOST_LISTED);
    list(page, "Unknown, not graded:", summary.unknown(), MOST_LISTED);
    list(page, "Missing:", summary.missing(), MOST_LISTED);
    list(page, "Written:", summary.files().stream().map(Path::toString).toList(), MOST_LISTED);
    warnings().forEach(warning -> page.error("Warning: " + printable(warning)));
    page.say(summary.counts());
    if (summary.toReview() > 0) {
      page.say(
          "Answers to review: %d. Type your decisions into review.csv, and run this again."
              .formatted(summary.toReview()));
    }
  }

  private List<String> warnings() {
    return Stream.concat(
            sheetWarnings.stream().map(Diagnostic::toString), summary.warnings().stream())
        .toList();
  }

  private static void list(Page page, String heading, List<String> items, int most) {
    if (!items.isEmpty()) {
      page.say(heading);
    }
    items.stream().limit(most).forEach(item -> page.say("  " + printable(item)));
    if (items.size() > most) {
      page.say("  and " + (items.size() - most) + " more, which the report lists");
    }
  }
}
