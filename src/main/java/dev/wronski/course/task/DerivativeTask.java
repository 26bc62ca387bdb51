package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.NthDerivative;
import dev.wronski.solve.quantity.ClosedDerivative;
import dev.wronski.verify.identity.EveryOrder;
import java.util.List;
import java.util.Optional;

/** A formula for the n-th derivative. */
final class DerivativeTask extends Task {

  private final Expr function;
  private final Symbol x;
  private final Symbol n = Symbol.of("n");

  DerivativeTask(Given given) {
    super(given);
    function = given.formula("function").orElseThrow();
    x = Symbol.of(!function.has(Symbol.of("x")) && function.has(Symbol.of("t")) ? "t" : "x");
    if (function.has(n) || !function.has(x)) {
      throw TaskException.at(
          "function", "The function must hold x or t, and not n, which is the order.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find a formula for the derivative of order {}.", n);
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Give one formula in {} and {}. It need not hold for the first few orders.", x, n));
  }

  @Override
  public Prose.Formula statement() {
    return Prose.Formula.of(
        Sentence.Formula.equal(new Condition.Value(Symbol.of("f"), x).expression(), function));
  }

  @Override
  Key solve() {
    CalculusResult result = wronski.derivative(function, x);
    if (!(result instanceof CalculusResult.Derivative found)) {
      throw result instanceof CalculusResult.NotFound missing
          ? TaskException.unsolved(missing.reason())
          : TaskException.outOfTime();
    }
    NthDerivative formula = found.formula();
    ClosedDerivative derivative = new ClosedDerivative(found, n);
    if (formula.sums().isEmpty() && derivative.terms().isEmpty()) {
      throw TaskException.at(
          "function",
          "The high derivatives of a polynomial are all 0, so there is nothing to find. Multiply it"
              + " by another function.");
    }
    if (!formula.sums().isEmpty()) {
      throw TaskException.unsolved(
          "Its derivative of order n needs a sum over an index, which students cannot type.");
    }
    Expr closed = Sum.asGiven(derivative.terms());
    int from = derivative.from();
    Sentence heading =
        Sentence.of(
            "The derivative of order {}, for {}",
            n,
            Sentence.Formula.of(n, Sentence.Relation.AT_LEAST, Rational.of(from)));
    return new Key(
        new Solution(
            derivative.steps(),
            List.of(Step.of(heading, Sentence.Formula.equal(derivative.withFactorials(closed)))),
            derivative.provisos(),
            Sentence.of("Compared with direct differentiation: {}.", found.evidence().phrase()),
            Notation.PLAIN.print(closed)),
        exactly(Typed.one(scope(), new EveryOrder(x, n, formula::at, from, function)::with)));
  }

  @Override
  Scope scope() {
    return Scope.of(Scope.Part.ANSWER, x, new Tuple(List.of(function, n)).symbols());
  }
}
