package dev.wronski.notation.model;

import dev.wronski.notation.formula.VectorProblem;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import java.util.regex.Pattern;

/** Rewrites what only a model holds: rates by name, units inside formulas, and bars for values. */
final class ModelText {
  private static final Pattern INFLOW = rate("in");
  private static final Pattern OUTFLOW = rate("out");
  private static final Pattern IN_LESS_OUT = Pattern.compile("(?i)(?<== ?)in *+- *+out\\b");
  private static final Pattern INITIAL_CONDITION =
      Pattern.compile("\\bI\\. ?C\\.?s?:?|\\bICs?\\b(?= ++\\p{L})");

  /** The middle of a chain such as A' = interest - withdrawals = 0.05A - 1200. */
  private static final Pattern SIDE_IN_WORDS =
      Pattern.compile("= *+[a-z]{4,}+[-+* a-z]*+=(?<![a-z] [a-z] ?=)");

  private static final String UNIT = "(?:kg|lbs?|gal|min|sec|ft|hr|yr|mol|[Llgmsh]|N)";

  /**
   * A unit after a number or a bracket that no product of letters looks like, such as kg or L/min.
   */
  private static final Pattern INNER_UNIT =
      Pattern.compile(
          "(?<=[\\w)]) ++(?:kg|lbs?|gal|min|sec|ft|L|[gmN](?=/(?:L|s|m)\\b))(?:/U(?:\\^\\{?2\\}?)?)?+(?= *+[-+*/)])"
              .replace("U", UNIT));

  /** A unit of one letter, which can be told from a factor only at the end of a value. */
  private static final Pattern LAST_UNIT =
      Pattern.compile(
          "(?<=\\) ?= ?-?[\\d./]{1,12}|(?<![\\w'])\\p{L}(?:_?0)? ?= ?-?[\\d./]{1,12})"
              + " ?([mgshACVLKFN])(?= *+(?:$|[,;.\\n"
              + "]|(?:and|when|at)\\b))");

  private ModelText() {}

  private static Pattern rate(String way) {
    return Pattern.compile(
        "(?i)\\b(?:rate[ _]\\{?W\\b\\}?|W(?:flow|put)(?: rate)?\\b|W[ -]rate\\b)(?= *+(?:[-=),;\\n]|$))"
            .replace("W", way));
  }

  /** The text in the one spelling that the readers of statements know. */
  static Source of(String text, Scope scope) {
    String variable = Pattern.quote(scope.variable());
    return Spellings.unify(Source.of(text), VectorProblem::marked)
        .replace(IN_LESS_OUT, "R_{in} - R_{out}")
        .replace(INFLOW, "R_{in}")
        .replace(OUTFLOW, "R_{out}")
        .replace(SIDE_IN_WORDS, "=")
        .replace(INITIAL_CONDITION, ", ")
        .replace(Pattern.compile(" ?\\|_?[({]? ?" + variable + " ?= ?(-?[\\d.]++) ?[)}]?"), "($1)")
        .replace(Pattern.compile("(?<=[\\w'])\\( ?" + variable + " ?= ?([^(),]++)\\)"), "($1)")
        .replace(Pattern.compile("(?<=\\d)\\^?\\{?\\+\\}?(?=\\) *+=)"), "")
        .replace(
            Pattern.compile("(?<==[^,;=\\n]{0,80}[\\w)]) ++(?=\\p{L}\\d?'*+\\(-?[\\d.]++\\) *+=)"),
            ", ")
        .replace(Pattern.compile("(?<=[\\w)]) ++at ++(?=" + variable + " *+=)"), " when ")
        .rewrite(INNER_UNIT, unit -> isDeclared(unit.group(), scope) ? "$0" : "")
        .rewrite(LAST_UNIT, unit -> scope.declares(unit.group(1)) ? "$0" : "");
  }

  private static boolean isDeclared(String unit, Scope scope) {
    return unit.chars()
        .filter(Character::isLetter)
        .allMatch(letter -> scope.declares(Character.toString(letter)));
  }
}
