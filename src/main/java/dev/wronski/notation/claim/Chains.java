package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Leftover;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the result in a chain such as y = y_h + y_p = e^(x − 1) ≈ 0.368e^x. */
record Chains(FormulaSyntax syntax, Symbol unknown, Choices choices) {
  /** Where formulas are compared in floating point, which only chooses the one to grade. */
  private static final List<Rational> POINTS =
      List.of(Rational.of(1, 7), Rational.of(2, 5), Rational.of(13, 7), Rational.of(50, 7));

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
    if (last.text().equals("0")
        && before.label().isEmpty()
        && entry.label().filter(label -> label.name().equals(unknown.name())).isPresent()) {
      choices.leave(
          "= 0",
          Leftover.Effect.COMPLETES,
          Leftover.Effect.REPAIRS); // another equation may have run on
    }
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
    try {
      return hasDecimal(rounded) && isRounding(read(rounded), read(exact));
    } catch (UnreadableException working) {
      return false;
    }
  }

  private Expr read(Statement.Side side) {
    return syntax.read(side.from(), side.to()).get(0);
  }

  /**
   * Whether the last digits of a formula's own decimals account for all that parts it from the
   * exact one.
   */
  static boolean isRounding(Expr rounded, Expr exact) {
    Set<Expr> decimals =
        rounded.find(
            node ->
                node instanceof Rational number
                    && !number.isInteger()
                    && !exact.has(number)
                    && !exact.has(number.negate()));
    return !decimals.isEmpty()
        && POINTS.stream()
            .allMatch(
                point -> {
                  double value = at(point, rounded);
                  double slack =
                      decimals.stream()
                          .mapToDouble(
                              number ->
                                  Math.abs(
                                      at(
                                              point,
                                              rounded.substituteAsGiven(
                                                  Map.of(
                                                      number,
                                                      number.plus(lastDigit((Rational) number)))))
                                          - value))
                          .sum();
                  return !(Math.abs(value - at(point, exact)) > 0.9 * slack);
                })
        && !Double.isNaN(at(POINTS.get(0), rounded) - at(POINTS.get(0), exact));
  }

  /** The unit of a decimal's last digit, or of its second if it has only one. */
  private static Rational lastDigit(Rational number) {
    Rational unit = Rational.of(1, 10);
    for (int digits = 1;
        digits < 20
            && (!number.divide(unit).isInteger()
                || number.abs().divide(unit).compareTo(Rational.of(10)) < 0);
        digits++) {
      unit = unit.divide(Rational.of(10));
    }
    return unit;
  }

  private static double at(Rational point, Expr formula) {
    return Signs.roughly(
        formula.substituteAsGiven(
            formula.symbols().stream()
                .collect(Collectors.toMap(letter -> letter, letter -> point))));
  }

  /** Whether two sides are within a few percent of each other at two points. */
  private boolean isNear(Statement.Side one, Statement.Side other) {
    try {
      return POINTS.stream()
          .limit(2)
          .allMatch(point -> Math.abs(at(point, read(one)) / at(point, read(other)) - 1) < 0.05);
    } catch (UnreadableException working) {
      return false;
    }
  }

  static boolean hasDecimal(Statement.Side side) {
    return side.text().matches("(?s).*[.,]\\d.*");
  }
}
