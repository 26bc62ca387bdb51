package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.RealZeros.Locus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows an explicit solution outwards from the conditions. Between the zeros of its hazards and
 * of the equation's it is analytic, so only at those can it end or stop being a solution.
 */
final class Extension {
  /**
   * A formula that passes so many zeros unharmed, as a periodic one may, is followed no further.
   */
  private static final int MOST_PASSED = 8;

  private static final int PRECISION = 256;

  /**
   * Where a formula stops being the solution.
   *
   * @param isFinal whether the solution itself ends there, and does not go on by another formula
   * @param isPole whether the formula has no value there
   */
  record End(Locus place, boolean isFinal, boolean isPole) {}

  private record Stop(Locus place, Hazard hazard, boolean ofEquation) {}

  private final Problem problem;
  private final Symbol x;
  private final Expr solution;
  private final Expr equation;
  private final List<Hazard> own;
  private final List<Hazard> ofEquation;
  private final List<Hazard> leading;
  private final List<Stop> found = new ArrayList<>();
  private final List<Locus> forks = new ArrayList<>();
  private final Evaluator evaluator = new Evaluator(new Budget(2_000_000));

  Extension(Problem problem, Expr solution) {
    this.problem = problem;
    this.x = problem.variable();
    this.solution = solution.canonical();
    this.equation = problem.equation().difference().canonical();
    this.own = factors(Hazard.in(this.solution, node -> node.has(x)));
    this.ofEquation = factors(Hazard.in(equation, problem.general()::varies));
    Expr factor = equation.derivative(problem.unknown().withPrimes(problem.order()));
    this.leading =
        problem.parameters().isEmpty() && !factor.symbols().isEmpty()
            ? factors(List.of(new Hazard(factor, ONE)))
            : List.of();
  }

  private List<Hazard> factors(List<Hazard> hazards) {
    Map<Expr, Expr> jet = new HashMap<>();
    for (Hazard hazard : hazards) {
      for (Symbol symbol : hazard.vanishing().symbols()) {
        if (problem.isUnknown(symbol)) {
          jet.computeIfAbsent(symbol, key -> derivative(symbol.primes()));
        }
      }
    }
    return hazards.stream().flatMap(hazard -> hazard.factors(jet, x)).toList();
  }

  private Expr derivative(int order) {
    return order == 0 ? solution : derivative(order - 1).derivative(x);
  }

  List<Hazard> hazards() {
    return Stream.concat(ofEquation.stream(), own.stream()).toList();
  }

  /** Whether the solution or the equation has no value at this zero of a hazard. */
  boolean breaksAt(Hazard hazard, Expr zero) {
    return (hazard.isPole() && ofEquation.contains(hazard))
        || Tried.ifDefined(() -> Simplifier.normal(Limits.at(derivative(problem.order()), x, zero)))
            .isEmpty();
  }

  /** The places passed so far at which the equation lets other solutions branch off. */
  List<Locus> forks() {
    return forks;
  }

  /** The first end on one side, 1 or -1, of the start. The problem has no parameters. */
  Optional<End> end(Locus start, int side) {
    List<Stop> stops = new ArrayList<>(stops(start));
    stops.removeIf(
        stop -> side * (stop.place().near() - start.near()) < 0 && !start.isAt(stop.place()));
    stops.sort(Comparator.comparingDouble(stop -> side * stop.place().near()));
    for (int passed = 0; passed < MOST_PASSED && !stops.isEmpty(); passed++) {
      Locus next = stops.get(0).place();
      List<Stop> here = stops.stream().filter(stop -> next.isAt(stop.place())).toList();
      stops.removeAll(here);
      boolean isStart = start.isAt(next);
      Locus place =
          isStart
              ? start
              : here.stream()
                  .map(Stop::place)
                  .filter(known -> known.exact().isPresent())
                  .findFirst()
                  .orElse(next);
      double step = side * room(place, start);
      boolean isFinal =
          here.stream().anyMatch(stop -> endsEquation(stop, step, isStart))
              || (!isStart && blowsUp(place, step));
      if (isFinal || !goesOn(place, step, isStart)) {
        return Optional.of(
            new End(place, isFinal, here.stream().anyMatch(stop -> stop.hazard().isPole())));
      } else if (!isStart
          && here.stream().anyMatch(stop -> stop.ofEquation() && mayFork(stop.hazard()))) {
        forks.add(place);
      }
    }
    return Optional.empty();
  }

  /** The zeros of all the hazards, and those of the factor of the highest derivative. */
  private List<Stop> stops(Locus start) {
    if (found.isEmpty()) {
      Map<Expr, List<Locus>> zeros = new HashMap<>();
      for (Hazard hazard : Stream.concat(hazards().stream(), leading.stream()).toList()) {
        boolean inEquation = ofEquation.contains(hazard) || leading.contains(hazard);
        zeros
            .computeIfAbsent(hazard.vanishing(), f -> RealZeros.of(f, x, start.near()))
            .forEach(place -> found.add(new Stop(place, hazard, inEquation)));
      }
    }
    return found;
  }

  /** A distance from the place within which there is no other stop. */
  private double room(Locus place, Locus start) {
    return Stream.concat(found.stream().map(Stop::place), Stream.of(start))
        .filter(other -> !place.isAt(other))
        .mapToDouble(other -> Math.abs(other.near() - place.near()))
        .reduce(Math.max(Math.abs(place.near()), 1), Math::min);
  }

  private boolean mayFork(Hazard hazard) {
    return leading.contains(hazard) || hazard.isSteep(problem::isUnknown);
  }

  /** Whether the equation has no value at the stop, or no real one past it. */
  private boolean endsEquation(Stop stop, double step, boolean isStart) {
    Expr source = stop.hazard().source();
    return stop.ofEquation()
        && ((stop.hazard().isPole() && !isStart)
            || (!source.anyMatch(problem::isUnknown)
                && Double.isNaN(
                    RealZeros.estimate(source, x)
                        .applyAsDouble(stop.place().near() + 1e-6 * step))));
  }

  /** Whether some derivative keeps growing on the way to the place, if only as a logarithm does. */
  private boolean blowsUp(Locus place, double step) {
    List<List<Complex>> jets =
        Stream.of(1e-4, 1e-7, 1e-10)
            .flatMap(gap -> jet(place.moved(-gap * step)).stream())
            .toList();
    return jets.size() == 3
        && IntStream.rangeClosed(0, problem.order())
            .anyMatch(
                k ->
                    distance(jets.get(2).get(k), jets.get(1).get(k))
                        > 0.9 * distance(jets.get(1).get(k), jets.get(0).get(k)) + 1e-30);
  }

  /** Whether the formula solves the equation past the place, and starts there as it must. */
  private boolean goesOn(Locus place, double step, boolean isStart) {
    Optional<List<Complex>> after = jet(place.moved(1e-12 * step));
    Optional<List<Complex>> before = jet(place.moved(-1e-12 * step));
    if (after.isEmpty() || !solvesAt(place.moved(1e-4 * step))) {
      return false;
    }
    for (int k = 0; k < problem.order(); k++) {
      int order = k;
      Optional<Complex> due =
          isStart
              ? problem.conditions().stream()
                  .filter(
                      given ->
                          given.values().size() == 1
                              && given.values().get(0).function().primes() == order)
                  .filter(given -> place.isAt(Signs.roughly(given.values().get(0).point())))
                  .flatMap(given -> given.prescribed().stream())
                  .findFirst()
                  .map(value -> evaluator.value(value, PRECISION))
              : before.map(jet -> jet.get(order));
      if (due.isPresent()
          && distance(due.get(), after.get().get(k))
              > 1e-3 * (1 + distance(due.get(), Complex.ZERO))) {
        return false;
      }
    }
    return true;
  }

  private static double distance(Complex a, Complex b) {
    return a.subtract(b, PRECISION).abs(PRECISION).doubleValue();
  }

  private boolean solvesAt(Expr place) {
    Map<Expr, Series> values = new HashMap<>();
    jet(place)
        .ifPresent(
            jet ->
                jet.forEach(
                    value ->
                        values.put(
                            problem.unknown().withPrimes(values.size()), Series.constant(value))));
    return !values.isEmpty()
        && evaluated(place, at -> at.with(values, 1).of(equation).value().containsZero())
            .orElse(true);
  }

  private Optional<List<Complex>> jet(Expr place) {
    return evaluated(place, at -> at.of(solution).jet(problem.order(), PRECISION));
  }

  /** Empty where the quantity is not real, or cannot be enclosed. */
  private <T> Optional<T> evaluated(Expr place, Function<Evaluation, T> quantity) {
    boolean complex = solution.has(Constant.I);
    try {
      Map<Expr, Series> values = Map.of(x, Series.variable(evaluator.value(place, PRECISION)));
      return Optional.of(
          quantity.apply(evaluator.at(values, problem.order() + 1, PRECISION, node -> complex)));
    } catch (NotRealException | IndeterminateException | LimitExceededException noValue) {
      return Optional.empty();
    }
  }
}
