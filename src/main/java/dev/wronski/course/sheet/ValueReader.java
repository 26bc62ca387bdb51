package dev.wronski.course.sheet;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.variant.WholeNumbers;
import dev.wronski.course.yaml.YamlValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula in the parameters that may use {@link WholeNumbers}, as in gcd(a, b) or a mod 3.
 * Each call is read by itself, and a name stands for it while the rest is read as any formula is.
 */
record ValueReader(FormulaReader formulas, YamlValue value) {
  private static final int MOST_CALLS = 20;
  private static final Pattern CALL =
      Pattern.compile("(?i)(?<![a-z])\\\\?(gcd|lcm|min|max|mod|ceil|round)(?:ing)?\\s*+\\(");
  private static final Pattern INFIX = Pattern.compile("(?<=[\\w)])\\s++mod\\s");
  private static final Pattern PERCENT =
      Pattern.compile("\\s*+(\\w++|\\([^()]*+\\))\\s*+%\\s*+(\\w++)\\s*+");

  /**
   * Whether the text needs this reader. Elsewhere min and max may hold the variable, and are left
   * to the usual one.
   */
  static boolean isIn(String text) {
    return CALL.matcher(text).results().anyMatch(call -> !call.group(1).matches("(?i)min|max"))
        || INFIX.matcher(text).find();
  }

  Optional<Expr> read(String text) {
    if (CALL.matcher(text).results().count() > MOST_CALLS) {
      return value.mistake("A formula may call gcd and the like " + MOST_CALLS + " times at most.");
    }
    List<String> operands =
        Clauses.split(PERCENT.matcher(text).matches() ? text.replace("%", " mod ") : text, INFIX);
    if (operands.size() == 2) {
      return call(WholeNumbers.MOD, operands);
    }
    Map<Symbol, Expr> calls = new HashMap<>();
    String rest = text;
    for (Matcher call = CALL.matcher(rest); call.find(); call = CALL.matcher(rest)) {
      int end = call.end();
      while (end <= rest.length() && Clauses.depth(rest.substring(call.start(), end)) > 0) {
        end++;
      }
      if (end > rest.length()) {
        return value.mistake("The bracket after " + call.group(1) + " is not closed.");
      }
      Optional<Expr> read =
          call(
              WholeNumbers.valueOf(call.group(1).toUpperCase(Locale.ROOT)),
              Clauses.split(rest.substring(call.end(), end - 1), Clauses.COMMA));
      if (read.isEmpty()) {
        return read;
      }
      Symbol name = Symbol.of("call" + (char) ('a' + calls.size()));
      calls.put(name, read.get());
      rest = rest.substring(0, call.start()) + "(" + name.name() + ")" + rest.substring(end);
    }
    return formulas
        .inLetters(value, rest, calls.keySet())
        .map(formula -> formula.substituteAsGiven(calls));
  }

  private Optional<Expr> call(WholeNumbers function, List<String> typed) {
    if (!function.takes(typed.size())) {
      return value.mistake("Write " + function.word() + " as in " + function.example() + ".");
    }
    List<Expr> arguments = typed.stream().flatMap(argument -> read(argument).stream()).toList();
    return Optional.of(arguments).filter(all -> all.size() == typed.size()).map(function::of);
  }
}
