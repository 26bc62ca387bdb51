package dev.wronski.verify.transform;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Interval;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The integral of e⁻ˢᵛ f(v), for a large s. By Euler's formula, a piece made of powers,
 * exponentials and waves is a sum of terms vᵏ e^(λv) with complex λ, and these are integrated by
 * parts. Other terms stay in an integral, for balls to enclose.
 */
record DefiningIntegral(Symbol v, Symbol s, NumberLine line) {
  private static final int HIGHEST_POWER = 200;

  /** Over the line's range, which starts at 0. An impulse at 0 counts in full. */
  Expr of(Expr function) {
    if (!Switches.occurIn(function, v) && !function.calls(SUM)) {
      return ofPiece(function, line.range());
    }
    Piecewise pieces = Piecewise.of(function, line);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k < pieces.pieces().size(); k++) {
      terms.add(ofPiece(pieces.pieces().get(k), pieces.interval(k)));
    }
    for (Impulse impulse : pieces.impulses()) {
      terms.add(
          Expr.product(
              List.of(
                  impulse.weight(), s.pow(impulse.order()), DecayingTerm.decay(s, impulse.at()))));
    }
    return Expr.sum(terms);
  }

  private Expr ofPiece(Expr piece, Interval interval) {
    if (piece.isZero()) {
      return ZERO;
    }
    List<Expr> values = new ArrayList<>();
    List<Expr> left = new ArrayList<>();
    for (Expr term :
        PartialExpansion.of(
            piece.calls(ERF) ? piece.rewrite(this::withComplement) : piece, v::equals)) {
      exactly(term, interval).ifPresentOrElse(values::add, () -> left.add(term));
    }
    Expr from = interval.from().orElseThrow();
    if (!left.isEmpty() && !from.isZero()) {
      Expr moved =
          PartialExpansion.withArgumentsExpanded(Expr.sum(left).substitute(v, v.plus(from)));
      values.add(
          ofPiece(moved, new Interval(Optional.of(ZERO), interval.to().map(end -> end.minus(from))))
              .times(DecayingTerm.decay(s, from)));
    } else if (!left.isEmpty()) {
      Expr constant = left.size() == 1 ? constantOf(left.get(0)) : ONE;
      Expr integrand = Expr.sum(left).over(constant).times(DecayingTerm.decay(s, v));
      values.add(
          DEFINITE_INTEGRAL.of(integrand, v, ZERO, interval.to().orElse(INFINITY)).times(constant));
    }
    return Expr.sum(values);
  }

  /** Near 0, erf(1/√v) has an argument that is too large to evaluate, but erfc has a bound. */
  private Expr withComplement(Expr node) {
    return node.is(ERF)
            && node.anyMatch(
                part -> part.base().equals(v) && part.exponent().coefficient().signum() < 0)
        ? ONE.minus(ERFC.of(node.parts().get(0)))
        : node;
  }

  private Expr constantOf(Expr term) {
    return Expr.product(term.factors().stream().filter(factor -> !factor.has(v)).toList());
  }

  /** A single wave is integrated as it is. Any others are written as exponentials first. */
  private Optional<Expr> exactly(Expr term, Interval interval) {
    List<Expr> waves = term.factors().stream().filter(this::isWave).toList();
    Optional<Expr> real =
        waves.size() == 1 && Linear.of(waves.get(0).parts().get(0), v).isPresent()
            ? exactly(term.over(waves.get(0)), waves.get(0), interval)
            : Optional.empty();
    if (real.isPresent()) {
      return real;
    }
    List<Expr> values = new ArrayList<>();
    for (Expr part : PartialExpansion.of(inExponentials(term), v::equals)) {
      Optional<Expr> value = exactly(part, ONE, interval);
      if (value.isEmpty()) {
        return value;
      }
      values.add(value.get());
    }
    return Optional.of(Expr.sum(values));
  }

  /** The integral of the wave times a term c vᵖ eᵃᵛ, if the term is one. */
  private Optional<Expr> exactly(Expr term, Expr wave, Interval interval) {
    ExponentialTerm split = ExponentialTerm.of(term, v);
    Expr power = split.rest().equals(ONE) ? ZERO : split.rest().exponent();
    Expr z = s.minus(split.rate());
    if (!(power.isZero() || split.rest().base().equals(v)) || power.has(v)) {
      return Optional.empty();
    } else if (power instanceof Rational k && k.signum() >= 0 && k.isIntegerWithin(HIGHEST_POWER)) {
      DecayingTerm integrand = new DecayingTerm(v, k.intValue(), z, wave);
      Expr whole = integrand.beyond(interval.from().orElseThrow());
      return Optional.of(
          interval
              .to()
              .map(end -> whole.minus(integrand.beyond(end)))
              .orElse(whole)
              .times(split.constant()));
    }
    return wave.equals(ONE)
            && interval.equals(Interval.above(ZERO))
            && line.sign(power.plus(ONE)) > 0
        ? Optional.of(split.constant().times(ofPower(power, z)))
        : Optional.empty();
  }

  /** The integral of vᵖ e⁻ᶻᵛ from 0 on, by parts down to Euler's integral for Γ. */
  private static Expr ofPower(Expr power, Expr z) {
    return power instanceof Rational p && p.signum() > 0 && p.floor().isIntegerWithin(HIGHEST_POWER)
        ? ofPower(p.subtract(ONE), z).times(p).over(z)
        : GAMMA.of(power.plus(ONE)).times(z.pow(MINUS_ONE.minus(power)));
  }

  private Expr inExponentials(Expr term) {
    return term.anyMatch(node -> isWave(node) || isScaledPower(node))
        ? term.rewrite(this::opened)
        : term;
  }

  /** A power such as √(πv). */
  private boolean isScaledPower(Expr node) {
    return node instanceof Power
        && node.base() instanceof Product
        && node.base().factors().contains(v)
        && Signs.of(node.base().over(v)) > 0;
  }

  private Expr opened(Expr node) {
    if (isScaledPower(node)) {
      return node.base().over(v).pow(node.exponent()).times(v.pow(node.exponent()));
    }
    return isWave(node) ? byEuler(node) : node;
  }

  private boolean isWave(Expr node) {
    return (node.is(SIN) || node.is(COS) || node.is(SINH) || node.is(COSH)) && node.has(v);
  }

  private Expr byEuler(Expr node) {

    Expr unit = node.is(SIN) || node.is(COS) ? Constant.I : ONE;
    Expr exponent = node.parts().get(0).times(unit);
    Expr forth = EXP.of(exponent);
    Expr back = EXP.of(exponent.negate());
    return node.is(COS) || node.is(COSH)
        ? forth.plus(back).over(2)
        : forth.minus(back).over(unit.times(2));
  }
}
