package dev.wronski.numeric;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.AberthIteration.Tangent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Disjoint enclosures of all roots of a squarefree rational polynomial.
 *
 * <p>Since p′/p = Σ 1/(z − root), some root is within n|p/p′| of any point z. If n such enclosures
 * are disjoint, each holds exactly one root. One that is its own mirror image in the real axis
 * holds a real root, because the conjugate of that root is a root too.
 */
public final class PolynomialRoots {
  private static final int MAX_DEGREE = 50;
  private static final int FIRST_PRECISION = 64;
  private static final Comparator<Ball> BY_MIDPOINT =
      (a, b) -> a.midpoint().subtract(b.midpoint(), FIRST_PRECISION).midpoint().certainSign();

  private final List<Rational> monic;
  private final int degree;

  private PolynomialRoots(List<Rational> coefficients) {
    monic = coefficients.stream().map(c -> c.divide(coefficients.get(0))).toList();
    degree = monic.size() - 1;
  }

  /**
   * The real roots first, ascending and with {@link Complex#isReal} true. Then the conjugate pairs,
   * by real part and then by the size of the imaginary part, the negative one of each pair first.
   *
   * @throws IllegalArgumentException if there is no leading coefficient or it is zero
   * @throws IndeterminateException if the degree is above 50, or if the roots cannot be separated
   *     or their order cannot be proved with bounded work
   */
  public static List<Complex> of(List<Rational> coefficientsFromHighestPower, int prec) {
    if (coefficientsFromHighestPower.isEmpty() || coefficientsFromHighestPower.get(0).isZero()) {
      throw new IllegalArgumentException("the leading coefficient must not be zero");
    }
    if (coefficientsFromHighestPower.size() > MAX_DEGREE + 1) {
      throw new IndeterminateException("roots are found only up to degree " + MAX_DEGREE);
    }
    return coefficientsFromHighestPower.size() == 1
        ? List.of()
        : new PolynomialRoots(coefficientsFromHighestPower).find(prec);
  }

  private List<Complex> find(int prec) {
    int work = FIRST_PRECISION + degree;
    int wanted = Math.max(prec, FIRST_PRECISION) + 32 + 2 * degree;
    int limit = 2 * wanted + Math.min(1 << 14, (1 << 17) / degree);
    List<Complex> guesses =
        AberthIteration.improve(coefficients(work), AberthIteration.firstGuesses(monic), work);
    for (work = wanted; work <= limit; work *= 2) {
      guesses = AberthIteration.improve(coefficients(work), guesses, work);
      Optional<List<Complex>> boxes = isolate(guesses, work);
      if (boxes.isEmpty()) {
        guesses = AberthIteration.shake(guesses, work / 2);
      } else if (boxes.get().stream().allMatch(box -> box.accurateBits() >= prec)) {
        Optional<List<Complex>> roots = order(boxes.get(), work);
        if (roots.isPresent()) {
          List<Complex> rounded = roots.get().stream().map(root -> root.round(prec)).toList();
          return areDisjoint(rounded) ? rounded : roots.get();
        }
      }
    }
    throw new IndeterminateException("the roots of a polynomial cannot be separated and ordered");
  }

  private List<Complex> coefficients(int prec) {
    return monic.stream().map(c -> Complex.of(c, prec)).toList();
  }

  /** Disjoint boxes, one for each root and each symmetric about the real axis or clear of it. */
  private Optional<List<Complex>> isolate(List<Complex> guesses, int prec) {
    List<Complex> coefficients = coefficients(prec);
    List<Complex> boxes = new ArrayList<>();
    for (Complex z : guesses) {
      Tangent tangent = Tangent.of(coefficients, z, prec);
      Bound slope = tangent.slope().lowerBound();
      if (slope.isZero()) {
        return Optional.empty();
      }
      Complex box =
          z.widen(tangent.value().upperBound().divide(slope).multiply(Bound.above(degree, 0)));
      int side = box.im().certainSign();
      if (side == 0) {
        boxes.add(new Complex(box.re(), Ball.ZERO.widen(box.im())));
      } else if (side > 0) {
        boxes.add(box);
        boxes.add(box.conjugate());
      }
    }
    return boxes.size() == degree && areDisjoint(boxes) ? Optional.of(boxes) : Optional.empty();
  }

  private Optional<List<Complex>> order(List<Complex> boxes, int prec) {
    List<Complex> upper = boxes.stream().filter(box -> box.im().certainSign() > 0).toList();
    List<Complex> onAxis = onAxisOfSymmetry(upper, boxes, prec);
    for (Complex a : upper) {
      for (Complex b : upper) {
        boolean decided =
            a.equals(b)
                || !a.re().overlaps(b.re())
                || (onAxis.contains(a) && onAxis.contains(b))
                || a.re().subtract(b.re(), prec).magnitude() < -gapBits(boxes);
        if (!decided) {
          return Optional.empty();
        }
      }
    }
    List<Complex> roots = new ArrayList<>();
    boxes.stream()
        .filter(box -> box.im().containsZero())
        .map(Complex::re)
        .sorted(BY_MIDPOINT)
        .forEach(x -> roots.add(Complex.of(x)));
    Comparator<Complex> byRealPart =
        (a, b) -> a.re().overlaps(b.re()) ? 0 : BY_MIDPOINT.compare(a.re(), b.re());
    for (Complex box :
        upper.stream().sorted(byRealPart.thenComparing(Complex::im, BY_MIDPOINT)).toList()) {
      Complex root = onAxis.contains(box) ? new Complex(Ball.of(centroid(), prec), box.im()) : box;
      roots.add(root.conjugate());
      roots.add(root);
    }
    return areDisjoint(roots) ? Optional.of(List.copyOf(roots)) : Optional.empty();
  }

  /**
   * The candidates whose real part is proved to be the centroid c. If p(c + x) is even or odd, the
   * mirror image of a root in the line Re z = c is a root; if it is in no other box, it is the
   * same.
   */
  private List<Complex> onAxisOfSymmetry(List<Complex> candidates, List<Complex> boxes, int prec) {
    if (candidates.isEmpty() || !isSymmetric()) {
      return List.of();
    }
    Complex twice = Complex.of(centroid(), prec).scaleByPowerOfTwo(1);
    return candidates.stream()
        .filter(
            box -> {
              Complex image = twice.subtract(box.conjugate(), prec);
              return boxes.stream().allMatch(other -> other.equals(box) || !meet(image, other));
            })
        .toList();
  }

  private Rational centroid() {
    return monic.get(1).divide(Rational.of(-degree));
  }

  /** Horner's rule, repeated, gives the coefficients of p(c + x) from the constant up. */
  private boolean isSymmetric() {
    Rational centroid = centroid();
    List<Rational> shifted = new ArrayList<>(monic);
    for (int last = degree; last > 0; last--) {
      for (int k = 1; k <= last; k++) {
        shifted.set(k, shifted.get(k).add(shifted.get(k - 1).multiply(centroid)));
      }
      if (last % 2 == 1 && !shifted.get(last).isZero()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Real parts closer than 2 to the minus this are equal. With d the common denominator and R ≥ 1 a
   * bound of the roots, the N = n(n − 1)/2 numbers d(zᵢ + zⱼ) are the roots of a monic integer
   * polynomial. The squared differences of the distinct ones multiply to a non-zero integer, and no
   * difference exceeds B = 4dR. So distinct real parts differ by at least B^(−N(N − 1)/2).
   */
  private long gapBits(List<Complex> boxes) {
    BigInteger denominator = BigInteger.ONE;
    for (Rational coefficient : monic) {
      BigInteger next = coefficient.denominator();
      denominator = denominator.multiply(next.divide(next.gcd(denominator)));
    }
    long size = boxes.stream().mapToLong(Complex::magnitude).reduce(0, Math::max);
    long sums = degree * (degree - 1L) / 2;
    return sums * (sums - 1) / 2 * (2 + Ball.of(denominator).magnitude() + size);
  }

  private static boolean areDisjoint(List<Complex> boxes) {
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (meet(boxes.get(i), boxes.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean meet(Complex a, Complex b) {
    return a.re().overlaps(b.re()) && a.im().overlaps(b.im());
  }
}
