package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first term of a power series that is not zero. */
record LowestTerm(int degree, Expr coefficient) {
  /** The coefficients before the first one to be looked at are known to be zero. */
  static Optional<LowestTerm> of(List<Expr> coefficients, int first, ExactSigns signs) {
    return IntStream.range(first, coefficients.size())
        .mapToObj(k -> new LowestTerm(k, signs.tidy(coefficients.get(k))))
        .filter(term -> !signs.isZero(term.coefficient))
        .findFirst();
  }

  boolean isOdd() {
    return degree % 2 == 1;
  }

  Expr at(Expr x) {
    return coefficient.times(x.pow(degree));
  }

  /** Whether 0 attracts from both sides on a line along which this term gives the speed. */
  boolean attracts(ExactSigns signs) {
    return isOdd() && signs.sign(coefficient) < 0;
  }
}
