package dev.wronski.notation.print;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The marks in which the notations differ. {@link Printer} decides the structure. */
public interface Style {
  /** Prints a part of a call or power. */
  interface Parts {
    String print(Expr part);
  }

  String symbol(Symbol symbol);

  String constant(Constant constant);

  /** Two factors side by side. */
  String times(String left, String right);

  /**
   * A quotient; the flags tell whether each part is a sum, and whether the divisor is a product.
   */
  default String fraction(String top, boolean topIsSum, String bottom, boolean bottomIsCompound) {
    return (topIsSum ? bracket(top) : top) + "/" + (bottomIsCompound ? bracket(bottom) : bottom);
  }

  /** A power whose base is already bracketed if it must be. */
  default String power(String base, String exponent, boolean simpleExponent) {
    return base + "^" + (simpleExponent ? exponent : bracket(exponent));
  }

  default String squareRoot(String radicand) {
    return "sqrt(" + radicand + ")";
  }

  /** A call, raised to a whole power above 1 if the exponent is not empty. */
  String call(Call call, String exponent, Parts parts);

  /** Whether the call needs brackets as the base of a power. */
  default boolean isRaised(Call call) {
    return call.is(EXP);
  }

  default String bracket(String inner) {
    return "(" + inner + ")";
  }

  /** What follows a value that must stay finite. */
  default String bounded() {
    return " bounded";
  }

  default String comma() {
    return ", ";
  }

  default String relation(Sentence.Relation relation) {
    return switch (relation) {
      case EQUAL -> "=";
      case UNEQUAL -> "≠";
      case LESS -> "<";
      case GREATER -> ">";
      case AT_MOST -> "≤";
      case AT_LEAST -> "≥";
      case ABOUT -> "≈";
    };
  }

  /** A formula inside a sentence. */
  default String inline(String formula) {
    return formula;
  }

  /** Words inside a sentence. */
  default String words(String text) {
    return text;
  }

  /** The arguments of a call between commas. */
  static String arguments(List<Expr> arguments, Parts parts) {
    return arguments.stream().map(parts::print).collect(Collectors.joining(", "));
  }

  /** Whether an exponent can go without brackets. */
  static boolean isSimple(Expr exponent) {
    return exponent instanceof Symbol symbol
        ? symbol.primes() == 0
        : exponent instanceof Rational number && number.isInteger() && number.signum() >= 0;
  }

  /** The name of a function in a textbook, without its backslash. */
  static String bookName(Function function) {
    return switch (function) {
      case LOG -> "ln";
      case ASIN, ACOS, ATAN, ACOT, ASEC, ACSC -> "arc" + function.spelling().substring(1);
      case ASINH, ACOSH, ATANH, ACOTH -> "ar" + function.spelling().substring(1);
      case AIRY_AI -> "Ai";
      case AIRY_BI -> "Bi";
      case AIRY_AI_PRIME -> "Ai'";
      case AIRY_BI_PRIME -> "Bi'";
      case SIGN -> "sgn";
      case RE -> "Re";
      case IM -> "Im";
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K ->
          function.spelling().substring(6).toUpperCase(Locale.ROOT);
      default -> function.spelling();
    };
  }
}
