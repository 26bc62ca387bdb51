package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.series.Recurrence.Seed;
import dev.wronski.verify.SeriesConditions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits the constants of a general series to conditions at its centre. */
final class InitialValues {
  private InitialValues() {}

  /** The first names C1, C2, … that the problem does not use. */
  static List<Symbol> constants(GeneralProblem problem) {
    Set<Symbol> taken = problem.parameters();
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> Symbol.of("C" + k))
        .filter(name -> !taken.contains(name) && !problem.varies(name))
        .limit(problem.order())
        .toList();
  }

  /**
   * The value of each constant in the unknowns; one that the conditions leave free is its own
   * value.
   */
  static List<Expr> fit(
      GeneralProblem problem,
      Centre centre,
      Function<Symbol, LogSeries<Expr>> unknowns,
      Scalars<Expr> scalars) {
    List<Symbol> constants = constants(problem);
    List<Expr> demands =
        problem.conditions().stream()
            .flatMap(
                condition ->
                    SeriesConditions.demands(condition, unknowns, scalars, centre).stream())
            .toList();
    for (Expr demand : demands) {
      if (constants.stream().anyMatch(c -> demand.derivative(c).anyMatch(constants::contains))) {
        throw new NoSeriesException("the conditions are not linear in the initial values");
      }
    }
    LinearSystem.Solution solution =
        LinearSystem.solve(
            demands,
            constants,
            pivot -> {
              if (!pivot.isZero()) {
                scalars.inverse(pivot); // notes the assumption that it is not zero
              }
              return pivot.isZero();
            });
    if (!solution.isConsistent()) {
      throw new NoSeriesException(
          solution.contradictions().stream().anyMatch(rest -> rest.symbols().isEmpty())
              ? "no solution meets the conditions"
              : "the conditions can be met only for special values of the parameters");
    }
    return constants.stream().map(c -> solution.values().getOrDefault(c, c)).toList();
  }

  /** The multiple of each member of the basis in the solution that meets the conditions. */
  static List<Expr> multiples(Problem problem, Frobenius method) {
    ExactScalars scalars = method.local.scalars;
    LogSeries<Expr> y = new LogSeries<>(scalars, Map.of());
    for (Expr exponent : method.forcedExponents()) {
      int terms = enough(problem, exponent, 1);
      y = y.plus(Recurrence.run(method.local, exponent, List.of(), true, terms).in(scalars));
    }
    List<Symbol> constants = constants(problem.general());
    for (int i = 0; i < constants.size(); i++) {
      Frobenius.Start start = method.starts.get(i);
      y =
          y.plus(
              method
                  .member(start, enough(problem, start.exponent(), 1))
                  .in(scalars)
                  .times(PowerSeries.of(scalars, 0, List.<Expr>of(constants.get(i)))));
    }
    LogSeries<Expr> general = y;
    return fit(problem.general(), method.local.centre, unknown -> general, scalars);
  }

  /** The series with these multiples, one for each shape, long enough to test the conditions. */
  static List<TruncatedSeries> solution(
      Problem problem, Frobenius method, List<Expr> multiples, int terms) {
    List<Integer> used =
        IntStream.range(0, multiples.size())
            .filter(i -> !multiples.get(i).isZero())
            .boxed()
            .toList();
    Map<Shape, Expr> lowest = new LinkedHashMap<>();
    Stream.of(
            method.local.kind() == Kind.ORDINARY ? List.<Expr>of(ZERO) : List.<Expr>of(),
            used.stream().map(method.exponents()::get).toList(),
            method.forcedExponents())
        .flatMap(List::stream)
        .forEach(
            exponent ->
                lowest.merge(
                    Shape.of(exponent, 0),
                    exponent,
                    (a, b) -> Shape.wholePart(a) <= Shape.wholePart(b) ? a : b));
    List<TruncatedSeries> summands = new ArrayList<>();
    lowest.forEach(
        (shape, exponent) -> {
          List<Seed> seeds =
              used.stream()
                  .filter(i -> Shape.of(method.exponents().get(i), 0).equals(shape))
                  .map(i -> method.seed(method.starts.get(i), exponent, multiples.get(i)))
                  .toList();
          summands.add(
              Recurrence.run(
                  method.local, exponent, seeds, true, enough(problem, exponent, terms)));
        });
    return summands;
  }

  static int enough(Problem problem, Expr exponent, int terms) {
    return Math.max(terms, SeriesConditions.termsNeeded(problem, exponent));
  }
}
