package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.numeric.Complex;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The real roots of a polynomial with constant coefficients: in radicals up to degree 2 and for
 * polynomials in a power, and else as numbered roots.
 */
public final class RealRoots {
  private static final Symbol Z = Symbol.of("~z");
  private static final int HIGHEST_DEGREE = 50;
  private static final int HIGHEST_NORM = 24;

  private final ExactSigns signs;

  public RealRoots(ExactSigns signs) {
    this.signs = signs;
  }

  /**
   * The roots, from the coefficients in ascending powers; empty if they cannot be written down, or
   * if the polynomial is zero.
   */
  Optional<List<Alternative>> of(List<Expr> coefficients) {
    int degree = coefficients.size() - 1;
    while (degree >= 0 && signs.isZero(coefficients.get(degree))) {
      degree--;
    }
    List<Expr> p = coefficients.subList(0, degree + 1);
    if (degree <= 1) {
      return degree < 0
          ? Optional.empty()
          : Optional.of(
              degree == 0
                  ? List.of()
                  : List.of(Alternative.of(signs.tidy(p.get(0).over(p.get(1)).negate()))));
    }
    Expr polynomial = Atoms.polynomial(p, Z);
    List<Expr> factors =
        Atoms.factored(polynomial).factors().stream().filter(factor -> factor.has(Z)).toList();
    if (factors.size() > 1 || factors.get(0) instanceof Power) {
      return all(
          factors.stream()
              .map(factor -> of(Atoms.coefficients(factor.base(), Z).orElseThrow()))
              .toList());
    }
    int stride = stride(p);
    if (stride > 1 && degree <= 2 * stride) {
      return of(IntStream.rangeClosed(0, degree / stride).mapToObj(k -> p.get(k * stride)).toList())
          .map(
              values -> values.stream().flatMap(value -> rootsOf(value, stride).stream()).toList());
    }
    return degree == 2 ? Optional.of(quadratic(p)) : numbered(polynomial);
  }

  /** The largest k for which it is a polynomial in the k-th power. */
  private static int stride(List<Expr> p) {
    return IntStream.range(1, p.size())
        .filter(k -> !p.get(k).isZero())
        .mapToObj(Rational::of)
        .reduce(Rational.ZERO, Rational::commonMeasure)
        .intValue();
  }

  private static Optional<List<Alternative>> all(List<Optional<List<Alternative>>> parts) {
    return parts.stream().allMatch(Optional::isPresent)
        ? Optional.of(parts.stream().flatMap(part -> part.orElseThrow().stream()).toList())
        : Optional.empty();
  }

  private List<Alternative> quadratic(List<Expr> p) {
    Expr discriminant = signs.tidy(p.get(1).pow(2).minus(p.get(0).times(p.get(2)).times(4)));
    return rootsOf(Alternative.of(discriminant), 2).stream()
        .map(root -> root.with(signs.tidy(root.quantity().minus(p.get(1)).over(p.get(2).times(2)))))
        .toList();
  }

  /** The real k-th roots of a value. */
  private List<Alternative> rootsOf(Alternative value, int k) {
    if (signs.isZero(value.quantity())) {
      return List.of(value.with(Rational.ZERO));
    }
    Expr root = k == 2 ? signs.sqrt(value.quantity()) : value.quantity().pow(Rational.of(1, k));
    return k % 2 == 1
        ? List.of(value.with(root))
        : value
            .unlessNegative(value.quantity(), signs)
            .map(real -> List.of(real.with(root.negate()), real.with(root)))
            .orElse(List.of());
  }

  /** Those real roots of the norm that the polynomial itself has. */
  private Optional<List<Alternative>> numbered(Expr polynomial) {
    return norm(polynomial, Z)
        .flatMap(factors -> all(factors.stream().map(this::ofRational).toList()))
        .map(
            roots ->
                isRational(polynomial)
                    ? roots
                    : roots.stream()
                        .filter(root -> signs.isZero(polynomial.substitute(Z, root.quantity())))
                        .toList());
  }

  private static boolean isRational(Expr polynomial) {
    return Polynomial.in(polynomial, Z).filter(Polynomial::isRational).isPresent();
  }

  private Optional<List<Alternative>> ofRational(Polynomial irreducible) {
    if (irreducible.degree() <= 2 * stride(irreducible.coefficients())) {
      return of(irreducible.coefficients());
    }
    List<Alternative> real = new ArrayList<>();
    for (Expr root : irreducible.monic().numberedRoots()) {
      Optional<Complex> value = signs.numbers().value(root);
      if (value.isEmpty()) {
        return Optional.empty();
      } else if (value.get().isReal()) {
        real.add(Alternative.of(root));
      }
    }
    return Optional.of(real);
  }

  /**
   * A number as a root of its own polynomial, if it is built from numbered roots or that is
   * shorter.
   */
  public Expr named(Expr number) {
    boolean isTangled =
        number.anyMatch(node -> node instanceof Power && !(node.base() instanceof Rational))
            || number.calls(Function.POLYROOT);
    if (!isTangled || number.is(Function.POLYROOT) || !number.symbols().isEmpty()) {
      return number;
    }
    List<Expr> near =
        Tried.of(
                () ->
                    norm(Z.minus(number), Z)
                        .flatMap(factors -> all(factors.stream().map(this::ofRational).toList())))
            .result()
            .orElse(List.of())
            .stream()
            .map(Alternative::quantity)
            .filter(
                root ->
                    signs
                        .numbers()
                        .value(root.minus(number))
                        .map(Complex::containsZero)
                        .orElse(true))
            .toList();
    return near.size() == 1
            && (number.calls(Function.POLYROOT)
                || (!near.get(0).calls(Function.POLYROOT)
                    && (Simplifier.length(near.get(0)) < Simplifier.length(number)
                        || number.anyMatch(node -> node.exponent().coefficient().signum() < 0))))
        ? near.get(0)
        : number;
  }

  /**
   * Irreducible rational polynomials that have all the roots of one with algebraic coefficients.
   * Each radical or numbered root is eliminated with the equation that defines it.
   */
  public static Optional<List<Polynomial>> norm(Expr polynomial, Symbol z) {
    Expr norm = Atoms.numerator(polynomial);
    double conjugates = Atoms.conjugates(norm);
    int degree = Atoms.coefficients(norm, z).map(p -> p.size() - 1).orElse(1);
    if (!Set.of(z).containsAll(norm.symbols())
        || conjugates * degree > (conjugates > 1 ? HIGHEST_NORM : HIGHEST_DEGREE)) {
      return Optional.empty();
    }
    for (Optional<Expr> next = Radical.outermost(norm, part -> true);
        next.isPresent();
        next = Radical.outermost(norm, part -> true)) {
      norm = Radical.eliminated(norm, next.get());
    }
    return Polynomial.in(norm, z)
        .filter(found -> found.isRational() && !found.isZero())
        .map(found -> List.copyOf(found.factors().keySet()));
  }
}
