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
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Greek;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** LaTeX that needs no package beyond amsmath. */
public final class LatexStyle implements Style {
  private static final Set<String> BUILT_IN =
      Set.of(
          "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "ln", "arcsin",
          "arccos", "arctan");

  @Override
  public String symbol(Symbol symbol) {
    if (symbol.equals(Remainder.DOTS)) {
      return "\\cdots";
    }
    String stem = symbol.name().replaceFirst("[\\d_].*", "");
    String index = symbol.name().substring(stem.length()).replace("_", "");
    String letter =
        Greek.NAMES.contains(stem) || stem.equals("det")
            ? "\\" + stem
            : stem.length() > 1 ? "\\mathit{" + stem + "}" : stem;
    return letter
        + (index.isEmpty() ? "" : "_{" + index + "}")
        + (symbol.primes() > 3 ? "^{(" + symbol.primes() + ")}" : "'".repeat(symbol.primes()));
  }

  @Override
  public String constant(Constant constant) {
    return switch (constant) {
      case PI -> "\\pi";
      case I -> "i";
      case INFINITY -> "\\infty";
      case EULER_GAMMA -> "\\gamma";
    };
  }

  @Override
  public String times(String left, String right) {
    return left
        + (Character.isDigit(right.charAt(0))
            ? " \\cdot "
            : (right.startsWith("\\left") && left.matches(".*[A-Za-z'}]"))
                    || left.matches(".*\\\\sqrt\\{\\w+\\}")
                ? " \\, "
                : " ")
        + right;
  }

  @Override
  public String fraction(String top, boolean topIsSum, String bottom, boolean bottomIsCompound) {
    return "\\frac{" + top + "}{" + bottom + "}";
  }

  @Override
  public String power(String base, String exponent, boolean simpleExponent) {
    return (base.endsWith("'") ? "{" + base + "}" : base) + "^{" + slashed(exponent) + "}";
  }

  /** A simple fraction with a slash, since a stacked one is tiny in an exponent. */
  private static String slashed(String exponent) {
    return exponent.replaceFirst("^(-?)\\\\frac\\{([\\w ]+)\\}\\{(\\w+)\\}$", "$1$2/$3");
  }

  @Override
  public String squareRoot(String radicand) {
    return "\\sqrt{" + radicand + "}";
  }

  @Override
  public String bracket(String inner) {
    return "\\left(" + inner + "\\right)";
  }

  @Override
  public String call(Call call, String exponent, Parts parts) {
    Expr u = call.argument();
    String argument = parts.print(u);
    String raised = exponent.isEmpty() ? "" : "^{" + exponent + "}";
    String name = Style.bookName(call.function());
    String command =
        BUILT_IN.contains(name)
            ? "\\" + name
            : "\\operatorname{" + name.replace("'", "") + "}" + (name.endsWith("'") ? "'" : "");
    if (call.function().isBessel()) {
      return name + "_{" + parts.print(call.parts().get(0)) + "}" + bracket(argument) + raised;
    } else if (call.function().isCircular() || call.function().isHyperbolic() || call.is(LOG)) {
      return command + raised + (call.is(LOG) && u.is(ABS) ? argument : argument(argument));
    }
    return switch (call.function()) {
          case EXP -> u.equals(ONE) ? "e" : "e^{" + slashed(argument) + "}";
          case ABS ->
              u.calls(ABS) ? command + bracket(argument) : "\\left|" + argument + "\\right|";
          case GAMMA -> "\\Gamma" + bracket(argument);
          case HEAVISIDE -> name + argument(argument);
          case DIRAC -> "\\delta" + argument(argument);
          case DIRAC_DERIVATIVE -> symbol(Style.impulse(call)) + argument(argument);
          case FLOOR -> "\\left\\lfloor " + argument + " \\right\\rfloor";
          case LAPLACE, INVERSE_LAPLACE ->
              "\\mathcal{L}"
                  + (call.is(Function.LAPLACE) ? "" : "^{-1}")
                  + "\\left\\{"
                  + argument
                  + "\\right\\}";
          case CASES -> cases(call, parts);
          case DEFINITE_INTEGRAL ->
              "\\int_{"
                  + slashed(parts.print(call.parts().get(2)))
                  + "}^{"
                  + slashed(argument)
                  + "} "
                  + operand(call, parts)
                  + " \\, d"
                  + parts.print(call.parts().get(1));
          case SUM ->
              "\\sum_{"
                  + parts.print(call.parts().get(1))
                  + "="
                  + parts.print(call.parts().get(2))
                  + "}^{"
                  + argument
                  + "} "
                  + operand(call, parts);
          case VALUE_AT, GIVEN -> parts.print(call.parts().get(0)) + argument(argument);
          case DERIVATIVE ->
              "\\frac{d}{d" + argument + "}" + bracket(parts.print(call.parts().get(0)));
          case INTEGRAL ->
              "\\int "
                  + (call.parts().get(0) instanceof Sum
                      ? bracket(parts.print(call.parts().get(0)))
                      : parts.print(call.parts().get(0)))
                  + " \\, d"
                  + (u instanceof Symbol ? argument : bracket(argument));
          default -> command + argument(Style.arguments(call.parts(), parts));
        }
        + raised;
  }

  @Override
  public String cases(Call cases, Parts parts) {
    List<Expr> pieces = cases.parts().get(0).parts();
    return IntStream.range(0, pieces.size())
        .mapToObj(piece -> parts.print(pieces.get(piece)) + " & " + range(cases, piece, parts))
        .collect(Collectors.joining(" \\\\ ", "\\begin{cases} ", " \\end{cases}"));
  }

  @Override
  public String matrix(List<Expr> rows, Parts parts) {
    return rows.stream()
        .map(row -> row.parts().stream().map(parts::print).collect(Collectors.joining(" & ")))
        .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix} ", " \\end{pmatrix}"));
  }

  /** Brackets that grow only if they must: \left adds a space that looks wrong after a name. */
  private String argument(String inner) {
    return inner.contains("\\frac") || inner.contains("\\sqrt")
        ? "\\!" + bracket(inner)
        : "(" + inner + ")";
  }

  @Override
  public String bounded() {
    return " \\text{ bounded}";
  }

  @Override
  public String comma() {
    return ", \\quad ";
  }

  @Override
  public String relation(Sentence.Relation relation) {
    return switch (relation) {
      case UNEQUAL -> "\\neq";
      case AT_MOST -> "\\leq";
      case AT_LEAST -> "\\geq";
      case ABOUT -> "\\approx";
      case EQUAL, DECIMAL, LESS, GREATER -> Style.super.relation(relation);
    };
  }

  @Override
  public String inline(String formula) {
    return "\\(" + formula + "\\)";
  }

  @Override
  public String words(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                escaped.append(
                    switch (c) {
                      case '\\' -> "\\textbackslash{}";
                      case '^' -> "\\textasciicircum{}";
                      case '~' -> "\\textasciitilde{}";
                      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                      default -> Character.toString(c);
                    }));
    return escaped.toString();
  }

  @Override
  public String leading(String quotient) {
    return quotient;
  }
}
