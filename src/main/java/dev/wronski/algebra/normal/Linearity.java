package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes integrals and sums as combinations of the simplest ones, so that their identities become
 * polynomial. ∫ sin(x − s) f(s) ds becomes sin x ∫ cos s f(s) ds − cos x ∫ sin s f(s) ds.
 *
 * <p>One of the parts may diverge where the whole does not. A proof is sound even so: if the parts
 * cancel, then so do their integrands.
 */
final class Linearity {
  private Linearity() {}

  static Expr split(Expr node) {
    if (!node.anyMatch(Binding::binds)) {
      return node;
    }
    return Binding.of(node).map(Linearity::split).orElseGet(() -> node.map(Linearity::split));
  }

  private static Expr split(Binding binding) {
    Symbol letter = binding.letter();
    // The normal form of the body splits the integrals that are nested in it.
    Expr body = NormalForm.of(binding.body()).map(NormalForm::expression).orElse(binding.body());
    Expr sum = ZERO;
    for (Expr term : Expansion.of(body).terms()) {
      List<Expr> outside = new ArrayList<>();
      List<Expr> inside = new ArrayList<>();
      for (Expr factor : term.factors()) {
        for (Expr part : exponentialsApart(factor)) {
          (part.has(letter) ? inside : outside).add(part);
        }
      }
      sum = sum.plus(Expr.product(outside).times(standard(binding.with(Expr.product(inside)))));
    }
    return sum;
  }

  /** e^(a + b) as e^a and e^b. */
  private static List<Expr> exponentialsApart(Expr factor) {
    return factor instanceof Call call && call.is(Function.EXP)
        ? Expansion.of(call.argument()).terms().stream().map(Function.EXP::of).toList()
        : List.of(factor);
  }

  /**
   * In a letter that depends only on the depth of nesting, and with its bounds in a fixed order.
   */
  private static Expr standard(Binding binding) {
    int depth = depth(binding.body());
    Symbol usual = Symbol.of(binding.function() == Function.SUM ? "n" : "s");
    Symbol letter =
        depth == 0 && !binding.expression().has(usual) ? usual : Symbol.of(usual.name() + depth);
    Binding renamed = binding.body().has(letter) ? binding : binding.in(letter);
    renamed = renamed.with(renamed.body().canonical());
    boolean reversed =
        binding.function() == Function.DEFINITE_INTEGRAL
            && binding.from().toString().compareTo(binding.to().toString()) > 0;
    return reversed
        ? renamed.between(binding.to(), binding.from()).expression().negate()
        : renamed.expression();
  }

  private static int depth(Expr node) {
    return (Binding.binds(node) ? 1 : 0)
        + node.parts().stream().mapToInt(Linearity::depth).max().orElse(0);
  }
}
