package dev.wronski.report;

import static dev.wronski.report.Document.literal;
import static dev.wronski.report.Document.number;
import static dev.wronski.report.Document.row;
import static dev.wronski.report.Document.word;

import dev.wronski.report.TestRun.Result;
import dev.wronski.report.Tests.Entry;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report in AsciiDoc. It depends on what the tests found, and not on their order. */
final class ValidationReport {
  static final String TITLE = "Wronski: validation report";

  private final Document document = new Document();
  private final Tests all;
  private final List<Chapter> chapters;
  private final UnaryOperator<String> mathematics;

  private ValidationReport(Tests all, UnaryOperator<String> mathematics) {
    this.all = all;
    this.chapters = Stream.of(Chapter.values()).filter(c -> all.in(c).size() > 0).toList();
    this.mathematics = mathematics;
  }

  /** With formulas as they are typed, which reads the same in any viewer. */
  static String of(List<TestRun> runs) {
    return of(runs, text -> literal(text.replace("$", "")));
  }

  /** The function gives the markup for a text with formulas between dollar signs. */
  static String of(List<TestRun> runs, UnaryOperator<String> mathematics) {
    return new ValidationReport(new Tests(runs), mathematics).write();
  }

  private String write() {
    document.add("= " + TITLE + "\n:sectids!:");
    document.add(
        "`mvn verify` writes this report from the tests that it ran. A failure shows here and"
            + " fails the build. Tests in this run: "
            + all.tally()
            + ".");
    failures();
    document.add(Preface.TEXT);
    summary();
    chapters.stream().filter(chapter -> chapter != Chapter.SOFTWARE).forEach(this::chapter);
    misprints();
    if (chapters.contains(Chapter.SOFTWARE)) {
      chapter(Chapter.SOFTWARE);
    }
    return document.source();
  }

  private void failures() {
    document.table(
        "== Failures",
        "2,3,4",
        "|Part |Test |Message",
        all.failed().runs().stream()
            .map(
                run ->
                    row(
                        Chapter.of(run.subject()).link(),
                        literal(run.simpleClassName() + ": " + run.label()),
                        literal(run.message())))
            .sorted());
  }

  private void summary() {
    document.table(
        "== Summary",
        "8,>2,>2,>2,>2,>2,>2",
        "|Method |Properties |Trials |Examples |Misprints |Other tests |Result",
        Stream.concat(
            chapters.stream().map(chapter -> totals(chapter.link(), all.in(chapter))),
            Stream.of(totals("*All*", all))));
    if (!all.entries("misprint").isEmpty()) {
      document.add("The <<misprints,misprints>> in the sources have a section of their own.");
    }
  }

  private static String totals(String name, Tests tests) {
    int skipped = tests.where(run -> run.result() == Result.SKIPPED).size();
    return row(
        name,
        number(tests.properties().size()),
        number(tests.trials()),
        number(tests.entries("example").size()),
        number(tests.entries("misprint").size()),
        number(tests.others().size()),
        tests.failed().size() > 0
            ? Document.FAILED
            : skipped > 0 ? skipped + " skipped" : "passed");
  }

  private void chapter(Chapter chapter) {
    Tests tests = all.in(chapter);
    document.add(chapter.opening());
    document.table(
        "",
        "14,>2,>2,>2",
        "|Property |Seed |Trials |Result",
        tests.properties().runs().stream()
            .sorted(
                Comparator.comparing(TestRun::className).thenComparing(ValidationReport::property))
            .map(ValidationReport::property));
    document.table(
        "",
        "6,6,6,>2",
        "|Worked example |Expected |Computed |Evidence",
        tests.entries("example").stream().map(this::example));
    tests.entries("figure").forEach(this::figure);
    if (tests.others().size() > 0) {
      document.add("Other tests, of fixed cases: " + tests.others().tally() + ".");
    }
  }

  private static String property(TestRun run) {
    PropertyHook.Trials trials = run.trials().orElseThrow();
    return row(
        literal(run.sentence()),
        literal(trials.seed()),
        number(trials.checked()),
        word(run.result()));
  }

  private String example(Entry entry) {
    return cells(entry, "example", "expected", "computed")
        + (entry.get("note").isEmpty() ? "" : "\n4+|Note: " + mathematics.apply(entry.get("note")));
  }

  private void figure(Entry entry) {
    document.add("image::" + entry.get("figure") + ".svg[A plot of error against terms]");
    document.add(
        "Figure"
            + (entry.result() == Result.PASSED ? "" : " (" + word(entry.result()) + ")")
            + ": "
            + mathematics.apply(entry.get("caption")));
  }

  private void misprints() {
    document.table(
        """
        [#misprints]
        == Misprints in the sources

        Each row comes from a test that puts the printed version to work, and asserts that it fails
        where the right one holds.
        """,
        "4,4,4,7,>2",
        "|Place |Printed |Right |Computation |Evidence",
        chapters.stream()
            .filter(chapter -> !all.in(chapter).entries("misprint").isEmpty())
            .flatMap(
                chapter ->
                    Stream.concat(
                        Stream.of("5+|*" + chapter.link() + "*"),
                        all.in(chapter).entries("misprint").stream()
                            .map(e -> cells(e, "misprint", "printed", "right", "computation")))));
  }

  /** These fields, then the evidence. A test that did not pass is evidence of nothing. */
  private String cells(Entry entry, String... keys) {
    return Stream.of(keys)
            .map(key -> row(mathematics.apply(entry.get(key))) + "\n")
            .collect(Collectors.joining())
        + row(
            entry.result() == Result.PASSED
                ? literal(entry.get("evidence"))
                : word(entry.result()));
  }
}
