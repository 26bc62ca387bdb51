package dev.wronski.cli;

import java.io.InputStream;
import java.io.Writer;
import java.util.List;

/** Runs each common path once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private static final List<List<String>> COMMANDS =
      List.of(
          List.of("check", "y'' + y = x", "x + A cos(x - B)"),
          List.of("check", "y'' + y = x", "A cos x + B sin x"),
          List.of("check", "y'' − y = 0", "A eˣ + B\\mathrm{e}^{x + 1}"),
          List.of("check", "y' = sqrt(y), y(0) = 1", "(x/2 + 0.99)^2"),
          List.of("check", "x dx + y dy = 0", "ln|x| + y^2/(1 + x) = C", "--format", "json"),
          List.of("solve", "y'' - 2y' + 10y = x^2 e^x sin 3x, y(0) = 0, y'(0) = 1", "--steps"),
          List.of("series", "x y'' + y' + x y = 0", "--steps"),
          List.of("value", "y'' = x y, y(0) = 1, y'(0) = 0", "--at", "2"),
          List.of("solve", "y''' + y' = tan x", "--format", "latex"),
          List.of("solve", "--help"));

  private Rehearsal() {}

  public static void main(String[] arguments) {
    for (List<String> command : COMMANDS) {
      new Main(InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter())
          .run(command.toArray(String[]::new));
    }
  }
}
