package dev.wronski.algebra.series;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial in radicals, numbered roots and parameters, with rational coefficients. A result of
 * zero is a proof, and so is an inverse. Fractions are put in lowest terms only on request, because
 * in a long series that would be most of the work.
 */
public final class Algebraic {
  public static final Algebraic NOUGHT = new Algebraic(Map.of(), BigInteger.ONE);
  public static final Algebraic UNIT = of(1);
  public static final Algebraic IMAGINARY = root(Constant.I, List.of(of(-1), NOUGHT));

  private static final int MOST_TERMS = 1_000;
  private static final int HIGHEST_DEGREE = 64;
  private static final int TRIAL_DIVISORS = 20_000;

  /** A generator; base^n = Σ tail[j]·base^j for a tail of length n, and an empty one is free. */
  private record Atom(Expr base, List<Algebraic> tail) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Atom atom && base.equals(atom.base);
    }

    @Override
    public int hashCode() {
      return base.hashCode();
    }
  }

  private final Map<Map<Atom, Rational>, BigInteger> tops;
  private final BigInteger bottom;

  private Algebraic(Map<Map<Atom, Rational>, BigInteger> tops, BigInteger bottom) {
    if (tops.size() > MOST_TERMS) {
      throw new LimitExceededException("a coefficient has more than " + MOST_TERMS + " terms");
    }
    this.tops = tops;
    this.bottom = tops.isEmpty() ? BigInteger.ONE : bottom;
  }

  public static Algebraic of(long whole) {
    return of(Rational.of(whole));
  }

  /** The number for a canonical constant; {@link NoSeriesException} if there is none. */
  public static Algebraic of(Expr constant) {
    if (constant instanceof Rational number) {
      return new Algebraic(
          number.isZero() ? Map.of() : Map.of(Map.of(), number.numerator()), number.denominator());
    } else if (constant instanceof Sum) {
      return constant.terms().stream().map(Algebraic::of).reduce(NOUGHT, Algebraic::plus);
    } else if (constant instanceof Product) {
      return constant.factors().stream().map(Algebraic::of).reduce(UNIT, Algebraic::times);
    } else if (constant.equals(Constant.I)) {
      return IMAGINARY;
    } else if (constant instanceof Symbol || constant.equals(PI)) {
      return root(constant, List.of());
    } else if (constant.is(EXP) && constant.parts().get(0) instanceof Rational power) {
      return root(EXP.of(ONE), List.of()).raise(power);
    } else if (constant instanceof Power && constant.exponent() instanceof Rational power) {
      Algebraic base = of(constant.base());
      if (power.isIntegerWithin(1_000)) {
        return base.pow(power.intValue());
      } else if (base.isPositiveTerm() && power.floor().isIntegerWithin(1_000)) {
        return base.raise(power);
      }
    }
    throw new NoSeriesException("a constant is not built from radicals, i, e, pi and parameters");
  }

  /** A new generator, whose n-th power is Σ tail[j]·name^j for a tail of length n. */
  public static Algebraic root(Expr name, List<Algebraic> tail) {
    return monomial(Map.of(new Atom(name, tail), ONE));
  }

  private static Algebraic monomial(Map<Atom, Rational> powers) {
    for (Map.Entry<Atom, Rational> power : powers.entrySet()) {
      List<Algebraic> tail = power.getKey().tail();
      Rational excess = power.getValue().subtract(Rational.of(tail.size()));
      if (isReducible(power)) {
        Algebraic sum = NOUGHT;
        for (int j = 0; j < tail.size(); j++) {
          Map<Atom, Rational> lower = new LinkedHashMap<>(powers);
          lower.put(power.getKey(), excess.add(Rational.of(j)));
          lower.values().removeIf(Rational::isZero);
          sum = tail.get(j).isZero() ? sum : sum.plus(monomial(lower).times(tail.get(j)));
        }
        return sum;
      }
    }
    return new Algebraic(Map.of(powers, BigInteger.ONE), BigInteger.ONE);
  }

  public boolean isZero() {
    return tops.isEmpty();
  }

  public Algebraic plus(Algebraic other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger common = gcd(bottom, other.bottom);
    BigInteger mine = other.bottom.divide(common);
    BigInteger theirs = bottom.divide(common);
    Map<Map<Atom, Rational>, BigInteger> sum = new LinkedHashMap<>(4);
    tops.forEach((key, top) -> sum.put(key, top.multiply(mine)));
    other.tops.forEach((key, top) -> sum.merge(key, top.multiply(theirs), BigInteger::add));
    sum.values().removeIf(top -> top.signum() == 0);
    return new Algebraic(sum, bottom.multiply(mine));
  }

  /** Quick for the denominators of a series, whose odd parts mostly divide one another. */
  private static BigInteger gcd(BigInteger a, BigInteger b) {
    BigInteger p = a.shiftRight(a.getLowestSetBit());
    BigInteger q = b.shiftRight(b.getLowestSetBit());
    return p.min(q)
        .gcd(p.max(q).mod(p.min(q)))
        .shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
  }

  public Algebraic minus(Algebraic other) {
    return plus(other.negate());
  }

  public Algebraic negate() {
    return scaled(BigInteger.ONE.negate(), BigInteger.ONE);
  }

  private Algebraic scaled(BigInteger top, BigInteger under) {
    Map<Map<Atom, Rational>, BigInteger> scaled = new LinkedHashMap<>(4);
    tops.forEach((key, value) -> scaled.put(key, value.multiply(top)));
    return new Algebraic(scaled, bottom.multiply(under));
  }

  public Algebraic times(Rational factor) {
    return factor.isZero() ? NOUGHT : scaled(factor.numerator(), factor.denominator());
  }

  public Algebraic times(Algebraic other) {
    Map<Map<Atom, Rational>, BigInteger> product = new LinkedHashMap<>(4);
    Map<Map<Atom, Rational>, BigInteger> reducible = new LinkedHashMap<>(4);
    for (var a : tops.entrySet()) {
      Budget.stopIfInterrupted();
      for (var b : other.tops.entrySet()) {
        BigInteger top = a.getValue().multiply(b.getValue());
        if (a.getKey().isEmpty() || b.getKey().isEmpty()) {
          product.merge(a.getKey().isEmpty() ? b.getKey() : a.getKey(), top, BigInteger::add);
          continue;
        }
        Map<Atom, Rational> powers = new LinkedHashMap<>(a.getKey());
        b.getKey().forEach((atom, power) -> powers.merge(atom, power, Rational::add));
        powers.values().removeIf(Rational::isZero);
        (powers.entrySet().stream().anyMatch(Algebraic::isReducible) ? reducible : product)
            .merge(powers, top, BigInteger::add);
      }
    }
    product.values().removeIf(top -> top.signum() == 0);
    reducible.values().removeIf(top -> top.signum() == 0);
    BigInteger under = bottom.multiply(other.bottom);
    Algebraic rest = NOUGHT;
    for (var term : reducible.entrySet()) {
      rest = rest.plus(monomial(term.getKey()).scaled(term.getValue(), under));
    }
    return new Algebraic(product, under).plus(rest);
  }

  private static boolean isReducible(Map.Entry<Atom, Rational> power) {
    int degree = power.getKey().tail().size();
    return degree > 0 && power.getValue().compareTo(Rational.of(degree)) >= 0;
  }

  public Algebraic pow(int power) {
    Algebraic base = power < 0 ? inverse() : this;
    return Collections.nCopies(Math.abs(power), base).stream().reduce(UNIT, Algebraic::times);
  }

  /** The same number in lowest terms. */
  public Algebraic reduced() {
    BigInteger common = tops.values().stream().reduce(bottom, BigInteger::gcd);
    Map<Map<Atom, Rational>, BigInteger> lowest = new LinkedHashMap<>(4);
    tops.forEach((key, top) -> lowest.put(key, top.divide(common)));
    return new Algebraic(lowest, bottom.divide(common));
  }

  /** The inverse; {@link NoSeriesException} for a sum with parameters, or what may be zero. */
  public Algebraic inverse() {
    Optional<Atom> surd =
        tops.keySet().stream()
            .flatMap(key -> key.keySet().stream())
            .filter(atom -> atom.tail().size() == 2 && !atom.base().symbols().isEmpty())
            .max(Comparator.comparingInt(atom -> atom.base().size()));
    if (surd.isPresent()) {
      Map<Map<Atom, Rational>, BigInteger> flipped = new LinkedHashMap<>(tops);
      flipped.replaceAll((key, top) -> key.containsKey(surd.get()) ? top.negate() : top);
      Algebraic conjugate = new Algebraic(flipped, bottom);
      return conjugate.times(times(conjugate).inverse()).reduced();
    }
    Set<Map<Atom, Rational>> free = new HashSet<>();
    for (Map<Atom, Rational> key : tops.keySet()) {
      Map<Atom, Rational> part = new LinkedHashMap<>(key);
      part.keySet().removeIf(atom -> !atom.tail().isEmpty());
      part.replaceAll((atom, power) -> power.negate());
      free.add(part);
    }
    if (free.size() != 1) {
      throw new NoSeriesException("it needs a division by a sum with parameters or free constants");
    }
    Algebraic outer = monomial(free.iterator().next());
    return times(outer).numberInverse().times(outer).reduced();
  }

  /** If 1 = w₁a + w₂a² + … with rational weights, then 1/a = w₁ + w₂a + …. */
  private Algebraic numberInverse() {
    Optional<Rational> plain = rational().filter(number -> !number.isZero());
    if (plain.isPresent()) {
      return of(plain.get().reciprocal());
    }
    List<Algebraic> powers = new ArrayList<>(List.of(UNIT));
    for (int degree = 2; degree <= HIGHEST_DEGREE; degree *= 2) {
      while (powers.size() <= degree) {
        powers.add(times(powers.get(powers.size() - 1)).reduced());
      }
      var keys = powers.stream().flatMap(a -> a.tops.keySet().stream()).distinct().toList();
      var columns = powers.stream().map(a -> keys.stream().map(a::at).toList()).toList();
      Optional<List<Rational>> weights =
          Matrix.ofColumns(Arithmetic.rationals(), columns.subList(1, degree + 1))
              .solve(columns.get(0));
      if (weights.isPresent()) {
        return IntStream.range(0, degree)
            .mapToObj(k -> powers.get(k).times(weights.get().get(k)))
            .reduce(NOUGHT, Algebraic::plus);
      }
    }
    throw new NoSeriesException("it could not tell whether a divisor is zero");
  }

  private Rational at(Map<Atom, Rational> key) {
    return new Rational(tops.getOrDefault(key, BigInteger.ZERO), bottom);
  }

  public Optional<Rational> rational() {
    return tops.keySet().stream().allMatch(Map::isEmpty)
        ? Optional.of(at(Map.of()))
        : Optional.empty();
  }

  /** Whether it is a positive fraction times powers of whole numbers and of parameters. */
  public boolean isPositiveTerm() {
    return tops.size() == 1
        && tops.values().iterator().next().signum() > 0
        && tops.keySet().iterator().next().keySet().stream().allMatch(a -> a.tail().size() < 2);
  }

  /** Whether it is built from real radicals alone. */
  public boolean isPlainlyReal() {
    return tops.keySet().stream()
        .allMatch(key -> key.keySet().stream().allMatch(atom -> atom.tail().size() == 1));
  }

  /** A power of a {@linkplain #isPositiveTerm positive term}. */
  public Algebraic raise(Rational exponent) {
    Map<Atom, Rational> powers = new LinkedHashMap<>(tops.keySet().iterator().next());
    Rational number = at(powers);
    addPrimes(number.numerator(), ONE, powers);
    addPrimes(number.denominator(), MINUS_ONE, powers);
    Algebraic result = UNIT;
    for (var entry : powers.entrySet()) {
      Rational power = entry.getValue().multiply(exponent);
      if (entry.getKey().base() instanceof Rational prime) {
        result = result.times(prime.raise(power.floor().intValue()));
        power = power.subtract(power.floor());
      }
      result = power.isZero() ? result : result.times(monomial(Map.of(entry.getKey(), power)));
    }
    return result.reduced();
  }

  private static void addPrimes(BigInteger whole, Rational sign, Map<Atom, Rational> powers) {
    BigInteger left = whole;
    for (int p = 2; !left.equals(BigInteger.ONE); p++) {
      BigInteger root = p > TRIAL_DIVISORS ? left.sqrt() : BigInteger.valueOf(p);
      BigInteger prime = p > TRIAL_DIVISORS && !root.pow(2).equals(left) ? left : root;
      while (left.mod(prime).signum() == 0) {
        left = left.divide(prime);
        Rational base = Rational.of(prime);
        powers.merge(new Atom(base, List.of(of(base))), sign, Rational::add);
      }
    }
  }

  public Expr expression() {
    List<Expr> terms = new ArrayList<>();
    for (Map<Atom, Rational> key : tops.keySet()) {
      List<Expr> factors = new ArrayList<>(List.of(at(key)));
      key.forEach((atom, power) -> factors.add(atom.base().pow(power)));
      terms.add(Expr.product(factors));
    }
    return Expr.sum(terms);
  }
}
