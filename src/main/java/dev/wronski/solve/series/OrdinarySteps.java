package dev.wronski.solve.series;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The power series at an ordinary point, from its free coefficients to the solution. */
record OrdinarySteps(
    Problem problem,
    Frobenius method,
    SeriesLetters letters,
    List<TruncatedSeries> basis,
    List<TruncatedSeries> particular) {
  /**
   * The steps.
   *
   * @param multiples what the conditions make of the free coefficients, if there are conditions
   */
  List<Step> steps(Optional<List<Expr>> multiples) {
    RecurrenceSteps recurrence = new RecurrenceSteps(method.local, problem.unknown(), letters);
    List<Step> steps = new ArrayList<>(recurrence.substitution());
    steps.addAll(recurrence.recurrence());
    List<Expr> free = IntStream.range(0, basis.size()).mapToObj(letters::coefficient).toList();
    boolean forced = !method.local.equation.isHomogeneous();
    boolean together = !forced || hasAnalyticForcing();
    steps.add(
        multiples
            .filter(values -> together)
            .map(values -> started(free, values))
            .orElse(Step.of(Sentence.of("It leaves {} free.", free))));
    List<Expr> start = multiples.filter(values -> together).orElse(free);
    List<Expr> values =
        IntStream.range(0, basis.get(0).terms()).mapToObj(m -> value(m, start, together)).toList();
    List<Formula> worked =
        recurrence.worked(ZERO, values, m -> forced && together ? forcing(m) : ZERO);
    if (!worked.isEmpty()) {
      steps.add(
          new Step(
              Sentence.of(
                  "Put {}, and so on.{}",
                  Sentence.of(
                      "{}, then {}",
                      new Equation(letters.n(), ZERO),
                      new Equation(letters.n(), ONE)),
                  forced && together
                      ? Sentence.of(
                          " In place of 0, each equation has on its right the coefficient of that"
                              + " power in {}.",
                          method.local.equation.forcing())
                      : ""),
              worked));
    }
    if (start.equals(free)) {
      steps.add(
          Step.of(
              Sentence.of(
                  free.size() == 1
                      ? "The terms with {} make the basis.{}"
                      : "Gather the terms with {}. Each gives one member of the basis.{}",
                  free,
                  forced && together ? " The terms with none are a particular solution." : "")));
    }
    return steps;
  }

  /** Whether the particular solution is a power series too, so that it shares the coefficients. */
  boolean hasAnalyticForcing() {
    return particular.size() == 1
        && method.local.centre.point().isPresent()
        && particular.get(0).logPower() == 0
        && particular.get(0).exponent() instanceof Rational start
        && start.isInteger()
        && start.intValue() >= basis.size();
  }

  private Step started(List<Expr> free, List<Expr> values) {
    List<Equation> meanings =
        method.local.centre.point().stream()
            .flatMap(
                point ->
                    IntStream.range(0, free.size())
                        .mapToObj(
                            k ->
                                new Equation(
                                    new Condition.Value(problem.unknown().withPrimes(k), point)
                                        .expression(),
                                    Written.product(Rational.factorial(k), free.get(k)))))
            .toList();
    return new Step(
        Sentence.of(
            "It leaves {} free. {} conditions give",
            free,
            meanings.isEmpty() ? "The" : Sentence.of("Since {}, the", meanings)),
        Equations.paired(free, values).stream().map(Formula::of).toList());
  }

  /** The coefficient with this index, from the free ones. */
  private Expr value(int m, List<Expr> start, boolean withParticular) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      terms.add(Written.product(coefficient(basis.get(i), m), start.get(i)));
    }
    if (withParticular) {
      particular.forEach(series -> terms.add(coefficient(series, m)));
    }
    Expr sum = Written.sum(terms.toArray(Expr[]::new));
    return sum.calls(GIVEN) ? sum : Simplifier.normal(sum.canonical());
  }

  private static Expr coefficient(TruncatedSeries series, int power) {
    int place = power - Shape.wholePart(series.exponent());
    return place < 0 ? ZERO : series.coefficients().get(0).get(place);
  }

  private Expr forcing(int m) {
    return method.local.forcing().part(Shape.PLAIN).coefficient(m + method.local.shift);
  }
}
