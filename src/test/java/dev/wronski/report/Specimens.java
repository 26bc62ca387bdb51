package dev.wronski.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Examples;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Evidence;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Tests for the report's own test to run. Some fail on purpose; Maven skips nested classes. */
final class Specimens {
  private Specimens() {}

  static class Laws {
    @Property(seed = "7", tries = 100)
    @Label("An *even* digit | has an even square")
    boolean evenSquares(@ForAll @IntRange(max = 9) int n) {
      Assume.that(n % 2 == 0);
      return n * n % 2 == 0;
    }

    @Property(seed = "8")
    @Label("This specimen fails on purpose")
    boolean fails(@ForAll @IntRange(max = 9) int n) {
      return n < 2;
    }

    @Property
    boolean thisSpecimenHasNoSeed(@ForAll int n) {
      return n <= Math.max(n, 0);
    }

    @Example
    void needsNoSeed() {}
  }

  static class Worked {
    @Test
    @Tag("browser")
    void isLeftOutOfTheCounts() {
      org.junit.jupiter.api.Assumptions.abort("There is no browser.");
    }

    @Test
    void right(TestReporter reporter) {
      reporter.publishEntry(
          Map.of(
              "example",
              "$x y' = 1$",
              "package",
              "solve.first.unheard",
              "expected",
              "ln|x| + C",
              "computed",
              "2*x^2*e^x + <C1>",
              "evidence",
              "proved",
              "note",
              "The book drops the bars."));
    }

    @Test
    void wrong(TestReporter reporter) {
      reporter.publishEntry(
          Map.of("example", "y' = 0", "expected", "C", "computed", "x", "evidence", "proved"));
      assertThat("x").isEqualTo("C");
    }

    @Test
    void wrongAboutASource(TestReporter reporter) {
      Examples.misprint(reporter, "A sum", "2 + 2 = 4", "2 + 2 = 5", "It is 4.", Evidence.REFUTED);
      Examples.plot(reporter, "flat", "It falls.", new Plot("Flat", "x", "y", List.of(), true));
      assertThat(2 + 2).isEqualTo(5);
    }

    @Test
    @Disabled("a specimen")
    void skipped() {}
  }

  static class BrokenSetUp {
    @BeforeAll
    static void setUp() {
      assertThat("a specimen").isEmpty();
    }

    @Test
    void neverRuns() {}
  }
}
