package dev.wronski.course.variant;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.task.DecimalPrint;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The values of one variant. A number that is worked out from a decimal is printed as a decimal
 * too: with c = 0.2 and r = 3, the product r c is 0.6 and not 3/5.
 *
 * @param inDecimals the letters whose values are decimals, or are worked out from some
 * @param typed the numbers that were typed as decimals among the parameters
 */
public record Draw(Map<Symbol, Expr> values, Set<Symbol> inDecimals, Set<Rational> typed) {
  /**
   * The numbers to print as decimals once the values are put into a formula.
   *
   * @param own the numbers that were typed as decimals in it
   */
  Set<Rational> decimalsIn(Expr formula, Set<Rational> own) {
    Set<Rational> decimals = new HashSet<>(typed);
    decimals.addAll(own);
    if (!inDecimals.isEmpty() || !own.isEmpty()) {
      for (Expr node :
          formula.findAnywhere(
              part -> part.anyMatch(values::containsKey) && bearsDecimal(part, own))) {
        Stream<Expr> numbers = Instantiation.of(node, values).terms().stream();
        (node instanceof Sum ? numbers.filter(Rational.class::isInstance) : numbers)
            .map(term -> term.coefficient().abs())
            .filter(DecimalPrint::isShort)
            .forEach(decimals::add);
      }
    }
    return decimals;
  }

  /**
   * Whether a decimal goes into the node's own number: its value, its coefficient or its constant
   * term.
   */
  private boolean bearsDecimal(Expr node, Set<Rational> own) {
    if (values.keySet().containsAll(node.symbols()) && !node.calls(Function.MATRIX)) {
      return node.anyMatch(
          part ->
              inDecimals.contains(part)
                  || (part instanceof Rational number
                      && !number.isInteger()
                      && own.contains(number.abs())));
    }
    return (node instanceof Sum || node instanceof Product)
        && node.parts().stream().anyMatch(part -> bearsDecimal(part, own));
  }
}
