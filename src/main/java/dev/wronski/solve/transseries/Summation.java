package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.solve.transseries.Sectors.level;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.transseries.Transseries.Addition;
import dev.wronski.solve.transseries.Transseries.Family;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Numbers from one series at a point, on the principal branch. They are estimates, not enclosures.
 *
 * @param series the first terms of what was summed
 * @param note why a value is missing; empty otherwise
 */
public record Summation(
    Expr series, Optional<Value> truncated, Optional<Value> borel, String note) {
  /** How many terms a sum is given at least. */
  private static final int TERMS = 41;

  private static final int MOST_COEFFICIENTS = 81;
  private static final double ON_LINE = 1e-9;
  private static final double ROUNDING = 4e-15;

  /** A value with an estimate of its error, and the number of terms behind it. */
  public record Value(Approximate value, double errorEstimate, int terms) {
    Optional<Value> times(Approximate factor) {
      double rounding = ROUNDING * value.abs() * (1 + Math.abs(Math.log(factor.abs())));
      Value scaled =
          new Value(value.times(factor), (errorEstimate + rounding) * factor.abs(), terms);
      return Optional.of(scaled).filter(v -> Double.isFinite(v.value.abs() + v.errorEstimate));
    }
  }

  /**
   * The sum of each infinite φ; for a linear equation also of each addition with c = 1.
   *
   * @throws IllegalArgumentException if the point is 0 or no number of a moderate size
   */
  public static List<Summation> of(Problem problem, Transseries.Request request, Expr point) {
    Approximate at =
        Approximate.of(point.canonical())
            .filter(z -> z.abs() > 1e-6 && z.abs() < 1e6)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The point of a sum must be a number whose size is between 10^-6 and"
                            + " 10^6."));
    Symbol x = problem.variable();
    Optional<Sentence> outside = problem.range().objection(Centre.at(x, point.canonical()));
    if (outside.isPresent()) {
      throw new IllegalArgumentException(Notation.TEXT.print(outside.get()));
    }
    Transseries.Request longer =
        new Transseries.Request(request.atInfinity(), Math.max(TERMS, request.terms()), 1);
    if (!(TransseriesSolver.solve(problem, longer) instanceof Transseries.Found found)) {
      return List.of(refused(problem.unknown(), "Enough terms for a sum could not be found."));
    }
    List<Summation> sums = new ArrayList<>();
    for (Family family : found.families()) {
      Puiseux phi = family.phi();
      if (!phi.isZero()) {
        sums.add(
            sum(
                Wording.series(phi.cut(2), x),
                phi,
                new Approximate(1, 0),
                family.additions(),
                family.notes().isEmpty(),
                at));
      }
      for (Addition addition :
          phi.isZero() && LinearEquation.of(problem).isPresent()
              ? family.additions()
              : List.<Addition>of()) {
        Puiseux rate = addition.rate();
        if (rate.order().compareTo(Rational.of(rate.omega())) > 0) {
          FormalSolution psi = FormalSolution.of(rate, Rational.of(2 * TERMS));
          Expr name =
              new FormalSolution(psi.exponential(), psi.power(), psi.series().cut(2), psi.rate())
                  .expression(x, true);
          Optional<Approximate> power = Approximate.of(psi.power().expression());
          sums.add(
              power.isEmpty() || hasSymbols(psi.exponential())
                  ? refused(name, "It has parameters or free constants.")
                  : sum(
                      name,
                      psi.series(),
                      terms(psi.exponential(), at).stream()
                          .reduce(power.get().times(at.log()), Approximate::plus)
                          .exp(),
                      addition.next(),
                      addition.notes().isEmpty(),
                      at));
        }
      }
    }
    return sums;
  }

  private static Summation refused(Expr name, String why) {
    return new Summation(name, Optional.empty(), Optional.empty(), why);
  }

  private static boolean hasSymbols(Puiseux series) {
    return series.terms().values().stream()
        .anyMatch(value -> !value.expression().symbols().isEmpty());
  }

  private static List<Approximate> terms(Puiseux series, Approximate at) {
    return series.terms().entrySet().stream()
        .map(
            term ->
                Approximate.of(term.getValue().expression())
                    .orElse(new Approximate(Double.NaN, 0))
                    .times(at.pow(series.inX(term.getKey()))))
        .toList();
  }

  private static Summation sum(
      Expr name,
      Puiseux series,
      Approximate factor,
      List<Addition> additions,
      boolean complete,
      Approximate at) {
    if (hasSymbols(series)) {
      return refused(name, "It has parameters or free constants.");
    } else if (!series.isExact() && series.terms().size() < 8) {
      return refused(name, "Too few of its terms are known.");
    }
    Optional<Value> truncated = truncated(terms(series, at), series.isExact()).times(factor);
    Set<Rational> levels = new HashSet<>();
    additions.forEach(addition -> levels.add(level(addition.rate()).abs()));
    String note = "";
    if (truncated.isEmpty()) {
      note = "Its value is beyond the range of floating point.";
    } else if (series.isExact()) {
      note = "The sum is finite.";
    } else if (!complete || levels.size() != 1) {
      note =
          "No Borel sum is given: that needs all additions to be known, and of one exponential"
              + " order.";
    } else if (additions.stream().anyMatch(addition -> isOnStokesLine(addition.rate(), at))) {
      note =
          "The point is on a Stokes line: the Borel transform is singular on the path of"
              + " integration, and the sums from the two sides differ by an exponentially small"
              + " addition. Move the point off the line.";
    } else {
      try {
        Optional<Value> borel =
            borel(series, levels.iterator().next(), at)
                .times(factor.times(at.pow(series.inX(series.valuation()))));
        return new Summation(
            name,
            truncated,
            borel,
            borel.isPresent() ? "" : "The Borel sum is beyond the range of floating point.");
      } catch (NoSeriesException | IndeterminateException | UndefinedException failed) {
        note = "No Borel sum is given: the approximant could not be evaluated.";
      }
    }
    return new Summation(name, truncated, Optional.empty(), note);
  }

  /** Whether the addition is as small as it can be: βx^p/p is real and negative. */
  private static boolean isOnStokesLine(Puiseux rate, Approximate at) {
    Approximate action = terms(rate.cut(1), at).get(0).times(at).times(level(rate).signum());
    return Math.PI - Math.abs(action.arg()) < ON_LINE;
  }

  /** Stops before the smallest term; it and its successor estimate the error. */
  private static Value truncated(List<Approximate> terms, boolean finite) {
    int stop = terms.size();
    double least = finite ? 0 : Double.POSITIVE_INFINITY;
    for (int k = 1; k + 1 < terms.size() && !finite; k++) {
      double size = terms.get(k).abs() + terms.get(k + 1).abs();
      if (size < least) {
        least = size;
        stop = k;
      }
    }
    return new Value(
        terms.stream().limit(stop).reduce(new Approximate(0, 0), Approximate::plus), least, stop);
  }

  private static Value borel(Puiseux series, Rational level, Approximate at) {
    Rational first = series.valuation();
    Rational step =
        series.terms().keySet().stream()
            .map(e -> e.subtract(first))
            .reduce(ZERO, Rational::commonMeasure);
    List<Expr> coefficients = new ArrayList<>();
    for (Rational e = first;
        e.compareTo(series.order()) < 0 && coefficients.size() < MOST_COEFFICIENTS;
        e = e.add(step)) {
      coefficients.add(series.terms().getOrDefault(e, Algebraic.NOUGHT).expression());
    }
    return new BorelPade(coefficients, step.divide(level)).at(at.pow(series.inX(step)));
  }
}
