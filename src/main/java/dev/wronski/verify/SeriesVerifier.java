package dev.wronski.verify;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.Expander;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.algebra.series.Shape;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.series.Residues;
import dev.wronski.verify.series.SeriesConstants;
import dev.wronski.verify.series.SeriesOperator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Substitutes a solver's series into the equation as it was given, differentiating and multiplying
 * term by term. It knows no recurrence.
 *
 * <p>The result is {@link Evidence#PROVED} where that was done exactly, {@link Evidence#TESTED}
 * where a long rational series was substituted modulo two primes, and else {@link
 * Evidence#REFUTED}.
 */
public final class SeriesVerifier {
  private static final int MOST_TERMS_EXACTLY = 100;
  private static final List<Long> PRIMES = List.of(2_147_483_629L, 2_147_483_587L);

  private final ExactScalars exact = new ExactScalars();
  private final SeriesOperator operator;

  /**
   * A verifier for series about the centre.
   *
   * @throws dev.wronski.algebra.series.NoSeriesException if the centre is neither an ordinary nor a
   *     regular singular point
   */
  public SeriesVerifier(LinearEquation equation, Centre centre) {
    operator = SeriesOperator.of(equation, centre, exact);
  }

  /**
   * Whether these start a basis of the homogeneous equation. They are independent if their dominant
   * terms differ.
   */
  public Evidence basis(List<TruncatedSeries> members) {
    boolean independent =
        members.size() == operator.order()
            && IntStream.range(0, members.size())
                .allMatch(
                    i ->
                        dominantLog(members.get(i)) >= 0
                            && members.subList(0, i).stream()
                                .noneMatch(other -> startAlike(members.get(i), other)));
    return members.stream()
        .map(member -> substituted(List.of(member), false))
        .reduce(independent ? Evidence.PROVED : Evidence.REFUTED, Evidence::and);
  }

  private static int dominantLog(TruncatedSeries series) {
    int log = series.logPower();
    while (log >= 0 && SeriesConstants.isZero(series.coefficients().get(log).get(0))) {
      log--;
    }
    return log;
  }

  private static boolean startAlike(TruncatedSeries a, TruncatedSeries b) {
    return dominantLog(a) == dominantLog(b)
        && SeriesConstants.isZero(Shape.tidy(a.exponent().minus(b.exponent())));
  }

  /** Whether the sum of these, no two of one shape, starts a solution of the forced equation. */
  public Evidence solution(List<TruncatedSeries> summands) {
    return substituted(summands, true);
  }

  private Evidence substituted(List<TruncatedSeries> summands, boolean forced) {
    if (summands.stream().anyMatch(series -> series.terms() > MOST_TERMS_EXACTLY)) {
      try {
        return PRIMES.stream().allMatch(prime -> vanishes(new Residues(prime), summands, forced))
            ? Evidence.TESTED
            : Evidence.REFUTED;
      } catch (Scalars.OutsideException | UndefinedException notModular) {
        // Exact arithmetic is slower, and takes every constant.
      }
    }
    return vanishes(exact, summands, forced) ? Evidence.PROVED : Evidence.REFUTED;
  }

  private <T> boolean vanishes(Scalars<T> scalars, List<TruncatedSeries> summands, boolean forced) {
    Map<Shape, Integer> orders = new HashMap<>();
    for (TruncatedSeries series : summands) {
      orders.merge(
          Shape.of(series.exponent(), 0),
          Shape.wholePart(series.exponent()) + series.terms() + operator.shift(),
          Math::max);
    }
    return operator.residual(sum(scalars, summands), forced).parts().entrySet().stream()
        .allMatch(
            part -> {
              Integer order = orders.get(part.getKey().withLog(0));
              return order != null && part.getValue().vanishesBelow(order);
            });
  }

  private static <T> LogSeries<T> sum(Scalars<T> scalars, List<TruncatedSeries> summands) {
    return summands.stream()
        .map(series -> series.in(scalars))
        .reduce(new LogSeries<>(scalars, Map.of()), LogSeries::plus);
  }

  /** Whether the sum of these has enough terms to meet the problem's conditions, and does. */
  public static Evidence conditions(
      Problem problem, Centre centre, List<TruncatedSeries> summands) {
    if (summands.stream()
        .anyMatch(s -> s.terms() < SeriesConditions.termsNeeded(problem, s.exponent()))) {
      return Evidence.REFUTED;
    }
    LogSeries<Expr> y =
        sum(
            new ExactScalars(),
            summands.stream()
                .map(s -> s.cut(Math.max(0, SeriesConditions.termsNeeded(problem, s.exponent()))))
                .toList());
    return problem.conditions().stream()
            .flatMap(condition -> SeriesConditions.demands(condition, y, centre).stream())
            .allMatch(Expr::isZero)
        ? Evidence.PROVED
        : Evidence.REFUTED;
  }

  /** Whether a Taylor polynomial with exponent 0 starts a solution of any kind of equation. */
  public static Evidence taylor(Problem problem, TruncatedSeries series) {
    return taylor(problem.general().with(List.of(problem.equation()), List.of()), List.of(series));
  }

  /**
   * Whether such polynomials, one for each unknown, start a solution that meets the conditions. At
   * an ordinary point, the power k of the residuals fixes the power k + r of each unknown of order
   * r. So the polynomials must be as much longer than one another as their orders are higher.
   */
  @Internal
  public static Evidence taylor(GeneralProblem problem, List<TruncatedSeries> unknowns) {
    ExactScalars scalars = new ExactScalars();
    Centre centre = unknowns.get(0).centre();
    List<LogSeries<Expr>> series = unknowns.stream().map(each -> each.in(scalars)).toList();
    Expander<Expr> along = along(problem, centre, series);
    int powers =
        IntStream.range(0, unknowns.size())
            .map(j -> unknowns.get(j).terms() - problem.unknowns().get(j).order())
            .max()
            .orElseThrow();
    Function<Symbol, LogSeries<Expr>> byName = name -> series.get(problem.symbols().indexOf(name));
    boolean holds =
        !SeriesConstants.isZero(pivot(problem, along))
            && problem.equations().stream()
                .allMatch(equation -> along.of(equation.difference()).vanishesBelow(powers))
            && unknowns.stream()
                .allMatch(
                    each -> each.terms() >= SeriesConditions.termsNeeded(problem, Rational.ZERO))
            && problem.conditions().stream()
                .flatMap(
                    condition ->
                        SeriesConditions.demands(condition, byName, scalars, centre).stream())
                .allMatch(Expr::isZero);
    return holds ? Evidence.PROVED : Evidence.REFUTED;
  }

  /** An expander in which the unknown and its derivatives stand for a Taylor series. */
  @Internal
  public static Expander<Expr> along(Problem problem, Centre centre, LogSeries<Expr> y) {
    return along(problem.general(), centre, List.of(y));
  }

  /** The same with a series for each unknown. */
  @Internal
  public static Expander<Expr> along(
      GeneralProblem problem, Centre centre, List<LogSeries<Expr>> series) {
    Expander<Expr> expander = new Expander<>(series.get(0).scalars(), centre);
    for (int j = 0; j < series.size(); j++) {
      GeneralProblem.Unknown unknown = problem.unknowns().get(j);
      PowerSeries<Expr> derivative = series.get(j).part(Shape.PLAIN);
      for (int k = 0; k <= unknown.order(); k++) {
        expander.define(unknown.symbol().withPrimes(k), derivative);
        derivative = derivative.derivative();
      }
    }
    return expander;
  }

  /**
   * The factor with which the highest derivative enters the equation at the centre. It is 0 unless
   * the point is ordinary, which is when each power of the residual fixes one more coefficient.
   */
  @Internal
  public static Expr pivot(Problem problem, Expander<Expr> along) {
    return pivot(problem.general(), along);
  }

  /** For a system, the determinant of those factors. */
  @Internal
  public static Expr pivot(GeneralProblem problem, Expander<Expr> along) {
    List<Symbol> highest =
        problem.unknowns().stream().map(GeneralProblem.Unknown::highest).toList();
    List<List<Expr>> factors = new ArrayList<>();
    for (Equation equation : problem.equations()) {
      Expr difference = equation.difference().canonical();
      Stream<Expr> partials =
          Stream.concat(problem.state().stream(), highest.stream()).map(difference::derivative);
      if (!Stream.concat(Stream.of(difference), partials)
          .allMatch(part -> along.of(part).vanishesBelow(0))) {
        return Rational.ZERO;
      }
      factors.add(
          highest.stream()
              .map(top -> along.of(difference.derivative(top)).coefficient(0))
              .toList());
    }
    return factors.size() == 1
        ? factors.get(0).get(0)
        : Matrix.ofRows(Arithmetic.expressions(), factors).determinant();
  }
}
