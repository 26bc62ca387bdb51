package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The terms of a right side that share a rate a + ib, and the form xˢ e^(ax) (P cos bx + Q sin bx)
 * that is tried for them. P and Q have the highest degree among those terms.
 *
 * @param forcing those terms, with no phase
 * @param multiplicity s, the number of times that a + ib is a root of the characteristic equation
 */
record TrialTerm(RealWave forcing, int multiplicity) {
  /** One for each rate in the right side of P(D)y = f. */
  static List<TrialTerm> of(Polynomial operator, QuasiPolynomial forcing) {
    Map<Expr, RealWave> byRate = new LinkedHashMap<>();
    forcing.waves().forEach(wave -> byRate.merge(wave.rate(), RealWave.of(wave), RealWave::plus));
    return byRate.values().stream()
        .filter(wave -> wave.degree() >= 0)
        .map(wave -> new TrialTerm(wave, operator.shifted(wave.rate()).lowestPower()))
        .toList();
  }

  /** How many coefficients are to be determined. */
  int size() {
    return (forcing.degree() + 1) * (forcing.root().isReal() ? 1 : 2);
  }

  /** The form of the table, with these coefficients from the highest power down. */
  RealWave fromTable(List<Symbol> letters) {
    int count = forcing.degree() + 1;
    return new RealWave(
        forcing.root(),
        descending(letters.subList(0, count)),
        descending(letters.subList(count, letters.size())));
  }

  /** The form to try, after the modification rule. */
  RealWave trial(List<Symbol> letters) {
    return fromTable(letters).map(polynomial -> polynomial.raised(multiplicity));
  }

  private static Polynomial descending(List<Symbol> letters) {
    List<Expr> coefficients = new ArrayList<>(letters);
    Collections.reverse(coefficients);
    return new Polynomial(coefficients);
  }

  /** Why the form is what it is. */
  Sentence reason(List<Symbol> letters, Symbol x) {
    Root root = forcing.root();
    Expr plain = fromTable(letters).written(x);
    Sentence table =
        Sentence.of("For {} the usual form is {}{}.", forcing.written(x), plain, hint());
    Sentence rate =
        root.isReal() ? Sentence.of("{} is", root.real()) : Sentence.of("{} are", root.written());
    if (multiplicity == 0) {
      return Sentence.of(
          "{} No term of it solves the homogeneous equation, so it needs no extra factor.", table);
    }
    List<Expr> solutions =
        IntStream.range(0, multiplicity)
            .mapToObj(k -> forcing.shapes(x, k))
            .flatMap(List::stream)
            .toList();
    return Sentence.of(
        "{} But {} {} of the characteristic equation, so {} the homogeneous equation and would give"
            + " 0. Multiply the form by {}, the lowest power after which no term of it does.",
        table,
        rate,
        rootKind(),
        Sentence.of(solutions.size() == 1 ? "{} solves" : "{} solve", solutions),
        x.pow(multiplicity));
  }

  private String rootKind() {
    boolean one = forcing.root().isReal();
    String kind = multiplicity == 1 ? "simple " : multiplicity == 2 ? "double " : "";
    return (one ? "a " + kind + "root" : kind + "roots")
        + (multiplicity > 2 ? " of multiplicity " + multiplicity : "");
  }

  /** What the form has that the right side lacks, which is what students leave out. */
  private String hint() {
    if (!forcing.root().isReal() && (forcing.cosine().isZero() || forcing.sine().isZero())) {
      return ", with both the cosine and the sine, since differentiating turns each into the other";
    }
    return forcing.root().isReal() && forcing.cosine().coefficients().contains(ZERO)
        ? ", with all the lower powers, since differentiating brings them in"
        : "";
  }
}
