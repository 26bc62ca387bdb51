package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.numeric.Complex;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.RealRoots;
import dev.wronski.solve.equilibria.location.RemainderChain;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the eigenvalues of a matrix lie, counted with exact signs and without finding them.
 *
 * <p>For a factor zⁿ + a₁zⁿ⁻¹ + … of the characteristic polynomial, the Cauchy index of (a₁ωⁿ⁻¹ −
 * a₃ωⁿ⁻³ + …)/(ωⁿ − a₂ωⁿ⁻² + …) is the number of roots on the left less the number on the right.
 * Sturm's chain for it is Routh's table, and the real roots of its last member are the roots on the
 * axis.
 */
final class EigenvalueSigns {

  private static final Symbol Z = Symbol.of("~z");

  /** How many eigenvalues have a negative or a positive real part, and how many are imaginary. */
  record Count(int negative, int positive, int imaginary) {
    Count plus(Count other) {
      return new Count(
          negative + other.negative, positive + other.positive, imaginary + other.imaginary);
    }
  }

  private final ExactSigns signs;
  private final int zeros;

  /** Monic, with ascending coefficients and no root at zero, each as often as it occurs. */
  private final List<List<Expr>> factors = new ArrayList<>();

  /** The characteristic polynomial has ascending coefficients. */
  EigenvalueSigns(List<Expr> characteristic, ExactSigns signs) {
    this.signs = signs;
    this.zeros = LowestTerm.of(characteristic, 0, signs).orElseThrow().degree();
    for (Expr factor :
        Atoms.factored(Atoms.polynomial(characteristic.subList(zeros, characteristic.size()), Z))
            .factors()) {
      if (factor.has(Z)) {
        List<Expr> p = Atoms.coefficients(factor.base(), Z).orElseThrow();
        factors.addAll(
            Collections.nCopies(
                ((Rational) factor.exponent()).intValue(),
                p.stream().map(c -> Atoms.normal(c.over(last(p)))).toList()));
      }
    }
  }

  int zeros() {
    return zeros;
  }

  /** Whether it took more than the signs of a quadratic's coefficients. */
  boolean needsRouth() {
    return factors.stream().anyMatch(p -> p.size() > 3);
  }

  Count count() {
    return factors.stream().map(this::count).reduce(new Count(0, 0, 0), Count::plus);
  }

  /** Whether some factor is seen to have a root on the right, even if other signs are open. */
  boolean showsGrowth() {
    return factors.stream()
        .flatMap(List::stream)
        .anyMatch(coefficient -> signs.knownSign(coefficient).orElse(0) < 0);
  }

  private Count count(List<Expr> p) {
    int n = p.size() - 1;
    if (n == 2 && signs.sign(p.get(0)) < 0) {
      return new Count(1, 1, 0);
    } else if (n <= 2) {
      int damping = signs.sign(p.get(n - 1));
      return new Count(damping > 0 ? n : 0, damping < 0 ? n : 0, damping == 0 ? n : 0);
    }
    List<List<Expr>> chain = new RemainderChain(signs).of(alternate(p, n), alternate(p, n - 1));
    int imaginary = realRoots(last(chain));
    int positive = (n - imaginary - index(chain)) / 2;
    return new Count(n - imaginary - positive, positive, imaginary);
  }

  /** Every other term from a degree downwards, with alternating signs. */
  private List<Expr> alternate(List<Expr> p, int top) {
    return IntStream.rangeClosed(0, top)
        .mapToObj(
            k -> (top - k) % 2 == 1 ? Rational.ZERO : p.get(k).times((top - k) % 4 == 0 ? 1 : -1))
        .toList();
  }

  boolean areReal() {
    return factors.stream()
        .allMatch(
            p ->
                switch (p.size() - 1) {
                  case 2 ->
                      signs.knownSign(p.get(0)).orElse(1) < 0 || signs.sign(discriminant(p)) >= 0;
                  case 3 -> signs.sign(cubicDiscriminant(p)) >= 0;
                  default -> realRoots(p) == p.size() - 1;
                });
  }

  /** −4p³ − 27q², for the cubic shifted to z³ + pz + q. */
  private static Expr cubicDiscriminant(List<Expr> cubic) {
    Expr third = cubic.get(2).over(3);
    Expr p = cubic.get(1).minus(third.pow(2).times(3));
    Expr q = cubic.get(0).minus(cubic.get(1).times(third)).plus(third.pow(3).times(2));
    return Atoms.normal(p.pow(3).times(-4).minus(q.pow(2).times(27)));
  }

  private static Expr discriminant(List<Expr> quadratic) {
    return quadratic.get(1).pow(2).minus(quadratic.get(0).times(4));
  }

  /** The number of real roots, each as often as it occurs, by Sturm's theorem. */
  private int realRoots(List<Expr> p) {
    if (p.size() <= 2) {
      return p.size() - 1;
    }
    List<List<Expr>> chain =
        new RemainderChain(signs)
            .of(p, IntStream.range(1, p.size()).mapToObj(k -> p.get(k).times(k)).toList());
    return index(chain) + realRoots(last(chain));
  }

  /** The changes of sign along the chain at −∞, less those at +∞. */
  private int index(List<List<Expr>> chain) {
    int index = 0;
    for (int k = 1; k < chain.size(); k++) {
      if ((chain.get(k - 1).size() - chain.get(k).size()) % 2 != 0) {
        index += signs.sign(last(chain.get(k - 1))) * signs.sign(last(chain.get(k)));
      }
    }
    return index;
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  /** The eigenvalues; none unless all can be written down. */
  List<Expr> values() {
    List<Expr> values = new ArrayList<>(Collections.nCopies(zeros, Rational.ZERO));
    for (List<Expr> p : factors) {
      List<Expr> roots =
          p.size() == 2
              ? List.of(signs.tidy(p.get(0).negate()))
              : p.size() == 3 ? ofQuadratic(p) : numbered(p);
      if (roots.size() != p.size() - 1) {
        return List.of();
      }
      values.addAll(roots);
    }
    if (values.stream().allMatch(signs.numbers()::isNumber)) {
      values.sort(
          Comparator.comparingDouble(
              value -> signs.numbers().value(value).map(z -> z.re().doubleValue()).orElse(0.0)));
    }
    return values;
  }

  private List<Expr> ofQuadratic(List<Expr> p) {
    Expr discriminant = signs.tidy(discriminant(p));
    int sign = signs.aside().knownSign(discriminant).orElse(1);
    Expr half = signs.tidy(signs.sqrt(signs.tidy(discriminant.times(sign))).over(2));
    Expr centre = signs.tidy(p.get(1).over(-2));
    return Stream.of(half.negate(), half)
        .map(
            spread ->
                sign < 0 ? centre.plus(spread.times(Constant.I)) : signs.tidy(centre.plus(spread)))
        .toList();
  }

  /**
   * The roots of the norm that may be roots of the factor. If they are as many as its degree, they
   * are.
   */
  private List<Expr> numbered(List<Expr> p) {
    return Tried.of(() -> RealRoots.norm(Atoms.polynomial(p, Z), Z))
        .result()
        .orElse(List.of())
        .stream()
        .flatMap(
            factor ->
                factor.degree() == 1
                    ? Stream.of(factor.monic().coefficient(0).negate())
                    : factor.monic().numberedRoots().stream())
        .filter(
            root ->
                signs
                    .numbers()
                    .value(Atoms.polynomial(p, root))
                    .map(Complex::containsZero)
                    .orElse(true))
        .toList();
  }
}
