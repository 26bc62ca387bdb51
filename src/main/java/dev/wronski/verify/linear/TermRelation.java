package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Equation;
import dev.wronski.verify.identity.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A linear relation c₀ a(n − m) + … + cₘ a(n) = rest between the terms of a sequence. It is shifted
 * so that the highest index is the letter {@link #N}.
 *
 * @param weights those of the terms, the lowest index first
 * @param stride 2 if it was stated for a(2k) or a(2k + 1), and usually 1
 * @param residue the highest index as it was stated, modulo the stride
 */
record TermRelation(List<Expr> weights, Expr rest, int stride, int residue) {
  static final Symbol N = Symbol.of("index of a term");

  /**
   * Empty unless the equation is linear in terms of one sequence whose indices differ by whole
   * numbers.
   */
  static Optional<TermRelation> of(Equation equation) {
    List<Expr> terms = List.copyOf(equation.difference().find(node -> node.is(Function.GIVEN)));
    List<Symbol> letters = LinearSystem.unknowns(terms.size());
    Map<Expr, Expr> standIns = new HashMap<>();
    IntStream.range(0, terms.size()).forEach(k -> standIns.put(terms.get(k), letters.get(k)));
    Combination form =
        new Combination(equation.difference().substituteAsGiven(standIns).canonical(), letters);
    if (!form.isLinear()) {
      // A ratio of two terms is linear once it is cleared.
      form = new Combination(Simplifier.numerator(form.formula()), letters);
    }
    List<Expr> places = terms.stream().map(term -> term.parts().get(1).canonical()).toList();
    if (terms.stream().map(term -> term.parts().get(0)).distinct().count() != 1
        || !form.isLinear()
        || places.stream().anyMatch(place -> !(place.minus(places.get(0)) instanceof Rational))) {
      return Optional.empty();
    }
    Symbol n = places.get(0).symbols().iterator().next();
    List<Expr> members = form.members();
    NavigableMap<Integer, Expr> byOffset = new TreeMap<>();
    IntStream.range(0, terms.size())
        .filter(k -> !NormalForm.provesZero(members.get(k)))
        .forEach(
            k ->
                byOffset.merge(
                    ((Rational) places.get(k).substitute(n, Rational.ZERO)).intValue(),
                    members.get(k),
                    Expr::plus));
    if (byOffset.isEmpty()) {
      return Optional.empty();
    }
    int stride = ((Rational) places.get(0).derivative(n)).intValue();
    int top = byOffset.lastKey();
    Expr shifted = N.minus(Rational.of(top)).over(stride);
    return Optional.of(
        new TermRelation(
            IntStream.rangeClosed(byOffset.firstKey(), top)
                .mapToObj(k -> byOffset.getOrDefault(k, Rational.ZERO).substitute(n, shifted))
                .toList(),
            form.rest().substitute(n, shifted).negate(),
            stride,
            Math.floorMod(top, stride)));
  }

  /** The rest, and then the weights. */
  List<Expr> coefficients() {
    return Stream.concat(Stream.of(rest), weights.stream()).toList();
  }

  TermRelation with(Symbol letter, Expr value) {
    return new TermRelation(
        weights.stream().map(weight -> weight.substitute(letter, value)).toList(),
        rest.substitute(letter, value),
        stride,
        residue);
  }

  /** Whether the terms a(0), a(1), … satisfy it wherever it is defined. */
  boolean holdsFor(List<Expr> terms) {
    return IntStream.range(weights.size() - 1, terms.size())
        .filter(top -> top % stride == residue)
        .allMatch(top -> holdsAt(top, terms));
  }

  private boolean holdsAt(int top, List<Expr> terms) {
    try {
      TermRelation here = with(N, Rational.of(top));
      Expr left =
          Expr.sum(
              IntStream.range(0, weights.size())
                  .mapToObj(k -> here.weights.get(k).times(terms.get(top - weights.size() + 1 + k)))
                  .toList());
      return Identity.holds(Proportion.anywhere().of(left, here.rest));
    } catch (UndefinedException dividesByZero) {
      return true;
    }
  }
}
