package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.equilibria.result.Completeness;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.generality.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where each coordinate is looked for: in the range that was asked for, else in one period, else
 * everywhere. A step that cannot cover the whole line narrows a coordinate to a usual window, and
 * the result then says so.
 */
public final class SearchWindows {
  private static final Expr REACH = Rational.of(10);
  private static final Interval USUAL = Interval.between(REACH.negate(), REACH);

  private static final int MOST_PERIODS = 100;

  private final List<Symbol> unknowns;
  private final Interval fallback;
  private final Map<Symbol, Interval> limits = new HashMap<>();
  private final Map<Symbol, Expr> periods = new LinkedHashMap<>();
  private final List<List<Interval>> undecided = new ArrayList<>();
  private final List<List<Sentence.Formula>> unsolved = new ArrayList<>();

  /**
   * The range has an interval for each of the first unknowns. Its first also bounds any other that
   * repeats.
   */
  public SearchWindows(List<Expr> equations, List<Symbol> unknowns, List<Interval> range) {
    this.unknowns = unknowns;
    Optional<Interval> first = range.stream().filter(side -> side.ends().size() == 2).findFirst();
    this.fallback = first.orElse(USUAL);
    for (int i = 0; i < unknowns.size(); i++) {
      Symbol x = unknowns.get(i);
      Optional<Expr> period =
          period(
              unknowns.size() == 1
                  ? equations.stream().map(rate -> withoutEnvelope(rate, x)).toList()
                  : equations,
              x);
      Optional<Interval> limit =
          i < range.size() && !range.get(i).isWholeLine()
              ? Optional.of(range.get(i))
              : period.flatMap(any -> first);
      limit.ifPresentOrElse(
          side -> limits.put(x, side), () -> period.ifPresent(length -> periods.put(x, length)));
      if (limit
          .map(Interval::ends)
          .filter(ends -> ends.size() == 2)
          .flatMap(ends -> period.map(ends.get(1).minus(ends.get(0))::over))
          .filter(count -> Signs.roughly(count) > MOST_PERIODS)
          .isPresent()) {
        throw new LimitExceededException(
            "the range spans more than " + MOST_PERIODS + " periods. Give a smaller one, or none");
      }
    }
  }

  /** A period of equations that hold the unknown only in circular functions of its multiples. */
  private static Optional<Expr> period(List<Expr> equations, Symbol x) {
    Expr all = new Tuple(equations);
    Set<Expr> waves =
        all.find(node -> node instanceof Call call && call.function().isCircular() && node.has(x));
    List<Expr> speeds = waves.stream().map(wave -> wave.parts().get(0).derivative(x)).toList();
    Map<Expr, Expr> hidden = new HashMap<>();
    waves.forEach(wave -> hidden.put(wave, Rational.ONE));
    if (waves.isEmpty()
        || all.substituteAsGiven(hidden).has(x)
        || !speeds.stream()
            .allMatch(
                speed ->
                    speed.symbols().isEmpty()
                        && !speed.isZero()
                        && speed.over(speeds.get(0)) instanceof Rational)) {
      return Optional.empty();
    }
    Rational measure =
        speeds.stream()
            .map(speed -> (Rational) speed.over(speeds.get(0)))
            .reduce(Rational.ZERO, Rational::commonMeasure);
    Expr half =
        Constant.PI.over(speeds.get(0).times(measure).times(Premises.NONE.sign(speeds.get(0))));
    return Optional.of(
        equations.stream()
                .allMatch(
                    equation ->
                        NormalForm.provesZero(equation.substitute(x, x.plus(half)).minus(equation)))
            ? half
            : half.times(2));
  }

  /** The coordinates that are looked for in one period, with that period. */
  public Map<Symbol, Expr> periods() {
    return periods;
  }

  public Completeness completeness() {
    return new Completeness(
        unknowns.stream().map(x -> limits.getOrDefault(x, Interval.WHOLE_LINE)).toList(),
        undecided,
        unsolved);
  }

  /** The interval in which a coordinate is looked for. */
  Interval of(Symbol x) {
    Expr period = periods.get(x);
    return period == null
        ? limits.getOrDefault(x, Interval.WHOLE_LINE)
        : Interval.between(period.over(-2), period.over(2));
  }

  /** The same, narrowed from now on if it is endless. */
  Interval bounded(Symbol x) {
    Interval window = of(x);
    if (window.isWholeLine()) {
      limits.put(x, fallback);
    } else if (window.ends().size() == 1) {
      Expr end = window.ends().get(0);
      limits.put(
          x,
          Interval.between(
              window.from().orElse(end.minus(REACH)), window.to().orElse(end.plus(REACH))));
    }
    return of(x);
  }

  /** An enclosure of an interval. */
  static Range enclosure(Interval interval, EnclosedNumbers numbers) {
    return Range.of(
        interval
            .from()
            .flatMap(numbers::value)
            .map(end -> Range.of(end.re()).low())
            .orElse(Double.NEGATIVE_INFINITY),
        interval
            .to()
            .flatMap(numbers::value)
            .map(end -> Range.of(end.re()).high())
            .orElse(Double.POSITIVE_INFINITY));
  }

  /**
   * Notes a part that may hold more solutions. A coordinate that is not named has its whole window.
   */
  void leaveUndecided(Map<Symbol, Interval> part) {
    undecided.add(unknowns.stream().map(x -> part.getOrDefault(x, of(x))).toList());
  }

  /**
   * Whether a value is not known to lie outside. A period has only its upper end, and a formula in
   * letters stands for its whole family.
   */
  boolean admits(Symbol x, Expr value, ExactSigns signs) {
    Interval window = of(x);
    if (window.isWholeLine() || (periods.containsKey(x) && !signs.numbers().isNumber(value))) {
      return true;
    }
    int aboveStart = window.from().flatMap(end -> signs.knownSign(value.minus(end))).orElse(1);
    int belowEnd = window.to().flatMap(end -> signs.knownSign(end.minus(value))).orElse(1);
    return aboveStart >= (periods.containsKey(x) ? 1 : 0) && belowEnd >= 0;
  }

  /** What a value with letters must satisfy to lie in the range, as far as that does not follow. */
  List<Assumption> demands(Symbol x, Expr value, ExactSigns signs) {
    Interval range = limits.getOrDefault(x, Interval.WHOLE_LINE);
    return Stream.concat(
            range.from().map(value::minus).stream(),
            range.to().map(end -> end.minus(value)).stream())
        .filter(room -> !signs.numbers().isNumber(room) && signs.knownSign(room).isEmpty())
        .map(room -> new Assumption(room, 1))
        .toList();
  }

  /** Notes equations that may have more solutions. */
  void leaveUnsolved(List<Sentence.Formula> equations) {
    unsolved.add(equations);
  }

  /**
   * Takes the periods of a family to which the equations belong: μ sin x − sin 2x has 2π, also for
   * μ = 0.
   */
  public void repeatAs(List<Expr> family) {
    periods.replaceAll((x, own) -> period(family, x).orElse(own));
  }

  /**
   * The rate without factors such as e⁻ˣ and 1 + x², which are positive everywhere and so leave a
   * phase line as it is.
   */
  private static Expr withoutEnvelope(Expr rate, Symbol x) {
    return Expr.product(rate.factors().stream().filter(factor -> !isEnvelope(factor, x)).toList());
  }

  private static boolean isEnvelope(Expr factor, Symbol x) {
    if (factor.is(Function.EXP) || factor.is(Function.COSH)) {
      return Polynomial.in(factor.parts().get(0), x).isPresent();
    }
    Expr base = factor.base();
    return factor.exponent() instanceof Rational
        && Signs.of(base) > 0
        && Polynomial.in(base, x).isPresent()
        && base.terms().stream().anyMatch(Rational.class::isInstance);
  }
}
