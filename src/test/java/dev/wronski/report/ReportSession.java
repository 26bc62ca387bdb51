package dev.wronski.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Writes the report when Maven has run all the tests. It does so when the launcher closes, since an
 * exception fails the build there and would only be logged in a test listener.
 */
public final class ReportSession implements LauncherSessionListener {
  private final Recorder recorder = new Recorder();

  /** Where the report goes: nowhere outside Maven, or if an option picks only some tests. */
  static Optional<Path> folder(Properties properties) {
    boolean partial =
        Stream.of(
                "test",
                "groups",
                "excludedGroups",
                "surefire.includes",
                "surefire.excludes",
                "surefire.includesFile",
                "surefire.excludesFile",
                "surefire.includeJUnit5Engines",
                "surefire.excludeJUnit5Engines",
                "surefire.skipAfterFailureCount",
                "forkCount",
                "reuseForks")
            .anyMatch(option -> !properties.getProperty(option, "").isEmpty());
    return Optional.ofNullable(properties.getProperty("wronski.reports"))
        .filter(folder -> !partial)
        .map(Path::of);
  }

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    session.getLauncher().registerTestExecutionListeners(recorder);
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    List<TestRun> runs = recorder.runs();
    if (!runs.isEmpty()) {
      folder(System.getProperties()).ifPresent(folder -> write(runs, folder));
    }
  }

  private static void write(List<TestRun> runs, Path folder) {
    String report = ValidationReport.of(runs);
    try {
      Files.createDirectories(folder);
      for (Tests.Entry figure : new Tests(runs).entries("figure")) {
        Files.writeString(folder.resolve(figure.get("figure") + ".svg"), figure.get("svg"));
      }
      Files.writeString(folder.resolve("validation.adoc"), report);
      Files.writeString(folder.resolve("validation.html"), ReportPage.of(runs));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
