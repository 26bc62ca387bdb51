package dev.wronski.solve.linear;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.IM;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.RE;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Cubic;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.PolynomialRoots;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact roots of a characteristic polynomial, in real terms: radicals up to degree 4 and for
 * polynomials in a power, and numbered roots beyond.
 */
public final class Roots {

  /** Radicals for a root of a cubic or a quartic are of no use if they take more ink than this. */
  private static final int LONG_ROOT = 30;

  private final Assumptions assumptions;
  private final boolean numbersLongRoots;

  public Roots(Assumptions assumptions) {
    this(assumptions, false);
  }

  private Roots(Assumptions assumptions, boolean numbersLongRoots) {
    this.assumptions = assumptions;
    this.numbersLongRoots = numbersLongRoots;
  }

  /** Roots for a solution that people read: numbered ones stand in for long radicals. */
  @Internal
  public static Roots forShowing(Assumptions assumptions) {
    return new Roots(assumptions, true);
  }

  /** Whether the root is too long to be read. */
  @Internal
  public static boolean isLong(Root root) {
    return Simplifier.length(root.real()) + Simplifier.length(root.imaginary()) > LONG_ROOT;
  }

  /**
   * The roots with their multiplicities: real ones first, from zero and then in ascending order
   * where that is known.
   */
  public Map<Root, Integer> of(Polynomial polynomial) {
    List<Root> all = new ArrayList<>(all(polynomial));
    all.sort(
        Comparator.comparing((Root root) -> !root.isReal())
            .thenComparing(root -> !root.real().isZero())
            .thenComparing(root -> Signs.roughly(root.real()))
            .thenComparing(root -> Signs.roughly(root.imaginary())));
    Map<Root, Integer> counted = new LinkedHashMap<>();
    for (Root root : all) {
      counted.merge(
          counted.keySet().stream().filter(other -> coincide(root, other)).findFirst().orElse(root),
          1,
          Integer::sum);
    }
    return counted;
  }

  /**
   * The sign of a real root. Of u ± v√d with parameters, it is told as Vieta would: both have the
   * sign of u if their product is positive.
   */
  @Internal
  public int sign(Expr root) {
    return Optional.of(root)
        .filter(value -> !value.symbols().isEmpty())
        .flatMap(Surd::of)
        .map(surd -> assumptions.sign(assumptions.sign(surd.norm()) < 0 ? surd.v() : surd.u()))
        .orElseGet(() -> assumptions.sign(root));
  }

  private boolean coincide(Root a, Root b) {
    if (a.equals(b)
        || a.isReal() != b.isReal()
        || a.real().calls(POLYROOT)
        || b.real().calls(POLYROOT)) {
      return a.equals(b);
    }
    Expr apart = a.real().minus(b.real());
    if (a.isReal()) {
      return assumptions.isZero(apart);
    }
    return Simplifier.isZero(apart)
        && assumptions.isZero(a.imaginary().pow(2).minus(b.imaginary().pow(2)));
  }

  private List<Root> all(Polynomial polynomial) {
    List<Root> roots = new ArrayList<>();
    polynomial
        .factors()
        .forEach(
            (factor, power) ->
                Collections.nCopies(power, readable(factor.monic())).forEach(roots::addAll));
    return roots;
  }

  private List<Root> readable(Polynomial p) {
    if (!numbersLongRoots
        || p.degree() < 3
        || !p.isRational()
        || (p.degree() == 4 && stride(p) == 2)) {
      return ofFactor(p);
    }
    List<Root> exact = new Roots(assumptions).ofFactor(p);
    return exact.stream().anyMatch(Roots::isLong) ? numbered(p) : exact;
  }

  private List<Root> ofFactor(Polynomial p) {
    if (p.degree() == 1) {
      return List.of(Root.real(Simplifier.simplify(p.coefficient(0).negate())));
    } else if (p.degree() == 2) {
      return quadratic(p.coefficient(1), p.coefficient(0));
    }
    boolean rational = p.isRational();
    Polynomial repeated =
        rational || !p.at(ONE).symbols().isEmpty() ? Polynomial.of(ONE) : p.gcd(p.derivative());
    if (repeated.degree() > 0) {
      return Stream.of(repeated, p.divide(repeated).quotient())
          .flatMap(part -> all(part).stream())
          .toList();
    }
    Optional<List<Root>> onCircle = rational && p.degree() > 3 ? onCircle(p) : Optional.empty();
    if (onCircle.isPresent()) {
      return onCircle.get();
    }
    Expr centre = p.coefficient(p.degree() - 1).over(-p.degree());
    Polynomial depressed = p.shifted(centre);
    if (stride(p) > 1) {
      return inPower(p);
    } else if (stride(depressed) > 1) {
      return shifted(inPower(depressed), centre);
    } else if (p.degree() <= 4 && p.coefficients().stream().allMatch(c -> c.symbols().isEmpty())) {
      return shifted(
          p.degree() == 3 ? Cubic.roots(depressed, assumptions::sign) : quartic(depressed), centre);
    } else if (rational) {
      return numbered(p);
    }
    throw new DeadEndException(
        "the characteristic polynomial has a factor of degree "
            + p.degree()
            + " whose roots cannot be written down");
  }

  private static List<Root> shifted(List<Root> roots, Expr by) {
    return roots.stream().map(root -> root.shifted(by)).toList();
  }

  /** The roots of r² + br + c. With complex coefficients they are not paired. */
  private List<Root> quadratic(Expr b, Expr c) {
    Expr centre = b.over(-2);
    Expr discriminant = Simplifier.normal(centre.pow(2).minus(c));
    int sign = discriminant.has(Constant.I) ? 1 : assumptions.sign(discriminant);
    Expr spread = Simplifier.simplify(discriminant.times(sign).sqrt());
    return sign < 0
        ? List.of(new Root(Simplifier.simplify(centre), spread))
        : List.of(
            Root.real(Simplifier.simplify(centre.minus(spread))),
            Root.real(Simplifier.simplify(centre.plus(spread))));
  }

  /** The roots of a factor of some rⁿ - c are among the n-th roots of c. */
  private Optional<List<Root>> onCircle(Polynomial p) {
    Polynomial power = Polynomial.of(ZERO, ONE);
    for (int n = 2; n <= 4 * p.degree(); n++) {
      power = power.raised(1).divide(p).remainder();
      if (power.degree() == 0) {
        Evaluator evaluator = new Evaluator(new Budget(1_000_000));
        Predicate<Root> isRoot =
            root -> {
              Expr number = root.real().plus(root.imaginary().times(Constant.I));
              return evaluator.value(p.at(number), 256).containsZero();
            };
        return Optional.of(rootsOf(Root.real(power.leading()), n).stream().filter(isRoot).toList());
      }
    }
    return Optional.empty();
  }

  /** The largest k for which the polynomial is one in rᵏ. */
  private static int stride(Polynomial p) {
    return IntStream.rangeClosed(0, p.degree())
        .filter(k -> !p.coefficient(k).isZero())
        .mapToObj(Rational::of)
        .reduce(ZERO, Rational::commonMeasure)
        .intValue();
  }

  private List<Root> inPower(Polynomial p) {
    int k = stride(p);
    Polynomial outer =
        new Polynomial(
            IntStream.rangeClosed(0, p.degree() / k).mapToObj(j -> p.coefficient(j * k)).toList());
    return all(outer).stream().flatMap(value -> rootsOf(value, k).stream()).toList();
  }

  /** The k-th roots of a number and of its conjugate, by de Moivre's formula. */
  private List<Root> rootsOf(Root value, int k) {
    Expr modulus =
        value.isReal()
            ? value.real().times(sign(value.real()))
            : Simplifier.simplify(value.real().pow(2).plus(value.imaginary().pow(2)).sqrt());
    if (k == 2 && !value.isReal()) {
      Expr real = Simplifier.simplify(modulus.plus(value.real()).over(2).sqrt());
      Expr imaginary = Simplifier.simplify(modulus.minus(value.real()).over(2).sqrt());
      return List.of(new Root(real.negate(), imaginary), new Root(real, imaginary));
    }
    Expr radius =
        k == 2 ? Surd.squareRoot(modulus) : Simplifier.simplify(modulus.pow(Rational.of(1, k)));
    Expr angle =
        value.isReal()
            ? (sign(value.real()) < 0 ? PI : ZERO)
            : ACOS.of(Simplifier.simplify(value.real().over(modulus)));
    List<Root> roots = new ArrayList<>();
    for (int j = 0; j < k; j++) {
      Expr turned = angle.plus(PI.times(2L * j)).over(k);
      boolean upper = Signs.roughly(turned) < Math.PI + 1e-9;
      if (upper || !value.isReal()) {
        Expr mirrored = upper ? turned : PI.times(2).minus(turned);
        roots.add(new Root(radius.times(COS.of(mirrored)), radius.times(SIN.of(mirrored))));
      }
    }
    return roots;
  }

  /**
   * t⁴ + pt² + qt + r = (t² + st + a)(t² - st + b), where s² is a root of Descartes's resolvent.
   */
  private List<Root> quartic(Polynomial depressed) {
    Expr p = depressed.coefficient(2);
    Expr q = depressed.coefficient(1);
    Polynomial resolvent =
        Polynomial.of(
            q.pow(2).negate(), p.pow(2).minus(depressed.coefficient(0).times(4)), p.times(2), ONE);
    Expr square =
        all(resolvent).stream()
            .filter(root -> root.isReal() && assumptions.sign(root.real()) > 0)
            .map(Root::real)
            .min(Comparator.comparingInt(Simplifier::length))
            .orElseThrow(
                () -> new DeadEndException("the quartic's resolvent has no positive root"));
    List<Root> roots = new ArrayList<>();
    for (Expr s : List.of(square.sqrt(), square.sqrt().negate())) {
      Expr discriminant = q.over(s.times(2)).minus(square.over(4)).minus(p.over(2));
      int sign = assumptions.sign(discriminant);
      Expr spread = Expansion.of(discriminant.times(sign)).sqrt();
      Expr centre = s.over(-2);
      roots.addAll(
          sign < 0
              ? List.of(new Root(centre, spread))
              : List.of(Root.real(centre.minus(spread)), Root.real(centre.plus(spread))));
    }
    return roots;
  }

  /** The roots of a monic, squarefree, rational polynomial, each as a call of {@code polyroot}. */
  @Internal
  public static List<Root> numbered(Polynomial p) {
    List<Expr> roots = p.numberedRoots();
    List<Expr> coefficients = roots.get(0).parts().get(0).parts();
    List<Complex> values;
    try {
      values = PolynomialRoots.of(coefficients.stream().map(Rational.class::cast).toList(), 256);
    } catch (IndeterminateException crowded) {
      throw new DeadEndException(
          "the roots of the characteristic polynomial could not be separated");
    }
    List<Root> paired = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      if (values.get(k).isReal()) {
        paired.add(Root.real(roots.get(k)));
      } else if (values.get(k).im().certainSign() > 0) {
        paired.add(new Root(RE.of(roots.get(k)), IM.of(roots.get(k))));
      }
    }
    return paired;
  }
}
