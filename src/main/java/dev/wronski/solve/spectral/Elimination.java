package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Finiteness;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.solve.green.BoundaryProblem.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The conditions put into a general solution, as far as they can be solved for its constants
 * whatever μ is. The conditions that remain are a linear system for the constants that remain.
 *
 * @param members the functions that the remaining constants multiply
 * @param matrix a row for each remaining condition, with its value for each member
 */
record Elimination(List<Expr> members, List<List<Expr>> matrix, List<Step> steps) {
  static Elimination of(EigenProblem problem, List<Expr> basis, Expr eigenvalue) {
    return new Work(problem, basis, eigenvalue).run();
  }

  /** The solution that meets all the remaining conditions but the last, for a square system. */
  Expr byCofactors(Eigenfunctions form) {
    return members.size() == 1 ? form.plain(members.get(0)) : form.combined(cofactors(), members);
  }

  private List<Expr> cofactors() {
    int size = members.size();
    return IntStream.range(0, size)
        .mapToObj(
            column ->
                size == 1
                    ? ONE
                    : Matrix.of(
                            Arithmetic.expressions(),
                            size - 1,
                            size - 1,
                            (i, j) -> matrix.get(i).get(j < column ? j : j + 1))
                        .determinant()
                        .times(column % 2 == 0 ? 1 : -1))
        .toList();
  }

  /** The determinant, by expansion along the last row, which needs no division. */
  Expr determinant() {
    return Forms.combination(cofactors(), matrix.get(members.size() - 1)).canonical();
  }

  /** A basis of the solutions that meet all the conditions, once their values are changed so. */
  List<Expr> solutions(UnaryOperator<Expr> change) {
    List<List<Expr>> rows =
        matrix.stream()
            .map(row -> row.stream().map(change).map(Simplifier::normal).toList())
            .toList();
    return new Matrix<>(Arithmetic.expressions(), members.size(), rows)
        .echelon(members.size(), Simplifier::isZero).nullSpace().stream()
            .map(weights -> Forms.combination(weights, members).canonical())
            .toList();
  }

  private static final class Work {
    private final EigenProblem problem;
    private final BoundaryProblem boundary;
    private final Expr eigenvalue;
    private final Map<Symbol, Expr> members = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();

    Work(EigenProblem problem, List<Expr> basis, Expr eigenvalue) {
      this.problem = problem;
      this.boundary = problem.boundary();
      this.eigenvalue = eigenvalue;
      SpareLetters.constants(problem.asked(), basis.size())
          .forEach(constant -> members.put(constant, basis.get(members.size())));
    }

    Elimination run() {
      boundary.ends().stream().filter(problem::isSingularAt).forEach(this::keepFinite);
      List<Row> remaining = new ArrayList<>();
      for (Row row :
          boundary.rowsOfValues().stream()
              .sorted(Comparator.comparing(row -> row.involves(1)))
              .toList()) {
        if (!members.isEmpty() && !eliminates(row)) {
          remaining.add(row);
        }
      }
      List<List<Expr>> matrix = new ArrayList<>();
      for (Row row : members.isEmpty() ? List.<Row>of() : remaining) {
        Map<Symbol, Expr> values = values(row);
        matrix.add(List.copyOf(values.values()));
        steps.add(Step.of(gives(row), Formula.equal(combination(values), ZERO)));
      }
      return new Elimination(List.copyOf(members.values()), matrix, steps);
    }

    private void keepFinite(Expr end) {
      Assumptions assumptions = new Assumptions(problem.premises());
      for (Map.Entry<Symbol, Expr> member : List.copyOf(members.entrySet())) {
        if (!Finiteness.at(member.getValue(), problem.x(), end, assumptions)) {
          steps.add(
              Step.of(
                  Sentence.of(
                      "Since {} is not bounded at {}, we need {}.",
                      member.getValue(),
                      new Equation(problem.x(), end),
                      new Equation(member.getKey(), ZERO))));
          members.remove(member.getKey());
        }
      }
    }

    /** Solves the condition for a constant, if its factor is plain and never zero. */
    private boolean eliminates(Row row) {
      Map<Symbol, Expr> values = values(row);
      if (values.values().stream().allMatch(Simplifier::isZero)) {
        steps.add(Step.of(Sentence.of("The condition {} then holds.", said(row))));
        return true;
      }
      Premises premises = problem.premises();
      Symbol mu = problem.mu();
      Optional<Map.Entry<Symbol, Expr>> pivot =
          values.entrySet().stream()
              .filter(value -> !value.getValue().isZero() && premises.isNonZero(value.getValue()))
              .min(Comparator.comparingInt(value -> Simplifier.length(value.getValue())));
      if (pivot.isEmpty()
          || new Tuple(List.copyOf(values.values()))
              .anyMatch(
                  node ->
                      node instanceof Call
                          && node.anyMatch(
                              part -> part.equals(mu) || part.equals(problem.letter())))) {
        return false;
      }
      Symbol constant = pivot.get().getKey();
      Expr divisor = pivot.get().getValue().negate();
      Expr member = requireNonNull(members.remove(constant));
      values.remove(constant);
      values.replaceAll((other, value) -> Simplifier.simplify(value.over(divisor)));
      members.replaceAll((other, own) -> own.plus(member.times(requireNonNull(values.get(other)))));
      steps.add(Step.of(gives(row), Formula.equal(constant, combination(values))));
      return true;
    }

    private Map<Symbol, Expr> values(Row row) {
      Map<Symbol, Expr> values = new LinkedHashMap<>(members);
      values.replaceAll(
          (constant, member) ->
              Expansion.of(
                  boundary
                      .apply(row, 0, member)
                      .plus(boundary.apply(row, 1, member))
                      .substitute(problem.letter(), eigenvalue)
                      .rewrite(Work::plainer)));
      return values;
    }

    /** With μ for √(μ²), and −J₁ for the J₋₁ that a derivative of J₀ brings. */
    private static Expr plainer(Expr node) {
      if (node instanceof Call call
          && call.function().isBessel()
          && call.parts().get(0).equals(MINUS_ONE)) {
        return call.function()
            .of(ONE, call.argument())
            .times(call.is(BESSEL_I) || call.is(BESSEL_K) ? 1 : -1);
      }
      return Forms.isRoot(node) ? Simplifier.normal(node) : node;
    }

    private static Expr combination(Map<Symbol, Expr> values) {
      return Forms.combination(List.copyOf(values.keySet()), List.copyOf(values.values()));
    }

    private Sentence gives(Row row) {
      return Sentence.of("The condition {} gives", said(row));
    }

    private Equation said(Row row) {
      Equation equation = row.condition().equation();
      return problem.power() == 1
          ? equation
          : Equations.put(problem.letter(), problem.shown(), equation);
    }
  }
}
