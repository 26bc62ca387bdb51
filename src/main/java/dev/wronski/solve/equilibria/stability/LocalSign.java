package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A sign that a function keeps near the origin, where it is not zero.
 *
 * @param zeros where it may be zero
 */
record LocalSign(int sign, Zeros zeros) {
  private static final int TAYLOR_ORDER = 6;

  /** Ever larger sets near the origin. */
  enum Zeros {
    ONLY_THE_ORIGIN,
    /** Where some coordinate is zero. */
    ON_THE_AXES,
    UNKNOWN
  }

  /** The sign, found factor by factor; empty if none is shown. */
  static Optional<LocalSign> of(Expr function, Neighbourhood near) {
    ExactSigns signs = near.signs();
    int sign = 1;
    Set<Zeros> zeros = EnumSet.of(Zeros.ONLY_THE_ORIGIN);
    Set<Symbol> oddPowers = new HashSet<>();
    for (Expr factor : Atoms.factored(Expansion.of(function)).factors()) {
      Expr base = Signs.withoutBars(factor.base());
      List<Symbol> held = near.system().state().stream().filter(base::has).toList();
      boolean isEven = Signs.of(factor) > 0;
      if (!signs.isZero(near.atOrigin(factor))) {
        sign *= signs.sign(near.atOrigin(factor));
        continue;
      } else if (!near.isAnalytic(base) || !(factor.exponent() instanceof Rational)) {
        return Optional.empty();
      }
      Optional<LowestTerm> term =
          held.size() == 1 ? near.lowestTerm(base, held.get(0)) : Optional.empty();
      Optional<LocalSign> part =
          term.map(lowest -> new LocalSign(signs.sign(lowest.coefficient()), Zeros.ON_THE_AXES))
              .or(() -> dominated(base, near));
      if (part.isEmpty() && !isEven) {
        return Optional.empty();
      }
      zeros.add(part.map(LocalSign::zeros).orElse(Zeros.UNKNOWN));
      sign *= isEven ? 1 : part.get().sign;
      if (!isEven && term.filter(LowestTerm::isOdd).isPresent() && !oddPowers.remove(held.get(0))) {
        oddPowers.add(held.get(0));
      }
    }
    return oddPowers.isEmpty()
        ? Optional.of(new LocalSign(sign, Collections.max(zeros)))
        : Optional.empty();
  }

  /**
   * The sign of Σ aᵢxᵢ^mᵢ + …, where the lowest pure powers are even and of one sign. A term Π
   * xᵢ^eᵢ with Σ eᵢ/mᵢ &gt; 1 is negligible beside them. If that sum is 1, the term is at most Σ
   * (eᵢ/mᵢ)xᵢ^mᵢ, by the inequality of the means, and is charged to the aᵢ.
   */
  private static Optional<LocalSign> dominated(Expr function, Neighbourhood near) {
    ExactSigns signs = near.signs();
    List<Symbol> held = near.system().state().stream().filter(function::has).toList();
    Map<Symbol, LowestTerm> pure = new LinkedHashMap<>();
    held.forEach(
        x ->
            near.lowestTerm(function, x)
                .filter(term -> !term.isOdd() && term.degree() <= TAYLOR_ORDER)
                .ifPresent(term -> pure.put(x, term)));
    if (pure.isEmpty() || pure.size() < held.size()) {
      return Optional.empty();
    }
    int sign = signs.sign(pure.values().iterator().next().coefficient());
    int order = pure.values().stream().mapToInt(LowestTerm::degree).max().orElseThrow();
    Map<Symbol, Expr> margins = new HashMap<>();
    pure.forEach((x, term) -> margins.put(x, term.coefficient().times(sign)));
    for (Map.Entry<Expr, Expr> term :
        Expansion.collect(
                Expr.sum(near.homogeneousParts(function, order)),
                factor -> !signs.isConstant(factor))
            .entrySet()) {
      Map<Symbol, Rational> shares = new HashMap<>();
      pure.forEach(
          (x, lowest) ->
              term.getKey().factors().stream()
                  .filter(factor -> factor.has(x))
                  .forEach(
                      factor -> shares.put(x, (Rational) factor.exponent().over(lowest.degree()))));
      int excess =
          shares.values().stream().reduce(Rational.ZERO, Rational::add).compareTo(Rational.ONE);
      int own = excess > 0 || shares.size() < 2 ? 0 : signs.sign(term.getValue());
      if (own != 0 && !(own == sign && Signs.of(term.getKey()) > 0)) {
        if (excess < 0) {
          return Optional.empty();
        }
        shares.forEach(
            (x, share) -> margins.merge(x, term.getValue().times(share).times(-own), Expr::plus));
      }
    }
    return margins.values().stream().allMatch(margin -> signs.sign(margin) > 0)
        ? Optional.of(
            new LocalSign(
                sign,
                held.size() == near.system().size() ? Zeros.ONLY_THE_ORIGIN : Zeros.ON_THE_AXES))
        : Optional.empty();
  }
}
