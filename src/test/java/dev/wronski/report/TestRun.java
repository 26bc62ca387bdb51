package dev.wronski.report;

import dev.wronski.report.PropertyHook.Trials;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What became of one test.
 *
 * @param message why it failed, or empty
 * @param trials present for a property
 * @param entries the worked examples, misprints and figures that it published
 */
record TestRun(
    String className,
    String label,
    Result result,
    String message,
    Optional<Trials> trials,
    List<Map<String, String>> entries) {

  enum Result {
    PASSED,
    FAILED,
    SKIPPED
  }

  /** The package below dev.wronski that it is about: its own, unless an entry names another. */
  String subject() {
    return entries.stream()
        .flatMap(entry -> Stream.ofNullable(entry.get("package")))
        .findFirst()
        .orElse(className.replaceFirst("^dev\\.wronski\\.", "").replaceFirst("\\.?[^.]*$", ""));
  }

  String simpleClassName() {
    return className.substring(className.lastIndexOf('.') + 1).replace('$', '.');
  }

  /** The label; a method's name that stands in for one is parted into words. */
  String sentence() {
    if (!label.matches("[a-z]\\w*")) {
      return label;
    }
    String words = label.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
