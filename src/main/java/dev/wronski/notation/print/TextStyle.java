package dev.wronski.notation.print;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Greek;

/** The notation for people at a terminal. */
public final class TextStyle implements Style {
  @Override
  public String symbol(Symbol symbol) {
    String stem = symbol.name().replaceFirst("[\\d_].*", "");
    String index = symbol.name().substring(stem.length());
    return Greek.letter(stem)
        + (index.length() > 2 && index.startsWith("_") ? "_{" + index.substring(1) + "}" : index)
        + (symbol.primes() > 4 ? "^(" + symbol.primes() + ")" : "'".repeat(symbol.primes()));
  }

  @Override
  public String constant(Constant constant) {
    return switch (constant) {
      case PI -> "π";
      case I -> "i";
      case INFINITY -> "∞";
      case EULER_GAMMA -> "γ";
    };
  }

  @Override
  public String times(String left, String right) {
    if (Character.isDigit(right.charAt(0))) {
      return left + "*" + right;
    }
    boolean afterNumber = left.chars().allMatch(c -> Character.isDigit(c) || c == '.');
    boolean beforeWord =
        right.length() > 1
            && Character.isLetter(right.charAt(0))
            && Character.isLetter(right.charAt(1));
    return afterNumber && !beforeWord && !right.matches("[eE]\\d.*")
        ? left + right
        : left + " " + right;
  }

  @Override
  public String call(Call call, String exponent, Parts parts) {
    Expr u = call.argument();
    String argument = parts.print(u);
    String raised = exponent.isEmpty() ? "" : "^" + exponent;
    String name = Style.bookName(call.function());
    if (call.function().isBessel()) {
      Expr order = call.parts().get(0);
      boolean bare =
          Style.isSimple(order)
              && (order instanceof Rational || parts.print(order).matches("[a-zα-ω]"));
      return name
          + "_"
          + (bare ? parts.print(order) : bracket(parts.print(order)))
          + bracket(argument)
          + raised;
    } else if (call.function().isCircular() || call.function().isHyperbolic() || call.is(LOG)) {
      return name + raised + (call.is(LOG) && u.is(ABS) ? argument : bracket(argument));
    }
    return switch (call.function()) {
          case EXP -> u.equals(ONE) ? "e" : power("e", argument, Style.isSimple(u));
          case ABS -> u.calls(ABS) ? "abs" + bracket(argument) : "|" + argument + "|";
          case GAMMA -> "Γ" + bracket(argument);
          case DIRAC -> "δ" + bracket(argument);
          case DIRAC_DERIVATIVE -> symbol(Style.impulse(call)) + bracket(argument);
          case LAPLACE -> "L{" + argument + "}";
          case INVERSE_LAPLACE -> "L⁻¹{" + argument + "}";
          case CASES -> cases(call, parts);
          case DEFINITE_INTEGRAL ->
              "∫_"
                  + bound(call.parts().get(2), parts)
                  + "^"
                  + bound(u, parts)
                  + " "
                  + operand(call, parts)
                  + " d"
                  + parts.print(call.parts().get(1));
          case SUM ->
              "Σ_"
                  + bracket(
                      parts.print(call.parts().get(1)) + "=" + parts.print(call.parts().get(2)))
                  + "^"
                  + bound(u, parts)
                  + " "
                  + operand(call, parts);
          case VALUE_AT, GIVEN -> parts.print(call.parts().get(0)) + bracket(argument);
          case DERIVATIVE -> "d/d" + argument + " " + bracket(parts.print(call.parts().get(0)));
          case INTEGRAL ->
              "∫"
                  + (call.parts().get(0) instanceof Sum
                      ? bracket(parts.print(call.parts().get(0)))
                      : " " + parts.print(call.parts().get(0)))
                  + " d"
                  + (u instanceof Symbol ? argument : bracket(argument));
          default -> name + bracket(Style.arguments(call.parts(), parts));
        }
        + raised;
  }

  private String bound(Expr bound, Parts parts) {
    return Style.isSimple(bound) || bound instanceof Constant
        ? parts.print(bound)
        : bracket(parts.print(bound));
  }
}
