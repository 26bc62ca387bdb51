package dev.wronski.cli.request;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.regex.Pattern;

/** A function as it was typed. Its variable is x, or t if it has a t and no x. */
public record TypedFunction(Expr typed, Symbol variable, List<Sentence> notes) {
  private static final Pattern INFINITY = Pattern.compile("(?i)∞|inf|\\boo\\b");

  /** What may have infinity for a bound. */
  private static final Pattern BOUNDS = Pattern.compile("(?i)sum|int|[Σ∑∫]");

  public static TypedFunction read(String what, String text) {
    TypedFunction inX = read(what, text, "x");
    return !inX.typed.has(inX.variable) && inX.typed.has(Symbol.of("t"))
        ? read(what, text, "t")
        : inX;
  }

  private static TypedFunction read(String what, String text, String variable) {
    if (INFINITY.matcher(text).find() && !BOUNDS.matcher(text).find()) {
      throw new BadRequestException("The " + what + " must be finite.");
    } else if (text.contains("=")) {
      throw new BadRequestException("Type the " + what + " alone, with no = in it.");
    }
    try {
      TypedFormula reader = TypedFormula.read(text, Symbol.of(variable), List.of());
      List<Expr> values = reader.values();
      Expr typed = values.get(0);
      if (values.size() > 1
          || typed.canonical().has(Constant.I)
          || typed.calls(INTEGRAL)
          || typed.calls(VALUE_AT)) {
        throw new BadRequestException(
            "The " + what + " must be one real formula, with no indefinite integral in it.");
      }
      return new TypedFunction(typed, Symbol.of(variable), reader.notes());
    } catch (UnreadableException malformed) {
      throw new BadRequestException(
          "The "
              + what
              + " cannot be read. "
              + malformed.withCaret().replace("The answer", "It").replace("the answer", "it"));
    }
  }

  public Expr function() {
    return typed.canonical();
  }
}
