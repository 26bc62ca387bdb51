package dev.wronski.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void progressIsABarOnATerminalAndAFewLinesElsewhere() {
    for (StringWriter shown : List.of(out, err)) {
      try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(shown), shown == out)) {
        IntStream.rangeClosed(0, 200).forEach(done -> display.at("Solving", done, 200));
      }
    }
    assertThat(out.toString()).contains("\r", "100%", "200/200").endsWith("\n");
    assertThat(err.toString().lines()).hasSize(5).endsWith("Solving: 200 of 200 done");
  }
}
