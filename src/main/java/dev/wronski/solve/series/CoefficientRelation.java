package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.linear.RecurrenceKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The recurrence of a series solution, as the answer to a question. Example: y'' + xy = 0 has aₙ₊₂
 * = −aₙ₋₁/((n + 1)(n + 2)) for n ≥ 1.
 */
@Internal
public final class CoefficientRelation {
  private static final int SAMPLED_TERMS = 16;

  private final Problem problem;
  private final LocalEquation local;
  private final boolean isFrobenius;
  private final Optional<Expr> exponent;
  private final SeriesLetters letters;
  private final RecurrenceSteps working;
  private final Polynomial forcing;
  private final Supplier<List<RecurrenceKey.Sample>> samples = new Once<>(this::samples);

  /**
   * Sets the relation up.
   *
   * @param exponent that of the series at a singular point; without it the relation keeps a letter
   * @throws IllegalArgumentException if there is no relation between finitely many coefficients
   */
  public CoefficientRelation(
      Problem problem, LinearEquation equation, Centre centre, Optional<Expr> exponent) {
    LowestPowers powers = new LowestPowers(equation, centre);
    this.problem = problem;
    this.local = powers.local;
    this.isFrobenius = !powers.isOrdinary();
    this.exponent = exponent.map(Expr::canonical).filter(value -> isFrobenius || !value.isZero());
    this.letters = SeriesLetters.of(problem, centre);
    this.working = new RecurrenceSteps(local, problem.unknown(), letters);
    this.forcing =
        Polynomial.in(local.equation.forcing(), problem.variable())
            .filter(any -> working.isFinite())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "A recurrence needs polynomials as the coefficients and the right side,"
                            + " once the denominators are cleared."));
    if (powers.isEuler()) {
      throw new IllegalArgumentException(
          "Each power solves this equation or fails to by itself, so there is no recurrence.");
    } else if (!isFrobenius && this.exponent.isPresent()) {
      throw new IllegalArgumentException("The point is ordinary, so the series has no 'exponent'.");
    }
  }

  private Expr start() {
    return isFrobenius ? exponent.orElse(letters.r()) : ZERO;
  }

  /** The series, as the question states it. */
  public Equation series() {
    Expr term =
        Written.product(
            letters.coefficient(letters.n()),
            local.centre.power(Written.sum(letters.n(), start())));
    return new Equation(
        problem.unknown(), Call.asGiven(Function.SUM, term, letters.n(), ZERO, Constant.INFINITY));
  }

  /** The relation, solved for the coefficient with the highest index. */
  public Formula solved() {
    return working.solved(start());
  }

  /** The least n from which no index is negative, and the right side has no term. */
  private int least() {
    int lead = isFrobenius ? 0 : local.order();
    int reach =
        IntStream.rangeClosed(1, local.reach().orElseThrow())
            .filter(j -> !local.q(j).isZero())
            .max()
            .orElseThrow();
    return Math.max(
        Math.max(0, reach - lead),
        forcing.isZero() ? 0 : forcing.degree() - local.shift - lead + 1);
  }

  public Formula range() {
    return Formula.of(letters.n(), Sentence.Relation.AT_LEAST, Rational.of(least()));
  }

  public List<Step> steps() {
    List<Step> steps = new ArrayList<>(working.substitution());
    steps.addAll(working.recurrence());
    if (isFrobenius) {
      steps.add(
          Step.of(
              Sentence.of(
                  "{}Solve for the coefficient with the highest index.",
                  exponent
                      .<Object>map(
                          value -> Sentence.of("Put {}. ", new Equation(letters.r(), value)))
                      .orElse("")),
              solved()));
    } else if (least() > 0 && forcing.isZero()) {
      steps.add(
          new Step(
              Sentence.of(
                  "It has all its terms for {}. Before that, with the absent terms left out, it"
                      + " gives",
                  range()),
              working.worked(ZERO, firstCoefficients(), index -> ZERO)));
    }
    return steps;
  }

  /** Those that come before the range, in terms of the free ones. */
  private List<Expr> firstCoefficients() {
    return IntStream.range(0, Math.min(SAMPLED_TERMS, local.order() + least()))
        .mapToObj(
            m ->
                Expr.sum(
                    IntStream.range(0, local.order())
                        .mapToObj(
                            k ->
                                letters
                                    .coefficient(k)
                                    .times(samples.get().get(k).coefficients().get(m)))
                        .toList()))
        .toList();
  }

  /**
   * The comparison with this relation. It carries series that were substituted back.
   *
   * @throws IllegalArgumentException if no series has the exponent
   */
  public RecurrenceKey key() {
    if (samples.get().isEmpty()) {
      throw new IllegalArgumentException(
          "No series solution starts with the 'exponent' that is given.");
    }
    List<Expr> sides = solved().sides();
    return new RecurrenceKey(
        new Equation(sides.get(0), sides.get(1)),
        letters.r(),
        samples.get(),
        isFrobenius,
        problem.parameters());
  }

  private List<RecurrenceKey.Sample> samples() {
    return Frobenius.basis(local.equation, local.centre, SAMPLED_TERMS).stream()
        .filter(
            member ->
                exponent.stream()
                    .allMatch(value -> Simplifier.isZero(value.minus(member.exponent()))))
        .map(this::sample)
        .toList();
  }

  /** The series beside the highest power of the logarithm obeys the recurrence by itself. */
  private RecurrenceKey.Sample sample(TruncatedSeries member) {
    List<Expr> terms =
        member.coefficients().get(member.coefficients().size() - 1).stream()
            .map(Expr::canonical)
            .toList();
    return isFrobenius
        ? new RecurrenceKey.Sample(member.exponent(), terms)
        : new RecurrenceKey.Sample(
            ZERO,
            Stream.concat(
                    Collections.nCopies(((Rational) member.exponent()).intValue(), ZERO).stream(),
                    terms.stream())
                .toList());
  }
}
