package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.SeriesConditions;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Taylor series of state' = rates. Each member of the state is the integral of its rate, and a
 * coefficient of a rate needs only coefficients that are already known. For y' = 1 + y², y(0) = 0
 * that gives x + x³/3 + 2x⁵/15 + ….
 */
final class TaylorMethod {
  final ExactScalars scalars = new ExactScalars();
  final FirstOrderForm form;
  private final GeneralProblem problem;
  private final Centre centre;

  TaylorMethod(GeneralProblem problem, Centre centre) {
    this.problem = problem;
    this.centre = centre;
    if (centre.point().isEmpty()) {
      throw new NoSeriesException(
          (isScalar() ? "a nonlinear equation" : "a system")
              + " is expanded only about a finite point");
    }
    form = FirstOrderForm.of(problem).orElseThrow(this::undetermined);
  }

  private boolean isScalar() {
    return problem.unknowns().size() == 1;
  }

  private NoSeriesException undetermined() {
    List<Symbol> highest = problem.unknowns().stream().map(Unknown::highest).toList();
    return new NoSeriesException(
        isScalar()
            ? "the equation is not linear in %1$s; solve it for %1$s first"
                .formatted(highest.get(0))
            : Notation.TEXT.print(
                Sentence.of("the equations cannot be solved for {}; try 'solve'", highest)));
  }

  NoSeriesException singular() {
    return new NoSeriesException(
        isScalar()
            ? "solved for its highest derivative, the equation is not analytic at the initial"
                + " values"
            : "the system is singular there: solved for its highest derivatives, it is not analytic"
                + " at the initial values. Expand about an ordinary point");
  }

  /**
   * The series of each unknown, with constants where the conditions leave them. All have at least
   * so many terms, and enough for the verifier: one more for each order of the unknown.
   */
  List<TruncatedSeries> series(int terms) {
    int lowest = problem.unknowns().stream().mapToInt(Unknown::order).min().orElseThrow();
    int powers = Math.max(1, Math.max(terms, SeriesConditions.termsNeeded(problem, ZERO)) - lowest);
    Expander<Expr> general = expansion(InitialValues.constants(problem));
    Expander<Expr> fitted =
        expansion(
            InitialValues.fit(
                problem,
                centre,
                unknown -> cut(general, unknown, termsInConditions(unknown)).in(scalars),
                scalars));
    return problem.unknowns().stream()
        .map(unknown -> cut(fitted, unknown.symbol(), powers + unknown.order()))
        .toList();
  }

  private int termsInConditions(Symbol unknown) {
    return problem.conditionValues().stream()
        .map(Condition.Value::function)
        .filter(function -> function.name().equals(unknown.name()))
        .mapToInt(function -> function.primes() + 1)
        .max()
        .orElse(1);
  }

  private Expander<Expr> expansion(List<? extends Expr> initialState) {
    Expander<Expr> expander = new Expander<>(scalars, centre);
    for (int i = 0; i < form.size(); i++) {
      Expr rate = form.rates().get(i);
      expander.define(
          form.state().get(i),
          PowerSeries.integral(scalars, scalars.of(initialState.get(i)), () -> expander.of(rate)));
    }
    return expander;
  }

  private TruncatedSeries cut(Expander<Expr> expander, Symbol unknown, int terms) {
    try {
      PowerSeries<Expr> series = expander.of(form.inState(unknown));
      if (!series.vanishesBelow(0)) {
        throw singular();
      }
      return new TruncatedSeries(
          centre, ZERO, List.of(IntStream.range(0, terms).mapToObj(series::coefficient).toList()));
    } catch (NoSeriesException notAnalytic) {
      throw singular();
    }
  }

  /** Each equation solved for a highest derivative. */
  List<Equation> solvedForHighest() {
    return problem.unknowns().stream()
        .map(unknown -> new Equation(unknown.highest(), form.inState(unknown.highest())))
        .toList();
  }
}
