package dev.wronski.notation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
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
    Problem problem = read.problem();
    if (INFINITY.matcher(text).matches()) {
      return Centre.infinity(problem.variable());
    } else if (!text.contains("=") && !NO_POINT.matcher(text).find()) {
      List<Equation> branches = new AnswerReader(read, text).usual().branches();
      Expr point = branches.get(0).right();
      if (branches.size() == 1
          && !point.has(problem.variable())
          && !point.anyMatch(Remainder::is)) {
        return Centre.at(problem.variable(), point);
      }
    }
    throw Source.of(text).error(0, "Type one constant, such as 1 or pi/2, or the word infinity.");
  }
}
