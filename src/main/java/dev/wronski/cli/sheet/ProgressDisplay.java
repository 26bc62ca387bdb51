package dev.wronski.cli.sheet;

import static java.util.Objects.requireNonNull;

import dev.wronski.course.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows progress on standard error: a bar on a terminal, and elsewhere a few plain lines. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int COLUMNS = 76;
  private static final int REDRAW_MILLIS = 200;
  private static final int LINES_FOR_A_STAGE = 4;

  /** A stage of fewer parts gets one line. */
  private static final int MANY = 20;

  private final PrintWriter err;
  private final boolean terminal;
  private @Nullable ProgressBar bar;

  ProgressDisplay(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Linux tells where standard error leads. Elsewhere, Java only knows of input and output. */
  static boolean isOnATerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole() && !Files.isRegularFile(Path.of("/dev/stderr"));
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    return System.console() != null;
  }

  @Override
  public void at(String stage, int done, int total) {
    if (terminal && total > 0) {
      if (done == 0) {
        close();
        bar = bar(stage, total);
      }
      requireNonNull(bar).stepTo(done);
    } else if (done == 0) {
      err.println(stage);
    } else if (total >= MANY
        && done * LINES_FOR_A_STAGE / total > (done - 1) * LINES_FOR_A_STAGE / total) {
      err.println(stage + ": " + done + " of " + total + " done");
    }
  }

  private ProgressBar bar(String stage, int total) {
    return new ProgressBarBuilder()
        .setTaskName("%-11s".formatted(stage))
        .setInitialMax(total)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(this::redraw, COLUMNS))
        .build();
  }

  private void redraw(String line) {
    err.print("\r" + line);
    err.flush();
  }

  /** Ends the line of the bar, so that what follows starts on its own. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.println();
    }
  }
}
