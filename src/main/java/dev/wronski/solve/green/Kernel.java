package dev.wronski.solve.green;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.green.Construction.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * G for each layer of x and each layer of ξ. With smooth coefficients there is one of each.
 *
 * @param columns for each layer of ξ, the two sides on each layer of x. Both sides are given on all
 *     layers, as solutions of the equation, though only one of them applies off the diagonal.
 * @param endValues gives, layer by layer, the solution that takes the problem's end values
 */
record Kernel(Layers layers, Symbol xi, List<List<Sides>> columns, Supplier<List<Expr>> endValues) {
  Sides at(int layerOfX, int layerOfXi) {
    return columns.get(layerOfXi).get(layerOfX);
  }

  /** Each side as one formula, in which steps pick the layers. */
  Sides asSteps() {
    Symbol x = layers.whole().x();
    List<Expr> below = new ArrayList<>();
    List<Expr> above = new ArrayList<>();
    for (int upper = 0; upper <= layers.last(); upper++) {
      for (int lower = 0; lower <= upper; lower++) {
        below.add(where(at(lower, upper).below(), x, lower, xi, upper));
        above.add(where(at(upper, lower).above(), xi, lower, x, upper));
      }
    }
    below.removeIf(Expr::isZero);
    above.removeIf(Expr::isZero);
    return new Sides(Sum.asGiven(below), Sum.asGiven(above));
  }

  /**
   * The formula, switched on where the lesser letter is in one layer and the greater in another.
   */
  private Expr where(Expr formula, Symbol lesser, int lower, Symbol greater, int upper) {
    List<Expr> c = layers.junctions();
    List<Expr> factors = new ArrayList<>(List.of(formula));
    if (lower > 0) {
      factors.add(Function.HEAVISIDE.of(lesser.minus(c.get(lower - 1))));
    }
    if (lower < upper) {
      factors.add(Function.HEAVISIDE.of(c.get(lower).minus(lesser)));
      factors.add(Function.HEAVISIDE.of(greater.minus(c.get(upper - 1))));
    }
    if (upper < layers.last()) {
      factors.add(Function.HEAVISIDE.of(c.get(upper).minus(greater)));
    }
    return formula.isZero() ? formula : Product.asGiven(factors);
  }

  /** The same for people, region by region; none if there is only one layer. */
  List<GreenResult.Case> asCases() {
    Symbol x = layers.whole().x();
    List<GreenResult.Case> below = new ArrayList<>();
    List<GreenResult.Case> above = new ArrayList<>();
    for (int lower = 0; lower <= layers.last() && layers.last() > 0; lower++) {
      for (int upper = lower; upper <= layers.last(); upper++) {
        below.add(new GreenResult.Case(region(x, lower, xi, upper), at(lower, upper).below()));
        above.add(new GreenResult.Case(region(xi, lower, x, upper), at(upper, lower).above()));
      }
    }
    return Stream.concat(below.stream(), above.stream()).toList();
  }

  private Sentence.Formula region(Symbol lesser, int lower, Symbol greater, int upper) {
    List<Expr> first = layers.parts().get(lower).ends();
    List<Expr> second = layers.parts().get(upper).ends();
    List<Expr> chain = new ArrayList<>(List.of(first.get(0), lesser));
    if (lower < upper) {
      chain.addAll(Stream.of(first.get(1), second.get(0)).distinct().toList());
    }
    chain.addAll(List.of(greater, second.get(1)));
    return new Sentence.Formula(chain, Sentence.Relation.LESS);
  }
}
