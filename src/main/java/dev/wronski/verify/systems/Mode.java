package dev.wronski.verify.systems;

import static dev.wronski.algebra.Constant.I;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The terms (v₀ + v₁t + … + vₖtᵏ)e^(λt) of a vector function that share one rate λ. A sine or a
 * cosine belongs to two modes, whose rates are conjugate.
 *
 * @param vectors v₀ first. The last is not zero
 */
record Mode(Symbol variable, Expr rate, List<List<Expr>> vectors) {
  private static final int HIGHEST_POWER = 12;

  /** The modes that add up to these canonical components; empty if some term is of another kind. */
  static Optional<List<Mode>> of(List<Expr> components, Symbol t) {
    Map<Expr, List<Expr[]>> byRate = new LinkedHashMap<>();
    for (int i = 0; i < components.size(); i++) {
      Expr exponentials = components.get(i).rewrite(node -> node.has(t) ? byEuler(node) : node);
      for (Expr term : Expansion.of(exponentials).terms()) {
        ExponentialTerm split = ExponentialTerm.of(term, t);
        Expr power =
            split.rest().equals(ONE)
                ? ZERO
                : split.rest().base().equals(t) ? split.rest().exponent() : MINUS_ONE;
        if (!(power instanceof Rational k && k.signum() >= 0 && k.isIntegerWithin(HIGHEST_POWER))) {
          return Optional.empty();
        }
        List<Expr[]> vectors =
            byRate.computeIfAbsent(plain(split.rate()), rate -> new ArrayList<>());
        while (vectors.size() <= k.intValue()) {
          vectors.add(Collections.nCopies(components.size(), ZERO).toArray(Expr[]::new));
        }
        vectors.get(k.intValue())[i] = vectors.get(k.intValue())[i].plus(split.constant());
      }
    }
    List<Mode> modes = new ArrayList<>();
    byRate.forEach((rate, vectors) -> trimmed(t, rate, vectors).ifPresent(modes::add));
    return Optional.of(modes);
  }

  private static Expr byEuler(Expr node) {
    if (node.is(SINH) || node.is(COSH)) {
      return Trigonometry.toSineAndCosine(node);
    } else if (!node.is(SIN) && !node.is(COS)) {
      return node;
    }
    Expr angle = node.parts().get(0).times(I);
    return node.is(COS)
        ? EXP.of(angle).plus(EXP.of(angle.negate())).over(2)
        : EXP.of(angle.negate()).minus(EXP.of(angle)).times(I).over(2);
  }

  private static Expr plain(Expr rate) {
    return Expansion.of(Simplifier.normal(rate));
  }

  private static Optional<Mode> trimmed(Symbol t, Expr rate, List<Expr[]> entries) {
    List<List<Expr>> vectors = new ArrayList<>(entries.stream().map(List::of).toList());
    while (!vectors.isEmpty() && isZero(vectors.get(vectors.size() - 1))) {
      vectors.remove(vectors.size() - 1);
    }
    return vectors.isEmpty() ? Optional.empty() : Optional.of(new Mode(t, rate, vectors));
  }

  private static boolean isZero(List<Expr> vector) {
    return vector.stream().allMatch(NormalForm::provesZero);
  }

  int degree() {
    return vectors.size() - 1;
  }

  /** The vector beside the highest power of t, which in a solution is an eigenvector. */
  List<Expr> top() {
    return vectors.get(degree());
  }

  boolean hasOnlyTop() {
    return vectors.stream().limit(degree()).allMatch(Mode::isZero);
  }

  /** The top vector alone, at this rate. */
  Mode topAt(Expr otherRate) {
    return new Mode(variable, otherRate, List.of(top()));
  }

  boolean oscillates() {
    return rate.has(I);
  }

  Expr conjugateRate() {
    return plain(rate.substitute(I, I.negate()));
  }

  /** Whether it is the one of two conjugate modes that is written with -i. */
  boolean isConjugate() {
    return ComplexParts.imaginary(rate).coefficient().signum() < 0;
  }

  List<Expr> components() {
    Expr growth = EXP.of(rate.times(variable));
    return IntStream.range(0, top().size())
        .mapToObj(
            i ->
                Expr.sum(
                        IntStream.rangeClosed(0, degree())
                            .mapToObj(k -> vectors.get(k).get(i).times(variable.pow(k)))
                            .toList())
                    .times(growth))
        .toList();
  }

  /** The real functions of this rate with a power of t, such as t cos t and t sin t. */
  List<Expr> functions(int power) {
    Expr envelope = variable.pow(power).times(EXP.of(ComplexParts.real(rate).times(variable)));
    Expr angle = ComplexParts.imaginary(rate).times(isConjugate() ? -1 : 1).times(variable);
    return oscillates()
        ? List.of(envelope.times(COS.of(angle)), envelope.times(SIN.of(angle)))
        : List.of(envelope);
  }
}
