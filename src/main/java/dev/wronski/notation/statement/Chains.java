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
import dev.wronski.notation.text.Leftover;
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
    if (about
        && entry.remarks().isEmpty()
        && entry.restrictions().isEmpty()
        && entry.label().filter(label -> label.name().equals(unknown.name())).isPresent()
        && !isNear(last, before)) {
      choices.leave("≈", Leftover.Effect.NARROWS);
    }
    return names
            || ((about || rounds(last, before))
                && choices.decide(new Site("rounded", last.from(), last.to(), Doubt.RARE), true))
        ? before
        : last;
  }

  /** Whether one side has decimals, and is near the other. */
  private boolean rounds(Statement.Side rounded, Statement.Side exact) {
    return hasDecimal(rounded) && isNear(rounded, exact);
  }

  private boolean isNear(Statement.Side one, Statement.Side other) {
    try {
      return areNear(
          syntax.read(one.from(), one.to()).get(0), syntax.read(other.from(), other.to()).get(0));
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
