package dev.wronski.solve.series;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.api.Internal;
import dev.wronski.problem.Computed;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.DeadEndException;
import dev.wronski.verify.SeriesVerifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The Taylor series of a system's solution about an ordinary point, substituted back exactly.
 *
 * @param series for each unknown, in their order
 * @param constants the initial values that the conditions leave free
 * @param remarks assumptions, and where a piece of the system ends
 */
@Internal
public record SystemSeries(
    Centre centre,
    Map<Symbol, TruncatedSeries> series,
    List<Symbol> constants,
    List<Sentence> remarks,
    List<Step> steps) {

  /**
   * The series about the centre, each right through the power terms − 1.
   *
   * @throws IllegalArgumentException if terms is not from 1 to {@link SeriesOutcome#MOST_TERMS}
   */
  public static Computed<SystemSeries> of(GeneralProblem problem, Centre centre, int terms) {
    SeriesSolver.requireTerms(terms);
    Optional<Sentence> objection = SeriesSolver.objection(problem, centre);
    try {
      return objection.isPresent()
          ? new Computed.GaveUp<>(objection.get())
          : new Computed.Found<>(of(CentralPiece.of(problem, centre), centre, terms));
    } catch (NoSeriesException
        | DeadEndException
        | UndefinedException
        | LimitExceededException stopped) {
      return new Computed.GaveUp<>(SeriesSolver.reason(centre, stopped));
    }
  }

  private static SystemSeries of(CentralPiece piece, Centre centre, int terms) {
    GeneralProblem problem = piece.problem();
    TaylorMethod method = new TaylorMethod(problem, centre);
    List<TruncatedSeries> found = method.series(terms);
    Expr pivot =
        SeriesVerifier.pivot(
            problem,
            SeriesVerifier.along(
                problem, centre, found.stream().map(each -> each.in(method.scalars)).toList()));
    if (pivot.isZero()) {
      throw method.singular();
    }
    Frobenius.confirmed(SeriesVerifier.taylor(problem, found));
    Map<Symbol, TruncatedSeries> series = new LinkedHashMap<>();
    problem.symbols().forEach(unknown -> series.put(unknown, found.get(series.size()).cut(terms)));
    List<Expr> divisors = new ArrayList<>(method.scalars.divisors());
    divisors.add(pivot);
    List<Sentence> remarks = new ArrayList<>(piece.remarks());
    remarks.addAll(SeriesRemarks.assumptions(problem, divisors));
    List<Symbol> free =
        InitialValues.constants(problem).stream()
            .filter(
                constant ->
                    found.stream()
                        .anyMatch(each -> new Tuple(each.coefficients().get(0)).has(constant)))
            .toList();
    return new SystemSeries(
        centre, series, free, remarks, new CoefficientComparison(method, found).steps());
  }

  /**
   * An unknown's series as a book has it. Where it is linear in the constants, each multiplies a
   * series of its own. Make it {@link Expr#canonical} before computing with it.
   */
  public Expr formula(Symbol unknown, boolean withRemainders) {
    TruncatedSeries whole = requireNonNull(series.get(unknown));
    List<TruncatedSeries> members =
        constants.stream()
            .map(constant -> mapped(whole, coefficient -> coefficient.derivative(constant)))
            .toList();
    if (members.stream().allMatch(SystemSeries::isZero)
        || members.stream().anyMatch(member -> member.expression().anyMatch(constants::contains))) {
      return Sum.asGiven(whole.summands(withRemainders));
    }
    Map<Symbol, Expr> zeros = LinearSystem.particular(Map.of(), constants);
    List<Expr> summands = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      if (!isZero(members.get(k))) {
        summands.add(new Product(List.of(constants.get(k), members.get(k).expression())));
      }
    }
    summands.addAll(
        mapped(whole, coefficient -> coefficient.substitute(zeros)).summands(withRemainders));
    return Sum.asGiven(summands);
  }

  private static boolean isZero(TruncatedSeries series) {
    return series.coefficients().get(0).stream().allMatch(Expr::isZero);
  }

  private static TruncatedSeries mapped(TruncatedSeries series, UnaryOperator<Expr> change) {
    return new TruncatedSeries(
        series.centre(),
        series.exponent(),
        List.of(
            series.coefficients().get(0).stream().map(change).map(Simplifier::normal).toList()));
  }
}
