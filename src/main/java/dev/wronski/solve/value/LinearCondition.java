package dev.wronski.solve.value;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.value.continuation.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The condition Σ coefficient·y⁽ᵏ⁾(point) + constant = 0. One that asks only for a bounded value
 * has that value with the coefficient 0.
 */
record LinearCondition(List<Term> terms, Expr constant) {
  record Term(Expr coefficient, Symbol function, Expr point) {
    int derivative() {
      return function.primes();
    }
  }

  /** The problem's conditions, in which equal points are the same expression. */
  static List<LinearCondition> of(GeneralProblem problem) {
    List<Expr> points = new ArrayList<>();
    return problem.conditions().stream().map(c -> of(c, problem, points)).toList();
  }

  /** The distinct points, in order of appearance. */
  static List<Expr> points(List<LinearCondition> conditions) {
    return conditions.stream().flatMap(c -> c.terms.stream()).map(Term::point).distinct().toList();
  }

  /** The highest derivative that the conditions mention at one of their points. */
  static int highestDerivative(List<LinearCondition> conditions, Expr point) {
    return conditions.stream()
        .flatMap(c -> c.terms.stream())
        .filter(term -> term.point.equals(point))
        .mapToInt(Term::derivative)
        .max()
        .orElseThrow();
  }

  private static LinearCondition of(
      Condition condition, GeneralProblem problem, List<Expr> points) {
    List<Condition.Value> values = condition.values();
    Map<Expr, Expr> names = new HashMap<>();
    Map<Expr, Expr> zeros = new HashMap<>();
    for (int k = 0; k < values.size(); k++) {
      names.put(values.get(k).expression(), name(k));
      zeros.put(name(k), Rational.ZERO);
    }
    Expr difference = condition.equation().difference().substituteAsGiven(names).canonical();
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      Expr coefficient = difference.derivative(name(k));
      Expr point = values.get(k).point().canonical();
      Symbol function = values.get(k).function();
      if (!coefficient.symbols().isEmpty() || !point.symbols().isEmpty()) {
        throw notLinear(problem);
      } else if (problem.unknowns().size() == 1 && function.primes() >= problem.order()) {
        throw new UnsuitableException(
            "A condition may only use derivatives below the order of the equation.");
      }
      points.add(points.stream().filter(p -> Places.coincide(p, point)).findFirst().orElse(point));
      terms.add(new Term(coefficient, function, points.get(points.size() - 1)));
    }
    Expr constant = difference.substitute(zeros);
    if (!constant.symbols().isEmpty()) {
      throw notLinear(problem);
    }
    return new LinearCondition(terms, constant);
  }

  private static Symbol name(int index) {
    return Symbol.of("value " + index);
  }

  private static UnsuitableException notLinear(GeneralProblem problem) {
    return new UnsuitableException(
        "Each condition must be linear in the values of "
            + Notation.TEXT.print(Sentence.of("{}", problem.symbols()))
            + ", with numbers for its coefficients and points.");
  }

  /** The coefficient of one value. */
  Expr coefficient(int derivative, Expr point) {
    return Expr.sum(
        terms.stream()
            .filter(term -> term.derivative() == derivative && term.point.equals(point))
            .map(Term::coefficient)
            .toList());
  }
}
