package dev.wronski.problem;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.api.Internal;
import dev.wronski.problem.GeneralProblem.Unknown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Linear equations as P(D)x = f, where each entry of P is a differential operator. The coefficients
 * may vary. A scalar equation is the case of one entry.
 *
 * <p>For x' + y' = x, y'' = t the rows of P are (D - 1, D) and (0, D²), and f is (0, t).
 *
 * @param entries a row for each equation and a column for each unknown. Each entry is homogeneous,
 *     and has a coefficient for every derivative up to the order of its unknown
 */
@Internal
public record OperatorMatrix(
    GeneralProblem problem, List<List<LinearEquation>> entries, List<Expr> forcing) {
  public OperatorMatrix {
    entries = entries.stream().map(List::copyOf).toList();
    forcing = List.copyOf(forcing);
  }

  /** The problem's equations, if they are linear as they stand. */
  public static Optional<OperatorMatrix> of(GeneralProblem problem) {
    List<List<LinearEquation>> entries = new ArrayList<>();
    List<Expr> forcing = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      List<LinearEquation> row = new ArrayList<>();
      Expr difference = equation.difference().canonical();
      for (Unknown unknown : problem.unknowns()) {
        Optional<LinearEquation> entry =
            LinearEquation.of(difference, unknown.symbol(), unknown.order())
                .filter(linear -> !new Tuple(linear.coefficients()).anyMatch(problem::isUnknown));
        if (entry.isEmpty()) {
          return Optional.empty();
        }
        row.add(new LinearEquation(entry.get().coefficients(), ZERO));
      }
      entries.add(row);
      forcing.add(withoutUnknowns(difference, problem).negate());
    }
    return Optional.of(new OperatorMatrix(problem, entries, forcing));
  }

  private static Expr withoutUnknowns(Expr expression, GeneralProblem problem) {
    Map<Symbol, Expr> zeros = new HashMap<>();
    expression.symbols().stream().filter(problem::isUnknown).forEach(each -> zeros.put(each, ZERO));
    return expression.substitute(zeros);
  }

  public int size() {
    return entries.size();
  }

  public LinearEquation entry(int equation, int unknown) {
    return entries.get(equation).get(unknown);
  }

  public boolean isHomogeneous() {
    return forcing.stream().allMatch(Expr::isZero);
  }

  public boolean hasConstantCoefficients() {
    return entries.stream()
        .flatMap(List::stream)
        .allMatch(entry -> entry.hasConstantCoefficients(problem.variable()));
  }

  /** A row of P(D)x, written in the unknowns. */
  public Expr leftSide(int equation) {
    return Expr.sum(
        IntStream.range(0, size())
            .mapToObj(j -> entry(equation, j).applyTo(problem.unknowns().get(j).symbol()))
            .toList());
  }

  /** The equations without their forcing. Those of a system keep their two sides. */
  public List<Equation> homogeneous() {
    return size() == 1
        ? List.of(new Equation(leftSide(0), ZERO))
        : problem.equations().stream()
            .map(each -> new Equation(unforced(each.left()), unforced(each.right())))
            .toList();
  }

  private Expr unforced(Expr side) {
    return Expr.sum(
        Expansion.of(side.canonical()).terms().stream()
            .filter(term -> term.anyMatch(problem::isUnknown))
            .toList());
  }

  /** The matrix P(s). With constant coefficients, v e^(st) is a free solution if P(s)v = 0. */
  public Matrix<Expr> at(Expr s) {
    return Matrix.of(
        Arithmetic.expressions(),
        size(),
        size(),
        (i, j) -> Simplifier.normal(new Polynomial(entry(i, j).coefficients()).at(s)));
  }

  /**
   * The number of constants in the general solution, which for constant coefficients is the degree
   * of det P. It is empty if the equations depend on each other.
   */
  public Optional<Integer> dimension() {
    return ReducedRows.of(this).map(ReducedRows::dimension);
  }
}
