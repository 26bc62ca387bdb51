package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Echelon;
import dev.wronski.algebra.matrix.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Linear equations with expressions as coefficients, solved by elimination on their matrix. */
public final class LinearSystem {
  private LinearSystem() {}

  /**
   * The result of elimination.
   *
   * @param values the unknowns that were solved for, in terms of those left free
   * @param contradictions what must also be zero, and is not, for there to be a solution
   */
  public record Solution(Map<Symbol, Expr> values, List<Expr> contradictions) {
    public boolean isConsistent() {
      return contradictions.isEmpty();
    }
  }

  /** Solves {@code equations = 0}, taking every entry that does not reduce to 0 as non-zero. */
  public static Solution solve(List<Expr> equations, List<Symbol> unknowns) {
    return solve(equations, unknowns, Expr::isZero);
  }

  /** Solves {@code equations = 0}; the test is asked about each pivot and each leftover. */
  public static Solution solve(
      List<Expr> equations, List<Symbol> unknowns, Predicate<Expr> isZero) {
    Map<Expr, Expr> zeros = new HashMap<>();
    unknowns.forEach(unknown -> zeros.put(unknown, ZERO));
    List<List<Expr>> rows = new ArrayList<>();
    for (Expr equation : equations) {
      rows.add(
          Stream.concat(
                  unknowns.stream().map(equation::derivative),
                  Stream.of(equation.substitute(zeros)))
              .map(Simplifier::normal)
              .toList());
    }
    int n = unknowns.size();
    Echelon<Expr> echelon = new Matrix<>(Arithmetic.expressions(), n + 1, rows).echelon(n, isZero);
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    for (List<Expr> row : echelon.rows()) {
      int pivot = echelon.pivotColumns().get(values.size());
      List<Expr> others =
          IntStream.rangeClosed(pivot + 1, n)
              .mapToObj(k -> k < n ? row.get(k).times(unknowns.get(k)) : row.get(k))
              .toList();
      values.put(unknowns.get(pivot), Expr.sum(others).negate());
    }
    return new Solution(values, echelon.leftovers().stream().filter(isZero.negate()).toList());
  }

  /**
   * Values of the unknowns for which an expression, linear in them, vanishes identically in the
   * variables. Unknowns that are missing from the result are free.
   */
  public static Optional<Map<Symbol, Expr>> matchCoefficients(
      Expr expression, List<Symbol> unknowns, Set<Symbol> variables) {
    Expr numerator = Simplifier.numerator(expression);
    Solution solution =
        solve(
            List.copyOf(
                Expansion.collect(numerator, factor -> factor.anyMatch(variables::contains))
                    .values()),
            unknowns);
    return solution.isConsistent() ? Optional.of(solution.values()) : Optional.empty();
  }

  /** Fresh unknowns, with names that no text can spell. */
  public static List<Symbol> unknowns(int count) {
    return IntStream.range(0, count).mapToObj(k -> Symbol.of("unknown " + k)).toList();
  }

  /** The solution in which every free unknown is zero. */
  public static Map<Symbol, Expr> particular(Map<Symbol, Expr> values, List<Symbol> unknowns) {
    Map<Symbol, Expr> zeros = new HashMap<>();
    unknowns.forEach(unknown -> zeros.put(unknown, ZERO));
    Map<Symbol, Expr> all = new HashMap<>(zeros);
    values.forEach((unknown, value) -> all.put(unknown, value.substitute(zeros)));
    return all;
  }
}
