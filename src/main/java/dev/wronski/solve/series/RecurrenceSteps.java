package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.Step;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * From the substitution of a series to its first coefficients. Each of those is shown as what the
 * recurrence makes of the earlier ones, and then as the value that the verified series has.
 */
final class RecurrenceSteps {
  private static final int TERMS_OF_ENDLESS_RECURRENCE = 4;
  private static final int LONGEST_RECURRENCE = 40;
  private static final int COEFFICIENTS_WORKED = 6;

  private final LocalEquation local;
  private final SeriesLetters letters;
  private final SubstitutedSums sums;
  private final Symbol n;
  private final boolean ordinary;

  RecurrenceSteps(LocalEquation local, Symbol y, SeriesLetters letters) {
    this.local = local;
    this.letters = letters;
    this.sums = new SubstitutedSums(local, y, letters);
    this.n = letters.n();
    this.ordinary = local.kind() == Kind.ORDINARY;
  }

  /** The series and its derivatives, put into the equation. */
  List<Step> substitution() {
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(
            ordinary
                ? Sentence.of("Try a power series, and differentiate it term by term.")
                : Sentence.of(
                    "Try a Frobenius series with {}, and differentiate it term by term.",
                    Formula.of(letters.coefficient(0), Sentence.Relation.UNEQUAL, ZERO)),
            sums.derivatives()));
    List<Step> shifted = sums.steps();
    steps.addAll(shifted.isEmpty() ? List.of(expansions()) : shifted);
    return steps;
  }

  private Step expansions() {
    Symbol x = local.centre.variable();
    List<Formula> series =
        IntStream.iterate(local.order(), k -> k >= 0, k -> k - 1)
            .filter(k -> Polynomial.in(local.equation.coefficient(k), x).isEmpty())
            .mapToObj(
                k ->
                    Formula.equal(
                        local.equation.coefficient(k),
                        Written.sum(local.expansion(k, COEFFICIENTS_WORKED), Remainder.DOTS)))
            .toList();
    return new Step(
        Sentence.of(
            "Expand the coefficients of the equation in powers of {} too. Put all the series in,"
                + " and multiply out.",
            local.centre.power(ONE)),
        series);
  }

  /** The recurrence of the homogeneous equation, and the same solved for its newest coefficient. */
  List<Step> recurrence() {
    Expr index = n.plus(Rational.of(sums.lead()));
    Expr exponent = ordinary ? ZERO : letters.r();
    List<Expr> terms = terms(index, exponent);
    boolean reachesBack = local.reach().orElse(Integer.MAX_VALUE) > sums.lead();
    Step relation =
        Step.of(
            Sentence.of(
                "{} coefficient of {} must be 0 for every {}.{}",
                local.equation.isHomogeneous() ? "The" : "For the homogeneous equation, the",
                sums.commonPower(),
                Formula.of(n, Sentence.Relation.AT_LEAST, ordinary ? ZERO : ONE),
                reachesBack
                    ? " A coefficient with a negative index stands for a term that is absent, and"
                        + " is 0."
                    : ""),
            Formula.equal(Sum.asGiven(terms), ZERO));
    return ordinary && isFinite()
        ? List.of(relation, Step.of(Sentence.of("That is the recurrence"), solved(ZERO)))
        : List.of(relation);
  }

  /** Whether the recurrence can be written out in full. */
  boolean isFinite() {
    return local.reach().orElse(LONGEST_RECURRENCE) < LONGEST_RECURRENCE;
  }

  /** The finite recurrence for one exponent, solved for its newest coefficient. */
  Formula solved(Expr exponent) {
    Expr index = n.plus(Rational.of(sums.lead()));
    return Formula.equal(
        letters.coefficient(index), earlier(index, exponent, local.reach().orElseThrow(), ZERO));
  }

  /**
   * The first coefficients after the free ones, as far as they are known.
   *
   * @param values those of the verified series, from the first on
   * @param forcing the right side of the equation that determines the coefficient with an index
   */
  List<Formula> worked(Expr exponent, List<Expr> values, IntFunction<Expr> forcing) {
    List<Formula> lines = new ArrayList<>();
    int first = ordinary ? local.order() : 1;
    for (int m = first; m < Math.min(values.size(), first + COEFFICIENTS_WORKED); m++) {
      Expr index = Rational.of(m);
      if (!Simplifier.isZero(weight(0, index, exponent))) {
        int reach = Math.min(m, local.reach().orElse(m));
        lines.add(
            Written.chain(
                letters.coefficient(m),
                earlier(index, exponent, reach, forcing.apply(m)),
                values.get(m)));
      }
    }
    return lines;
  }

  /** What the newest coefficient is in terms of so many earlier ones. */
  private Expr earlier(Expr index, Expr exponent, int reach, Expr forcing) {
    Expr leading = weight(0, index, exponent);
    List<Expr> terms = new ArrayList<>(List.of(Simplifier.normal(forcing.over(leading))));
    for (int j = 1; j <= reach; j++) {
      Expr ratio = Simplifier.factor(weight(j, index, exponent).over(leading).negate());
      terms.add(Written.product(ratio, letters.coefficient(index.minus(Rational.of(j)))));
    }
    return Written.sum(terms.toArray(Expr[]::new));
  }

  /** The factor of the coefficient that is j places before the one with this index. */
  private Expr weight(int j, Expr index, Expr exponent) {
    return local.q(j).at(exponent.plus(index).minus(Rational.of(j)));
  }

  private List<Expr> terms(Expr index, Expr exponent) {
    int reach = local.reach().orElse(Integer.MAX_VALUE);
    int most = local.reach().isPresent() ? LONGEST_RECURRENCE : TERMS_OF_ENDLESS_RECURRENCE;
    List<Expr> terms = new ArrayList<>();
    int j = 0;
    for (; j <= reach && j < LONGEST_RECURRENCE && terms.size() < most; j++) {
      if (!local.q(j).isZero()) {
        terms.add(
            Written.product(
                Simplifier.factor(weight(j, index, exponent)),
                letters.coefficient(index.minus(Rational.of(j)))));
      }
    }
    if (j <= reach) {
      terms.add(Remainder.DOTS);
    }
    return terms;
  }
}
