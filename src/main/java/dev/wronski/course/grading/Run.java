package dev.wronski.course.grading;

import dev.wronski.course.Exercise;
import dev.wronski.course.OutputFolder;
import dev.wronski.course.Sheet;
import dev.wronski.course.table.Roster;
import dev.wronski.course.table.Student;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One grading of a class, from the tables that were read to the files. */
final class Run {
  private static final String GRADEBOOK = "gradebook.csv";
  private static final String REPORT = "report.html";
  private static final String FEEDBACK = "feedback";

  /** So many answers with not one correct suggest a wrong column or a wrong sheet. */
  private static final int SUSPICIOUS = 5;

  private final Sheet sheet;
  private final List<Question> questions;
  private final Optional<Roster> roster;
  private final Responses responses;
  private final Path folder;
  private final Enrolment enrolment;
  private final List<Student> students;
  private final ReviewFile reviewFile;
  private final ReviewList review;
  private final Marker marker;

  Run(
      Sheet sheet,
      Optional<Roster> roster,
      Responses responses,
      Path folder,
      Optional<Charset> encoding)
      throws IOException {
    this.sheet = sheet;
    this.questions = Question.of(sheet);
    this.roster = roster;
    this.responses = responses;
    this.folder = folder;
    this.enrolment = new Enrolment(responses, roster);
    this.students = enrolment.submissions().stream().map(Submission::student).toList();
    this.reviewFile = new ReviewFile(folder);
    this.review = new ReviewList(questions, students);
    if (Files.exists(reviewFile.path())) {
      review.read(reviewFile.path(), encoding);
    }
    this.marker = new Marker(enrolment.submissions(), roster.isPresent());
  }

  Summary write(OutputFolder out, Attempts rule, Gradebook gradebook, boolean showsSolutions)
      throws IOException {
    Examiner examiner =
        new Examiner(questions, rule, new Chronology(responses.attempts()), marker, review);
    FeedbackPages pages =
        new FeedbackPages(sheet.title(), Question.total(questions), marker, showsSolutions);
    List<Result> results =
        onAllCores(
            enrolment.submissions().stream()
                .<Callable<Result>>map(
                    submission ->
                        () -> {
                          Result result = examiner.result(submission);
                          out.add(FEEDBACK + "/" + pageName(result.student()), pages.page(result));
                          return result;
                        })
                .toList());
    Summary summary = summary(results, gradebook);
    String title = sheet.title().plainText();
    out.add(GRADEBOOK, gradebook.text(title, questions, results));
    out.add(REPORT, ClassReport.page(title, questions, results, summary));
    reviewFile.draft(out, review.text(results), review.hasEntries());
    out.commit();
    return summary;
  }

  private static String pageName(Student student) {
    return student.fileName() + ".html";
  }

  /** After a failure nothing more is started, and what has started is waited for. */
  private static List<Result> onAllCores(List<Callable<Result>> work) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<Future<Result>> futures = work.stream().map(pool::submit).toList();
    pool.shutdown();
    try {
      try {
        List<Result> results = new ArrayList<>();
        for (Future<Result> future : futures) {
          results.add(future.get());
        }
        return results;
      } finally {
        futures.forEach(future -> future.cancel(false));
        pool.awaitTermination(1, TimeUnit.DAYS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the grading was interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof IOException unwritable) {
        throw unwritable;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed.getCause());
    }
  }

  private Summary summary(List<Result> results, Gradebook gradebook) throws IOException {
    return new Summary(
        Stream.of(GRADEBOOK, ReviewFile.NAME, REPORT, FEEDBACK).map(folder::resolve).toList(),
        responses.mapping(),
        (int) results.stream().filter(result -> result.total().isPresent()).count(),
        (int) results.stream().filter(Result::isPending).count(),
        (int)
            results.stream()
                .flatMap(each -> each.grades().stream())
                .filter(Grade::isPending)
                .count(),
        enrolment.unknown(),
        results.stream().filter(Result::isMissing).map(result -> result.student().id()).toList(),
        results.stream().flatMap(result -> result.repeats().stream()).toList(),
        warnings(results, gradebook));
  }

  private List<String> warnings(List<Result> results, Gradebook gradebook) throws IOException {
    List<String> warnings = new ArrayList<>(roster.map(Roster::warnings).orElse(List.of()));
    warnings.addAll(responses.warnings());
    warnings.addAll(enrolment.warnings());
    if (roster.isEmpty() && sheet.exercises().stream().anyMatch(Exercise::varies)) {
      warnings.add(
          "The exercises vary, and there is no roster. The answers were graded against "
              + (marker.usesCommonVariant()
                  ? "the handout without a roster, which they fit best."
                  : "the variants of the ids in the responses.")
              + " If the handouts were made from a roster, name it with --roster.");
    }
    gradebook.warning(students, roster.isPresent()).ifPresent(warnings::add);
    for (Question question : questions) {
      List<Checked> marks =
          results.stream()
              .filter(result -> !result.isMissing())
              .flatMap(result -> result.grades().get(question.number() - 1).checked().stream())
              .toList();
      if (marks.isEmpty()) {
        warnings.add("Nobody has answered " + question + ", so all get 0. Check its column.");
      } else if (marks.size() >= SUSPICIOUS && marks.stream().noneMatch(Checked::isCorrect)) {
        warnings.add(
            "No answer to %s is correct. Check its column, and that sheet and roster are those of the handouts."
                .formatted(question));
      }
    }
    int unused = review.unused(results).size();
    if (unused > 0) {
      warnings.add(
          "Decisions about no answer that now counts: %d. They are kept at the end of review.csv."
              .formatted(unused));
    }
    leftOver().ifPresent(warnings::add);
    return warnings;
  }

  private Optional<String> leftOver() throws IOException {
    Set<String> written = students.stream().map(Run::pageName).collect(Collectors.toSet());
    try (Stream<Path> files = Files.list(folder.resolve(FEEDBACK))) {
      return files
          .filter(file -> file.toString().endsWith(".html"))
          .filter(file -> !written.contains(String.valueOf(file.getFileName())))
          .min(Comparator.naturalOrder())
          .map(
              file ->
                  "Pages of an earlier run, such as " + file + ", are of nobody in this class.");
    }
  }
}
