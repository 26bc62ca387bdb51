package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence.Formula;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Where one piece of an answer is claimed to hold: an interval of the variable, and the values that
 * the letters may take. Doubles only propose points. Whether a point belongs is decided in balls,
 * so a point on the boundary is never used.
 *
 * @param constants those of the whole answer, so that all its pieces draw the same values
 * @param premises the problem's assumptions, and the order of the answer's junctions in the range
 */
public record Domain(
    Setting setting, List<Symbol> constants, List<Formula> premises, Interval interval) {
  private static final int MOST_REDRAWS = 400;

  /**
   * The seeded values of the letters for one round, changed until they meet the premises.
   *
   * @throws LimitExceededException if no such values are found
   */
  public Point draw(int round) {
    Point point = setting.draw(constants, round);
    SplittableRandom random = new SplittableRandom(3000 + round);
    for (int tries = 0; tries < MOST_REDRAWS; tries++) {
      Optional<Formula> broken = firstBroken(point);
      if (broken.isEmpty()) {
        return point;
      }
      point = redrawn(point, broken.get().sides(), random);
    }
    throw new LimitExceededException(
        "no values were found that meet the assumptions and put its pieces in order in the range");
  }

  /**
   * Moves the letters of an inequality near zero or near one of its sides, as for 5 &lt; k &lt;
   * 5.1.
   */
  private Point redrawn(Point point, List<Expr> sides, SplittableRandom random) {
    Point moved = point;
    for (Symbol letter : new Tuple(sides).symbols()) {
      double side = setting.estimate(sides.get(random.nextInt(sides.size())), point);
      double centre = random.nextBoolean() && Double.isFinite(side) ? side : 0;
      double offset =
          Math.max(1, 1e-3 * Math.abs(centre)) * StrictMath.pow(10, random.nextDouble(-2, 1.5));
      moved = moved.with(letter, centre + (random.nextBoolean() ? offset : -offset));
    }
    return moved;
  }

  /** The point at an exact place, to more digits than tell it from any other junction. */
  public Optional<Point> at(Expr place, Point drawn) {
    int bits = setting.placeBits() + 4 * longestNumber(new Tuple(interval.ends()));
    try {
      Ball value = setting.at(drawn, 1, 2 * bits, Setting.Reach.NOWHERE).of(place).value().re();
      return Optional.of(drawn.with(setting.x, Point.nearest(value, bits)));
    } catch (NotRealException | IndeterminateException noValue) {
      return Optional.empty();
    }
  }

  private static int longestNumber(Expr formula) {
    return formula.find(Rational.class::isInstance).stream()
        .mapToInt(number -> ((Rational) number).bitLength())
        .max()
        .orElse(0);
  }

  /** Whether the point certainly lies inside the interval and meets the premises. */
  public boolean contains(Point point) {
    return admits(point) && holds(interval.around(List.of(setting.x)), point);
  }

  /** Whether the values of the letters certainly meet the premises. */
  public boolean admits(Point point) {
    return firstBroken(point).isEmpty();
  }

  private Optional<Formula> firstBroken(Point point) {
    for (Formula premise : premises) {
      if (!holds(premise, point)) {
        return Optional.of(premise);
      }
    }
    return Optional.empty();
  }

  private boolean holds(Formula chain, Point point) {
    for (int i = 1; i < chain.sides().size(); i++) {
      int rise = setting.compare(chain.sides().get(i), chain.sides().get(i - 1), point);
      boolean met =
          switch (chain.relation()) {
            case LESS, AT_MOST -> rise > 0;
            case GREATER, AT_LEAST -> rise < 0;
            case UNEQUAL -> rise != 0;
            case EQUAL, ABOUT, DECIMAL -> false;
          };
      if (!met) {
        return false;
      }
    }
    return true;
  }

  /**
   * Carries a place on the whole line into the interval. Its size becomes the distance from an end,
   * so that small places land next to the ends.
   */
  double inside(double place, Point drawn) {
    double[] ends =
        interval.ends().stream().mapToDouble(end -> setting.estimate(end, drawn)).toArray();
    double size = Math.abs(place);
    if (ends.length == 0 || !Double.isFinite(ends[0] + ends[ends.length - 1])) {
      return place;
    } else if (ends.length == 1) {
      return interval.from().isPresent() ? ends[0] + size : ends[0] - size;
    }
    double distance = (ends[1] - ends[0]) * size / (1 + size);
    return place > 0 ? ends[0] + distance : ends[1] - distance;
  }
}
