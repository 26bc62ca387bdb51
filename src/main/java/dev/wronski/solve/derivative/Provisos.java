package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import java.util.Collection;
import java.util.List;

/** The conditions on parameters under which a result holds. */
final class Provisos {
  private Provisos() {}

  /** Names the divisors that hold only parameters. The variables are not parameters. */
  static List<Sentence> of(Expr result, Collection<Symbol> variables) {
    if (variables.containsAll(result.symbols())) {
      return List.of();
    }
    List<Sentence.Formula> divisors =
        result
            .find(node -> node.exponent() instanceof Rational power && power.signum() < 0)
            .stream()
            .map(Expr::base)
            .filter(base -> !base.symbols().isEmpty() && !base.calls(GAMMA))
            .filter(base -> variables.stream().noneMatch(base::has))
            .distinct()
            .map(base -> Sentence.Formula.of(base, Sentence.Relation.UNEQUAL, ZERO))
            .toList();
    return List.of(
        Sentence.of(
            "Values of the parameters at which a part of the result is undefined are cases of their"
                + " own{}.",
            divisors.isEmpty() ? "" : Sentence.of(": it needs {}", divisors)));
  }
}
