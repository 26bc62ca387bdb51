package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.linear.RecurrenceKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The recurrence of a series solution, derived as by hand. Example: for y'' + xy = 0 the
 * coefficient of xⁿ is (n + 2)(n + 1)aₙ₊₂ + aₙ₋₁, which must vanish.
 */
@Internal
public final class CoefficientRelation {
  private static final int SAMPLED_TERMS = 16;
  private static final int HIGHEST_DEGREE = 10;

  private final Problem problem;
  private final Centre centre;
  private final PowerSubstitution powers;
  private final Optional<Expr> exponent;
  private final Worksheet sheet;
  private final Symbol a;
  private final Symbol n;
  private final Symbol r;

  /** The factor of each coefficient, by how far its index lies above n. */
  private final NavigableMap<Integer, Expr> weights = new TreeMap<>(Comparator.reverseOrder());

  /**
   * Derives the relation.
   *
   * @param exponent that of the series at a singular point; without it the relation keeps a letter
   * @throws IllegalArgumentException if there is no relation between finitely many coefficients
   */
  public CoefficientRelation(
      Problem problem, LinearEquation equation, Centre centre, Optional<Expr> exponent) {
    this.problem = problem;
    this.centre = centre;
    this.powers = new PowerSubstitution(equation, centre);
    this.exponent = exponent.map(Expr::canonical);
    this.sheet = new Solver(List.of()).worksheet(problem.general(), Integrator.own());
    this.a = sheet.letter("a", "c", "b");
    this.n = sheet.letter("n", "k", "m");
    this.r = sheet.letter("r", "s");
    substitute();
    weights.values().removeIf(Simplifier::isZero);
    if (weights.size() < 2) {
      throw new IllegalArgumentException(
          "Each power solves this equation or fails to by itself, so there is no recurrence.");
    }
  }

  /** Whether the series is taken with an exponent, as at a singular point. */
  public boolean isFrobenius() {
    return !powers.isOrdinary() || exponent.isPresent();
  }

  /** The exponent of the power that the n-th coefficient multiplies. */
  private Expr power() {
    return PowerSubstitution.lowered(n.plus(isFrobenius() ? exponent.orElse(r) : ZERO), 0);
  }

  /** The series, as the question states it. */
  public Equation series() {
    return new Equation(problem.unknown(), derivative(0));
  }

  private Expr derivative(int k) {
    return Call.asGiven(
        Function.SUM,
        Written.product(
            PowerSubstitution.falling(power(), k),
            term(0),
            centre.power(PowerSubstitution.lowered(power(), k))),
        n,
        Rational.of(isFrobenius() ? 0 : k),
        Constant.INFINITY);
  }

  private Expr term(int offset) {
    return Call.asGiven(VALUE_AT, a, PowerSubstitution.lowered(n, -offset));
  }

  private Polynomial inPowers(Expr function) {
    Symbol x = problem.variable();
    return Polynomial.in(function.substitute(x, x.plus(centre.point().orElseThrow())), x)
        .filter(polynomial -> polynomial.degree() <= HIGHEST_DEGREE)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "A recurrence needs polynomials of degree at most "
                        + HIGHEST_DEGREE
                        + " as the coefficients and the right side, once the denominators are"
                        + " cleared."));
  }

  /**
   * How far the power that is collected lies above that of the n-th term. At a singular point,
   * books make n the highest index.
   */
  private int lead() {
    return powers.isOrdinary() ? 0 : powers.local.shift;
  }

  private void substitute() {
    LinearEquation cleared = powers.local.equation;
    Symbol y = problem.unknown();
    int lead = lead();
    Worksheet.Entry sums =
        sheet.explain("Write the solution as a series, and differentiate it term by term.");
    IntStream.rangeClosed(0, cleared.order())
        .forEach(k -> sums.show(y.withPrimes(k), derivative(k)));
    List<Expr> parts = new ArrayList<>();
    List<Sentence> shares = new ArrayList<>();
    for (int k = cleared.order(); k >= 0; k--) {
      Polynomial coefficient = inPowers(cleared.coefficient(k));
      for (int p = coefficient.degree(); p >= 0; p--) {
        Expr c = coefficient.coefficient(p);
        if (!c.isZero()) {
          int offset = k - p + lead;
          Expr factor =
              Written.product(
                  c, PowerSubstitution.falling(power().canonical().plus(Rational.of(offset)), k));
          parts.add(Written.product(c, centre.power(Rational.of(p)), y.withPrimes(k)));
          shares.add(
              Sentence.of(
                  "{} gives {}",
                  parts.get(parts.size() - 1),
                  Written.product(factor, term(offset))));
          weights.merge(offset, factor.canonical(), Expr::plus);
        }
      }
    }
    sheet
        .explain("Write the equation in powers of {}.", centre.power(ONE))
        .show(Sum.asGiven(parts), cleared.forcing());
    sheet.explain(
        "Put in the series, and shift the index of each sum so that all have the power {}. As its"
            + " coefficient, {}.",
        centre.power(PowerSubstitution.lowered(power(), -lead)),
        shares);
  }

  /** The sum of the coefficients of one power, which must vanish. */
  public Equation relation() {
    return new Equation(
        Sum.asGiven(weights.keySet().stream().map(offset -> weighted(offset, ONE)).toList()), ZERO);
  }

  private Expr weighted(int offset, Expr factor) {
    return Written.product(
        Simplifier.factor(requireNonNull(weights.get(offset)).times(factor)), term(offset));
  }

  /** The relation solved for the coefficient with the highest index. */
  public Equation solved() {
    int top = weights.firstKey();
    Expr factor = weights.firstEntry().getValue().pow(-1).negate();
    Expr lower = Sum.asGiven(weights.keySet().stream().skip(1).map(offset -> weighted(offset, weights.size() > 2 ? MINUS_ONE : factor)).toList());
return new Equation(term(top), weights.size() > 2 ? Written.product(lower, Simplifier.factor(factor.negate())) : lower);
  }

  /** The least index from which every sum has its term, and the right side has none. */
  public Sentence.Formula range() {
    int least =
        Math.max(
            Math.max(0, -weights.lastKey()),
            powers.local.equation.isHomogeneous()
                ? 0
                : inPowers(powers.local.equation.forcing()).degree() - lead() + 1);
    return Sentence.Formula.of(n, Sentence.Relation.AT_LEAST, Rational.of(least));
  }

  public List<Step> steps() {
    return Stream.concat(
            sheet.steps().stream(),
            Stream.of(
                Step.of(
                    Sentence.of("For {} these must add up to 0.", range()),
                    Sentence.Formula.of(relation())),
                Step.of(
                    Sentence.of("Solve for the coefficient with the highest index."),
                    Sentence.Formula.of(solved()))))
        .toList();
  }

  /**
   * The comparison with this relation, which carries series that were found by another route and
   * substituted back.
   *
   * @throws IllegalArgumentException if no series has the exponent
   */
  public RecurrenceKey key() {
    List<RecurrenceKey.Sample> samples =
        Frobenius.basis(powers.local.equation, centre, SAMPLED_TERMS).stream()
            .filter(
                member ->
                    exponent.stream()
                        .allMatch(value -> Simplifier.isZero(value.minus(member.exponent()))))
            .map(this::sample)
            .toList();
    if (samples.isEmpty()) {
      throw new IllegalArgumentException(
          "No series solution starts with the 'exponent' that is given.");
    }
    return new RecurrenceKey(relation(), r, samples, isFrobenius(), problem.parameters());
  }

  /** The series beside the highest power of the logarithm obeys the recurrence by itself. */
  private RecurrenceKey.Sample sample(TruncatedSeries member) {
    List<Expr> terms =
        member.coefficients().get(member.coefficients().size() - 1).stream()
            .map(Expr::canonical)
            .toList();
    return isFrobenius()
        ? new RecurrenceKey.Sample(member.exponent(), terms)
        : new RecurrenceKey.Sample(
            ZERO,
            Stream.concat(
                    Collections.nCopies(((Rational) member.exponent()).intValue(), ZERO).stream(),
                    terms.stream())
                .toList());
  }
}
