package dev.wronski.verify.transform;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Compares two functions of s, for parameters that meet the assumptions and an s beyond the rates.
 */
record TransformComparison(Problem problem, Symbol s, List<Expr> rates) {
  private static final int MOST_DRAWS = 400;
  private static final List<Integer> PRECISIONS = List.of(56, 112);

  private static final int AGREEING_BITS = 36;
  private static final int POINTS = 2;
  private static final long STEPS = 40_000_000;

  /** For closed forms, which are held to the standard of answers. */
  Evidence exactly(Expr integral, Expr image) {
    if (integral.equals(image)) {
      return Evidence.PROVED;
    }
    Optional<Map<Symbol, Rational>> point = point(integral, image, 0);
    if (point.isEmpty()) {
      return Evidence.UNDECIDED;
    }
    List<Identity.Range> ranges = new ArrayList<>();
    point
        .get()
        .forEach(
            (symbol, value) ->
                ranges.add(new Identity.Range(symbol, value, value.add(Rational.of(1, 64)))));
    return new Identity(ranges, ONE).of(integral, image);
  }

  /**
   * For formulas that hold integrals, whose enclosures are dear. The larger s is, the shorter the
   * way is, but s stays small enough for what happens at the latest junction to count.
   */
  Evidence inBalls(Expr integral, Expr image, Expr latest) {
    Evidence evidence = Evidence.TESTED;
    for (int round = 0; round < POINTS && evidence == Evidence.TESTED; round++) {
      Optional<Map<Symbol, Rational>> drawn = point(integral, image, round);
      if (drawn.isEmpty()) {
        return Evidence.UNDECIDED;
      }
      Map<Symbol, Rational> point = drawn.get();
      long pace = 1 + Math.round(Signs.roughly(latest.substitute(point)));
      Rational margin = Rational.of(13 + 4L * round, 2 * pace);
      point.put(s, abscissa(point).add(margin));
      evidence = ofNumbers(integral.substitute(point), image.substitute(point), margin);
    }
    return evidence;
  }

  private static Evidence ofNumbers(Expr integral, Expr image, Rational margin) {
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    try {
      for (int precision : PRECISIONS) {
        // Over this distance the integrand falls by more than e to the power of the precision.
        Rational reach = Rational.of(precision + 8L).divide(margin).floor();
        Complex wanted = evaluator.value(image, 2 * precision);
        Complex gap = enclosure(integral, reach, precision, evaluator).subtract(wanted, precision);
        if (!gap.containsZero()) {
          return Evidence.REFUTED;
        } else if (!wanted.containsZero()
            && gap.magnitude() <= wanted.magnitude() - AGREEING_BITS) {
          return Evidence.TESTED;
        }
      }
      return Evidence.UNDECIDED;
    } catch (IndeterminateException | NotRealException noEnclosure) {
      return Evidence.UNDECIDED;
    }
  }

  private static Complex enclosure(
      Expr formula, Rational reach, int precision, Evaluator evaluator) {
    Map<Expr, Expr> names = new HashMap<>();
    Map<Expr, Series> values = new HashMap<>();
    for (Expr node : formula.find(part -> part.is(DEFINITE_INTEGRAL))) {
      Binding integral = Binding.of(node).orElseThrow();
      Symbol name = Symbol.of("integral " + names.size());
      names.put(node, name);
      values.put(
          name,
          Series.constant(
              integral.isEndless()
                  ? new DampedIntegral(evaluator, integral, reach, precision).value()
                  : evaluator.value(node, precision)));
    }
    return evaluator
        .at(values, 1, 2 * precision, node -> true)
        .of(formula.substituteAsGiven(names))
        .value();
  }

  /** A whole number that is not below 0 or any of the rates. */
  private Rational abscissa(Map<Symbol, Rational> point) {
    double largest = 0;
    for (Expr rate : rates) {
      double value = Signs.roughly(rate.substitute(point));
      largest = value > largest ? value : largest;
    }
    return Rational.of((long) Math.ceil(largest));
  }

  /** Positive values are drawn first. Later draws have either sign, and a wider range. */
  private Optional<Map<Symbol, Rational>> point(Expr integral, Expr image, int round) {
    Set<Symbol> letters = new Tuple(List.of(integral, image)).symbols();
    problem.assumptions().forEach(stated -> letters.addAll(new Tuple(stated.sides()).symbols()));
    rates.forEach(rate -> letters.addAll(rate.symbols()));
    letters.remove(s);
    SplittableRandom random = new SplittableRandom(round);
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Map<Symbol, Rational> point = new LinkedHashMap<>();
      for (Symbol letter : letters) {
        int sign = draw < MOST_DRAWS / 4 || random.nextBoolean() ? 1 : -1;
        int scale = draw < MOST_DRAWS / 8 ? 1 : 1 << random.nextInt(12);
        point.put(
            letter,
            Rational.of(
                (long) sign * scale * (2 * random.nextInt(40, 300) + 1), scale == 1 ? 256 : 4096));
      }
      if (problem.assumptions().stream().noneMatch(stated -> fails(stated, point))) {
        point.put(s, abscissa(point).add(Rational.of(11, 8)));
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  private static boolean fails(Formula stated, Map<Symbol, Rational> point) {
    return Premises.isFalse(
        new Formula(
            stated.sides().stream().map(side -> side.substitute(point)).toList(),
            stated.relation()));
  }
}
