package dev.wronski.solve.system;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The solution of a linear system as a sum of vectors, such as C1 e^(−t) (1, −1) + C2 e^(3t) (1, 1)
 * + t (0, 2). It is only for showing.
 */
public final class VectorForm {
  /** With more different functions than this, the part without constants stays one column. */
  private static final int MOST_TERMS = 6;

  private VectorForm() {}

  /**
   * Empty if the system is not linear, or if the form would only be the column of the formulas.
   *
   * @param solution an equation for each unknown
   */
  public static Optional<Expr> of(
      GeneralProblem problem, List<Equation> solution, Set<Symbol> constants) {
    return Tried.of(
            () ->
                OperatorMatrix.of(problem)
                    .flatMap(
                        linear ->
                            sum(
                                solution.stream().map(line -> line.right().canonical()).toList(),
                                constants.stream()
                                    .sorted(
                                        Comparator.comparing(
                                                (Symbol letter) -> letter.name().length())
                                            .thenComparing(Symbol::name))
                                    .toList(),
                                problem.variable())))
        .result();
  }

  private static Optional<Expr> sum(List<Expr> formulas, List<Symbol> constants, Symbol t) {
    if (!formulas.stream().allMatch(formula -> Forms.isLinearIn(constants, formula))) {
      return Optional.empty();
    }
    List<Expr> terms = new ArrayList<>();
    for (Symbol constant : constants.stream().filter(new Tuple(formulas)::has).toList()) {
      terms.add(
          new Product(
              List.of(
                  constant,
                  factored(
                      formulas.stream().map(formula -> formula.derivative(constant)).toList(),
                      t))));
    }
    List<Expr> rest = formulas.stream().map(formula -> Forms.without(constants, formula)).toList();
    Optional<List<Expr>> byFunction = byFunction(rest, t);
    if (byFunction.isEmpty() && terms.isEmpty()) {
      return Optional.empty();
    }
    terms.addAll(byFunction.orElseGet(() -> List.of(Tuple.column(rest))));
    return Optional.of(terms).filter(all -> !all.isEmpty()).map(Sum::asGiven);
  }

  /** The column, with the functions of t that all its entries share taken out in front. */
  private static Expr factored(List<Expr> entries, Symbol t) {
    List<Expr> present = entries.stream().filter(entry -> !entry.isZero()).toList();
    Expr common =
        Forms.factorsWhere(
            present.get(0),
            factor ->
                factor.has(t)
                    && !(factor instanceof Sum)
                    && present.stream().allMatch(entry -> entry.factors().contains(factor)));
    return new Product(
        List.of(common, Tuple.column(entries.stream().map(entry -> entry.over(common)).toList())));
  }

  /**
   * Each function of t times its constant vector, if there are few, and none has a step or an
   * integral.
   */
  private static Optional<List<Expr>> byFunction(List<Expr> formulas, Symbol t) {
    if (new Tuple(formulas).anyMatch(node -> Switches.isSwitch(node) || Binding.binds(node))) {
      return Optional.empty();
    }
    List<Map<Expr, Expr>> weights =
        formulas.stream()
            .map(formula -> Expansion.collect(formula, factor -> factor.has(t)))
            .toList();
    List<Expr> functions =
        weights.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    return functions.size() > MOST_TERMS
        ? Optional.empty()
        : Optional.of(
            functions.stream()
                .map(
                    function ->
                        term(
                            function,
                            weights.stream()
                                .map(row -> Simplifier.exactly(row.getOrDefault(function, ZERO)))
                                .toList()))
                .toList());
  }

  private static Expr term(Expr function, List<Expr> vector) {
    return new Product(List.of(function, Tuple.column(vector)));
  }
}
