package dev.wronski.report;

import dev.wronski.report.TestRun.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final List<TestRun> runs = new ArrayList<>();
  private final Map<TestIdentifier, List<Map<String, String>>> examples = new HashMap<>();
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
    if (entry.getKeyValuePairs().containsKey("example")
        || entry.getKeyValuePairs().containsKey("figure")) {
      examples.computeIfAbsent(test, key -> new ArrayList<>()).add(entry.getKeyValuePairs());
    }
  }

  @Override
  public synchronized void executionSkipped(TestIdentifier test, String reason) {
    if (plan.getChildren(test).isEmpty()) {
      add(test, Result.SKIPPED);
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
      add(test, result);
    }
  }

  private void add(TestIdentifier test, Result result) {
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
            owner.getDisplayName(),
            test.getDisplayName(),
            result,
            trials,
            examples.getOrDefault(test, List.of())));
  }

  /** The class that holds the test, or else the engine. */
  private TestIdentifier owner(TestIdentifier test) {
    return test.getSource().orElse(null) instanceof ClassSource
        ? test
        : plan.getParent(test).map(this::owner).orElse(test);
  }
}
