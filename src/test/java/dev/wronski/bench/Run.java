package dev.wronski.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One finished process, measured by GNU time.
 *
 * @param millis its wall-clock time
 * @param megabytes its peak resident memory
 */
record Run(List<String> lines, double millis, long megabytes) {
  static Run of(String input, String... command) throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("bench", ".in"), input);
    Path memory = Files.createTempFile("bench", ".time");
    try {
      List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", memory.toString()));
      timed.addAll(List.of(command));
      ProcessBuilder builder =
          new ProcessBuilder(timed)
              .redirectInput(in.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().putIfAbsent("WRONSKI_JAVA_OPTS", "-Xmx512m");
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(
            command[0] + " failed. docs/measurements.md lists what must be installed.");
      }
      double millis = (System.nanoTime() - start) / 1e6;
      return new Run(
          output.lines().toList(), millis, Long.parseLong(Files.readString(memory).strip()) / 1024);
    } finally {
      Files.delete(in);
      Files.delete(memory);
    }
  }

  static double median(Stream<Double> values) {
    List<Double> sorted = values.sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** The last lines of the output. */
  List<String> last(int count) {
    return lines.subList(lines.size() - count, lines.size());
  }
}
