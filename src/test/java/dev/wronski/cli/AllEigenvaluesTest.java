package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllEigenvaluesTest {
  private static final String STRING = "y'' + lambda y = 0, y'(0) = 0, y'(pi) = 0";

  private static String run(int code, String... arguments) {
    StringWriter out = new StringWriter();
    assertThat(new Main(InputStream.nullInputStream(), out, out).run(arguments))
        .as("%s", out)
        .isEqualTo(code);
    return out.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ y'' + lambda y = 0, y'(0) = 0, y'(pi) = 0;--format;json ¦ "eigenvalues":["0","n^2"],"eigenfunctions":["1","cos(n*x)"]
          0 ¦ y'' + lambda y = 0, y(0) = 0, y'(1) + y(1) = 0;--format;json ¦ "eigenvalues":["tan(sqrt(lambda)) = -sqrt(lambda)"]
          0 ¦ a y'' + b c y = 0, y(0) = 0, y(pi) = 0;--letter;c ¦ c_n = n^2 a/b
          0 ¦ y'' = k^2 y, y(0) = 0, y(1) = 0 ¦ There is no real eigenvalue.
          2 ¦ a y'' + b c y = 0, y(0) = 0, y(pi) = 0 ¦ Any of a, b and c could be the eigenvalue
          2 ¦ y'' + lambda y = 0, y(0) = 0, y(1) = 0;--letter;q ¦ no parameter 'q'
          2 ¦ y'' + lambda y = 0, y(0) = 0, y(1) = 0;--index;1 ¦ not both
          2 ¦ y'' + lambda y = 0, y(0) = 0, y(1) = 0;--digits;201 ¦ from 1 to 200
          2 ¦ y'' + lambda y = 1, y(0) = 0, y(1) = 0 ¦ linear and homogeneous
          2 ¦ y'' + lambda y = 0, y(0) = 1, y(1) = 0 ¦ conditions must be homogeneous
          2 ¦ y'' + lambda y = 0, y(0) = 0 ¦ needs 2 conditions
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    assertThat(run(code, ("eigen;--all;" + arguments).split(";", -1))).contains(words);
  }

  @Test
  void drawsTheFirstEigenfunctions(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("modes.svg");
    run(0, "eigen", STRING, "--all", "--plot", file.toString());
    assertThat(Files.readString(file)).contains("λ = 0", "λ = 1", "λ = 4", "λ = 9");
  }

  @Test
  void optionsForAllAreRefusedWithAnIndex() {
    assertThat(run(2, "eigen", STRING, "--plot", "modes.svg")).contains("give --all too");
  }
}
