package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Ball;
import dev.wronski.verify.generality.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the common zeros of some functions in a box, which may be unbounded, and misses none.
 *
 * <p>A part of the box is dropped if interval arithmetic shows that a function has no zero in it,
 * settled if {@link Krawczyk}'s test shows that it has exactly one, and else halved. With one
 * unknown, derivatives also settle the unbounded ends and multiple zeros at simple numbers. What is
 * left when the work is used up is reported as undecided.
 */
public final class BoxSearch {
  private static final int ROUGH_PRECISION = 64;
  private static final int MOST_CLUSTERS = 4;
  private static final int MOST_ZEROS = 50;
  private static final int MOST_DERIVATIVES = 7;
  private static final int LARGEST_DENOMINATOR = 12;

  /** A zero's enclosure must be narrower than 2 to this power. */
  private static final int WIDEST_ZERO = -150;

  /**
   * The zeros, in exact numbers or names of enclosures, and the parts that may hold more. If there
   * are more functions than unknowns, the surplus ones are only not seen to differ from zero.
   */
  public record Zeros(List<List<Expr>> points, List<List<Range>> undecided) {}

  private final List<Expr> functions;
  private final List<Symbol> unknowns;
  private final ExactSigns signs;
  private final Krawczyk krawczyk;

  private final List<Expr> derivatives = new ArrayList<>();
  private final List<List<Ball>> settled = new ArrayList<>();
  private final Set<List<Expr>> points = new LinkedHashSet<>();

  private BoxSearch(List<Expr> functions, List<Symbol> unknowns, ExactSigns signs) {
    this.functions = functions;
    this.unknowns = unknowns;
    this.signs = signs;
    EnclosedNumbers numbers = signs.numbers();
    this.krawczyk = new Krawczyk(functions.subList(0, unknowns.size()), unknowns, numbers);
    derivatives.add(functions.get(0));
  }

  /** Searches a box in at most so many parts. There are no fewer functions than unknowns. */
  public static Zeros of(
      List<Expr> functions,
      List<Symbol> unknowns,
      List<Range> box,
      int mostParts,
      ExactSigns signs) {
    BoxSearch search = new BoxSearch(functions, unknowns, signs);
    Deque<List<Range>> waiting = new ArrayDeque<>(List.of(box));
    List<List<Range>> undecided = new ArrayList<>();
    for (int count = 0; !waiting.isEmpty(); count++) {
      List<Range> part = waiting.removeFirst();
      boolean mayGoOn = count < mostParts && search.points.size() < MOST_ZEROS;
      if (search.isEmpty(part) || (mayGoOn && search.settles(part))) {
        continue;
      }
      List<List<Range>> halves = mayGoOn ? Boxes.halves(part) : List.of();
      waiting.addAll(halves);
      if (halves.isEmpty()) {
        undecided.add(part);
      }
    }
    List<List<Range>> clusters = Boxes.clusters(undecided);
    clusters.forEach(cluster -> search.simpleZero(cluster).ifPresent(search.points::add));
    return new Zeros(
        List.copyOf(search.points),
        clusters.size() <= MOST_CLUSTERS
            ? clusters
            : clusters.stream().reduce(Boxes::hull).stream().toList());
  }

  private Range range(Expr function, List<Range> box) {
    Map<Symbol, Range> values = new HashMap<>();
    IntStream.range(0, box.size()).forEach(i -> values.put(unknowns.get(i), box.get(i)));
    return signs.numbers().range(function, values);
  }

  private boolean isEmpty(List<Range> box) {
    return functions.stream().anyMatch(function -> !range(function, box).containsZero());
  }

  private boolean settles(List<Range> box) {
    if (!box.stream().allMatch(Range::isFinite)) {
      return box.size() == 1 && movesAwayFromZero(box.get(0));
    }
    return hasAtMostOneZero(box) || (box.size() == 1 && hasOnlyASimpleZero(box));
  }

  /** The box is widened, so that a zero on its edge lies inside. */
  private boolean hasAtMostOneZero(List<Range> box) {
    List<Range> wider =
        box.stream()
            .map(side -> side.plus(Range.of(-Boxes.width(side) / 8, Boxes.width(side) / 8)))
            .toList();
    if (!functions.stream()
        .allMatch(function -> range(function, wider).isSmooth() || isSpecial(function))) {
      return false;
    }
    List<Ball> balls =
        box.stream()
            .map(side -> Ball.exactly(side.middle()).widen(Ball.exactly(0.6 * Boxes.width(side))))
            .toList();
    List<Ball> image = krawczyk.image(balls, ROUGH_PRECISION).orElse(balls);
    if (IntStream.range(0, box.size()).anyMatch(i -> !image.get(i).overlaps(balls.get(i)))) {
      return true;
    } else if (!Krawczyk.isInside(image, balls)) {
      return false;
    }
    List<Ball> zero = krawczyk.refined(image);
    if (Krawczyk.width(zero) > WIDEST_ZERO) {
      return false;
    } else if (settled.stream().noneMatch(earlier -> Krawczyk.isInside(zero, earlier))) {
      points.add(
          simpleZero(zero.stream().map(Range::of).toList())
              .filter(point -> holds(zero, point))
              .orElseGet(() -> named(zero)));
    }
    settled.add(balls);
    return true;
  }

  /** Ranges know no special functions. Balls do, and refuse any box on which one is not smooth. */
  private static boolean isSpecial(Expr function) {
    return function.anyMatch(
            node -> node instanceof Call call && call.function().compareTo(Function.ERF) > 0)
        && !function.anyMatch(node -> node instanceof Call call && call.function().jumps());
  }

  private boolean holds(List<Ball> box, List<Expr> point) {
    return IntStream.range(0, box.size())
        .allMatch(i -> signs.numbers().value(point.get(i)).orElseThrow().re().overlaps(box.get(i)));
  }

  private List<Expr> named(List<Ball> zero) {
    return IntStream.range(0, zero.size())
        .<Expr>mapToObj(i -> signs.numbers().name(unknowns.get(i), zero.get(i)))
        .toList();
  }

  private Expr derivative(int order) {
    while (derivatives.size() <= order) {
      derivatives.add(derivatives.get(derivatives.size() - 1).derivative(unknowns.get(0)));
    }
    return derivatives.get(order);
  }

  /**
   * Whether f and its derivatives up to some order all point away from zero at the start of a
   * half-line, and the last does so all along it.
   */
  private boolean movesAwayFromZero(Range tail) {
    int outwards = Double.isFinite(tail.low()) ? 1 : -1;
    double start = outwards > 0 ? tail.low() : tail.high();
    if (!Double.isFinite(start) || !range(derivative(0), List.of(tail)).isSmooth()) {
      return false;
    }
    int wanted = sign(range(derivative(0), List.of(Range.of(start))));
    for (int order = 1; order <= MOST_DERIVATIVES / 2 && wanted != 0; order++) {
      wanted *= outwards;
      if (sign(range(derivative(order), List.of(tail))) == wanted) {
        return true;
      } else if (sign(range(derivative(order), List.of(Range.of(start)))) != wanted) {
        return false;
      }
    }
    return false;
  }

  private static int sign(Range range) {
    return range.low() > 0 ? 1 : range.high() < 0 ? -1 : 0;
  }

  /**
   * By Taylor's theorem, a zero of order k is the only one where the k-th derivative has none. It
   * may lie beside the interval, since f is small for a long way around it.
   */
  private boolean hasOnlyASimpleZero(List<Range> box) {
    Range side = box.get(0);
    List<Range> around =
        List.of(side.plus(Range.of(-2 * Boxes.width(side), 2 * Boxes.width(side))));
    Optional<List<Expr>> zero =
        Boxes.width(side) < 1 && range(derivative(0), around).isSmooth()
            ? simpleZero(around)
            : Optional.empty();
    for (int order = 1; zero.isPresent() && order <= MOST_DERIVATIVES; order++) {
      if (!vanishes(derivative(order), zero.get())) {
        boolean isAlone = order > 1 && !range(derivative(order), around).containsZero();
        if (isAlone) {
          points.add(zero.get());
        }
        return isAlone;
      }
    }
    return false;
  }

  /** A zero in the box whose coordinates are simple fractions, or such multiples of π. */
  private Optional<List<Expr>> simpleZero(List<Range> box) {
    List<Expr> point = box.stream().flatMap(side -> simpleNumber(side).stream()).toList();
    return point.size() == box.size()
            && functions.stream().allMatch(function -> vanishes(function, point))
        ? Optional.of(point)
        : Optional.empty();
  }

  private static Optional<Expr> simpleNumber(Range side) {
    for (int denominator = 1;
        side.isFinite() && denominator <= LARGEST_DENOMINATOR;
        denominator++) {
      for (Expr unit : List.of(Rational.of(1, denominator), Constant.PI.over(denominator))) {
        Expr number = unit.times(Math.round(side.middle() / Signs.roughly(unit)));
        if (side.low() <= Signs.roughly(number) && Signs.roughly(number) <= side.high()) {
          return Optional.of(number);
        }
      }
    }
    return Optional.empty();
  }

  private boolean vanishes(Expr function, List<Expr> point) {
    Map<Symbol, Expr> values = new HashMap<>();
    IntStream.range(0, point.size()).forEach(i -> values.put(unknowns.get(i), point.get(i)));
    try {
      return signs.isZero(signs.at(function, values));
    } catch (UndefinedException | OpenSignException notShown) {
      return false;
    }
  }
}
