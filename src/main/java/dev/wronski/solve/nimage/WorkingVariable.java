package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.solve.DeadEndException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The working variable t = direction·(x − origin), and where the integrals start. The origin is
 * where the coefficients' roots, poles and logarithms sit; if they have none, it is the base point
 * of an equation with exponentials, and otherwise 0.
 *
 * @param base the value of t from which integrals are taken; empty for no added constant
 * @param singular whether t must be positive
 */
record WorkingVariable(
    Symbol x, Expr origin, int direction, Optional<Expr> base, boolean singular) {
  private static final Symbol T = Symbol.of("working variable");
  private static final int HIGHEST_POWER = 60;

  /** The working variable for these functions of x, with no base yet. */
  static WorkingVariable of(List<Expr> functions, Symbol x, Optional<Expr> basePoint) {
    Tuple all = new Tuple(functions);
    for (Expr node :
        all.find(
            part ->
                (part.is(LOG) || (part instanceof Power && !isNatural(part.exponent())))
                    && part.parts().get(0).has(x))) {
      for (Expr factor : Simplifier.factor(node.parts().get(0)).factors()) {
        Optional<Polynomial> line =
            Polynomial.in(factor.base(), x).filter(polynomial -> polynomial.degree() == 1);
        if (line.isPresent()) {
          Expr origin = line.get().coefficient(0).negate().over(line.get().coefficient(1));
          return new WorkingVariable(
              x, origin, side(all, x, origin, basePoint), Optional.empty(), true);
        }
      }
    }
    return new WorkingVariable(
        x,
        all.anyMatch(part -> part instanceof Call && part.has(x)) ? basePoint.orElse(ZERO) : ZERO,
        1,
        Optional.empty(),
        false);
  }

  /** The side of the base point, or else the side where the roots and logarithms are real. */
  private static int side(Expr functions, Symbol x, Expr origin, Optional<Expr> basePoint) {
    boolean notRealOnRight =
        functions.anyMatch(
            part ->
                (part.is(LOG) || !(part.exponent() instanceof Rational power && power.isInteger()))
                    && Signs.roughly(part.parts().get(0).substitute(x, origin.plus(ONE))) < 0);
    double gap = basePoint.map(point -> Signs.roughly(point.minus(origin))).orElse(0.0);
    return (Math.abs(gap) > 0 ? gap < 0 : notRealOnRight) ? -1 : 1;
  }

  private static boolean isNatural(Expr exponent) {
    return exponent instanceof Rational power && power.isInteger() && power.signum() >= 0;
  }

  WorkingVariable from(Expr start) {
    return new WorkingVariable(x, origin, direction, Optional.of(start), singular);
  }

  /** The value of t at a value of x. */
  Expr local(Expr place) {
    return Expansion.of(place.minus(origin).times(direction));
  }

  /** The value of x at a value of t. */
  Expr global(Expr t) {
    return Expansion.of(origin.plus(t.times(direction)));
  }

  Expr written(TermSum function) {
    return function.at(local(x));
  }

  /** The variable whose powers start the basis: t beside a singular point, and otherwise x. */
  TermSum variable() {
    return TermSum.of(TermForm.CONSTANT.with(ONE, 0))
        .plus(singular ? TermSum.NOTHING : TermSum.constant(origin));
  }

  TermSum integral(TermSum function) {
    TermSum free = function.mapped(TermForm::integral);
    return base.map(
            start ->
                free.plus(free.mapped((shape, terms) -> valueAt(shape, start, terms)).negate()))
        .orElse(free);
  }

  /** The integral, taken so many times over. */
  TermSum integral(TermSum function, int times) {
    return times == 0 ? function : integral(integral(function), times - 1);
  }

  private void valueAt(TermForm shape, Expr start, BiConsumer<TermForm, Rational> terms) {
    if (!start.isZero()) {
      Expansion.of(shape.at(start))
          .terms()
          .forEach(term -> terms.accept(TermForm.unitOf(term), term.coefficient()));
    } else if (shape.power().signum() <= 0 && shape.isSingular()) {
      throw new IllegalArgumentException(
          "The integrals from "
              + Notation.TEXT.print(origin)
              + " diverge. Choose another base point.");
    } else if (shape.power().isZero() && !shape.sine()) {
      terms.accept(TermForm.CONSTANT.withUnit(shape.unit()), ONE);
    }
  }

  /**
   * The functions as sums of shapes, all of a class that integration keeps to.
   *
   * @throws DeadEndException naming a term that is outside it
   */
  List<TermSum> read(List<Expr> functions, Budget budget) {
    Map<Expr, TermSum> terms = new LinkedHashMap<>();
    for (Expr function : functions) {
      for (Expr term : function.terms()) {
        terms.put(
            term, parse(term.substitute(x, global(T)), budget).orElseThrow(() -> outside(term)));
      }
    }
    List<String> mixed =
        Stream.<Predicate<TermForm>>of(TermForm::isSingular, TermForm::isExponential)
            .flatMap(
                kind ->
                    terms.entrySet().stream()
                        .filter(term -> term.getValue().shapes().stream().anyMatch(kind))
                        .limit(1))
            .map(term -> Notation.TEXT.print(term.getKey()))
            .toList();
    if (mixed.size() == 2) {
      throw new DeadEndException(
          "a root, pole or logarithm meets an exponential, sine or cosine in "
              + mixed.stream().distinct().collect(Collectors.joining(" and "))
              + ", and such products have no elementary integrals");
    }
    return functions.stream()
        .map(
            function ->
                TermSum.sum(
                    function.terms().stream()
                        .map(term -> requireNonNull(terms.get(term)))
                        .toList()))
        .toList();
  }

  private static DeadEndException outside(Expr term) {
    return new DeadEndException(
        "the term "
            + Notation.TEXT.print(term)
            + " is not built from rational powers and the logarithm of one linear function, or from"
            + " exponentials, sines and cosines with rational rates");
  }

  private static Optional<TermSum> parse(Expr node, Budget budget) {
    if (!node.has(T)) {
      return node.has(Constant.I) ? Optional.empty() : Optional.of(TermSum.constant(node));
    } else if (node.equals(T)) {
      return Optional.of(TermSum.of(TermForm.CONSTANT.with(ONE, 0)));
    } else if (node instanceof Sum || node instanceof Product) {
      BinaryOperator<TermSum> join =
          node instanceof Sum ? TermSum::plus : (left, right) -> left.times(right, budget);
      return node.parts().stream()
          .map(part -> parse(part, budget))
          .reduce((a, b) -> a.flatMap(left -> b.map(right -> join.apply(left, right))))
          .orElseThrow();
    } else if (node instanceof Power && node.exponent() instanceof Rational power) {
      return isNatural(power) && power.isIntegerWithin(HIGHEST_POWER)
          ? parse(node.base(), budget)
              .map(
                  base ->
                      Collections.nCopies(power.intValue(), base).stream()
                          .reduce(TermSum.UNITY, (a, b) -> a.times(b, budget)))
          : monomial(node.base(), power.isInteger(), budget)
              .filter(term -> power.abs().doubleValue() <= 1000)
              .map(
                  term ->
                      TermSum.constant(term.getValue().pow(power))
                          .times(
                              TermSum.of(TermForm.CONSTANT.with(term.getKey().multiply(power), 0)),
                              budget));
    } else if (node.is(LOG)) {
      return monomial(node.parts().get(0), false, budget)
          .map(
              term ->
                  TermSum.constant(LOG.of(term.getValue()))
                      .plus(TermSum.of(TermForm.CONSTANT.with(ZERO, 1)).times(term.getKey())));
    } else if (node.is(SINH) || node.is(COSH)) {
      return parse(Trigonometry.toSineAndCosine(node), budget);
    }
    Optional<Polynomial> line =
        node.is(EXP) || node.is(SIN) || node.is(COS)
            ? Polynomial.in(node.parts().get(0), T).filter(polynomial -> polynomial.degree() == 1)
            : Optional.empty();
    if (line.isEmpty() || !(line.get().coefficient(1) instanceof Rational rate)) {
      return Optional.empty();
    }
    Expr phase = line.get().coefficient(0);
    if (node.is(EXP)) {
      return Optional.of(
          TermSum.constant(EXP.of(phase))
              .times(TermSum.of(new TermForm(ONE, ZERO, 0, rate, ZERO, false)), budget));
    }
    TermSum cosine = TermSum.of(new TermForm(ONE, ZERO, 0, ZERO, rate.abs(), false));
    TermSum sine =
        TermSum.of(new TermForm(ONE, ZERO, 0, ZERO, rate.abs(), true))
            .times(Rational.of(rate.signum()));
    return Optional.of(
        TermSum.constant(COS.of(phase))
            .times(node.is(COS) ? cosine : sine, budget)
            .plus(
                TermSum.constant(SIN.of(phase))
                    .times(node.is(COS) ? sine.negate() : cosine, budget)));
  }

  /** The r and the c of c·tʳ. */
  private static Optional<Map.Entry<Rational, Expr>> monomial(
      Expr node, boolean mayBeNegative, Budget budget) {
    return parse(node, budget)
        .filter(
            sum ->
                sum.shapes().stream().map(TermForm::power).distinct().count() == 1
                    && sum.shapes().stream()
                        .noneMatch(shape -> shape.isExponential() || shape.log() > 0))
        .map(sum -> Map.entry(sum.shapes().iterator().next().power(), sum.at(ONE).canonical()))
        .filter(term -> mayBeNegative || Signs.of(term.getValue()) > 0);
  }
}
