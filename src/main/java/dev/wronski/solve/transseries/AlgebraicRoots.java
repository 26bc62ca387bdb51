package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.HALF;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.NoSeriesException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct roots of a polynomial, given by its coefficients from the constant up. */
final class AlgebraicRoots {
  private static final int TURN = 24;

  /** The powers of e^(iπ/12), all of which lie in the field of √2, √3 and i. */
  private static final List<Algebraic> UNITY = unity();

  private AlgebraicRoots() {}

  private static List<Algebraic> unity() {
    Algebraic six = Algebraic.of(6).raise(HALF);
    Algebraic two = Algebraic.of(2).raise(HALF);
    Algebraic first =
        six.plus(two).plus(six.minus(two).times(Algebraic.IMAGINARY)).times(Rational.of(1, 4));
    return Stream.iterate(Algebraic.UNIT, z -> z.times(first).reduced()).limit(TURN).toList();
  }

  /**
   * All roots, the larger real parts first; the guesses are tried before anything else.
   *
   * @throws NoSeriesException if they cannot be written exactly
   */
  static List<Algebraic> of(List<Algebraic> polynomial, List<Algebraic> guesses) {
    List<Algebraic> p = new ArrayList<>(polynomial);
    while (p.get(p.size() - 1).isZero()) {
      p.remove(p.size() - 1);
    }
    List<Algebraic> roots = new ArrayList<>();
    for (Algebraic guess : Stream.concat(Stream.of(Algebraic.NOUGHT), guesses.stream()).toList()) {
      while (p.size() > 1 && at(p, guess).isZero()) {
        roots.add(guess);
        for (int k = p.size() - 2; k >= 0; k--) {
          p.set(k, p.get(k).plus(p.get(k + 1).times(guess)));
        }
        p.remove(0);
      }
    }
    if (p.size() > 1) {
      roots.addAll(factored(monic(p)));
    }
    Map<Algebraic, Approximate> distinct = new LinkedHashMap<>();
    for (Algebraic root : roots) {
      if (distinct.keySet().stream().noneMatch(other -> other.minus(root).isZero())) {
        distinct.put(
            root.reduced(), Approximate.of(root.expression()).orElse(new Approximate(0, 0)));
      }
    }
    return distinct.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingDouble(Approximate::re)
                    .thenComparingDouble(Approximate::im)
                    .reversed()))
        .map(Map.Entry::getKey)
        .toList();
  }

  static Algebraic at(List<Algebraic> p, Algebraic x) {
    Algebraic value = Algebraic.NOUGHT;
    for (int k = p.size() - 1; k >= 0; k--) {
      value = value.times(x).plus(p.get(k));
    }
    return value;
  }

  private static List<Algebraic> monic(List<Algebraic> p) {
    Algebraic scale = p.get(p.size() - 1).inverse();
    return p.stream().map(c -> c.times(scale).reduced()).toList();
  }

  private static boolean isRational(List<Algebraic> p) {
    return p.stream().allMatch(c -> c.rational().isPresent());
  }

  private static Polynomial written(List<Algebraic> p) {
    return new Polynomial(p.stream().map(Algebraic::expression).toList());
  }

  private static List<Algebraic> factored(List<Algebraic> p) {
    if (p.size() <= 3 || !isRational(p)) {
      return solve(p);
    }
    return written(p).factors().keySet().stream()
        .flatMap(f -> solve(monic(f.coefficients().stream().map(Algebraic::of).toList())).stream())
        .toList();
  }

  private static List<Algebraic> solve(List<Algebraic> p) {
    int degree = p.size() - 1;
    if (degree == 1) {
      return List.of(p.get(0).negate());
    } else if (degree == 2) {
      Algebraic middle = p.get(1).times(HALF.negate());
      Algebraic spread = sqrt(middle.times(middle).minus(p.get(0)));
      return List.of(middle.plus(spread), middle.minus(spread));
    } else if (isInPowersOf(2, p)) {
      return factored(every(2, p)).stream()
          .map(AlgebraicRoots::sqrt)
          .flatMap(root -> Stream.of(root, root.negate()))
          .toList();
    } else if (degree == 3 && isInPowersOf(3, p)) {
      Optional<Algebraic> root = radical(p.get(0).negate(), 3);
      if (root.isPresent()) {
        return Stream.of(0, 8, 16).map(k -> root.get().times(UNITY.get(k))).toList();
      }
    }
    if (!isRational(p)) {
      throw new NoSeriesException(
          "it needs the roots of a polynomial of degree "
              + degree
              + " whose coefficients are not rational");
    }

    List<Algebraic> tail = p.subList(0, degree).stream().map(Algebraic::negate).toList();
    return written(p).numberedRoots().stream().map(name -> Algebraic.root(name, tail)).toList();
  }

  private static boolean isInPowersOf(int step, List<Algebraic> p) {
    return IntStream.range(0, p.size()).allMatch(k -> k % step == 0 || p.get(k).isZero());
  }

  private static List<Algebraic> every(int step, List<Algebraic> p) {
    return IntStream.range(0, p.size()).filter(k -> k % step == 0).mapToObj(p::get).toList();
  }

  /** One n-th root, if it is a positive term times a 24th root of unity. */
  private static Optional<Algebraic> radical(Algebraic value, int n) {
    for (int k = 0; k < TURN; k += n) {
      Algebraic size = value.times(UNITY.get((TURN - k) % TURN));
      if (size.isPositiveTerm()) {
        return Optional.of(size.raise(Rational.of(1, n)).times(UNITY.get(k / n)));
      }
    }
    return Optional.empty();
  }

  private static Algebraic sqrt(Algebraic value) {
    return value.isZero() ? value : radical(value, 2).orElseGet(() -> nested(value));
  }

  /** A root of a sum, with the radicand kept away from the branch cut. */
  private static Algebraic nested(Algebraic value) {
    Expr radicand = value.expression();
    if (Approximate.of(radicand).filter(z -> z.re() < 0).isPresent()) {
      return nested(value.negate()).times(Algebraic.IMAGINARY);
    }
    return Algebraic.root(radicand.sqrt(), List.of(value.reduced(), Algebraic.NOUGHT));
  }
}
