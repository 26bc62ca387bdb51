package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.QuasiPolynomial.Wave;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.Monic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The term weight · t^power · e^(rate·t) · core, where the core has no factor of the other kinds.
 */
record TimeTerm(Expr weight, Expr power, Expr rate, Expr core) {
  /**
   * The terms of a canonical function. Products of sines and cosines become sums and phases are
   * taken out, so that a core is 1, or a sine, cosine, sinh or cosh of bt, or something special.
   */
  static List<TimeTerm> all(Expr function, LaplaceSheet sheet) {
    Symbol t = sheet.t();
    boolean plain = !function.anyMatch(node -> mayHideConstant(node, t));
    Expr opened = plain ? function : new Monic(t, sheet).of(function);
    Map<List<Expr>, TimeTerm> terms = new LinkedHashMap<>();
    for (Expr term : PartialExpansion.of(opened, t::equals)) {
      for (TimeTerm part : of(term, t).withSimpleCore(t)) {
        terms.merge(
            List.of(part.power, part.rate, part.core),
            part,
            (a, b) -> new TimeTerm(a.weight.plus(b.weight), a.power, a.rate, a.core));
      }
    }
    return terms.values().stream().filter(term -> !term.weight.isZero()).toList();
  }

  private static boolean mayHideConstant(Expr node, Symbol t) {
    return (node.is(LOG) || (node instanceof Power && !isNatural(node.exponent()))) && node.has(t);
  }

  static boolean isNatural(Expr power) {
    return power instanceof Rational number && number.isInteger() && number.signum() >= 0;
  }

  private static TimeTerm of(Expr term, Symbol t) {
    ExponentialTerm parts = ExponentialTerm.of(term, t);
    Predicate<Expr> isPower = factor -> factor.base().equals(t) && !factor.exponent().has(t);
    Expr power = Forms.factorsWhere(parts.rest(), isPower);
    return new TimeTerm(
        parts.constant(),
        power.equals(ONE) ? ZERO : power.exponent(),
        parts.rate(),
        Forms.factorsWhere(parts.rest(), isPower.negate()));
  }

  private List<TimeTerm> withSimpleCore(Symbol t) {
    boolean isHyperbolic = core.is(SINH) || core.is(COSH);
    if (core.equals(ONE) || (frequency(t).isPresent() && (!isHyperbolic || isNatural(power)))) {
      return List.of(this);
    }
    Optional<QuasiPolynomial> waves = QuasiPolynomial.of(core, t);
    if (waves.isEmpty()) {
      return List.of(this);
    }
    List<TimeTerm> terms = new ArrayList<>();
    for (Wave wave : waves.get().waves()) {
      Expr even = wave.cosinePart().at(t);
      Expr odd = wave.sinePart().at(t);
      Expr cos = COS.of(wave.phase());
      Expr sin = SIN.of(wave.phase());
      Expr angle = wave.frequency().times(t);
      Expr sum =
          COS.of(angle)
              .times(even.times(cos).plus(odd.times(sin)))
              .plus(SIN.of(angle).times(odd.times(cos).minus(even.times(sin))));
      for (Expr term : PartialExpansion.of(sum, t::equals)) {
        TimeTerm part = of(term, t);
        terms.add(
            new TimeTerm(
                weight.times(part.weight),
                power.plus(part.power),
                Expansion.of(rate.plus(wave.growth())),
                part.core));
      }
    }
    return terms;
  }

  /** The b of a core that is a sine, a cosine, a sinh or a cosh of bt. */
  Optional<Expr> frequency(Symbol t) {
    return core.is(SIN) || core.is(COS) || core.is(SINH) || core.is(COSH)
        ? Linear.of(core.parts().get(0), t)
            .filter(line -> line.offset().isZero())
            .map(Linear::slope)
        : Optional.empty();
  }

  boolean isExponential() {
    return power.isZero() && core.equals(ONE) && !rate.isZero();
  }

  /** The term without its weight. */
  Expr shape(Symbol t) {
    return Expr.product(List.of(t.pow(power), EXP.of(rate.times(t)), core));
  }

  static Expr sum(List<TimeTerm> terms, Symbol t) {
    return Expr.sum(terms.stream().map(term -> term.shape(t).times(term.weight)).toList());
  }
}
