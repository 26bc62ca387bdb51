package dev.wronski.solve;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Takes a relation between x, y and a constant to its final form: tidy, and explicit if it can be.
 */
public final class Relations {
  private static final int LARGEST_EXPONENT = 60;

  private final Ode ode;
  private final Worksheet sheet;
  private final Symbol x;
  private final Symbol y;

  public Relations(Ode ode, Worksheet sheet) {
    this.ode = ode;
    this.sheet = sheet;
    this.x = ode.x();
    this.y = ode.y();
  }

  /**
   * The solution {@code integral = C}.
   *
   * @param divisors what the work divided by: their zeros may be solutions that were lost
   */
  public GeneralSolution ofIntegral(Sentence explanation, Expr integral, List<Expr> divisors) {
    Map<Expr, Expr> terms = Expansion.collect(integral, factor -> factor.has(x) || factor.has(y));
    terms.remove(ONE);
    Expr varying = sum(terms, key -> true);
    boolean separated = terms.keySet().stream().noneMatch(key -> key.has(x) && key.has(y));
    Symbol constant = sheet.constant();
    Expr left =
        separated
            ? sum(terms, key -> key.has(y))
            : Simplifier.length(integral) < Simplifier.length(varying) ? integral : varying;
    Equation raw =
        new Equation(left, separated ? varying.minus(left).negate().plus(constant) : constant);
    sheet.step(explanation, Formula.of(raw));
    Equation relation =
        withoutLogarithms(terms, constant).orElseGet(() -> withoutFractions(raw, constant));
    List<Expr> lost = new ArrayList<>(divisors);
    integral
        .find(
            node ->
                node.is(LOG) || (node.exponent() instanceof Rational power && power.signum() < 0))
        .forEach(node -> lost.add(node.parts().get(0)));
    return ofRelations(List.of(relation), lost);
  }

  private static Expr sum(Map<Expr, Expr> terms, Predicate<Expr> kept) {
    return Expr.sum(
        terms.entrySet().stream()
            .filter(term -> kept.test(term.getKey()))
            .map(term -> term.getKey().times(term.getValue()))
            .toList());
  }

  private Equation withoutFractions(Equation raw, Symbol constant) {
    Expr right = raw.right().minus(constant);
    Rational scale =
        raw.left().minus(right).terms().stream()
            .map(Expr::coefficient)
            .reduce(ZERO, Rational::commonMeasure);
    Rational signed =
        raw.left().terms().stream().allMatch(term -> term.coefficient().signum() < 0)
            ? scale.negate()
            : scale;
    UnaryOperator<Expr> divide =
        side -> Expr.sum(side.terms().stream().map(term -> term.over(signed)).toList());
    Equation scaled = new Equation(divide.apply(raw.left()), divide.apply(right).plus(constant));
    if (Simplifier.length(scaled.difference()) >= Simplifier.length(raw.difference())) {
      return raw;
    }
    sheet.step(
        Sentence.of("Multiply by {}; the constant absorbs the factor.", signed.reciprocal()),
        Formula.of(scaled));
    return scaled;
  }

  /**
   * If y occurs only in logarithms, exponentiates. The constant takes over the signs of the
   * absolute values.
   */
  private Optional<Equation> withoutLogarithms(Map<Expr, Expr> terms, Symbol constant) {
    List<Expr> logs = terms.keySet().stream().filter(key -> key.has(y)).toList();
    if (logs.isEmpty() || !logs.stream().allMatch(key -> key.is(LOG))) {
      return Optional.empty();
    }
    Expr first = requireNonNull(terms.get(logs.get(0)));
    List<Expr> ratios =
        logs.stream()
            .map(key -> Simplifier.normal(requireNonNull(terms.get(key)).over(first)))
            .toList();
    if (!ratios.stream().allMatch(Rational.class::isInstance)) {
      return Optional.empty();
    }
    Rational unit = ratios.stream().map(Rational.class::cast).reduce(ZERO, Rational::commonMeasure);
    List<Expr> factors = new ArrayList<>();
    for (int i = 0; i < logs.size(); i++) {
      Expr argument = logs.get(i).parts().get(0);
      Rational power = ((Rational) ratios.get(i)).divide(unit);
      if (!power.isIntegerWithin(LARGEST_EXPONENT)) {
        return Optional.empty();
      }
      factors.add(
          Simplifier.factor(argument.is(ABS) ? argument.parts().get(0) : argument)
              .withoutCoefficient()
              .pow(power));
    }
    Expr left = Expr.product(factors);
    Expr powersOfX =
        Expr.product(left.factors().stream().filter(factor -> !factor.has(y)).toList());
    Expr right =
        sheet
            .region(x)
            .exponential(sum(terms, key -> !key.has(y)).over(first.times(unit)).negate())
            .over(powersOfX);
    Equation relation =
        new Equation(
            left.over(powersOfX), constant.times(sheet.region(x).withoutConstantFactor(right)));
    sheet.step(
        "Take exponentials. The new constant may have either sign, which removes the absolute"
            + " values.",
        Formula.of(relation));
    return Optional.of(relation);
  }

  /** The solution that these relations give, solved for y where that is possible and verifies. */
  public GeneralSolution ofRelations(List<Equation> relations, List<Expr> divisors) {
    List<Equation> families = new ArrayList<>();
    for (Equation relation : relations) {
      families.addAll(relation.isExplicitFor(y) ? List.of(relation) : explicit(relation));
    }
    return new GeneralSolution(
        families.stream().distinct().toList(),
        relations.stream().filter(relation -> !families.contains(relation)).toList(),
        zeros(divisors));
  }

  private List<Equation> explicit(Equation relation) {
    List<Equation> branches =
        Isolation.solve(relation.difference().canonical(), y).stream()
            .map(value -> new Equation(y, tidy(value)))
            .distinct()
            .toList();
    int room = 2 * Simplifier.length(relation.difference()) + 16;
    if (branches.isEmpty()
        || branches.size() > 4
        || branches.stream()
            .anyMatch(
                branch ->
                    Simplifier.length(branch.right()) > room
                        || (branch.right().has(Constant.I)
                            && !relation.difference().has(Constant.I)))) {
      return List.of(relation);
    }
    List<Equation> valid =
        holds(branches)
            ? branches
            : branches.stream()
                .filter(branch -> branches.size() > 1 && holds(List.of(branch)))
                .toList();
    if (valid.isEmpty()) {
      return List.of(relation);
    }
    sheet.step(
        Sentence.of("Solve for {}, renaming the constant where that is shorter.", y),
        valid.stream().map(Formula::of).toArray(Formula[]::new));
    if (sheet.conditionsOf(ode).isEmpty()
        && relation
            .difference()
            .anyMatch(
                node -> node instanceof Call call && call.function().isCircular() && call.has(y))) {
      sheet.remark(
          Sentence.of("This takes the principal branch. The others are given by {}.", relation));
    }
    return valid;
  }

  private boolean holds(List<Equation> families) {
    return sheet.verify(ode, families) instanceof Finding.Holds;
  }

  /** An explicit family, simplified and with its newest constant as bare as it can be. */
  public Expr tidy(Expr family) {
    Expr simple = Simplifier.simplify(family);
    List<Symbol> constants = sheet.constants();
    if (constants.isEmpty()) {
      return simple;
    }
    Set<Symbol> kept = new HashSet<>(constants.subList(0, constants.size() - 1));
    kept.add(x);
    return Stream.of(simple, family)
        .distinct()
        .map(form -> Constants.absorb(form, constants.get(constants.size() - 1), kept))
        .min(Comparator.comparingInt(Simplifier::length))
        .orElseThrow();
  }

  /** The curves on which a factor of some divisor vanishes. */
  public List<Equation> zeros(List<Expr> divisors) {
    Set<Equation> curves = new LinkedHashSet<>();
    for (Expr divisor :
        divisors.stream()
            .filter(candidate -> candidate.has(y))
            .map(candidate -> candidate.is(ABS) ? candidate.parts().get(0) : candidate)
            .distinct()
            .toList()) {
      for (Expr factor : Simplifier.factor(divisor).factors()) {
        Expr base = factor.base();
        if (base.has(y)
            && !base.is(EXP)
            && Signs.assuming(factor.exponent(), symbol -> true) >= 0
            && !(base instanceof Sum && Signs.of(base) != 0)) {
          boolean periodic =
              base.anyMatch(
                  node -> node instanceof Call call && call.function().isCircular() && call.has(y));
          List<Expr> values = periodic ? List.of() : Isolation.solve(base, y);
          curves.addAll(
              values.isEmpty()
                  ? List.of(new Equation(base, ZERO))
                  : values.stream()
                      .filter(value -> !value.has(Constant.I))
                      .map(value -> new Equation(y, Simplifier.simplify(value)))
                      .toList());
        }
      }
    }
    return List.copyOf(curves);
  }
}
