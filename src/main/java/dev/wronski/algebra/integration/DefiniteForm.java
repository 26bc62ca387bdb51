package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes indefinite integrals as definite ones from a starting point, each in a letter of its own:
 * ∫ q(x) e^(∫ p(x) dx) dx becomes ∫₀ˣ q(s) e^(∫₀ˢ p(r) dr) ds.
 *
 * @param start the value at which each variable starts
 * @param taken holds the letters that may not be used
 */
@Internal
public record DefiniteForm(Map<? extends Expr, Expr> start, Expr taken) {

  /** Throws {@link LimitExceededException} if an integral's variable has no start. */
  public Expr of(Expr node) {
    if (!node.is(INTEGRAL)) {
      return node.calls(INTEGRAL) ? node.mapAsGiven(this::of) : node;
    }
    Expr upper = node.parts().get(1).canonical();
    if (upper.symbols().stream().noneMatch(start::containsKey)) {
      throw new LimitExceededException("the conditions do not say where an integral starts");
    }
    Expr lower = upper.substitute(start);
    Symbol letter = Binding.unusedLetter(taken, node);
    Map<Expr, Expr> inside = new HashMap<>(start);
    inside.put(letter, lower);
    Expr integrand =
        new DefiniteForm(inside, new Tuple(List.of(taken, letter)))
            .of(inLetter(node.parts().get(0).canonical(), upper, letter));
    return DEFINITE_INTEGRAL.of(integrand.canonical(), letter, lower, upper);
  }

  /** The integrand, which is a function of an expression such as y/x, in a letter for that. */
  private Expr inLetter(Expr integrand, Expr upper, Symbol letter) {
    Expr direct = integrand.substitute(upper, letter);
    List<Symbol> left =
        upper.symbols().stream().filter(start::containsKey).filter(direct::has).toList();
    if (left.isEmpty()) {
      return direct;
    }
    return Isolation.solve(upper.minus(letter), left.get(0)).stream()
        .map(value -> Simplifier.simplify(direct.substitute(left.get(0), value)))
        .filter(found -> start.keySet().stream().noneMatch(found::has))
        .findFirst()
        .orElseThrow(
            () -> new LimitExceededException("an integrand is not a function of one quantity"));
  }
}
