package dev.wronski.verify.spectrum;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.sampling.Probe;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Substitutes eigenvalues and their eigenfunctions into a problem. The functions of one eigenvalue
 * must be independent, and so none may be zero.
 *
 * @param letter the parameter that is the eigenvalue
 */
public record EigenpairCheck(Problem problem, Symbol letter) {
  /** The bits to which a root must be known for {@link #atRoots}. */
  public static final int ROOT_BITS = 320;

  private static final int MOST_BITS = 8192;
  private static final long STEPS = 20_000_000;

  /** How far from the first index the members of a sequence are tried. */
  private static final List<Integer> OFFSETS = List.of(0, 1, 2, 7);

  /** A share of the interval at which no eigenfunction of a textbook vanishes. */
  private static final Rational INSIDE = Rational.of(37, 97);

  /** One eigenvalue. */
  public Finding single(Expr eigenvalue, List<Expr> functions) {
    List<Symbol> constants = LinearSystem.unknowns(functions.size());
    Expr family =
        Expr.sum(
            IntStream.range(0, functions.size())
                .mapToObj(k -> constants.get(k).times(functions.get(k)))
                .toList());
    return new Verifier(given(Map.of(letter, eigenvalue)))
        .withConstants(List.of(new Equation(problem.unknown(), family)), functions.size());
  }

  /** One that is an eigenvalue where the other parameters satisfy an equation. */
  public Finding provided(Equation proviso, Expr eigenvalue, List<Expr> functions) {
    Expr gap = proviso.difference().canonical();
    for (Symbol parameter : gap.symbols()) {
      List<Expr> roots = Isolation.solve(gap, parameter);
      if (!roots.isEmpty()) {
        Map<Symbol, Expr> value = Map.of(parameter, roots.get(0));
        return new EigenpairCheck(given(value), letter)
            .single(
                eigenvalue.substitute(value),
                functions.stream().map(function -> function.substitute(value)).toList());
      }
    }
    return new Finding.Open("its proviso cannot be solved for a parameter");
  }

  /** Formulas in a whole number n. They are proved if exact algebra carries all n at once. */
  public Finding sequence(Symbol n, int first, Expr eigenvalue, List<Expr> functions) {
    for (int offset : OFFSETS) {
      UnaryOperator<Expr> put = formula -> new WholeIndex(n).at(formula, first + offset);
      Finding finding = single(put.apply(eigenvalue), functions.stream().map(put).toList());
      if (!(finding instanceof Finding.Holds)) {
        return finding;
      }
    }
    Problem general = given(Map.of(letter, eigenvalue));
    Predicate<Expr> isProved =
        function ->
            new Verifier(general.withoutConditions())
                    .provesExactly(new Equation(problem.unknown(), function))
                && general.conditions().stream()
                    .map(condition -> gap(condition, function))
                    .allMatch(gap -> gap.filter(new WholeIndex(n)::provesZero).isPresent());
    return Finding.Holds.of(
        functions.stream().allMatch(isProved) ? Evidence.PROVED : Evidence.TESTED);
  }

  /**
   * Formulas in a letter that stands for the roots of some equation. The differential equation must
   * hold for every value of the letter, and the conditions at each of these roots.
   */
  public Finding atRoots(Symbol root, List<Ball> roots, Expr eigenvalue, Expr function) {
    Problem general = root.equals(letter) ? problem : given(Map.of(letter, eigenvalue));
    List<Condition> atLimits =
        general.conditions().stream()
            .filter(condition -> gap(condition, function).isEmpty())
            .toList();
    Problem relaxed = general.with(general.equation(), atLimits);
    Finding finding =
        new Verifier(root.equals(letter) ? relaxed : new Assumption(root, 1).addedTo(relaxed))
            .solves(new Equation(problem.unknown(), function));
    if (!(finding instanceof Finding.Holds)) {
      return finding;
    }
    List<Expr> gaps =
        general.conditions().stream()
            .flatMap(condition -> gap(condition, function).stream())
            .toList();
    Expr inside = function.substitute(problem.variable(), insidePoint());
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    for (Ball value : roots) {
      Map<Symbol, Series> at = Map.of(root, Series.constant(Complex.of(value)));
      BiPredicate<Expr, Probe.Outcome> is =
          (quantity, outcome) ->
              Probe.of(
                      precision -> evaluator.at(at, 1, precision, node -> false),
                      evaluation -> evaluation.of(quantity).value(),
                      MOST_BITS)
                  .is(outcome);
      if (!is.test(inside, Probe.Outcome.DIFFERS)
          || !gaps.stream().allMatch(gap -> is.test(gap, Probe.Outcome.VANISHES))) {
        return new Finding.Open("an eigenfunction is zero, or misses a condition");
      }
    }
    return Finding.Holds.of(Evidence.TESTED);
  }

  private Expr insidePoint() {
    List<Expr> ends =
        problem.conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .toList();
    return ends.get(0).plus(ends.get(1).minus(ends.get(0)).times(INSIDE));
  }

  /** What is left of a condition; empty if only a limit can tell. */
  private Optional<Expr> gap(Condition condition, Expr function) {
    return condition.bounded()
        ? Optional.empty()
        : ConditionValues.gap(condition, function, problem.variable());
  }

  /** The problem with values for some parameters, and without what it assumes of those. */
  public Problem given(Map<Symbol, ? extends Expr> values) {
    UnaryOperator<Equation> put =
        sides -> new Equation(sides.left().substitute(values), sides.right().substitute(values));
    return new Problem(
        put.apply(problem.equation()),
        problem.unknown(),
        problem.variable(),
        problem.conditions().stream()
            .map(condition -> new Condition(put.apply(condition.equation()), condition.bounded()))
            .toList(),
        problem.assumptions().stream()
            .filter(stated -> !new Tuple(stated.sides()).anyMatch(values::containsKey))
            .toList(),
        Interval.WHOLE_LINE);
  }
}
