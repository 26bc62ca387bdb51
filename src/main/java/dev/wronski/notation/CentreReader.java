package dev.wronski.notation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Remainder;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the point about which a series is wanted. */
public final class CentreReader {
  private static final Pattern INFINITY =
      Pattern.compile("(?i)\\s*+\\+?(?:∞|oo|\\\\?inf(?:ty|inity)?)\\s*+");
  private static final Pattern NO_POINT = Pattern.compile("(?i)∞|oo|inf|zero|one|origin");

  private CentreReader() {}

  /**
   * A constant such as 1, -1/2 or pi, or "infinity".
   *
   * @throws UnreadableException if the text is neither
   */
  public static Centre read(ReadProblem read, String text) {
    return read(read.system(), text);
  }

  /** The same for a problem in any number of unknowns. */
  @Internal
  public static Centre read(ReadSystem read, String text) {
    GeneralProblem problem = read.problem();
    if (INFINITY.matcher(text).matches()) {
      return Centre.infinity(problem.variable());
    } else if (!text.contains("=") && !NO_POINT.matcher(text).find()) {
      List<Expr> points =
          read.scalar().isPresent()
              ? new AnswerReader(read, text)
                  .usual().branches().stream().map(Equation::right).toList()
              : TypedFormula.read(text, problem.variable(), problem.parameters()).values();
      Expr point = points.get(0);
      if (points.size() == 1
          && !point.anyMatch(problem::isUnknown)
          && !point.has(problem.variable())
          && !point.anyMatch(Remainder::is)) {
        return Centre.at(problem.variable(), point);
      }
    }
    throw Source.of(text).error(0, "Type one constant, such as 1 or pi/2, or the word infinity.");
  }
}
