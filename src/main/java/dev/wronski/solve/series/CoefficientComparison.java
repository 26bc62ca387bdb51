package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.SeriesVerifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The working of a system's series: put in sums with unknown coefficients, and compare the powers.
 */
final class CoefficientComparison {
  private static final int POWERS_SHOWN = 3;
  private static final String ALPHABET = "abcdpqrsuvw";

  private final TaylorMethod method;
  private final GeneralProblem problem;
  private final List<TruncatedSeries> found;
  private final Centre centre;

  /** The letter for the coefficients of each unknown. */
  private final List<String> letters;

  CoefficientComparison(TaylorMethod method, List<TruncatedSeries> found) {
    this.method = method;
    this.problem = method.form.problem();
    this.found = found;
    this.centre = found.get(0).centre();
    Set<String> taken = new HashSet<>();
    Stream.of(problem.differences().symbols(), problem.parameters(), Set.of(problem.variable()))
        .flatMap(Set::stream)
        .forEach(symbol -> taken.add(symbol.name().replaceFirst("[\\d_].*", "")));
    letters =
        IntStream.iterate(0, k -> k + 1)
            .mapToObj(
                k ->
                    String.valueOf(ALPHABET.charAt(k % ALPHABET.length()))
                        .repeat(1 + k / ALPHABET.length()))
            .filter(letter -> !taken.contains(letter))
            .limit(found.size())
            .toList();
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step(
            Sentence.of(
                "Solved for its highest derivatives, the system is analytic at the initial values,"
                    + " so {} is an ordinary point.",
                SeriesSteps.point(centre)),
            method.solvedForHighest().stream().map(Formula::of).toList()));
    steps.add(
        new Step(
            Sentence.of("Put in a power series for each unknown."),
            IntStream.range(0, found.size()).mapToObj(this::ansatz).toList()));
    steps.add(new Step(Sentence.of("The initial values give the first coefficients."), first()));
    Expander<Expr> along = alongAnsatz();
    int powers = Math.min(POWERS_SHOWN, found.get(0).terms() - order(0));
    for (int k = 0; k < powers; k++) {
      int power = k;
      steps.add(
          new Step(
              k == 0
                  ? Sentence.of("Compare the constant terms.")
                  : Sentence.of("Compare the coefficients of {}.", centre.power(Rational.of(k))),
              IntStream.range(0, found.size()).mapToObj(j -> compared(j, power, along)).toList()));
    }
    steps.add(
        Step.of(
            Sentence.of(
                "Each later power gives the next coefficients in the same way. The series converge"
                    + " near the point.")));
    return steps;
  }

  private int order(int j) {
    return problem.unknowns().get(j).order();
  }

  private Symbol name(int j, int power) {
    return Symbol.of(letters.get(j) + "_" + power);
  }

  private Expr value(int j, int power) {
    return found.get(j).coefficients().get(0).get(power);
  }

  private Formula ansatz(int j) {
    List<Expr> terms = new ArrayList<>();
    IntStream.range(0, POWERS_SHOWN)
        .forEach(k -> terms.add(new Product(List.of(name(j, k), centre.power(Rational.of(k))))));
    terms.add(Remainder.DOTS);
    return Formula.equal(problem.symbols().get(j), new Sum(terms));
  }

  private List<Formula> first() {
    return IntStream.range(0, found.size())
        .boxed()
        .flatMap(
            j -> IntStream.range(0, order(j)).mapToObj(k -> Formula.equal(name(j, k), value(j, k))))
        .toList();
  }

  /**
   * A function other than a polynomial is expanded about the initial values themselves, not their
   * names.
   */
  private Expander<Expr> alongAnsatz() {
    boolean isPolynomial =
        !new Tuple(method.form.rates())
            .anyMatch(
                node ->
                    node.anyMatch(problem::isUnknown)
                        && (node instanceof Call
                            || !(node.exponent() instanceof Rational p
                                && p.isInteger()
                                && p.signum() > 0)));
    ExactScalars scalars = new ExactScalars();
    List<LogSeries<Expr>> series = new ArrayList<>();
    for (int j = 0; j < found.size(); j++) {
      int unknown = j;
      List<Expr> coefficients =
          IntStream.range(0, order(j) + POWERS_SHOWN)
              .mapToObj(
                  k -> isPolynomial || k >= order(unknown) ? name(unknown, k) : value(unknown, k))
              .toList();
      series.add(new TruncatedSeries(centre, ZERO, List.of(coefficients)).in(scalars));
    }
    return SeriesVerifier.along(problem, centre, series);
  }

  /** The equation that a power gives for the next coefficient of an unknown, with its result. */
  private Formula compared(int j, int power, Expander<Expr> along) {
    int next = power + order(j);
    Rational factor = Rational.factorial(next).divide(Rational.factorial(power));
    Expr right =
        Expansion.of(along.of(method.solvedForHighest().get(j).right()).coefficient(power));
    Expr result = value(j, next);
    Expr quotient =
        factor.isOne() ? right : new Product(List.of(right, new Power(factor, MINUS_ONE)));
    return Simplifier.isZero(right.over(factor).minus(result))
        ? Formula.equal(name(j, next), result)
        : Formula.equal(name(j, next), quotient, result);
  }
}
