package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An open interval of the variable. Its ends are exact, and an end that is missing is infinite. */
@Internal
public record Interval(Optional<Expr> from, Optional<Expr> to) {
  public static final Interval WHOLE_LINE = new Interval(Optional.empty(), Optional.empty());

  public static Interval between(Expr from, Expr to) {
    return new Interval(Optional.of(from), Optional.of(to));
  }

  public static Interval above(Expr from) {
    return new Interval(Optional.of(from), Optional.empty());
  }

  public static Interval below(Expr to) {
    return new Interval(Optional.empty(), Optional.of(to));
  }

  /** One of the parts, counted from 0, into which these ascending places cut the interval. */
  public Interval part(List<Expr> cuts, int index) {
    return new Interval(
        index == 0 ? from : Optional.of(cuts.get(index - 1)),
        index == cuts.size() ? to : Optional.of(cuts.get(index)));
  }

  public boolean isWholeLine() {
    return from.isEmpty() && to.isEmpty();
  }

  /** The ends that are finite, from left to right. */
  public List<Expr> ends() {
    return Stream.concat(from.stream(), to.stream()).toList();
  }

  /** The statement that the places lie inside in this order, such as 0 &lt; x &lt; 1. */
  public Sentence.Formula around(List<Expr> places) {
    if (to.isEmpty() && from.isPresent() && places.size() == 1) {
      return Sentence.Formula.of(places.get(0), Sentence.Relation.GREATER, from.get());
    }
    List<Expr> chain = new ArrayList<>(places);
    from.ifPresent(end -> chain.add(0, end));
    to.ifPresent(chain::add);
    return new Sentence.Formula(chain, Sentence.Relation.LESS);
  }

  /** Whether a point is known to lie beyond an end. The ends themselves are not excluded. */
  public boolean excludes(Expr point) {
    return from.filter(end -> isBelow(point, end)).isPresent()
        || to.filter(end -> isBelow(end, point)).isPresent();
  }

  private static boolean isBelow(Expr one, Expr other) {
    Expr gap = one.canonical().minus(other.canonical());
    return Signs.of(gap) < 0 || Signs.roughly(gap) < 0;
  }

  /** Why a problem on this range says nothing about a point, or about +∞, if it does not. */
  public Optional<Sentence> objection(Centre place) {
    return place.point().map(this::excludes).orElse(to.isPresent())
        ? Optional.of(
            Sentence.of(
                "{} lies outside the problem's range, {}. Choose a point in the range, or change"
                    + " the range.",
                place
                    .point()
                    .map(point -> Sentence.of("The point {}", point))
                    .orElse(Sentence.of("Infinity")),
                around(List.of(place.variable()))))
        : Optional.empty();
  }
}
