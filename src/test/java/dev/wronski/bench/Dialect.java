package dev.wronski.bench;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes Wronski's expressions for the peers, so that all get the same input. */
enum Dialect {
  SYMPY,
  MAXIMA;

  /** A formula in y(x). */
  String of(Expr expression) {
    return of(expression, List.of("y"), "x");
  }

  /** A system in t with conditions at 0: for systems.py, or as statements that set e and u. */
  String of(GeneralProblem system) {
    List<String> names = system.symbols().stream().map(Symbol::name).toList();
    String unknowns = names.stream().map(name -> name + "(t)").collect(Collectors.joining(","));
    String equations =
        system.equations().stream()
            .map(equation -> of(equation.difference(), names, "t") + (this == SYMPY ? "" : " = 0"))
            .collect(Collectors.joining(","));
    List<String> conditions =
        system.conditions().stream()
            .map(
                condition ->
                    (this == SYMPY ? "(%s, %s)," : "atvalue(%s, t = 0, %s)$ ")
                        .formatted(
                            of(condition.values().get(0).function(), names, "t"),
                            of(condition.equation().right())))
            .toList();
    return (this == SYMPY
            ? "[%2$s];[%3$s];[%1$s]"
            : "remove([" + String.join(",", names) + "], atvalue)$ %s e: [%s]$ u: [%s]$")
        .formatted(String.join("", conditions), equations, unknowns);
  }

  private String of(Expr expression, List<String> unknowns, String variable) {
    String applied = this == SYMPY || unknowns.size() > 1 ? "(" + variable + ")" : "";
    String plain =
        Pattern.compile("\\b(" + String.join("|", unknowns) + ")\\b('*)")
            .matcher(Notation.PLAIN.print(expression))
            .replaceAll(
                match ->
                    match.group(2).isEmpty()
                        ? match.group(1) + applied
                        : (this == SYMPY ? "diff(" : "'diff(")
                            + match.group(1)
                            + applied
                            + ","
                            + variable
                            + ","
                            + match.group(2).length()
                            + ")");
    return this == SYMPY
        ? plain
            .replaceAll("\\bi\\b", "I")
            .replaceAll("\\b([A-HJ-Z]|alpha|beta|gamma|lambda)\\b", "c_$1")
        : plain.replaceAll("\\b(pi|i)\\b", "%$1");
  }
}
