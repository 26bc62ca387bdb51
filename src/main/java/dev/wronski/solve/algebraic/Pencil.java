package dev.wronski.solve.algebraic;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The curves F − cG = 0, for coprime F and G. Any two members have the same level curves in their
 * quotient as F/G has.
 */
record Pencil(Bivariate f, Bivariate g) {
  private static final int SHORT_MEMBERS = 4;

  int degree() {
    return Math.max(f.degree(), g.degree());
  }

  /** Whether F/G is not constant and D(F/G) = 0, by exact arithmetic. */
  boolean isIntegralOf(VectorField field) {
    return !f.isZero()
        && !g.isZero()
        && !f.primitive().equals(g.primitive())
        && field.derive(f).times(g).equals(field.derive(g).times(f));
  }

  Bivariate member(Rational c) {
    return f.minus(g.times(c));
  }

  /** The values of c at which the member loses a term or has a repeated factor. */
  List<Rational> specialValues() {
    return Stream.concat(cancellingValues(), criticalValues()).distinct().toList();
  }

  private Stream<Rational> cancellingValues() {
    Map<Bidegree, Rational> top = f.terms();
    return g.terms().entrySet().stream()
        .map(term -> top.getOrDefault(term.getKey(), Rational.ZERO).divide(term.getValue()));
  }

  /** A repeated factor of a member divides both partial derivatives of F/G. */
  private Stream<Rational> criticalValues() {
    Bivariate byX = f.byX().times(g).minus(g.byX().times(f));
    Bivariate byY = f.byY().times(g).minus(g.byY().times(f));
    return byX.gcd(byY).factors().keySet().stream().flatMap(factor -> valueOn(factor).stream());
  }

  /** The c for which the curve divides F − cG. */
  private Optional<Rational> valueOn(Bivariate curve) {
    List<Bivariate> polynomials = new ArrayList<>();
    Bidegree.upTo(degree() - curve.degree())
        .forEach(monomial -> polynomials.add(Bivariate.of(monomial).times(curve)));
    polynomials.addAll(List.of(g, f));
    return LinearRelation.among(polynomials)
        .filter(weights -> weights.size() == polynomials.size())
        .map(weights -> weights.get(weights.size() - 2).negate());
  }

  /** F/G, each factored if that is shorter. */
  Expr quotient(VectorField field) {
    return field.shortest(f).over(field.shortest(g));
  }

  /** The same pencil, spanned by the two members that are shortest to write; G is the shorter. */
  Pencil tidy(VectorField field) {
    Stream<Bivariate> plain =
        Stream.concat(cancellingValues().map(this::member), reducedBasis().stream())
            .map(Bivariate::primitive)
            .distinct()
            .sorted(Comparator.comparingInt(member -> length(field.expanded(member))))
            .limit(SHORT_MEMBERS);
    List<Bivariate> members =
        Stream.of(Stream.of(g), criticalValues().map(this::member), plain)
            .flatMap(some -> some)
            .map(Bivariate::primitive)
            .distinct()
            .map(member -> Map.entry(member, length(field.shortest(member))))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    return new Pencil(members.get(1), members.get(0));
  }

  /** Ink, and more for large coefficients, which one cancelled term should not outweigh. */
  private static int length(Expr member) {
    return member instanceof Rational
        ? 0
        : 2 * Simplifier.length(member)
            + member.terms().stream().mapToInt(term -> term.coefficient().bitLength() - 1).sum();
  }

  /** The two members with the smallest whole coefficients, by Gauss's reduction of a lattice. */
  private List<Bivariate> reducedBasis() {
    Bivariate shorter = g.primitive();
    Bivariate longer = completing(shorter);
    while (true) {
      Rational nearest = dot(longer, shorter).divide(dot(shorter, shorter)).add(Rational.HALF);
      Bivariate rest = longer.minus(shorter.times(nearest.floor()));
      if (dot(rest, rest).compareTo(dot(shorter, shorter)) >= 0) {
        return List.of(shorter, rest);
      }
      longer = shorter;
      shorter = rest;
    }
  }

  /**
   * A member that, with this primitive one, spans all members with whole coefficients. A whole
   * linear form that is 1 on the first exists by Bézout's identity; the second is in its kernel.
   */
  private Bivariate completing(Bivariate first) {
    Map<Bidegree, Rational> other = f.primitive().terms();
    BigInteger[] form = {BigInteger.ZERO, BigInteger.ZERO};
    for (Map.Entry<Bidegree, Rational> term : first.terms().entrySet()) {
      BigInteger[] next = {
        term.getValue().numerator(), other.getOrDefault(term.getKey(), Rational.ZERO).numerator()
      };
      while (next[0].signum() != 0) {
        BigInteger times = form[0].divide(next[0]);
        BigInteger[] rest = {
          form[0].subtract(times.multiply(next[0])), form[1].subtract(times.multiply(next[1]))
        };
        form = next;
        next = rest;
      }
    }
    return f.primitive().minus(first.times(new Rational(form[1], form[0]))).primitive();
  }

  private static Rational dot(Bivariate a, Bivariate b) {
    Map<Bidegree, Rational> other = b.terms();
    return a.terms().entrySet().stream()
        .map(term -> term.getValue().multiply(other.getOrDefault(term.getKey(), Rational.ZERO)))
        .reduce(Rational.ZERO, Rational::add);
  }
}
