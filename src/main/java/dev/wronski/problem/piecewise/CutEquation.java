package dev.wronski.problem.piecewise;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.problem.Equation;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An equation as it was typed, with both its sides cut at the same junctions.
 *
 * @param difference the left side less the right side
 */
public record CutEquation(Piecewise left, Piecewise right, Piecewise difference) {
  /** The equations, each cut at the junctions of all, for the switches that pass the test. */
  public static List<CutEquation> together(
      List<Equation> equations, NumberLine line, Predicate<Call> isCut) {
    List<Expr> formulas =
        equations.stream()
            .flatMap(
                equation -> Stream.of(equation.left(), equation.right(), equation.difference()))
            .toList();
    Iterator<Piecewise> cut = Piecewise.together(formulas, line, isCut).iterator();
    return Stream.generate(() -> new CutEquation(cut.next(), cut.next(), cut.next()))
        .limit(equations.size())
        .toList();
  }

  /** The equation on one piece, with both its sides changed. */
  public Equation piece(int index, UnaryOperator<Expr> change) {
    return new Equation(
        change.apply(left.pieces().get(index)), change.apply(right.pieces().get(index)));
  }
}
