package dev.wronski.problem;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The equations of a problem, solved for the highest derivative of each unknown.
 *
 * @param values canonical, in the order of the unknowns
 * @param divisor the determinant of the coefficients of those derivatives, up to its sign
 */
record HighestDerivatives(List<Expr> values, Expr divisor) {
  /** Empty unless the equations are linear in those derivatives, and determine them. */
  static Optional<HighestDerivatives> of(GeneralProblem problem) {
    List<Symbol> highest =
        problem.unknowns().stream().map(GeneralProblem.Unknown::highest).toList();
    Map<Symbol, Expr> zeros = LinearSystem.particular(Map.of(), highest);
    List<List<Expr>> coefficients = new ArrayList<>();
    List<Expr> rights = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      Expr difference = equation.difference().canonical();
      if (difference.anyMatch(node -> hides(node, problem, highest))) {
        return Optional.empty();
      }
      List<Expr> row = highest.stream().map(difference::derivative).toList();
      if (new Tuple(row).anyMatch(highest::contains)) {
        return Optional.empty();
      }
      coefficients.add(row);
      rights.add(difference.substitute(zeros).negate());
    }
    return separately(coefficients, rights).or(() -> together(coefficients, rights));
  }

  /** Whether a call holds a highest derivative, or values of an unknown at other points. */
  private static boolean hides(Expr node, GeneralProblem problem, List<Symbol> highest) {
    return node instanceof Call
        && (node.anyMatch(highest::contains)
            || ((Binding.binds(node)
                    || node.is(Function.VALUE_AT)
                    || node.is(Function.INTEGRAL)
                    || node.is(Function.DERIVATIVE))
                && node.anyMatch(problem::isUnknown)));
  }

  /** Where each equation holds one of the derivatives, its right side keeps its shape. */
  private static Optional<HighestDerivatives> separately(
      List<List<Expr>> coefficients, List<Expr> rights) {
    Map<Integer, Expr> values = new TreeMap<>();
    List<Expr> divisors = new ArrayList<>();
    for (int i = 0; i < rights.size(); i++) {
      List<Expr> row = coefficients.get(i);
      List<Expr> present = row.stream().filter(entry -> !NormalForm.provesZero(entry)).toList();
      if (present.size() == 1) {
        values.put(row.indexOf(present.get(0)), rights.get(i).over(present.get(0)));
        divisors.add(present.get(0));
      }
    }
    return values.size() == rights.size()
        ? Optional.of(new HighestDerivatives(List.copyOf(values.values()), Expr.product(divisors)))
        : Optional.empty();
  }

  /** Only the coefficients are simplified, since that would take √(x²) for x on the right. */
  private static Optional<HighestDerivatives> together(
      List<List<Expr>> coefficients, List<Expr> rights) {
    Matrix<Expr> matrix =
        Matrix.of(
            Arithmetic.expressions(),
            rights.size(),
            rights.size(),
            (i, j) -> Simplifier.normal(coefficients.get(i).get(j)));
    return matrix
        .inverse()
        .map(inverse -> inverse.rows().stream().map(row -> combination(row, rights)).toList())
        .map(values -> new HighestDerivatives(values, matrix.determinant()));
  }

  private static Expr combination(List<Expr> weights, List<Expr> members) {
    Expr sum =
        Expr.sum(
            IntStream.range(0, members.size())
                .mapToObj(k -> weights.get(k).times(members.get(k)))
                .toList());
    Expr expanded = Expansion.of(sum);
    return weights.stream().allMatch(Rational.class::isInstance)
        ? expanded
        : Simplifier.exactly(expanded);
  }
}
