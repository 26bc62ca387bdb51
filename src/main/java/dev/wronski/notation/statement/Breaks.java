package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.FunctionNames;
import dev.wronski.notation.text.LazyPattern;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells whether a mark or a space ends the statement that is being read, or belongs to its formula.
 */
record Breaks(Source source, String text, Scope scope, Choices choices, Draft draft) {
  /** In "2 -1" and "0 1/2" a space stands for the comma; in "2 - 1" and "2 1/2" it may not. */
  private static final Pattern BETWEEN_NUMBERS =
      Pattern.compile("(?<=\\d) ++(?=-\\d|\\d++(?!/))|(?<=^0) ++(?=\\d)");

  private static final Pattern DIVISOR =
      Pattern.compile(": ?(?:\\d|\\(\\w|[a-z](?!\\p{L}))[^=<>≤≥∈≠,;\\n]*+(?![=<>≤≥∈≠])");

  private static final Pattern SERIES = Pattern.compile("[∑Σ]");

  private static final LazyPattern REMARK =
      new LazyPattern(
          "(?:\\p{L}\\S{0,3}(?:, ?| and ))*+\\p{L}\\S{0,3}? *(?:∈| (?:is|are) (?:an? |any |all"
              + " )?(?:arbitrary|const|real|free|positive|num))|(?:the"
              + " |general|final|where|answer|done)");

  private static final LazyPattern NEXT_STATEMENT =
      new LazyPattern(
          " ++(?<name>\\p{L}(?:_?\\d)?)(?:\\(\\p{L}\\))?(?: *+[=<>≤≥≠∈]| (?:const|arbitrary|is"
              + " (?:an? )?(?:const|arbitrary)))");

  private static final Pattern NEXT_LABEL = Pattern.compile(" ++(\\p{L})[^\\s=+*/-]{0,10} *+=");

  /** The link that the character at a place makes, in a stretch that ends at another. */
  Optional<Link> at(int at, int to) {
    return Optional.ofNullable(
        switch (text.charAt(at)) {
          case ';' -> Link.LIST;
          case ':' -> divides(at) ? null : Link.COLON;
          case '⇒' -> Link.THEN;
          case '?' -> Link.LINE;
          case '!' ->
              draft.side < 0
                      || (source.after(at + 1) == ' '
                          && !scope.unknowns().isEmpty()
                          && (!Character.isDigit(source.before(at))
                              || choices.decide(
                                  new Site("exclamation", at, at + 1, Doubt.RARE), false))
                          && !SERIES.matcher(text).region(draft.side, at).find())
                  ? Link.LINE
                  : null;
          case '-' ->
              draft.side >= 0 && introducesARemark(at)
                  ? Link.WHERE
                  : draft.side < 0
                          && !draft.wordsBefore.isEmpty()
                          && draft.sides.isEmpty()
                          && text.startsWith(" - ", at - 1)
                          && (text.indexOf('=', at) > 0
                              || choices.decide(new Site("dash", at, at + 1, Doubt.RARE), true))
                      ? Link.COLON
                      : null;
          case ',' -> isInNumber(at) ? null : Link.LIST;
          case '.' ->
              source.before(at) != '.'
                      && (at + 1 == to || Character.isWhitespace(text.charAt(at + 1)))
                      && source.after(at + 1) != '.'
                  ? Link.LINE
                  : null;
          case '\n' -> goesOn(at) ? null : Link.LINE;
          case ' ' ->
              draft.side >= 0 && text.charAt(at - 1) != ' ' && (separates(at) || startsAnew(at))
                  ? Link.LIST
                  : null;
          default -> null;
        });
  }

  /** A dash may stand before a remark, as in "y = Ce^x - C is a constant". */
  private boolean introducesARemark(int dash) {
    return scope.isAnswer()
        && text.startsWith(" - ", dash - 1)
        && source.match(REMARK.get(), dash + 2).isPresent()
        && choices.decide(new Site("dash", dash, dash + 1, Doubt.RARE), true);
  }

  /** A line break may have been lost before "y = …", or a comma before "x > 0" or "C = 2". */
  private boolean startsAnew(int space) {
    return scope.isAnswer()
        && !draft.relations.isEmpty()
        && Statements.OPERATORS.indexOf(source.before(space)) < 0
        && source
            .match(NEXT_STATEMENT.get(), space)
            .filter(
                next -> {
                  String side = text.substring(draft.side, space);
                  if (FunctionNames.endsWithOne(side)
                      || (next.group("name").equals(scope.variable())
                          && next.group().endsWith("="))) {
                    return false;
                  }
                  return side.contains(next.group("name"))
                      ? !scope.unknowns().contains(next.group("name"))
                      : scope.unknowns().contains(next.group("name"))
                          && next.group().endsWith("=")
                          && draft.sides.get(0).label().isPresent();
                })
            .isPresent()
        && choices.decide(new Site("break", space, space + 1, Doubt.RARE), true);
  }

  /** In much of Europe a colon is the division sign, as in y = (x + C):2. */
  private boolean divides(int colon) {
    return draft.side >= 0
        && draft.relations.contains(Relation.EQUAL)
        && source.match(DIVISOR, colon).isPresent();
  }

  private boolean isInNumber(int comma) {
    if (comma > 0
        && Character.isDigit(text.charAt(comma - 1))
        && text.startsWith(",(", comma)
        && text.substring(comma).matches("(?s),\\(\\d++\\).*")) {
      return true;
    }
    return isBetweenDigits(comma)
        && (scope.part() != Scope.Part.NUMBERS
            || choices.decide(new Site("comma", comma, comma + 1, Doubt.RARE), false));
  }

  boolean isBetweenDigits(int at) {
    return at > 0
        && at + 1 < text.length()
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1));
  }

  /** Whether a formula is broken across this line break, at an operator or at an = sign. */
  private boolean goesOn(int lineBreak) {
    int end = text.indexOf('\n', lineBreak + 1);
    boolean related =
        text.substring(lineBreak, end < 0 ? text.length() : end)
            .chars()
            .anyMatch(c -> Relation.of((char) c).isPresent());
    return (Statements.OPERATORS + "=≈").indexOf(source.before(lineBreak)) >= 0
        || "+*/=≈".indexOf(source.after(lineBreak)) >= 0
        || (Statements.OPERATORS.indexOf(source.after(lineBreak)) >= 0
            && !related
            && !draft.relations.isEmpty());
  }

  /** Whether a space stands for a comma, as in "2 -1" and in "r1 = 2 r2 = -1". */
  private boolean separates(int space) {
    if (scope.part() == Scope.Part.NUMBERS && source.match(BETWEEN_NUMBERS, space).isPresent()) {
      return true;
    }
    return !scope.isProblem()
        && !draft.relations.isEmpty()
        && Statements.OPERATORS.indexOf(source.before(space)) < 0
        && source
            .match(NEXT_LABEL, space)
            .filter(
                next ->
                    draft.sides.get(0).text().startsWith(next.group(1))
                        || (draft.sides.get(0).text() + next.group(1)).matches("[A-Da-d]{2}"))
            .isPresent()
        && draft.sides.get(0).label().isPresent();
  }
}
