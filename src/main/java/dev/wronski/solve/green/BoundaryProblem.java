package dev.wronski.solve.green;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A linear equation of order n on an interval, with n linear conditions at its ends.
 *
 * @param ends the lower end, then the upper
 */
@Internal
public record BoundaryProblem(
    Problem problem, LinearEquation equation, List<Expr> ends, List<Row> rows) {

  /**
   * The condition Σ weights[e][k]·y⁽ᵏ⁾(end e) = value, or, if {@code boundedAt} is present, that y
   * stays finite at that end.
   */
  public record Row(
      Condition condition, List<List<Expr>> weights, Expr value, OptionalInt boundedAt) {
    /** Whether it speaks of this end. */
    public boolean involves(int end) {
      return boundedAt.orElse(-1) == end || !weights.get(end).stream().allMatch(Expr::isZero);
    }

    /** Whether it gives the value of y at this end, and says nothing else. */
    boolean pins(int end) {
      List<Expr> own = weights.get(end);
      return !involves(1 - end)
          && !own.get(0).isZero()
          && own.stream().skip(1).allMatch(Expr::isZero);
    }
  }

  /**
   * Reads the interval and the conditions off a problem.
   *
   * @throws IllegalArgumentException if it is not such a problem; the message says why
   */
  public static BoundaryProblem of(Problem problem) {
    if (problem.equation().difference().calls(VALUE_AT)) {
      throw new IllegalArgumentException(
          "A Green's function belongs to a differential equation, and this one has the unknown"
              + " under an integral. The command 'solve' takes it.");
    }
    LinearEquation equation =
        LinearEquation.of(problem)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "A Green's function belongs to a linear equation, and this one is not"
                            + " linear."));
    List<Expr> ends =
        problem.conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .sorted(Comparator.comparingDouble(BoundaryProblem::place))
            .toList();
    if (problem.conditions().size() != equation.order() || ends.size() != 2) {
      throw new IllegalArgumentException(
          "An equation of order "
              + equation.order()
              + " needs "
              + equation.order()
              + " conditions at two points, as in y'' + y = 0, y(0) = 0, y(1) = 0.");
    }
    boolean reversed =
        !problem.assumptions().isEmpty()
            && Premises.of(problem).sign(ends.get(1).minus(ends.get(0))) < 0;
    List<Expr> ordered = reversed ? List.of(ends.get(1), ends.get(0)) : ends;
    return new BoundaryProblem(
        problem,
        equation,
        ordered,
        problem.conditions().stream()
            .map(condition -> row(condition, ordered, equation.order()))
            .toList());
  }

  /** Where a point lies, with parameters taken as large and positive: 0 comes before L. */
  static double place(Expr point) {
    Map<Symbol, Expr> large = new HashMap<>();
    point
        .symbols()
        .forEach(symbol -> large.put(symbol, Rational.of(1000L * symbol.name().charAt(0))));
    return Signs.roughly(point.substituteAsGiven(large));
  }

  private static Row row(Condition condition, List<Expr> ends, int order) {
    List<Symbol> slots = LinearSystem.unknowns(2 * order);
    Map<Expr, Expr> named = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      if (value.function().primes() >= order
          || (condition.bounded() && value.function().primes() > 0)) {
        throw new IllegalArgumentException(
            "The condition "
                + Notation.TEXT.print(condition.sentence())
                + " has a derivative of too high an order.");
      }
      named.put(
          value.expression(),
          slots.get(ends.indexOf(value.point().canonical()) * order + value.function().primes()));
    }
    Expr form = condition.equation().difference().substitute(named);
    List<Expr> weights = slots.stream().map(form::derivative).toList();
    if (new Tuple(weights).anyMatch(slots::contains)) {
      throw new IllegalArgumentException(
          "The condition " + Notation.TEXT.print(condition.sentence()) + " is not linear.");
    }
    return new Row(
        condition,
        List.of(weights.subList(0, order), weights.subList(order, 2 * order)),
        form.substitute(LinearSystem.particular(Map.of(), slots)).negate(),
        condition.bounded()
            ? OptionalInt.of(ends.indexOf(condition.values().get(0).point().canonical()))
            : OptionalInt.empty());
  }

  public Symbol x() {
    return problem.variable();
  }

  public int order() {
    return equation.order();
  }

  public Expr leading() {
    return equation.coefficient(order());
  }

  /** Whether it is of the second order, with one condition at each end. */
  boolean isSeparated() {
    return order() == 2
        && rows.stream().allMatch(row -> row.involves(0) != row.involves(1))
        && rows.get(0).involves(0) != rows.get(1).involves(0);
  }

  /** The jump of G's derivative of order n − 1 at ξ: one over the leading coefficient. */
  Expr jumpAt(Expr xi) {
    return leading().substitute(x(), xi).pow(-1);
  }

  /** The conditions that give a value, and do not merely ask for a bounded one. */
  public List<Row> rowsOfValues() {
    return rows.stream().filter(row -> row.boundedAt().isEmpty()).toList();
  }

  public boolean isBoundedAt(int end) {
    return rows.stream().anyMatch(row -> row.boundedAt().orElse(-1) == end);
  }

  /** Whether there is a forcing term or a non-zero end value. */
  public boolean isForced() {
    return !equation.isHomogeneous() || !rows.stream().allMatch(row -> row.value().isZero());
  }

  /** The part of a condition that concerns one end, applied to a function. */
  public Expr apply(Row row, int end, Expr function) {
    List<Expr> terms = new ArrayList<>();
    Expr derivative = function;
    for (Expr weight : row.weights().get(end)) {
      terms.add(
          weight.isZero()
              ? ZERO
              : weight.times(
                  Limits.at(derivative, x(), ends.get(end))
                      .rewrite(node -> node.base().isZero() ? ZERO : node)));
      derivative = Expansion.of(derivative.derivative(x()));
    }
    return Expr.sum(terms);
  }

  /** The homogeneous equation with these conditions. */
  public Problem homogeneous(List<Condition> conditions) {
    return problem.with(new Equation(equation.applyTo(problem.unknown()), ZERO), conditions);
  }

  /** A condition with another right side. */
  public Condition withValue(Row row, Expr value) {
    List<Expr> terms = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      for (int k = 0; k < order(); k++) {
        terms.add(row.weights().get(end).get(k).times(valueAt(k, ends.get(end))));
      }
    }
    return row.boundedAt().isPresent()
        ? row.condition()
        : new Condition(new Equation(Expr.sum(terms), value));
  }

  /** The unknown's derivative of this order at a point, as a condition writes it. */
  Expr valueAt(int derivative, Expr point) {
    return new Condition.Value(problem.unknown().withPrimes(derivative), point).expression();
  }

  public Region inside() {
    return new Region(x(), (place(ends.get(0)) + place(ends.get(1))) / 2);
  }

  /**
   * A solution with each |u| written as it is inside the interval. Such a u vanishes at singular
   * points only.
   */
  public Expr withoutBars(Expr solution) {
    return solution.rewrite(
        node ->
            node.is(ABS) && node.symbols().equals(Set.of(x())) && !equation.forcing().calls(ABS)
                ? inside().positive(node.parts().get(0))
                : node);
  }
}
