package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Lets an answer have t throughout where the problem has x, or the other way round. */
final class OwnVariable {
  private OwnVariable() {}

  /**
   * Reads an answer in whichever of x and t it was typed in, and gives it the problem's variable.
   *
   * @param reader reads with a letter as the variable
   * @param formulas all the formulas of a reading
   * @param changed a reading with each formula changed
   */
  static <T> T read(
      GeneralProblem problem,
      Function<Symbol, T> reader,
      Function<T, List<Expr>> formulas,
      BiFunction<T, UnaryOperator<Expr>, T> changed) {
    Symbol x = problem.variable();
    Symbol other = Symbol.of(x.name().equals("x") ? "t" : "x");
    T typed = reader.apply(x);
    Expr all = new Tuple(formulas.apply(typed));
    return all.has(x)
            || !all.has(other)
            || problem.parameters().contains(other)
            || problem.isUnknown(other)
        ? typed
        : changed.apply(
            reader.apply(other), formula -> formula.substituteAsGiven(Map.of(other, x)));
  }

  /** The same for a list of formulas. */
  static FormulaList read(GeneralProblem problem, Function<Scope, FormulaList> reader) {
    return read(
        problem,
        x -> reader.apply(Scope.of(Scope.Part.ANSWER, x, problem.parameters())),
        FormulaList::formulas,
        (list, change) -> list.with(sides -> sides.stream().map(change).toList()));
  }
}
