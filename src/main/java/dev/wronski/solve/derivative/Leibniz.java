package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.derivative.NthDerivative.IndexedSum;
import dev.wronski.solve.derivative.NthDerivative.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the n-th derivative of a product from those of its factors. */
final class Leibniz {
  private Leibniz() {}

  /** Symbols that the function does not use: the order first, then indices. */
  static List<Symbol> letters(Expr f) {
    Set<Symbol> used = f.symbols();
    return Stream.concat(
            Stream.of("n", "j", "k", "l", "m"), Stream.iterate(1, i -> i + 1).map(i -> "j_" + i))
        .map(Symbol::of)
        .filter(symbol -> !used.contains(symbol))
        .limit(5)
        .toList();
  }

  static NthDerivative of(Piece piece, List<Symbol> letters) {
    Symbol n = letters.get(0);
    List<ClosedForm> factors = piece.factors();
    int from = isSingular(factors.get(0)) ? piece.polynomial().degree() + 1 : 0;
    NthDerivative formula = new NthDerivative(n, piece.leading(n), List.of(), from);
    for (int k = 1; k < factors.size(); k++) {
      Expr u = new Piece(piece.x(), piece.polynomial(), factors.subList(0, k)).function();
      formula = product(formula, u, factors.get(k), piece.x(), letters.get(k));
    }
    return formula;
  }

  private static boolean isSingular(ClosedForm family) {
    return family.regularity() == Regularity.SINGULAR;
  }

  /** The terms in which a factor's formula does not hold are written apart from the sum. */
  private static NthDerivative product(
      NthDerivative left, Expr u, ClosedForm v, Symbol x, Symbol j) {
    Symbol n = left.n();
    Expr closed = ZERO;
    List<IndexedSum> sums = new ArrayList<>();
    Expr derivative = u;
    for (int i = 0; i < left.from(); i++) {
      closed =
          closed.plus(
              Gammas.binomial(n, i).times(derivative).times(v.order(n.minus(Rational.of(i)))));
      derivative = Expansion.of(derivative.derivative(x));
    }
    if (isSingular(v)) {
      closed = closed.plus(left.closed().times(v.function()));
      left.sums().forEach(sum -> sums.add(sum.times(v.function())));
    }
    Range range = new Range(j, Rational.of(left.from()), isSingular(v) ? n.minus(ONE) : n);
    Expr weight =
        GAMMA
            .of(n.plus(ONE))
            .over(GAMMA.of(j.plus(ONE)).times(GAMMA.of(n.minus(j).plus(ONE))))
            .times(v.order(n.minus(j)));
    List<IndexedSum> inner = new ArrayList<>(left.sums());
    inner.add(0, new IndexedSum(List.of(), left.closed()));
    for (IndexedSum part : inner) {
      IndexedSum atIndex = part.with(n, j).times(weight);
      if (!atIndex.term().isZero()) {
        sums.add(
            new IndexedSum(
                Stream.concat(Stream.of(range), atIndex.ranges().stream()).toList(),
                atIndex.term()));
      }
    }
    return new NthDerivative(n, closed, sums, left.from());
  }
}
