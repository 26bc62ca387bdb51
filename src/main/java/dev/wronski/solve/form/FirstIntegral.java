package dev.wronski.solve.form;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A function F(x, y) that is constant on solutions, and the tidiest way to write F = C. */
public final class FirstIntegral {
  private static final int LARGEST_EXPONENT = 60;

  private final Symbol x;
  private final Symbol y;
  private final Worksheet sheet;
  private final Expr whole;

  /** F's terms: the part of each that varies, with its constant factor. */
  private final Map<Expr, Expr> terms;

  public FirstIntegral(Expr integral, Ode ode, Worksheet sheet) {
    this.x = ode.x();
    this.y = ode.y();
    this.sheet = sheet;
    Expr split =
        Expr.sum(
            collect(integral).entrySet().stream()
                .map(term -> withLogarithmSplit(term.getKey()).times(term.getValue()))
                .toList());
    this.terms = collect(split);
    this.whole =
        Simplifier.length(integral) < Simplifier.length(sum(key -> true))
            ? integral
            : sum(key -> true);
  }

  private Map<Expr, Expr> collect(Expr function) {
    Map<Expr, Expr> collected =
        Expansion.collect(function, factor -> factor.has(x) || factor.has(y));
    collected.remove(ONE);
    return collected;
  }

  /** ln|uv| as ln|u| + ln|v|, so that a substitution's own logarithms can cancel. */
  private static Expr withLogarithmSplit(Expr term) {
    if (!term.is(LOG)) {
      return term instanceof Call && !term.is(Function.INTEGRAL)
          ? term.map(Simplifier::exactly)
          : term;
    }
    Expr argument = Signs.withoutBars(term.parts().get(0));
    if (argument.anyMatch(node -> node instanceof Call || !Forms.isWhole(node.exponent()))) {
      return term;
    }
    List<Expr> factors = Simplifier.factor(argument).withoutCoefficient().factors();
    return factors.equals(List.of(argument))
        ? term
        : Expr.sum(
            factors.stream()
                .map(factor -> LOG.of(ABS.of(factor.base())).times(factor.exponent()))
                .toList());
  }

  private Expr sum(Predicate<Expr> kept) {
    return Expr.sum(
        terms.entrySet().stream()
            .filter(term -> kept.test(term.getKey()))
            .map(term -> term.getKey().times(term.getValue()))
            .toList());
  }

  /** Where F is singular: the curves there may be solutions that no value of C gives. */
  public List<Expr> singularities() {
    return whole
        .find(
            node ->
                node.is(LOG) || (node.exponent() instanceof Rational power && power.signum() < 0))
        .stream()
        .map(node -> node.parts().get(0))
        .toList();
  }

  /** Writes down F = C and its tidying, and returns the last form. */
  public Equation equate(Sentence explanation) {
    Symbol constant = sheet.constant();
    boolean separated = terms.keySet().stream().noneMatch(key -> key.has(x) && key.has(y));
    Equation raw =
        separated
            ? new Equation(sum(key -> key.has(y)), sum(key -> !key.has(y)).negate().plus(constant))
            : new Equation(whole, constant);
    sheet.explain("{}", explanation).show(raw);
    return withoutLogarithms(constant).orElseGet(() -> withoutFractions(raw, constant));
  }

  private Equation withoutFractions(Equation raw, Symbol constant) {
    Expr right = raw.right().minus(constant);
    Rational scale = Forms.content(raw.left().minus(right).terms());
    Rational signed = raw.left().terms().get(0).coefficient().signum() < 0 ? scale.negate() : scale;
    UnaryOperator<Expr> divide =
        side -> Expr.sum(side.terms().stream().map(term -> term.over(signed)).toList());
    Equation scaled = new Equation(divide.apply(raw.left()), divide.apply(right).plus(constant));
    if (signed.isOne()
        || raw.left().equals(y)
        || Simplifier.length(scaled.difference()) > Simplifier.length(raw.difference())) {
      return raw;
    }
    sheet
        .explain("Multiply by {}; the constant absorbs the factor.", signed.reciprocal())
        .show(scaled);
    return scaled;
  }

  /**
   * If y occurs only in logarithms, exponentiates. The constant takes over the signs of the
   * absolute values.
   */
  private Optional<Equation> withoutLogarithms(Symbol constant) {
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
    Rational unit = Forms.content(ratios);
    List<Expr> factors = new ArrayList<>();
    for (int i = 0; i < logs.size(); i++) {
      Rational power = ((Rational) ratios.get(i)).divide(unit);
      if (!power.isIntegerWithin(LARGEST_EXPONENT)) {
        return Optional.empty();
      }
      factors.add(Signs.withoutBars(logs.get(i).parts().get(0)).pow(power));
    }
    Expr exponent = sum(key -> !key.has(y)).over(first.times(unit)).negate();
    if (logs.size() > 1 || !first.times(unit).equals(ONE)) {
      sheet.later(
          () -> List.of(joined(first.times(unit).pow(-1), factors, exponent.plus(constant))));
    }
    Expr right = Simplifier.withRootsJoined(sheet.region(x).exponential(exponent));
    Equation relation = new Equation(Expr.product(factors), constant.times(right));
    sheet
        .explain(
            "Take exponentials. On an interval, the sign of the new constant takes the place of the"
                + " absolute values.")
        .show(relation);
    return Optional.of(relation);
  }

  /** The relation with one logarithm on its left, and no factor before that. */
  private static Step joined(Expr scale, List<Expr> factors, Expr right) {
    Sentence multiply =
        Sentence.of(
            "Multiply by {}, which the constant absorbs{}.",
            scale,
            factors.size() > 1 ? ", and join the logarithms" : "");
    return Step.of(
        scale.equals(ONE) ? Sentence.of("Join the logarithms.") : multiply,
        Formula.equal(
            Call.asGiven(LOG, Call.asGiven(ABS, Expr.product(factors))), Expansion.of(right)));
  }
}
