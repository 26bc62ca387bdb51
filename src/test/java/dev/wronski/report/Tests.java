package dev.wronski.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.wronski.report.TestRun.Result;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Some of the tests that ran, with what they published and what they add up to. */
record Tests(List<TestRun> runs) {
  /** The kinds of entry, each named by the key of its heading. */
  static final List<String> KINDS = List.of("example", "misprint", "figure");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Something that a test published, and what became of that test. */
  record Entry(Map<String, String> fields, Result result) {
    String get(String key) {
      return fields.getOrDefault(key, "");
    }
  }

  Tests where(Predicate<TestRun> condition) {
    return new Tests(runs.stream().filter(condition).toList());
  }

  Tests in(Chapter chapter) {
    return where(run -> Chapter.of(run.subject()) == chapter);
  }

  Tests properties() {
    return where(run -> run.trials().isPresent());
  }

  /** The tests of fixed cases that have no row of their own. */
  Tests others() {
    return where(run -> run.trials().isEmpty() && run.entries().isEmpty());
  }

  Tests failed() {
    return where(run -> run.result() == Result.FAILED);
  }

  int size() {
    return runs.size();
  }

  int trials() {
    return runs.stream().flatMap(run -> run.trials().stream()).mapToInt(t -> t.checked()).sum();
  }

  /** The entries of a kind, in an order that does not depend on that of the tests. */
  List<Entry> entries(String kind) {
    return runs.stream()
        .flatMap(run -> run.entries().stream().map(fields -> new Entry(fields, run.result())))
        .filter(entry -> entry.fields().containsKey(kind))
        .sorted(
            Comparator.comparing((Entry entry) -> withNumbersInOrder(entry.get(kind)))
                .thenComparing(entry -> new TreeMap<>(entry.fields()).toString())
                .thenComparing(Entry::result))
        .toList();
  }

  /** A key by which Δ₃ comes before Δ₁₀. */
  private static String withNumbersInOrder(String text) {
    return NUMBER
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }

  /** Such as "12 passed, 1 skipped". */
  String tally() {
    return runs.stream()
        .collect(groupingBy(TestRun::result, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(entry -> Document.number(entry.getValue()) + " " + Document.word(entry.getKey()))
        .collect(joining(", "));
  }
}
