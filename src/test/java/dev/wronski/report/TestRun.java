package dev.wronski.report;

import dev.wronski.report.PropertyHook.Trials;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What became of one test.
 *
 * @param trials present for a property
 * @param examples the worked examples and figures that it published
 */
record TestRun(
    String className,
    String classLabel,
    String label,
    Result result,
    Optional<Trials> trials,
    List<Map<String, String>> examples) {

  enum Result {
    PASSED,
    FAILED,
    SKIPPED
  }

  String packageName() {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  String simpleClassName() {
    return className.substring(className.lastIndexOf('.') + 1).replace('$', '.');
  }
}
