package dev.wronski.solve.value;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Convolution;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Expands the solution of state' = rates, and chooses steps whose error is bounded: if the Taylor
 * polynomials plus Lagrange's remainders, taken over a box, stay in that box, then so does the
 * solution. Each unknown has a scale of its own, which its derivatives share.
 */
final class StepControl {
  private static final int ROUGH = 48;
  private static final int PATIENCE = 32;
  private static final int MOST_HALVINGS = 400;

  /** The work on one coefficient of the state besides its convolutions, in products. */
  private static final int WORK_PER_TERM = 16;

  private final Symbol variable;
  private final List<Symbol> state;
  private final int precision;
  private final int terms;
  private final Budget budget;
  private final Evaluator evaluator;
  private double lastReach = Double.POSITIVE_INFINITY;

  /** A step's reach, and for each member of the state its remainder's coefficient. */
  record Step(double reach, List<Ball> remainders) {}

  /** The series of the state through a point, and the expansion of any formula in it. */
  record Local(List<TaylorSeries> series, TaylorExpansion expansion) {}

  StepControl(GeneralProblem problem, int precision, Budget budget) {
    this.variable = problem.variable();
    this.state = problem.state();
    this.precision = precision;
    this.terms = precision / 3 + state.stream().mapToInt(Symbol::primes).max().orElse(0) + 1;
    this.budget = budget;
    this.evaluator = new Evaluator(budget);
  }

  int terms() {
    return terms;
  }

  /** Work is counted by convolutions, of which a step of a linear system may have none. */
  void chargeLinearStep() {
    budget.spend((long) WORK_PER_TERM * terms * state.size() * Convolution.cost(precision));
  }

  String exactly(Path path) {
    return variable + " = " + path.position().toDecimal(6);
  }

  /** The position, to the digits that the last steps leave fixed. */
  String where(Path path) {
    return variable
        + " = "
        + path.place(Double.isFinite(lastReach) ? lastReach : Double.NEGATIVE_INFINITY);
  }

  /**
   * The series of the state through a point, each the integral of its rate. Without rates, only the
   * values at the point may be asked for.
   */
  Local expand(List<Expr> rates, Ball x, List<Ball> start, int bits) {
    List<TaylorSeries> series = new ArrayList<>();
    List<TaylorSeries> slopes = new ArrayList<>();
    Map<Symbol, TaylorSeries> symbols = new HashMap<>();
    symbols.put(variable, TaylorSeries.variable(x));
    for (int i = 0; i < state.size(); i++) {
      int member = i;
      Ball value = start.get(i);
      series.add(
          TaylorSeries.of(
              k ->
                  k == 0 ? value : slopes.get(member).coefficient(k - 1).divide(Ball.of(k), bits)));
      symbols.put(state.get(i), series.get(i));
    }
    TaylorExpansion expansion = new TaylorExpansion(symbols, evaluator, bits);
    rates.forEach(rate -> slopes.add(expansion.of(rate)));
    return new Local(series, expansion);
  }

  /** The next step, on which the series of the setting's borders are as good as the solution's. */
  Step choose(Path path, SwitchSetting setting, Local local) {

    List<TaylorSeries> unknowns =
        state.stream().filter(member -> member.primes() == 0).map(local.expansion::of).toList();
    double reach = Math.min(path.remaining(), lastReach + 1);
    for (TaylorSeries series : unknowns) {
      reach = Math.min(reach, estimate(series));
    }
    for (Expr border : setting.borders()) {
      reach = Math.min(reach, estimate(local.expansion.of(border)));
    }
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, reach--) {
      if (reach < path.remaining() && path.stalls(reach, PATIENCE)) {
        break;
      }
      Optional<Step> step = verified(path, setting, local, reach);
      if (step.isPresent()) {
        lastReach = step.get().reach < path.remaining() ? step.get().reach : lastReach;
        return step.get();
      }
    }
    throw new DeadEndException(
        (unknowns.stream().anyMatch(series -> series.coefficient(0).magnitude() > PATIENCE / 4)
                ? "the solution blows up at or very near "
                : "the solution or a derivative of it is singular at or very near ")
            + where(path));
  }

  /** The reach at which the last terms are negligible beside some early one. */
  private double estimate(TaylorSeries series) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = terms - 1; k <= terms; k++) {
      Ball last = series.coefficient(k);
      double longest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < terms / 2 && !last.isExactZero(); j++) {
        double early = series.coefficient(j).log2();
        longest = Math.max(longest, (early - precision - last.log2()) / (k - j));
      }
      reach = Double.isFinite(longest) ? Math.min(reach, longest) : reach;
    }
    return reach;
  }

  /**
   * The binary logarithm of each member's scale on a step: the largest term of its unknown and that
   * unknown's derivatives, in the member's units.
   */
  double[] sizes(Local local, double reach) {
    Map<String, Double> largest = new HashMap<>();
    for (int i = 0; i < state.size(); i++) {
      double size = size(local.series.get(i), reach) + state.get(i).primes() * reach;
      largest.merge(state.get(i).name(), size, Math::max);
    }
    return state.stream()
        .mapToDouble(
            member -> orTiny(requireNonNull(largest.get(member.name()))) - member.primes() * reach)
        .toArray();
  }

  private double size(TaylorSeries series, double reach) {
    double size = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < terms; k++) {
      size = Math.max(size, series.coefficient(k).log2() + k * reach);
    }
    return size;
  }

  private double orTiny(double size) {
    return Double.isFinite(size) ? size : -precision;
  }

  /** A step of nearly this reach whose remainders are negligible, if there is one. */
  private Optional<Step> verified(Path path, SwitchSetting setting, Local local, double reach) {
    double[] room = Arrays.stream(sizes(local, reach)).map(size -> size - precision).toArray();
    Optional<List<Ball>> remainders = tightest(path, setting, local, reach, room);
    if (remainders.isEmpty()) {
      return Optional.empty();
    }
    double excess = 0;
    for (int i = 0; i < remainders.get().size(); i++) {
      double allowed =
          i < room.length
              ? room[i]
              : orTiny(size(local.expansion.of(setting.borders().get(i - room.length)), reach))
                  - precision;
      excess = Math.max(excess, remainders.get().get(i).log2() + terms * reach - allowed);
    }
    return excess > 2 * terms
        ? Optional.empty()
        : Optional.of(new Step(reach - excess / terms, remainders.get()));
  }

  /**
   * The remainders with no room given to an unknown that needs none. A constant or a polynomial
   * then stays exact, as a species that is absent stays absent.
   */
  private Optional<List<Ball>> tightest(
      Path path, SwitchSetting setting, Local local, double reach, double[] room) {
    Set<String> exact =
        vanishing(i -> local.expansion.of(setting.rates().get(i)).coefficient(terms));
    while (true) {
      List<Ball> slack =
          IntStream.range(0, state.size())
              .mapToObj(
                  i ->
                      exact.contains(state.get(i).name())
                          ? Ball.ZERO
                          : Ball.ONE.scaleByPowerOfTwo((long) Math.ceil(room[i] + 1)))
              .toList();
      Optional<List<Ball>> found = remainders(path, setting, local, reach, slack);
      if (!exact.retainAll(found.map(all -> vanishing(all::get)).orElse(Set.of()))) {
        return found;
      }
    }
  }

  /** The unknowns for all of whose members a number is exactly zero. */
  private Set<String> vanishing(IntFunction<Ball> number) {
    Set<String> names = new HashSet<>(state.stream().map(Symbol::name).toList());
    IntStream.range(0, state.size())
        .filter(i -> !number.apply(i).isExactZero())
        .forEach(i -> names.remove(state.get(i).name()));
    return names;
  }

  /**
   * The first coefficients left out, of the state and then of the borders, over the range of the
   * polynomials widened by some slack.
   */
  private Optional<List<Ball>> remainders(
      Path path, SwitchSetting setting, Local local, double reach, List<Ball> slack) {
    Ball stretch = path.stretch(reach);
    Ball steps = stretch.subtract(path.position(), ROUGH);
    int bits = ROUGH + 2 * (int) Math.max(0, stretch.log2() - reach);
    List<Ball> box =
        IntStream.range(0, state.size())
            .mapToObj(i -> sum(local.series.get(i), Ball.ZERO, steps).widen(slack.get(i)))
            .toList();
    try {
      Local overBox = expand(setting.rates(), stretch, box, Math.max(bits, precision / 8));
      return Optional.of(
          Stream.concat(
                  overBox.series.stream(), setting.borders().stream().map(overBox.expansion::of))
              .map(series -> series.coefficient(terms))
              .toList());
    } catch (IndeterminateException | NotRealException tooWide) {
      return Optional.empty();
    }
  }

  Ball sum(TaylorSeries series, Ball remainder, Ball h) {
    Ball sum = remainder;
    for (int k = terms - 1; k >= 0; k--) {
      sum = sum.multiply(h, precision).add(series.coefficient(k), precision);
    }
    return sum;
  }
}
