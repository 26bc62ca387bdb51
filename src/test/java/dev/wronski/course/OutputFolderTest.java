package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@DisplayName("Writing that is stopped leaves no drafts")
class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aClosedFolderTakesNothingMore() throws IOException {
    OutputFolder out = OutputFolder.open(folder, List.of());
    out.add("a.txt", "a");
    out.close();
    assertThatThrownBy(() -> out.add("b.txt", "b")).hasMessageContaining("stopped");
    assertThatThrownBy(out::commit).hasMessageContaining("stopped");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void javaRemovesThemWhenItEnds() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Stopped.class.getName(),
                folder.toString())
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("feedback")).isEmptyDirectory();
  }

  /** Ends between a draft and the commit, as after Ctrl-C. */
  static final class Stopped {
    private Stopped() {}

    public static void main(String[] arguments) throws IOException {
      OutputFolder.open(Path.of(arguments[0]), List.of()).add("feedback/s1.html", "page");
    }
  }
}
