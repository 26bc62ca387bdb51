package dev.wronski.notation.statement;

import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the result in a chain such as y = y_h + y_p = e^(x − 1) ≈ 0.368e^x. */
record Chains(FormulaSyntax syntax, Symbol unknown, Choices choices) {
  /**
   * The side of a chain that is its result: the last, unless that only names the parts, as y_h +
   * y_p does, or only approximates the side before it.
   */
  Statement.Side result(Entry entry) {
    List<Statement.Side> sides = entry.sides();
    Statement.Side last = sides.get(sides.size() - 1);
    if (sides.size() == 2) {
      return last;
    }
    Statement.Side before = sides.get(sides.size() - 2);
    boolean names =
        Stream.of(last.text().split("\\+", -1))
            .allMatch(
                term ->
                    Label.of(term.strip())
                        .filter(label -> label.name().startsWith(unknown.name()))
                        .isPresent());
    boolean about =
        entry.statement().relations().get(sides.size() - 2) == Relation.ABOUT
            && before.label().isEmpty();
    return names
            || ((about || rounds(last, before))
                && choices.decide(new Site("rounded", last.from(), last.to(), Doubt.RARE), true))
        ? before
        : last;
  }

  /** Whether one side has decimals, and is near the other. */
  private boolean rounds(Statement.Side rounded, Statement.Side exact) {
    if (!hasDecimal(rounded)) {
      return false;
    }
    try {
      return areNear(
          syntax.read(rounded.from(), rounded.to()).get(0),
          syntax.read(exact.from(), exact.to()).get(0));
    } catch (UnreadableException working) {
      return false;
    }
  }

  static boolean hasDecimal(Statement.Side side) {
    return side.text().matches("(?s).*[.,]\\d.*");
  }

  /** Whether two formulas are within a few percent of each other at two points. */
  static boolean areNear(Expr one, Expr other) {
    Expr ratio = new Product(List.of(one, new Power(other, MINUS_ONE)));
    return Stream.of(Rational.of(1, 7), Rational.of(2, 5))
        .allMatch(
            value ->
                Math.abs(
                        Signs.roughly(
                                ratio.substituteAsGiven(
                                    ratio.symbols().stream()
                                        .collect(
                                            Collectors.toMap(letter -> letter, letter -> value))))
                            - 1)
                    < 0.05);
  }
}
