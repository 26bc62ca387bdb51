package dev.wronski.report;

import dev.wronski.report.TestRun.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Keeps a record of each test that the platform runs or skips. */
final class Recorder implements TestExecutionListener {
  private static final int LONGEST_MESSAGE = 400;

  private final List<TestRun> runs = new ArrayList<>();
  private final Map<TestIdentifier, List<Map<String, String>>> entries = new HashMap<>();
  private TestPlan plan;

  synchronized List<TestRun> runs() {
    return List.copyOf(runs);
  }

  @Override
  public synchronized void testPlanExecutionStarted(TestPlan started) {
    plan = started;
  }

  @Override
  public synchronized void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
    if (Tests.KINDS.stream().anyMatch(entry.getKeyValuePairs()::containsKey)) {
      entries.computeIfAbsent(test, key -> new ArrayList<>()).add(entry.getKeyValuePairs());
    }
  }

  @Override
  public synchronized void executionSkipped(TestIdentifier test, String reason) {
    if (plan.getChildren(test).isEmpty()) {
      add(test, Result.SKIPPED, "");
    }
    plan.getChildren(test).forEach(child -> executionSkipped(child, reason));
  }

  @Override
  public synchronized void executionFinished(TestIdentifier test, TestExecutionResult outcome) {
    Result result =
        switch (outcome.getStatus()) {
          case SUCCESSFUL -> Result.PASSED;
          case ABORTED -> Result.SKIPPED;
          case FAILED -> Result.FAILED;
        };
    // A class whose set-up fails runs no test, and must show all the same.
    if (test.isTest() || result != Result.PASSED) {
      add(test, result, outcome.getThrowable().map(Recorder::message).orElse(""));
    }
  }

  private static String message(Throwable failure) {
    String text =
        Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName())
            .replaceAll("\\s+", " ")
            .strip();
    return text.codePoints()
        .limit(LONGEST_MESSAGE)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private void add(TestIdentifier test, Result result, String message) {
    // The report must be the same with and without a browser. A failure still fails the build.
    if (result != Result.FAILED && test.getTags().contains(TestTag.create("browser"))) {
      return;
    }
    TestIdentifier owner = owner(test);
    String className =
        owner.getSource().orElse(null) instanceof ClassSource source
            ? source.getClassName()
            : owner.getDisplayName();
    Optional<PropertyHook.Trials> trials =
        test.getSource().orElse(null) instanceof MethodSource method
            ? PropertyHook.take(className, method.getMethodName())
            : Optional.empty();
    runs.add(
        new TestRun(
            className,
            label(test),
            result,
            message,
            trials,
            entries.getOrDefault(test, List.of())));
  }

  /** One case of a parameterised test is named after its method too. */
  private String label(TestIdentifier test) {
    return plan.getParent(test)
            .filter(parent -> parent.getSource().orElse(null) instanceof MethodSource)
            .map(parent -> parent.getDisplayName().replaceFirst("\\(.*\\)$", "") + " ")
            .orElse("")
        + test.getDisplayName();
  }

  /** The class that holds the test, or else the engine. */
  private TestIdentifier owner(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof ClassSource
        ? test
        : plan.getParent(test).map(this::owner).orElse(test);
  }
}
