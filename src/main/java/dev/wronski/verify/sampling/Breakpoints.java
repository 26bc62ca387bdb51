package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.ACSC;
import static dev.wronski.algebra.Function.ASEC;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LI;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places where an expression may stop being real or change its formula: the zeros of what
 * stands under a root, a logarithm or an absolute value, and the poles under an arctangent. Between
 * two of them it is analytic, so a test point in each gap covers it.
 */
public final class Breakpoints {
  private static final int MOST_CRITICAL = 24;
  private static final int MOST_PLACES = 16;
  private static final double REACH_OF_INTEGRALS = 12;

  private final Setting setting;
  private final Interval interval;
  private final Set<Expr> critical = new LinkedHashSet<>();

  /** The ends of the interval count too, so that the gaps next to them get a point inside it. */
  public Breakpoints(Setting setting, Expr expression, Interval interval) {
    this.setting = setting;
    this.interval = interval;
    interval.ends().forEach(end -> critical.add(Sum.difference(setting.x, end)));
    for (Expr node : expression.find(part -> part instanceof Call || isRoot(part))) {
      if (node instanceof Call call) {
        include(call);
      } else {
        includeFactors(node.base());
        denominators(node.base()).forEach(this::includeFactors);
      }
    }
  }

  /** The parts whose zeros are the breakpoints of an expression. */
  public static List<Expr> criticalParts(Setting setting, Expr expression) {
    return List.copyOf(new Breakpoints(setting, expression, Interval.WHOLE_LINE).critical);
  }

  /** Those of an expression together with its poles, and with the zeros of some other parts. */
  static Breakpoints withPoles(Setting setting, Expr expression, List<Expr> others) {
    Breakpoints all = new Breakpoints(setting, expression, Interval.WHOLE_LINE);
    Stream.concat(denominators(expression), others.stream()).forEach(all::includeFactors);
    return all;
  }

  /** The parts at whose zeros an expression may be infinite. */
  static Stream<Expr> denominators(Expr expression) {
    return expression.find(node -> node instanceof Call || node instanceof Power).stream()
        .flatMap(
            node -> {
              if (!(node instanceof Call call)) {
                return node.exponent().canonical().coefficient().signum() < 0
                    ? Stream.of(node.base())
                    : Stream.empty();
              }
              return switch (call.function()) {
                case TAN, SEC -> Stream.of(Call.asGiven(COS, call.argument()));
                case COT, CSC -> Stream.of(Call.asGiven(SIN, call.argument()));
                case LOG, COTH, CSCH, EI -> Stream.of(call.argument());
                default -> Stream.empty();
              };
            });
  }

  /** Whether the node is a power that is not a whole one. */
  public static boolean isRoot(Expr node) {
    return !(node.exponent() instanceof Rational power && power.isInteger());
  }

  private void include(Call call) {
    Expr u = call.argument();
    switch (call.function()) {
      case CI, CHI, BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, HYPER_U -> includeFactors(u);
      case LOG, ABS, SIGN, ACOT ->
          Stream.concat(Stream.of(u), denominators(u)).forEach(this::includeFactors);
      case ATAN -> denominators(u).forEach(this::includeFactors);
      case ASIN, ACOS, ASEC, ACSC, ACOSH, ATANH, ACOTH, LI, HYPER -> {
        (Stream.of(ASEC, ACSC, ACOTH, LI).anyMatch(call::is) ? Stream.of(u) : denominators(u))
            .forEach(this::includeFactors);
        critical.add(Sum.difference(u, ONE));
        critical.add(Sum.difference(u, MINUS_ONE));
      }
      case LAMBERT_W -> critical.add(new Sum(List.of(u, EXP.of(MINUS_ONE))));
      default -> {}
    }
  }

  private void includeFactors(Expr node) {
    if (node instanceof Product) {
      node.parts().forEach(this::includeFactors);
    } else if (node instanceof Power) {
      includeFactors(node.base());
    } else if (!node.is(EXP) && !node.is(ABS)) {
      critical.add(node);
    }
  }

  /**
   * The breakpoints along one symbol, ascending; if there are many, those near the centre and the
   * outermost.
   */
  public List<Double> along(Symbol symbol, Point point, double centre) {
    List<Double> places =
        criticalAlong(symbol, point)
            .flatMap(expression -> zeros(expression, symbol, point, centre))
            .sorted()
            .toList();
    List<Double> distinct = new ArrayList<>();
    for (double place : places) {
      if (distinct.isEmpty()
          || place - distinct.get(distinct.size() - 1) > 1e-13 * Math.abs(place) + 1e-25) {
        distinct.add(place);
      }
    }
    return distinct;
  }

  private Stream<Expr> criticalAlong(Symbol symbol, Point point) {
    return critical.stream()
        .filter(
            expression ->
                expression.has(symbol)
                    && expression.symbols().stream()
                        .allMatch(
                            other -> other.equals(symbol) || point.values().containsKey(other)))
        .limit(MOST_CRITICAL);
  }

  private Stream<Double> zeros(Expr expression, Symbol symbol, Point point, double centre) {
    if (expression.equals(symbol)) {
      return Stream.of(0.0);
    }
    return LinearInUnknown.of(expression, symbol)
        .map(
            line ->
                Stream.of(setting.estimate(line.zero(), symbol, point).applyAsDouble(0) + 0.0)
                    .filter(Double::isFinite))
        .orElseGet(() -> searched(expression, symbol, point, centre).limit(MOST_PLACES / 2));
  }

  /**
   * Each value of an integral or a sum is costly, so its zeros are looked for only nearby, and not
   * at all if it is nested. Where its estimate gives out, nothing has been seen to happen.
   */
  private Stream<Double> searched(Expr expression, Symbol symbol, Point point, double centre) {
    DoubleUnaryOperator f = setting.estimate(expression, symbol, point);
    if (!expression.anyMatch(Binding::binds)) {
      return Zeros.withTouches(f, centre).stream();
    } else if (expression.anyMatch(
        node -> Binding.binds(node) && node.parts().get(0).anyMatch(Binding::binds))) {
      return Stream.empty();
    }
    DoubleUnaryOperator near =
        x -> Math.abs(x - centre) < REACH_OF_INTEGRALS ? f.applyAsDouble(x) : Double.NaN;
    return Zeros.withTouches(near, centre).stream()
        .filter(x -> !Double.isNaN(near.applyAsDouble(x - 1e-3) + near.applyAsDouble(x + 1e-3)));
  }

  /** The same breakpoints along the variable, yet to be located, from the centre outwards. */
  public List<Place> guesses(Point point, double centre) {
    return criticalAlong(setting.x, point)
        .flatMap(
            expression ->
                zeros(expression, setting.x, point, centre)
                    .map(x -> new Place(setting, expression, point.with(setting.x, x))))
        .sorted(
            Comparator.comparingDouble(place -> Math.abs(place.x().doubleValue() - centre - 1e-9)))
        .toList();
  }

  /** The zeros that lie beyond the nearest ones, unless they only repeat those. */
  public Stream<Place> passedOver(Point point, double centre) {
    return criticalAlong(setting.x, point)
        .filter(
            expression ->
                LinearInUnknown.of(expression, setting.x).isEmpty()
                    && !isPeriodic(expression.canonical()))
        .flatMap(
            expression ->
                searched(expression, setting.x, point, centre)
                    .skip(MOST_PLACES / 2)
                    .map(x -> new Place(setting, expression, point.with(setting.x, x))));
  }

  /**
   * Whether the variable stands only in circular functions, whose frequencies have rational ratios.
   */
  private boolean isPeriodic(Expr expression) {
    Map<Expr, Expr> blanks = new HashMap<>();
    Set<Expr> frequencies = new HashSet<>();
    for (Expr wave :
        expression.find(node -> node instanceof Call call && call.function().isCircular())) {
      Expr frequency = wave.parts().get(0).derivative(setting.x);
      if (!frequency.isZero() && !frequency.has(setting.x)) {
        blanks.put(wave, ONE);
        frequencies.add(frequency.withoutCoefficient());
      }
    }
    return frequencies.size() == 1 && !expression.substituteAsGiven(blanks).has(setting.x);
  }

  /** Whether balls show a change of sign that the search in doubles misses, as in x − 10⁴⁰⁰. */
  public boolean hasOneOutOfReach(Point point) {
    List<Place> found = guesses(point, 0);
    return criticalAlong(setting.x, point)
        .filter(
            expression ->
                found.stream()
                    .noneMatch(
                        guess ->
                            guess.critical().equals(expression)
                                && sign(expression, guess.wellBeside(1))
                                        * sign(expression, guess.wellBeside(-1))
                                    != 0
                                && guess.located().isPresent()))
        .anyMatch(
            expression -> changesSign(expression, point, 1) || changesSign(expression, point, -1));
  }

  private boolean changesSign(Expr expression, Point point, int side) {
    return IntStream.of(0, 40, 8192)
        .mapToObj(
            bits ->
                sign(
                    expression,
                    point.with(setting.x, Rational.of(BigInteger.valueOf(side).shiftLeft(bits)))))
        .toList()
        .containsAll(List.of(1, -1));
  }

  private int sign(Expr expression, Point point) {
    return setting
        .probe(point, Setting.Reach.NOWHERE, 0, at -> at.of(expression).value())
        .value()
        .re()
        .certainSign();
  }

  /** A place in each gap between the breakpoints along a symbol, and beyond the outer ones. */
  List<Double> gaps(Symbol symbol, Point point, SplittableRandom random) {
    double centre = symbol.equals(setting.x) ? setting.centre(interval, point) : 0;
    return gaps(along(symbol, point, centre), random);
  }

  static List<Double> gaps(List<Double> places, SplittableRandom random) {
    List<Double> gaps = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      double place = places.get(i);
      double step = Math.max(1, Math.abs(place) * 1e-3);
      if (i == 0) {
        gaps.add(place - step * random.nextDouble(0.2, 2));
      }
      gaps.add(
          place
              + (i + 1 < places.size()
                  ? (places.get(i + 1) - place) * random.nextDouble(0.15, 0.85)
                  : step * random.nextDouble(0.2, 2)));
    }
    return gaps;
  }
}
