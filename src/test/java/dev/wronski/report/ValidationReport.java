package dev.wronski.report;

import static dev.wronski.course.page.AsciiDoc.escape;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.wronski.report.TestRun.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report in AsciiDoc. It depends on what the tests found, and not on their order. */
final class ValidationReport {
  static final String TITLE = "Wronski: validation report";

  private final StringBuilder text = new StringBuilder("= " + TITLE + "\n:sectids!:\n");

  private ValidationReport() {}

  static String of(List<TestRun> runs) {
    ValidationReport report = new ValidationReport();
    report.summary(runs);
    report.failures(runs);
    report.workedExamples(runs);
    figures(runs)
        .forEach(
            figure ->
                report.paragraph(
                    "."
                        + escape(figure.get("caption"))
                        + "\nimage::"
                        + figure.get("figure")
                        + ".svg[]"));
    grouped(runs, TestRun::packageName)
        .forEach(
            (name, inPackage) -> {
              report.paragraph("== Package " + escape(name));
              grouped(inPackage, TestRun::className).values().forEach(report::testClass);
            });
    return report.text.toString();
  }

  /** The figures that the tests drew, by name. */
  static List<Map<String, String>> figures(List<TestRun> runs) {
    return runs.stream()
        .flatMap(run -> run.examples().stream())
        .filter(entry -> entry.containsKey("figure"))
        .sorted(Comparator.comparing(entry -> entry.get("figure")))
        .toList();
  }

  private void summary(List<TestRun> runs) {
    paragraph(
        "`mvn verify` writes this file from the tests that it ran. A property is checked on random"
            + " cases drawn from its seed; its trials are the cases that were checked, without"
            + " those it discarded.");
    List<TestRun> properties = properties(runs);
    int trials = properties.stream().mapToInt(run -> run.trials().orElseThrow().checked()).sum();
    paragraph(
        String.format(
            Locale.ROOT,
            "* Properties: %s, in %,d trials.\n* Example tests: %s.",
            tally(properties),
            trials,
            tally(exampleTests(runs))));
  }

  private void failures(List<TestRun> runs) {
    table(
        "== Failures",
        "1,2",
        "|Class |Test",
        runs.stream()
            .filter(run -> run.result() == Result.FAILED)
            .map(run -> cells(run.simpleClassName(), run.label())));
  }

  private void workedExamples(List<TestRun> runs) {
    table(
        "== Worked examples",
        "3,4,4,2",
        "|Problem |Expected |Computed |Evidence",
        runs.stream()
            .flatMap(
                run ->
                    run.examples().stream()
                        .filter(example -> example.containsKey("example"))
                        .map(example -> row(example, run.result()))));
  }

  private static String row(Map<String, String> example, Result result) {
    String evidence = example.getOrDefault("evidence", "");
    return Stream.of("example", "expected", "computed")
            .map(key -> "|" + formula(example.getOrDefault(key, "")) + "\n")
            .collect(joining())
        + (result == Result.PASSED ? cells(evidence) : "|" + word(result))
        + (example.containsKey("note") ? "\n4+|Note: " + escape(example.get("note")) : "");
  }

  /** Text in a passthrough stays readable in the source, as escaped mathematics would not. */
  private static String formula(String plain) {
    return plain.isBlank() || plain.matches("(?s).*[\\\\\\]\\p{Cc}].*")
        ? escape(plain)
        : "pass:c[" + plain.replace("|", "\\|") + "]";
  }

  private void testClass(List<TestRun> runs) {
    String name = runs.get(0).simpleClassName();
    paragraph("=== " + escape(name));
    runs.stream()
        .map(TestRun::classLabel)
        .filter(label -> !name.endsWith(label.replace('$', '.')))
        .distinct()
        .sorted()
        .forEach(label -> paragraph("{empty}" + escape(label)));
    table(
        "",
        "10,>2,>2,>2",
        "|Property |Seed |Trials |Result",
        properties(runs).stream().map(ValidationReport::row));
    if (!exampleTests(runs).isEmpty()) {
      paragraph("Example tests: " + tally(exampleTests(runs)) + ".");
    }
  }

  private static String row(TestRun property) {
    PropertyHook.Trials trials = property.trials().orElseThrow();
    return cells(property.label(), trials.seed(), String.valueOf(trials.checked()))
        + " |"
        + word(property.result());
  }

  private void table(String heading, String columns, String header, Stream<String> rows) {
    String body = rows.sorted().collect(joining("\n"));
    if (!body.isEmpty()) {
      if (!heading.isEmpty()) {
        paragraph(heading);
      }
      paragraph("[%header,cols=\"" + columns + "\"]\n|===\n" + header + "\n" + body + "\n|===");
    }
  }

  private void paragraph(String markup) {
    text.append('\n').append(markup).append('\n');
  }

  private static String cells(String... texts) {
    return Stream.of(texts).map(cell -> "|" + escape(cell)).collect(joining(" "));
  }

  private static String tally(List<TestRun> runs) {
    return runs.isEmpty()
        ? "none"
        : runs.stream()
            .collect(groupingBy(TestRun::result, TreeMap::new, toList()))
            .entrySet()
            .stream()
            .map(entry -> entry.getValue().size() + " " + word(entry.getKey()))
            .collect(joining(", "));
  }

  private static String word(Result result) {
    return result == Result.FAILED ? "[.failed]#FAILED#" : result.name().toLowerCase(Locale.ROOT);
  }

  private static List<TestRun> properties(List<TestRun> runs) {
    return runs.stream().filter(run -> run.trials().isPresent()).toList();
  }

  private static List<TestRun> exampleTests(List<TestRun> runs) {
    return runs.stream().filter(run -> run.trials().isEmpty()).toList();
  }

  private static Map<String, List<TestRun>> grouped(
      List<TestRun> runs, Function<TestRun, String> key) {
    return runs.stream().collect(groupingBy(key, TreeMap::new, toList()));
  }
}
