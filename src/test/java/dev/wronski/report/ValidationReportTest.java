package dev.wronski.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.wronski.course.page.Html;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

@DisplayName("This report shows what ran, failures included")
class ValidationReportTest {
  private static List<TestRun> runs;
  private static String report;

  @BeforeAll
  static void runSpecimens() {
    Recorder recorder = new Recorder();
    LauncherFactory.create(
            LauncherConfig.builder().enableLauncherSessionListenerAutoRegistration(false).build())
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    selectClass(Specimens.Laws.class),
                    selectClass(Specimens.Worked.class),
                    selectClass(Specimens.BrokenSetUp.class))
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build(),
            recorder);
    runs = recorder.runs();
    report = ValidationReport.of(runs);
  }

  @Test
  void countsOnlyTheTrialsThatWereChecked() {
    assertThat(report).contains("|An even digit &#124; has an even square |7 |5 |passed");
  }

  @Test
  void showsEveryKindOfFailure() {
    assertThat(report)
        .contains(
            "|This specimen fails on purpose |8 |3 |[.failed]#FAILED#",
            "|This specimen has no seed |none |0 |[.failed]#FAILED#",
            "|pass:c[x]\n|[.failed]#FAILED#",
            "== Failures",
            "|Specimens.BrokenSetUp |",
            "Example tests: 2 passed, 2 [.failed]#FAILED#, 1 skipped.");
  }

  @Test
  void keepsLabelsAndFormulasAsText() {
    assertThat(Html.page("", report))
        .contains(
            ">ln|x| + C<",
            ">2*x^2*e^x + &lt;C1&gt;<",
            "Note: The book drops the bars.",
            "Laws of &#42;small&#42; numbers");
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
