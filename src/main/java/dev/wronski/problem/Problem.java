package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A scalar ordinary differential equation with its conditions, if it has any.
 *
 * @param assumptions inequalities between the parameters, such as k &gt; 0
 * @param range where a solution must hold; the whole line if the problem does not say
 */
public record Problem(
    Equation equation,
    Symbol unknown,
    Symbol variable,
    List<Condition> conditions,
    @Internal List<Sentence.Formula> assumptions,
    @Internal Interval range) {
  @Internal
  public Problem {
    conditions = List.copyOf(conditions);
    assumptions = List.copyOf(assumptions);
  }

  /** The problem on the whole line, with no assumptions. */
  public Problem(Equation equation, Symbol unknown, Symbol variable, List<Condition> conditions) {
    this(equation, unknown, variable, conditions, List.of(), Interval.WHOLE_LINE);
  }

  /** The highest derivative of the unknown in the equation. */
  public int order() {
    return equation.difference().symbols().stream()
        .filter(this::isUnknown)
        .mapToInt(Symbol::primes)
        .max()
        .orElse(0);
  }

  /** Whether this is the unknown or one of its derivatives. */
  public boolean isUnknown(Expr node) {
    return node instanceof Symbol symbol && symbol.name().equals(unknown.name());
  }

  /** The symbols other than the variable and the unknown, in order of appearance. */
  public Set<Symbol> parameters() {
    return general().parameters();
  }

  /** The same problem in the form that also serves systems. */
  @Internal
  public GeneralProblem general() {
    return new GeneralProblem(
        variable,
        List.of(new GeneralProblem.Unknown(unknown, order())),
        List.of(equation),
        conditions,
        assumptions,
        range);
  }

  /** The values of the unknown and its derivatives that the conditions speak of, in their order. */
  @Internal
  public List<Condition.Value> conditionValues() {
    return general().conditionValues();
  }

  /** The same equation, asking for its general solution. */
  public Problem withoutConditions() {
    return with(equation, List.of());
  }

  /** Another equation or other conditions, under the same assumptions and on the same range. */
  @Internal
  public Problem with(Equation other, List<Condition> others) {
    return new Problem(other, unknown, variable, others, assumptions, range);
  }

  /** The assumptions, and then the range as an inequality if there is one. */
  @Internal
  public List<Sentence.Formula> restrictions() {
    return general().restrictions();
  }

  /** The value that some condition gives outright for a derivative of the unknown at this point. */
  public Optional<Expr> prescribed(int derivative, Expr point) {
    return general().prescribed(unknown.withPrimes(derivative), point);
  }

  /** The problem on another range. */
  @Internal
  public Problem on(Interval newRange) {
    return new Problem(equation, unknown, variable, conditions, assumptions, newRange);
  }
}
