package dev.wronski.report;

import static dev.wronski.report.TestRun.Result.FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

@DisplayName("This report shows what ran, failures included")
@Isolated // It runs last, since it has to wait for the properties to finish.
class ValidationReportTest {
  private static List<TestRun> runs;
  private static String report;

  @BeforeAll
  static void runSpecimens() {
    Recorder recorder = new Recorder();
    synchronized (SideBySideEngine.JQWIK) {
      LauncherFactory.create(
              LauncherConfig.builder().enableLauncherSessionListenerAutoRegistration(false).build())
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(
                      selectClass(Specimens.Laws.class),
                      selectClass(Specimens.Worked.class),
                      selectClass(Specimens.BrokenSetUp.class))
                  .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                  .configurationParameter(SideBySideEngine.SWITCH, "false")
                  .build(),
              recorder);
    }
    runs = recorder.runs();
    report = ValidationReport.of(runs);
  }

  @Test
  void countsOnlyTheTrialsThatWereChecked() {
    assertThat(report).contains("|pass:c[An *even* digit \\| has an even square] |7 |5 |passed");
  }

  @Test
  void showsEveryKindOfFailureInItsPlace() {
    assertThat(report)
        .contains(
            "|This specimen fails on purpose |8 |3 |[.failed]#FAILED#",
            "|This specimen has no seed |none |0 |[.failed]#FAILED#",
            "|C\n|x\n|[.failed]#FAILED#",
            "|It is 4.\n|[.failed]#FAILED#",
            "Figure ([.failed]#FAILED#): It falls.",
            "Other tests, of fixed cases: 1 passed, 1 [.failed]#FAILED#, 1 skipped.");
  }

  @Test
  void putsFailuresFirstWithTheirMessages() {
    assertThat(report)
        .containsSubsequence(
            "3 passed, 5 [.failed]#FAILED#, 1 skipped.",
            "== Failures",
            "expected: \"C\" but was: \"x\"",
            "Specimens.BrokenSetUp",
            "== What is established");
    assertThat(ValidationReport.of(runs.stream().filter(run -> run.result() != FAILED).toList()))
        .doesNotContain("Failures", "FAILED");
  }

  @Test
  void sumsUpEachMethod() {
    assertThat(report)
        .contains(
            "|<<first-order,First-order equations>> |0 |0 |1 |0 |0 |passed",
            "|*All* |3 |8 |2 |1 |3 |[.failed]#FAILED#");
  }

  @ParameterizedTest
  @CsvSource({
    "solve.green, GREEN",
    "solve.green.unheard, GREEN",
    "solve.greenhouse, SOLVER",
    "algebra.series, ALGEBRA",
    "unheard.of, SOFTWARE",
    "'', SOFTWARE"
  })
  void aTestGoesToTheChapterOfItsNearestPackage(String name, Chapter chapter) {
    assertThat(Chapter.of(name)).isEqualTo(chapter);
  }

  @Test
  void thePageTypesetsFormulasKeepsTextAndHoldsItsPlots() {
    assertThat(ReportPage.of(runs))
        .contains(
            "aria-label=\"x y' = 1\"><svg",
            ">ln|x| + C<",
            ">2*x^2*e^x + &lt;C1&gt;<",
            "Note: The book drops the bars.",
            "An *even* digit | has",
            "<span class=\"failed\">FAILED</span>",
            "<img src=\"data:image/svg+xml;base64,")
        .doesNotContain("flat.svg");
  }

  @Test
  void doesNotDependOnTheOrderOfTheTests() {
    List<TestRun> reversed = new ArrayList<>(runs);
    Collections.reverse(reversed);
    assertThat(ValidationReport.of(reversed)).isEqualTo(report);
  }

  @Test
  void isWrittenOnlyByAFullRun() {
    Properties properties = new Properties();
    assertThat(ReportSession.folder(properties)).isEmpty();
    properties.setProperty("wronski.reports", "reports");
    assertThat(ReportSession.folder(properties)).contains(Path.of("reports"));
    properties.setProperty("test", "BallTest");
    assertThat(ReportSession.folder(properties)).isEmpty();
  }
}
