package dev.wronski.problem;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import java.util.List;
import java.util.Optional;

/**
 * An initial or boundary condition: an equation between values of the unknown and its derivatives,
 * such as y'(0) = 1 or y(0) = y(1); or the demand that one such value be finite.
 *
 * @param bounded whether it demands only that; the equation then has the value on both sides
 */
public record Condition(Equation equation, boolean bounded) {
  public Condition(Equation equation) {
    this(equation, false);
  }

  /** The condition as it is said: the equation, or "y(0) bounded". */
  public Sentence sentence() {
    return bounded ? Sentence.of("{} bounded", equation.left()) : Sentence.of("{}", equation);
  }

  /** The value of the unknown, or of one of its derivatives, at a point. */
  public record Value(Symbol function, Expr point) {
    /** The expression that stands for this value in a condition. */
    public Expr expression() {
      return Call.asGiven(VALUE_AT, function, point);
    }
  }

  /** The values that the condition speaks of, from left to right. */
  public List<Value> values() {
    return equation.difference().find(node -> node.is(VALUE_AT)).stream()
        .map(call -> new Value((Symbol) call.parts().get(0), call.parts().get(1)))
        .toList();
  }

  /** What the condition prescribes, if it reads {@code value = expression}. */
  public Optional<Expr> prescribed() {
    return equation.left().is(VALUE_AT) && !equation.right().calls(VALUE_AT)
        ? Optional.of(equation.right())
        : Optional.empty();
  }
}
