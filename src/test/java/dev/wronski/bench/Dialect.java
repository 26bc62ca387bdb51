package dev.wronski.bench;

import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import java.util.regex.Pattern;

/** Writes Wronski's expressions for the peers, so that all get the same input. */
enum Dialect {
  SYMPY,
  MAXIMA;

  private static final Pattern UNKNOWN = Pattern.compile("\\by\\b('*)");

  String of(Expr expression) {
    String plain =
        UNKNOWN
            .matcher(Notation.PLAIN.print(expression))
            .replaceAll(
                match ->
                    match.group(1).isEmpty()
                        ? (this == SYMPY ? "y(x)" : "y")
                        : (this == SYMPY ? "diff(y(x),x," : "'diff(y,x,")
                            + match.group(1).length()
                            + ")");
    return this == SYMPY
        ? plain
            .replaceAll("\\bi\\b", "I")
            .replaceAll("\\b([A-HJ-Z]|alpha|beta|gamma|lambda)\\b", "c_$1")
        : plain.replaceAll("\\b(pi|i)\\b", "%$1");
  }
}
