package dev.wronski.solve.exercise;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.conditions.MaximalInterval.Bound;
import dev.wronski.solve.conditions.MaximalInterval.Bounds;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An interval of existence, laid out for showing. */
public record ShownInterval(Bounds bounds, Symbol x) {
  private static final int DECIMALS_SHOWN = 5;

  /** The interval as a chain. An end with no closed form has a name, and its decimal follows. */
  public List<Sentence.Formula> lines() {
    List<Bound> inexact = inexact();
    Function<Bound, Expr> named =
        bound ->
            bound.isExact() ? bound.place() : Symbol.of(x.name() + (inexact.indexOf(bound) + 1));
    return Stream.concat(
            Stream.of(chain(named)),
            inexact.stream()
                .map(
                    bound ->
                        Sentence.Formula.of(
                            named.apply(bound), Sentence.Relation.ABOUT, rounded(bound))))
        .toList();
  }

  /** The interval as a student could type it. */
  public String typed() {
    Set<Rational> decimals =
        inexact().stream()
            .map(bound -> rounded(bound).coefficient().abs())
            .collect(Collectors.toSet());
    return Notation.PLAIN.withDecimals(decimals).print(chain(ShownInterval::rounded));
  }

  /** Where an end lies. */
  Sentence.Formula at(Bound bound) {
    return Sentence.Formula.of(
        x, bound.isExact() ? Sentence.Relation.EQUAL : Sentence.Relation.ABOUT, rounded(bound));
  }

  private List<Bound> inexact() {
    return bounds.finite().stream().filter(bound -> !bound.isExact()).toList();
  }

  private static Expr rounded(Bound bound) {
    return bound.isExact()
        ? bound.place()
        : Rational.of(
            BigDecimal.valueOf(Signs.roughly(bound.place()))
                .setScale(DECIMALS_SHOWN, RoundingMode.HALF_EVEN));
  }

  private Sentence.Formula chain(Function<Bound, Expr> end) {
    return new Sentence.Formula(
        List.of(
            bounds.left().map(end).orElse(Constant.INFINITY.negate()),
            x,
            bounds.right().map(end).orElse(Constant.INFINITY)),
        Sentence.Relation.LESS);
  }
}
