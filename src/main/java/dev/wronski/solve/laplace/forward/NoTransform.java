package dev.wronski.solve.laplace.forward;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.series.Centre;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.solve.laplace.table.LeadingTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows that a function has no transform. Only three causes are recognised, and each is certain: a
 * stretch on which it is not real, a point at which it cannot be integrated, and growth that is
 * faster than that of every exponential.
 */
public record NoTransform(LaplaceSheet sheet) {
  /** Why the function has no transform, if that can be shown. */
  public Optional<Sentence> reason(Expr function) {
    if (function.calls(GIVEN)
        || function.calls(DEFINITE_INTEGRAL)
        || Shift.recursIn(function, sheet.t())) {
      return Optional.empty();
    }
    Piecewise pieces = Piecewise.of(function, sheet.time()).map(Trigonometry::toSineAndCosine);
    return IntStream.range(0, pieces.pieces().size())
        .mapToObj(k -> fault(pieces.pieces().get(k), sheet.time().on(pieces.interval(k))))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> growth(pieces.last()));
  }

  private Optional<Sentence> fault(Expr piece, NumberLine stretch) {
    return singularity(piece, stretch).or(() -> notReal(piece, stretch));
  }

  private Optional<Sentence> notReal(Expr piece, NumberLine stretch) {
    Symbol t = sheet.t();
    for (Expr part :
        piece.find(
            node ->
                node.is(LOG)
                    || (node.exponent() instanceof Rational p && !p.denominator().testBit(0)))) {
      Expr inside = part.parts().get(0);
      if (inside.symbols().equals(Set.of(t)) && RationalFunction.isRational(inside, t)) {
        Piecewise signs = Piecewise.of(SIGN.of(inside), stretch);
        int negative = signs.pieces().indexOf(MINUS_ONE);
        if (negative >= 0) {
          return Optional.of(
              Sentence.of(
                  "{} is not real for {}.", part, signs.interval(negative).around(List.of(t))));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Sentence> singularity(Expr piece, NumberLine stretch) {
    Symbol t = sheet.t();
    List<Expr> places = new ArrayList<>(stretch.range().from().stream().toList());
    for (Expr divisor : piece.find(node -> Forms.isDivisor(node) && node.base().has(t))) {
      places.addAll(
          Tried.of(() -> Optional.of(zeros(divisor.base(), stretch))).result().orElse(List.of()));
    }
    Stream<Optional<Sentence>> fromTheLeft =
        stretch.range().to().stream().map(end -> pole(piece, end, -1));
    return Stream.concat(places.stream().map(place -> pole(piece, place, 1)), fromTheLeft)
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Of a sine or a cosine, only the first zeros are taken. */
  private List<Expr> zeros(Expr divisor, NumberLine stretch) {
    Optional<Linear> angle =
        Forms.isCircular(divisor) ? Linear.of(divisor.parts().get(0), sheet.t()) : Optional.empty();
    if (angle.isEmpty()) {
      return Piecewise.asTyped(Call.asGiven(SIGN, divisor), stretch).junctions();
    }
    return IntStream.range(0, 3)
        .mapToObj(
            k -> angle.get().reaches(PI.times(Rational.of(2L * k + (divisor.is(COS) ? 1 : 0), 2))))
        .filter(stretch::surrounds)
        .toList();
  }

  private Optional<Sentence> pole(Expr piece, Expr place, int side) {
    Symbol t = sheet.t();
    Expr distance = Expansion.of(t.minus(place).times(side));
    Expr local = Expansion.of(piece.substitute(t, place.plus(t.times(side))));
    Formula point = Formula.equal(t, place);
    return Tried.of(() -> LeadingTerm.of(local, Centre.at(t, ZERO)))
        .result()
        .filter(LeadingTerm::diverges)
        .filter(
            term ->
                !sheet.assumptions().isZero(term.coefficient())
                    && !term.coefficient().has(Constant.I))
        .map(
            term ->
                Sentence.of(
                    "Near {} it behaves like {}, whose integral is infinite.",
                    point,
                    term.at(distance)))
        .or(
            () ->
                explosion(piece.substitute(t, place.plus(t.pow(-1).times(side))), ZERO)
                    .map(
                        any ->
                            Sentence.of(
                                "Near {} it grows faster than every power of {}, so its integral is"
                                    + " infinite.",
                                point,
                                distance.pow(-1))));
  }

  private Optional<Sentence> growth(Expr last) {
    Symbol t = sheet.t();
    return explosion(last, MINUS_ONE)
        .map(
            factor ->
                Sentence.of(
                    "As {} grows, {} grows faster than every exponential, so no factor {} can tame"
                        + " it.",
                    t,
                    factor,
                    EXP.of(sheet.s().times(t).negate())));
  }

  /**
   * The one exponential whose exponent outgrows t to the power -threshold. All else must be too
   * tame to cancel it, as the cosine of e^(t²) cos(e^(t²)) would.
   */
  private Optional<Expr> explosion(Expr function, Rational threshold) {
    Symbol t = sheet.t();
    Predicate<Expr> isExponential =
        factor -> factor.has(t) && (factor.is(EXP) || factor.exponent().has(t));
    Map<Expr, Expr> terms = Expansion.collect(function, isExponential);
    List<Expr> exploding = new ArrayList<>();
    for (Map.Entry<Expr, Expr> term : terms.entrySet()) {
      Optional<Boolean> explodes = outgrows(exponent(term.getKey()), threshold);
      if (explodes.isEmpty() || !isTame(term.getValue())) {
        return Optional.empty();
      } else if (explodes.get()) {
        exploding.add(term.getKey());
      }
    }
    return exploding.size() == 1 && !Simplifier.isZero(terms.getOrDefault(exploding.get(0), ZERO))
        ? Optional.of(exploding.get(0))
        : Optional.empty();
  }

  private static Expr exponent(Expr exponential) {
    return Expr.sum(
        exponential.factors().stream()
            .map(
                factor ->
                    factor.is(EXP)
                        ? factor.parts().get(0)
                        : factor.exponent().times(LOG.of(factor.base())))
            .toList());
  }

  /** Whether the exponent tends to +∞ faster than t to the power -threshold; empty if not known. */
  private Optional<Boolean> outgrows(Expr exponent, Rational threshold) {
    Symbol t = sheet.t();
    ExponentialTerm inner = ExponentialTerm.of(exponent, t);
    if (inner.rest().equals(ONE)
        && sheet.usualSign(inner.rate()) > 0
        && sheet.usualSign(inner.constant()) > 0) {
      return Optional.of(
          sheet.assumePositive(inner.rate()) && sheet.assumePositive(inner.constant()));
    }
    return LeadingTerm.all(exponent, Centre.infinity(t))
        .map(
            terms -> {
              if (terms.isEmpty()) {
                return false;
              }
              LeadingTerm term = terms.get(0);
              int order = term.power().compareTo(threshold);
              boolean faster =
                  order < 0 || (order == 0 && threshold.signum() < 0 && term.logarithms() > 0);
              return faster
                  && sheet.assumptions().sign(term.coefficient())
                      == (term.logarithms() % 2 == 0 ? 1 : -1);
            });
  }

  /**
   * Whether it is made of powers of t, rational functions, and sines and cosines of multiples of t.
   */
  private boolean isTame(Expr coefficient) {
    Symbol t = sheet.t();
    return coefficient.terms().stream()
        .flatMap(term -> term.factors().stream())
        .allMatch(
            factor ->
                factor.base().equals(t)
                    || RationalFunction.isRational(factor, t)
                    || QuasiPolynomial.of(factor, t).isPresent());
  }
}
