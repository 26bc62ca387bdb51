package dev.wronski.solve.form;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes equations down, and does the same thing to both of their sides. */
public final class Equations {
  private Equations() {}

  /** An equation for each of the values that the left side may have. */
  public static List<Equation> branches(Expr left, List<Expr> values) {
    return values.stream().map(value -> new Equation(left, value)).toList();
  }

  /** Each left side with the right side in the same place. */
  public static List<Equation> paired(List<? extends Expr> left, List<Expr> right) {
    return IntStream.range(0, left.size())
        .mapToObj(k -> new Equation(left.get(k), right.get(k)))
        .toList();
  }

  /** An equation for each symbol and its value. */
  public static List<Equation> of(Map<Symbol, Expr> values) {
    return paired(List.copyOf(values.keySet()), List.copyOf(values.values()));
  }

  public static Equation onBothSides(Equation equation, UnaryOperator<Expr> change) {
    return new Equation(change.apply(equation.left()), change.apply(equation.right()));
  }

  public static Equation put(Map<? extends Expr, ? extends Expr> values, Equation equation) {
    return onBothSides(equation, side -> side.substitute(values));
  }

  public static Equation put(Symbol symbol, Expr value, Equation equation) {
    return onBothSides(equation, side -> side.substitute(symbol, value));
  }

  public static List<Equation> put(Symbol symbol, Expr value, List<Equation> equations) {
    return equations.stream().map(equation -> put(symbol, value, equation)).toList();
  }
}
