package dev.wronski.notation.print;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
      case EQUAL, DECIMAL -> "=";
      case UNEQUAL -> "≠";
      case LESS -> "<";
      case GREATER -> ">";
      case AT_MOST -> "≤";
      case AT_LEAST -> "≥";
      case ABOUT -> "≈";
    };
  }

  /** A term of a given sequence, such as b_n. */
  default String term(Symbol sequence, Expr index, Parts parts) {
    return symbol(sequence)
        + "_"
        + (isSimple(index) ? parts.print(index) : "{" + parts.print(index) + "}");
  }

  /** A quotient that stands before a sum or an integral. */
  default String leading(String quotient) {
    return bracket(quotient);
  }

  /** Whether cases, periods and factorials are shown as a book has them. */
  default boolean isForPeople() {
    return true;
  }

  /** A formula in cases, as in {0 for t &lt; 1; t - 1 for t ≥ 1}. */
  default String cases(Call cases, Parts parts) {
    List<Expr> pieces = cases.parts().get(0).parts();
    return IntStream.range(0, pieces.size())
        .mapToObj(piece -> parts.print(pieces.get(piece)) + " for " + range(cases, piece, parts))
        .collect(Collectors.joining("; ", "{", "}"));
  }

  /** A column as (1, 2), and any other matrix row by row, as [[1, 2], [3, 4]]. */
  default String matrix(List<Expr> rows, Parts parts) {
    return rows.get(0).parts().size() == 1
        ? bracket(arguments(rows, row -> parts.print(row.parts().get(0))))
        : parts.print(new Tuple(rows));
  }

  /** Where a case applies. Each junction goes with the piece that it starts. */
  default String range(Call cases, int piece, Parts parts) {
    List<Expr> ends = cases.parts().get(1).parts();
    String variable = parts.print(cases.argument());
    Expr from = ends.get(piece);
    Expr to = ends.get(piece + 1);
    if (to == Constant.INFINITY) {
      return variable + " " + relation(Sentence.Relation.AT_LEAST) + " " + parts.print(from);
    }
    return (from.has(Constant.INFINITY)
            ? ""
            : parts.print(from) + " " + relation(Sentence.Relation.AT_MOST) + " ")
        + variable
        + " "
        + relation(Sentence.Relation.LESS)
        + " "
        + parts.print(to);
  }

  /** The term of a sum or the integrand, bracketed if it is a sum itself. */
  default String operand(Call call, Parts parts) {
    Expr operand = call.parts().get(0);
    return operand instanceof Sum ? bracket(parts.print(operand)) : parts.print(operand);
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
      case HEAVISIDE -> "H";
      case RE -> "Re";
      case IM -> "Im";
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K ->
          function.spelling().substring(6).toUpperCase(Locale.ROOT);
      default -> function.spelling();
    };
  }

  /** The letter δ with the primes of this derivative of the impulse. */
  static Symbol impulse(Call derivative) {
    return new Symbol("delta", derivative.parts().get(0).coefficient().intValue());
  }
}
