package dev.wronski.solve.series;

import static dev.wronski.algebra.Function.GIVEN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The letters for a series' exponent, index and coefficients, none of which the problem uses. */
record SeriesLetters(Symbol r, Symbol n, Symbol a) {
  static SeriesLetters of(Problem problem, Centre centre) {
    Predicate<Symbol> isFree =
        name ->
            !problem.parameters().contains(name)
                && !List.of(problem.variable(), problem.unknown()).contains(name)
                && centre.point().stream().noneMatch(point -> point.has(name));
    return new SeriesLetters(
        first(isFree, "r", "s", "rho"),
        first(isFree, "n", "k", "m", "j"),
        first(isFree, "a", "c", "b", "u"));
  }

  private static Symbol first(Predicate<Symbol> isFree, String... names) {
    return Stream.concat(Stream.of(names), Stream.iterate(1, k -> k + 1).map(k -> names[0] + k))
        .map(Symbol::of)
        .filter(isFree)
        .findFirst()
        .orElseThrow();
  }

  /** The coefficient with this index as its subscript. */
  Expr coefficient(Expr index) {
    return Call.asGiven(GIVEN, Symbol.of(a.name() + "_"), index);
  }

  Expr coefficient(int index) {
    return coefficient(Rational.of(index));
  }
}
