package dev.wronski.notation.model;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Pairs values with their points, as in "Q = 10 when t = 0" and "at t = 0, x = 1 and x' = 0".
 * Whichever of the two comes first in the answer comes first throughout.
 */
final class Moments {
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Equation> waiting = new ArrayList<>();
  private Optional<Expr> leading = Optional.empty();

  void point(Expr point) {
    leading = waiting.isEmpty() ? Optional.of(point) : Optional.empty();
    placeWaitingAt(point);
  }

  /** Takes an equation whose left side is a function or a derivative. */
  void value(Equation value) {
    waiting.add(value);
    leading.ifPresent(this::placeWaitingAt);
  }

  boolean hasUnplacedValues() {
    return !waiting.isEmpty();
  }

  void placeWaitingAt(Expr point) {
    for (Equation value : waiting) {
      Expr left = new Condition.Value((Symbol) value.left(), point).expression();
      conditions.add(new Condition(new Equation(left, value.right())));
    }
    waiting.clear();
  }

  List<Condition> conditions() {
    return List.copyOf(conditions);
  }
}
