package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.notation.Notation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rational combination of shapes. The numerators share one denominator, so a product needs no
 * greatest common divisors.
 */
record TermSum(Map<TermForm, BigInteger> numerators, BigInteger denominator) {
  static final TermSum NOTHING = new TermSum(Map.of(), BigInteger.ONE);
  static final TermSum UNITY = of(TermForm.CONSTANT);
  private static final Comparator<TermForm> ASCENDING =
      Comparator.comparing((TermForm shape) -> shape.growth().abs())
          .thenComparing(TermForm::growth)
          .thenComparing(TermForm::frequency)
          .thenComparing(TermForm::power)
          .thenComparing(shape -> -shape.log())
          .thenComparing(TermForm::sine)
          .thenComparing(
              shape -> shape.unit().equals(ONE) ? "" : Notation.PLAIN.print(shape.unit()));

  static TermSum of(TermForm shape) {
    return new TermSum(Map.of(shape, BigInteger.ONE), BigInteger.ONE);
  }

  static TermSum constant(Expr value) {
    return sum(
        Expansion.of(value).terms().stream()
            .map(term -> of(TermForm.unitOf(term)).times(term.coefficient()))
            .toList());
  }

  private static BigInteger commonMultiple(Stream<BigInteger> numbers) {
    return numbers.reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
  }

  /** The sum, in lowest terms. */
  static TermSum sum(List<TermSum> parts) {
    BigInteger common =
        commonMultiple(parts.stream().filter(part -> !part.isZero()).map(TermSum::denominator));
    Map<TermForm, BigInteger> total = new HashMap<>();
    for (TermSum part : parts) {
      BigInteger scale = common.divide(part.denominator);
      part.numerators.forEach(
          (shape, numerator) -> total.merge(shape, numerator.multiply(scale), BigInteger::add));
    }
    total.values().removeIf(numerator -> numerator.signum() == 0);
    BigInteger divisor = total.values().stream().reduce(common, BigInteger::gcd);
    total.replaceAll((shape, numerator) -> numerator.divide(divisor));
    return new TermSum(total, common.divide(divisor));
  }

  /** The sum Σ term(i) for i from first to last. */
  static TermSum sum(int first, int last, IntFunction<TermSum> term) {
    return sum(IntStream.rangeClosed(first, last).mapToObj(term).toList());
  }

  boolean isIntegrableAtZero() {
    return shapes().stream().allMatch(shape -> shape.power().compareTo(Rational.MINUS_ONE) > 0);
  }

  boolean isZero() {
    return numerators.isEmpty();
  }

  Set<TermForm> shapes() {
    return numerators.keySet();
  }

  TermSum plus(TermSum other) {
    return sum(List.of(this, other));
  }

  TermSum negate() {
    return times(Rational.MINUS_ONE);
  }

  TermSum times(Rational factor) {
    if (factor.isZero()) {
      return NOTHING;
    }
    Map<TermForm, BigInteger> scaled = new HashMap<>(numerators);
    scaled.replaceAll((shape, numerator) -> numerator.multiply(factor.numerator()));
    return new TermSum(scaled, denominator.multiply(factor.denominator()));
  }

  TermSum times(TermSum other, Budget budget) {
    budget.spend(
        (long) numerators.size()
            * other.numerators.size()
            * (1 + (denominator.bitLength() + other.denominator.bitLength()) / 2000));
    List<TermSum> parts = new ArrayList<>();
    Map<Expr, Map<TermForm, BigInteger>> others = other.byUnit();
    BigInteger twiceDenominators = denominator.multiply(other.denominator).shiftLeft(1);
    for (Map.Entry<Expr, Map<TermForm, BigInteger>> left : byUnit().entrySet()) {
      for (Map.Entry<Expr, Map<TermForm, BigInteger>> right : others.entrySet()) {
        budget.spend(left.getKey().equals(ONE) && right.getKey().equals(ONE) ? 1 : 30);
        TermSum plain =
            new TermSum(twiceProduct(left.getValue(), right.getValue()), twiceDenominators);
        for (Expr term : Expansion.of(left.getKey().times(right.getKey())).terms()) {
          parts.add(plain.withUnit(TermForm.unitOf(term).unit()).times(term.coefficient()));
        }
      }
    }
    return sum(parts);
  }

  private static Map<TermForm, BigInteger> twiceProduct(
      Map<TermForm, BigInteger> left, Map<TermForm, BigInteger> right) {
    Map<TermForm, BigInteger> twice = new HashMap<>();
    for (Map.Entry<TermForm, BigInteger> a : left.entrySet()) {
      for (Map.Entry<TermForm, BigInteger> b : right.entrySet()) {
        BigInteger product = a.getValue().multiply(b.getValue());
        a.getKey()
            .twiceTimes(
                b.getKey(),
                (shape, weight) ->
                    twice.merge(
                        shape, product.multiply(BigInteger.valueOf(weight)), BigInteger::add));
      }
    }
    return twice;
  }

  private Map<Expr, Map<TermForm, BigInteger>> byUnit() {
    Map<Expr, Map<TermForm, BigInteger>> groups = new HashMap<>();
    numerators.forEach(
        (shape, numerator) ->
            groups.computeIfAbsent(shape.unit(), unit -> new HashMap<>()).put(shape, numerator));
    return groups;
  }

  private TermSum withUnit(Expr unit) {
    return new TermSum(
        numerators.entrySet().stream()
            .collect(Collectors.toMap(term -> term.getKey().withUnit(unit), Map.Entry::getValue)),
        denominator);
  }

  /** Applies a linear map that is given by its action on a shape. */
  TermSum mapped(BiConsumer<TermForm, BiConsumer<TermForm, Rational>> action) {
    Budget.stopIfInterrupted();
    List<Map.Entry<TermForm, Rational>> weights = new ArrayList<>();
    List<BigInteger> sources = new ArrayList<>();
    numerators.forEach(
        (shape, numerator) ->
            action.accept(
                shape,
                (image, weight) -> {
                  if (!weight.isZero()) {
                    weights.add(Map.entry(image, weight));
                    sources.add(numerator);
                  }
                }));
    BigInteger common =
        commonMultiple(weights.stream().map(term -> term.getValue().denominator()).distinct());
    Map<TermForm, BigInteger> total = new HashMap<>();
    for (int i = 0; i < weights.size(); i++) {
      Rational weight = weights.get(i).getValue();
      total.merge(
          weights.get(i).getKey(),
          sources.get(i).multiply(weight.numerator()).multiply(common.divide(weight.denominator())),
          BigInteger::add);
    }
    return sum(List.of(new TermSum(total, denominator.multiply(common))));
  }

  TermSum derivative() {
    return mapped(TermForm::derivative);
  }

  /** The function and its derivatives, so many in all. */
  List<TermSum> jet(int count) {
    return Stream.iterate(this, TermSum::derivative).limit(count).toList();
  }

  /** The terms in ascending order, with this for t; make it canonical before computing with it. */
  Expr at(Expr t) {
    return Sum.asGiven(
        numerators.entrySet().stream()
            .sorted(Map.Entry.comparingByKey(ASCENDING))
            .map(term -> term.getKey().at(t).times(new Rational(term.getValue(), denominator)))
            .toList());
  }
}
