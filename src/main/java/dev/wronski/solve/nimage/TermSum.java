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
import java.util.stream.Collectors;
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
            .map(
                term ->
                    of(TermForm.CONSTANT.withUnit(
                            term instanceof Rational ? ONE : term.withoutCoefficient()))
                        .times(term.coefficient()))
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
    byUnit()
        .forEach(
            (unit, left) ->
                others.forEach(
                    (otherUnit, right) -> {
                      budget.spend(unit.equals(ONE) && otherUnit.equals(ONE) ? 1 : 30);
                      Map<TermForm, BigInteger> twice = new HashMap<>();
                      left.forEach(
                          (a, p) ->
                              right.forEach(
                                  (b, q) ->
                                      a.twiceTimes(
                                          b,
                                          (shape, weight) ->
                                              twice.merge(
                                                  shape,
                                                  p.multiply(q)
                                                      .multiply(BigInteger.valueOf(weight)),
                                                  BigInteger::add))));
                      TermSum plain =
                          new TermSum(twice, denominator.multiply(other.denominator).shiftLeft(1));
                      for (Expr term : Expansion.of(unit.times(otherUnit)).terms()) {
                        parts.add(
                            plain
                                .withUnit(
                                    term instanceof Rational ? ONE : term.withoutCoefficient())
                                .times(term.coefficient()));
                      }
                    }));
    return sum(parts);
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
