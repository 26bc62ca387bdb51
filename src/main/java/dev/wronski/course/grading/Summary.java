package dev.wronski.course.grading;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run of {@link Grading} did.
 *
 * @param files what was written; the feedback pages are given by their folder
 * @param columns how the columns of the responses were understood
 * @param graded the students who have a total
 * @param pending the students whose total waits for a decision
 * @param toReview the answers that wait for a decision
 * @param unknown each row that belongs to no student, with the cause
 * @param missing the ids of the roster that have no response
 * @param repeated each student with several attempts, and the one that counts
 */
public record Summary(
    List<Path> files,
    List<String> columns,
    int graded,
    int pending,
    int toReview,
    List<String> unknown,
    List<String> missing,
    List<String> repeated,
    List<String> warnings) {
  public Summary {
    files = List.copyOf(files);
    columns = List.copyOf(columns);
    unknown = List.copyOf(unknown);
    missing = List.copyOf(missing);
    repeated = List.copyOf(repeated);
    warnings = List.copyOf(warnings);
  }

  /** Whether every response has become a grade. */
  public boolean isComplete() {
    return toReview == 0 && unknown.isEmpty();
  }

  /** The counts as a sentence. */
  public String counts() {
    return "Students graded: %d. Waiting for review: %d. Missing: %d. Unknown rows: %d."
        .formatted(graded, pending, missing.size(), unknown.size());
  }
}
