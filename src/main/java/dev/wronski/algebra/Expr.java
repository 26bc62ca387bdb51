package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.canonical.Calls;
import dev.wronski.algebra.canonical.Powers;
import dev.wronski.algebra.canonical.Products;
import dev.wronski.algebra.canonical.Sums;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * An immutable mathematical expression.
 *
 * <p>The record constructors build a tree exactly as given, which is how the reader keeps what a
 * student typed. The arithmetic methods here build the canonical tree instead: flattened, sorted,
 * with like terms collected. They expect canonical operands; {@link #canonical} makes one.
 */
public sealed interface Expr permits Rational, Symbol, Constant, Sum, Product, Power, Call, Tuple {

  /** The direct subexpressions. */
  default List<Expr> parts() {
    return List.of();
  }

  /** The canonical sum. */
  static Expr sum(List<? extends Expr> terms) {
    return Sums.of(terms);
  }

  /** The canonical product. */
  static Expr product(List<? extends Expr> factors) {
    return Products.of(factors);
  }

  default Expr plus(Expr other) {
    return Sums.of(List.of(this, other));
  }

  default Expr minus(Expr other) {
    return plus(other.negate());
  }

  default Expr times(Expr other) {
    return Products.of(List.of(this, other));
  }

  default Expr times(long factor) {
    return times(Rational.of(factor));
  }

  default Expr over(Expr other) {
    return times(other.pow(-1));
  }

  default Expr over(long divisor) {
    return times(Rational.of(1, divisor));
  }

  default Expr negate() {
    return this instanceof Sum ? Sums.of(List.of(times(MINUS_ONE), ZERO)) : times(MINUS_ONE);
  }

  /**
   * The canonical power.
   *
   * @throws ArithmeticException for a negative power of zero
   */
  default Expr pow(Expr exponent) {
    return Powers.of(this, exponent);
  }

  default Expr pow(long exponent) {
    return pow(Rational.of(exponent));
  }

  default Expr sqrt() {
    return pow(HALF);
  }

  /** Whether this is the number 0 as it stands; {@link NormalForm} sees through identities. */
  default boolean isZero() {
    return false;
  }

  /** The terms of a sum; anything else is its own only term. */
  default List<Expr> terms() {
    return List.of(this);
  }

  /** The factors of a product; anything else is its own only factor. */
  default List<Expr> factors() {
    return List.of(this);
  }

  /** The base of a power; anything else is its own base. */
  default Expr base() {
    return this;
  }

  /** The exponent of a power; 1 for anything else. */
  default Expr exponent() {
    return ONE;
  }

  /** The rational factor in front of a canonical term. */
  default Rational coefficient() {
    return factors().get(0) instanceof Rational number ? number : ONE;
  }

  /** A canonical term without its {@link #coefficient}. */
  default Expr withoutCoefficient() {
    List<Expr> factors = factors();
    return factors.get(0) instanceof Rational
        ? Product.asGiven(factors.subList(1, factors.size()))
        : this;
  }

  /** The canonical expression with each direct part replaced. */
  default Expr map(UnaryOperator<Expr> change) {
    if (parts().isEmpty()) {
      return this;
    }
    List<Expr> parts = changedParts(change);
    if (this instanceof Sum) {
      return sum(parts);
    } else if (this instanceof Product) {
      return product(parts);
    } else if (this instanceof Call call) {
      return Calls.of(call.function(), parts);
    }
    return this instanceof Power ? parts.get(0).pow(parts.get(1)) : new Tuple(parts);
  }

  /** The tree with each direct part replaced and nothing simplified. */
  default Expr mapAsGiven(UnaryOperator<Expr> change) {
    if (parts().isEmpty()) {
      return this;
    }
    List<Expr> parts = changedParts(change);
    if (this instanceof Sum) {
      return new Sum(parts);
    } else if (this instanceof Product) {
      return new Product(parts);
    } else if (this instanceof Call call) {
      return new Call(call.function(), parts);
    }
    return this instanceof Power ? new Power(parts.get(0), parts.get(1)) : new Tuple(parts);
  }

  private List<Expr> changedParts(UnaryOperator<Expr> change) {
    List<Expr> parts = new ArrayList<>();
    for (Expr part : parts()) {
      parts.add(change.apply(part));
    }
    return parts;
  }

  /** Applies a rule to every node, leaves first. */
  default Expr rewrite(UnaryOperator<Expr> rule) {
    return rule.apply(map(part -> part.rewrite(rule)));
  }

  default Expr canonical() {
    return map(Expr::canonical);
  }

  /** Replaces subexpressions, all at once; the result is canonical. */
  default Expr substitute(Map<? extends Expr, ? extends Expr> values) {
    Expr value = values.get(this);
    if (value != null) {
      return value;
    }
    return Binding.hidesName(this)
        ? Binding.substitute(this, values).canonical()
        : map(part -> part.substitute(values));
  }

  default Expr substitute(Expr old, Expr value) {
    if (equals(old)) {
      return value;
    }
    return Binding.hidesName(this)
        ? substitute(Map.of(old, value))
        : map(part -> part.substitute(old, value));
  }

  /** Replaces subexpressions, all at once, and simplifies nothing. */
  default Expr substituteAsGiven(Map<? extends Expr, ? extends Expr> values) {
    Expr value = values.get(this);
    if (value != null) {
      return value;
    }
    return Binding.hidesName(this)
        ? Binding.substitute(this, values)
        : mapAsGiven(part -> part.substituteAsGiven(values));
  }

  /** The partial derivative: every other symbol is held fixed. */
  default Expr derivative(Symbol variable) {
    return Derivatives.partial(this, variable);
  }

  /** Whether this or any subexpression passes the test. */
  default boolean anyMatch(Predicate<Expr> test) {
    if (test.test(this)) {
      return true;
    }
    for (Expr part : parts()) {
      if (part.anyMatch(test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the part occurs. The letter of an integral or a sum does not occur in the whole. */
  default boolean has(Expr part) {
    if (equals(part)) {
      return true;
    }
    for (Expr inner : Binding.hidesName(this) ? Binding.partsOpenTo(part, this) : parts()) {
      if (inner.has(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a call of the function occurs anywhere. */
  default boolean calls(Function function) {
    return anyMatch(node -> node.is(function));
  }

  /** Whether this node itself is a call of the function. */
  default boolean is(Function function) {
    return this instanceof Call call && call.function() == function;
  }

  /**
   * The distinct subexpressions that pass the test, outermost and leftmost first. Those that hold
   * the letter of an integral or a sum around them have no value of their own, and are left out.
   */
  default Set<Expr> find(Predicate<Expr> test) {
    Set<Expr> found = new LinkedHashSet<>();
    visit(
        node -> {
          if (test.test(node)) {
            found.add(node);
          }
        });
    return found;
  }

  /** As {@link #find}, with the parts that hold a bound letter too. */
  @Internal
  default Set<Expr> findAnywhere(Predicate<Expr> test) {
    Set<Expr> found = new LinkedHashSet<>();
    if (test.test(this)) {
      found.add(this);
    }
    parts().forEach(part -> found.addAll(part.findAnywhere(test)));
    return found;
  }

  /** The symbols, in order of appearance, without bound letters and names of given functions. */
  default Set<Symbol> symbols() {
    Set<Symbol> found = new LinkedHashSet<>();
    visit(
        node -> {
          if (node instanceof Symbol symbol) {
            found.add(symbol);
          }
        });
    return found;
  }

  private void visit(Consumer<Expr> visitor) {
    visitor.accept(this);
    List<Expr> parts = parts();
    if (Binding.binds(this)) {
      Expr letter = parts.get(1);
      parts
          .get(0)
          .visit(
              node -> {
                if (!node.has(letter)) {
                  visitor.accept(node);
                }
              });
    }
    for (Expr part : Binding.hidesName(this) ? Binding.partsOpenTo(parts.get(1), this) : parts) {
      part.visit(visitor);
    }
  }

  /** The number of nodes. */
  default int size() {
    int size = 1;
    for (Expr part : parts()) {
      size += part.size();
    }
    return size;
  }
}
