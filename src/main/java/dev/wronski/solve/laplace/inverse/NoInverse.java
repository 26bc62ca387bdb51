package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.LeadingTerm;
import dev.wronski.solve.laplace.table.Monic;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shows that a function of s is no transform. A transform is analytic in a right half-plane, and
 * tends to 0 there. Impulses add a polynomial, which may be multiplied by e⁻ᵃˢ, and nothing larger.
 */
public record NoInverse(LaplaceSheet sheet) {
  /** Why nothing has this transform, if that can be shown. */
  public Optional<Sentence> reason(Expr image) {
    Symbol s = sheet.s();
    if (image.calls(GIVEN)) {
      return Optional.empty();
    }
    Expr exponential = InverseTransform.inExponentials(image, s);
    Map<Expr, Expr> kinds =
        Expansion.collect(exponential, factor -> !RationalFunction.isRational(factor, s));
    kinds.values().removeIf(Simplifier::isZero);
    List<Expr> wild = kinds.keySet().stream().filter(kind -> !isDelay(kind)).toList();
    if (wild.isEmpty()) {
      return advance(kinds.keySet());
    }
    return (wild.size() == 1 ? unbounded(wild.get(0)) : Optional.<Sentence>empty())
        .or(() -> branched(image));
  }

  private boolean isDelay(Expr kind) {
    return ExponentialTerm.of(kind, sheet.s()).rest().equals(ONE);
  }

  private Optional<Sentence> advance(Set<Expr> delays) {
    Symbol s = sheet.s();
    List<Expr> rates = delays.stream().map(delay -> ExponentialTerm.of(delay, s).rate()).toList();
    return rates.stream()
        .filter(rate -> Collections.frequency(rates, rate) == 1 && sheet.time().sign(rate) > 0)
        .findFirst()
        .map(
            rate ->
                Sentence.of(
                    "The factor {} grows with {}, and a transform tends to 0. It would start the"
                        + " function before {}.",
                    EXP.of(rate.times(s)),
                    s,
                    Formula.equal(sheet.t(), ZERO)));
  }

  private Optional<Sentence> unbounded(Expr kind) {
    Symbol s = sheet.s();
    Optional<Polynomial> argument =
        kind.base() instanceof Call call ? Polynomial.in(call.argument(), s) : Optional.empty();
    int degree = argument.map(Polynomial::degree).orElse(0);
    if (kind.is(EXP)
        && degree > 1
        && !sheet.assumptions().isZero(argument.orElseThrow().leading())) {
      return Optional.of(
          Sentence.of(
              "A transform tends to 0 in a right half-plane, but {} grows there faster than every"
                  + " exponential, in some directions.",
              kind));
    } else if (!Forms.isCircular(kind.base())
        || degree != 1
        || !Forms.isWhole(kind.exponent())
        || sheet.assumptions().isZero(argument.orElseThrow().leading())) {
      return Optional.empty();
    }
    boolean hasPoles =
        Trigonometry.toSineAndCosine(kind).anyMatch(node -> Forms.isDivisor(node) && node.has(s));
    return Optional.of(
        Sentence.of(
            hasPoles
                ? "A transform is finite for all large {}, but {} has poles however far one goes."
                : "A transform grows at most like a power along a vertical line of complex {}, but"
                    + " {} grows exponentially there.",
            s,
            kind));
  }

  private Optional<Sentence> branched(Expr image) {
    Symbol s = sheet.s();
    return LeadingTerm.all(new Monic(s, sheet).of(image), Centre.infinity(s)).stream()
        .flatMap(List::stream)
        .filter(
            term ->
                term.power().signum() <= 0 && (term.logarithms() > 0 || !term.power().isInteger()))
        .filter(term -> !sheet.assumptions().isZero(term.coefficient()))
        .findFirst()
        .map(
            term ->
                Sentence.of(
                    "A transform tends to 0 as {} grows, apart from a polynomial that stands for"
                        + " impulses. But this one holds {}.",
                    s,
                    term.coefficient()
                        .times(s.pow(term.power().negate()))
                        .times(LOG.of(s).negate().pow(term.logarithms()))));
  }
}
