package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Linear equations with expressions as coefficients, solved by Gauss-Jordan elimination. */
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
    List<Expr[]> open = new ArrayList<>();
    for (Expr equation : equations) {
      open.add(
          Stream.concat(
                  unknowns.stream().map(equation::derivative),
                  Stream.of(equation.substitute(zeros)))
              .map(Simplifier::normal)
              .toArray(Expr[]::new));
    }
    Map<Integer, Expr[]> solved = new LinkedHashMap<>();
    for (int column = 0; column < unknowns.size(); column++) {
      int j = column;
      open.sort(Comparator.comparingInt(row -> row[j].size()));
      for (Expr[] row : open) {
        if (row[j].isZero() || isZero.test(row[j])) {
          row[j] = ZERO;
          continue;
        }
        Expr pivot = row[j];
        open.remove(row);
        Arrays.setAll(row, k -> k == j ? ONE : Simplifier.normal(row[k].over(pivot)));
        Stream.concat(open.stream(), solved.values().stream())
            .forEach(other -> eliminate(other, row, j));
        solved.put(j, row);
        break;
      }
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    solved.forEach(
        (j, row) ->
            values.put(
                unknowns.get(j),
                Expr.sum(
                        IntStream.range(0, row.length)
                            .filter(k -> k != j)
                            .mapToObj(
                                k -> k < unknowns.size() ? row[k].times(unknowns.get(k)) : row[k])
                            .toList())
                    .negate()));
    return new Solution(
        values,
        open.stream().map(row -> row[unknowns.size()]).filter(rest -> !isZero.test(rest)).toList());
  }

  private static void eliminate(Expr[] row, Expr[] by, int column) {
    Expr multiple = row[column];
    if (!multiple.isZero()) {
      Arrays.setAll(
          row,
          k ->
              by[k].isZero()
                  ? row[k]
                  : k == column ? ZERO : Simplifier.normal(row[k].minus(multiple.times(by[k]))));
    }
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
