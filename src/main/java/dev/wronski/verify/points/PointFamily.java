package dev.wronski.verify.points;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.points.Combinations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One point, or the points such as (nπ, 0) that its indices give as they run through the integers.
 * Two families are compared member by member, near the origin and far from it.
 */
public record PointFamily(List<Expr> at, List<Symbol> indices) {
  private static final int NEAR = 12;
  private static final int FAR = 100;

  public PointFamily {
    at = at.stream().map(Expr::canonical).toList();
    indices = List.copyOf(indices);
  }

  /** The members that are tested, those with the smallest indices first. */
  List<List<Expr>> members() {
    int reach = indices.size() > 1 ? 2 : NEAR;
    List<Expr> values =
        Stream.concat(
                IntStream.rangeClosed(0, 2 * reach).mapToObj(k -> k % 2 == 0 ? -k / 2 : k / 2 + 1),
                IntStream.range(FAR, FAR + reach).boxed())
            .<Expr>map(Rational::of)
            .toList();
    return Combinations.of(Collections.nCopies(indices.size(), values)).stream()
        .map(this::member)
        .toList();
  }

  private List<Expr> member(List<Expr> numbers) {
    Map<Symbol, Expr> values = new HashMap<>();
    IntStream.range(0, indices.size()).forEach(i -> values.put(indices.get(i), numbers.get(i)));
    return at.stream().map(coordinate -> coordinate.substitute(values)).toList();
  }

  /** Whether each index moves some coordinate, which holds no other index, in equal steps. */
  boolean isEvenlySpaced() {
    return indices.stream().allMatch(index -> carrier(index).isPresent());
  }

  private OptionalInt carrier(Symbol index) {
    return IntStream.range(0, at.size())
        .filter(
            i -> indices.stream().allMatch(other -> at.get(i).has(other) == other.equals(index)))
        .filter(
            i -> !at.get(i).derivative(index).has(index) && !at.get(i).derivative(index).isZero())
        .findFirst();
  }

  /** The only member that could be this point. Rounding suggests it, and the caller compares. */
  List<Expr> nearest(List<Expr> point) {
    List<Expr> numbers = new ArrayList<>();
    for (Symbol index : indices) {
      int i = carrier(index).orElseThrow();
      Expr steps =
          point.get(i).minus(at.get(i).substitute(index, ZERO)).over(at.get(i).derivative(index));
      numbers.add(
          Rational.of(
              Math.round(
                  Signs.roughly(steps.symbols().isEmpty() ? steps : Simplifier.normal(steps)))));
    }
    return member(numbers);
  }
}
