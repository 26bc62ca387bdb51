package dev.wronski.notation.formula;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a sum or a product over an index. */
record SumSyntax(Parser parser, Cursor in, Scope scope, BoundSyntax bounds) {
  private static final List<String> INDICES = List.of("n", "k", "m", "j");

  /**
   * Reads from the sign onwards. A sum without bounds starts at 0, or perhaps at 1. Below the sign,
   * n=1;3 gives a stride, and a second subscript a value that is skipped.
   */
  Expr read(Token sign) {
    Optional<String> index = Optional.empty();
    List<Expr> starts = new ArrayList<>();
    if (in.skip("_")) {
      index =
          Optional.of(in.peek().opens() ? parser.bracketed(() -> below(starts)) : bounds.letter());
    }
    Optional<Expr> skipped =
        in.skip("_") ? Optional.of(bounds.script().canonical()) : Optional.empty();
    Expr last = in.skip("^") ? bounds.script() : Constant.INFINITY;
    Symbol n = Symbol.of(index.orElseGet(() -> unnamedIndex(sign)));
    Expr term = parser.signed(parser.binding(n.name())::product);
    if (starts.isEmpty()) {
      starts.add(
          isDefinedAtZero(term, n) && in.decide("first term", sign, Doubt.RARE, true) ? ZERO : ONE);
    }
    Expr first = starts.get(0);
    if ((starts.size() == 2 || skipped.isPresent())
        && (last != Constant.INFINITY || !sign.is("∑"))) {
      throw in.error(sign, "Write this over all whole numbers, with 2n - 1 for the odd ones.");
    } else if (starts.size() == 2) {
      Expr stride = starts.get(1).canonical().minus(first.canonical());
      Expr before = first.canonical().minus(stride);
      if (Signs.of(stride) <= 0) {
        throw in.error(sign, "The values of the index must rise.");
      }
      term = term.substituteAsGiven(Map.of(n, n.times(stride).plus(before)));
      skipped = skipped.map(value -> value.minus(before).over(stride));
      first = ONE;
    }
    if (!(skipped.orElse(HALF) instanceof Rational gap)
        || !gap.isInteger()
        || Signs.of(gap.minus(first.canonical())) < 0) {
      return series(sign, term, n, first, last);
    }
    Expr rest = series(sign, term, n, gap.plus(ONE), last);
    return gap.equals(first)
        ? rest
        : new Sum(List.of(series(sign, term, n, first, gap.minus(ONE)), rest));
  }

  private String below(List<Expr> starts) {
    String index = bounds.letter();
    if (in.skip("=")) {
      do {
        starts.add(bounds.bound());
      } while (starts.size() < 2 && in.skip(","));
    }
    return index;
  }

  private String unnamedIndex(Token sign) {
    return INDICES.stream()
        .filter(
            name ->
                !scope.declares(name)
                    && IntStream.range(0, in.left()).anyMatch(ahead -> in.peek(ahead).isName(name)))
        .findFirst()
        .orElseThrow(
            () ->
                in.error(
                    sign, "This does not say what its index is. Type ∑_(n=0)^∞, for example."));
  }

  private static boolean isDefinedAtZero(Expr term, Symbol index) {
    try {
      term.substitute(index, ZERO);
      return true;
    } catch (UndefinedException undefined) {
      return false;
    }
  }

  Expr series(Token sign, Expr typed, Symbol letter, Expr first, Expr last) {
    if (scope.varies(letter.name()) && !scope.bound().contains(letter.name())) {
      throw in.error(sign, "The index must be a letter of its own, such as n.");
    }
    Symbol index =
        scope.defined().contains(letter.name())
            ? letter
            : BoundSyntax.free(letter, INDICES, typed, scope);
    Expr term = typed.substituteAsGiven(Map.of(letter, index));
    if (sign.is("∑") || sign.text().equals("sum")) {
      return Call.asGiven(Function.SUM, term, index, first, last);
    }
    return Optional.of(term)
        .filter(any -> !last.has(Constant.INFINITY))
        .flatMap(
            factor ->
                Factorials.product(factor.canonical(), index, first.canonical(), last.canonical()))
        .orElseThrow(
            () ->
                in.error(
                    sign,
                    "A product is read if it is finite and its factors are linear in the index, as"
                        + " in ∏_(k=1)^n (2k - 1)."));
  }
}
