package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import java.util.ArrayList;
import java.util.List;

/**
 * A walk along the real axis through short binary fractions. Lengths are given as binary
 * logarithms, since they may be beyond the range of a double.
 */
public final class Path {
  static final int MOST_STEPS = 50_000;
  private static final int ROUGH = 64;
  private static final int SHORT_BITS = 24;

  private final Ball from;
  private final Ball to;
  private final int direction;
  private Ball position;
  private int steps;

  public Path(Ball from, Ball to) {
    this.from = from;
    this.to = to;
    this.position = from;
    this.direction = direction(from, to);
  }

  /** 1 if the way leads to the right, -1 if to the left, and 0 if the balls are equal. */
  public static int direction(Ball from, Ball to) {
    int direction = to.subtract(from, ROUGH).certainSign();
    if (direction == 0 && !from.equals(to)) {
      throw new IndeterminateException("two points cannot be told apart");
    }
    return direction;
  }

  public int direction() {
    return direction;
  }

  public Ball position() {
    return position;
  }

  public boolean isFinished() {
    return position.equals(to);
  }

  public double remaining() {
    return to.subtract(position, ROUGH).log2();
  }

  /** The point at most so far ahead: the end, or a fraction with few bits more than that needs. */
  public Ball ahead(double reach) {
    if (reach >= remaining()) {
      return to;
    }
    long whole = (long) Math.floor(reach);
    Ball start = direction < 0 ? position.negate() : position;
    int bits = ROUGH + Math.toIntExact(Math.max(whole, start.magnitude()) - whole);
    Ball end = start.add(length(reach), bits).floorTo(whole - 3);
    Ball next = direction < 0 ? end.negate() : end;
    if (next.subtract(position, ROUGH).certainSign() != direction) {
      throw new IndeterminateException("a step is shorter than the error of its start");
    }
    return to.subtract(next, ROUGH).certainSign() == direction ? next : to;
  }

  private static Ball length(double reach) {
    long whole = (long) Math.floor(reach);
    return Ball.exactly(StrictMath.pow(2, reach - (double) whole)).scaleByPowerOfTwo(whole);
  }

  /** All points that a step of this reach or less may pass, as one ball. */
  public Ball stretch(double reach) {
    Ball whole =
        reach >= remaining()
            ? to.subtract(position, ROUGH)
            : length(reach).multiply(Ball.of(direction), ROUGH);
    Ball half = whole.scaleByPowerOfTwo(-1);
    return position.add(half, Math.max(ROUGH, position.bitLength()) + ROUGH).widen(half);
  }

  public void moveTo(Ball next) {
    if (++steps > MOST_STEPS) {
      throw new LimitExceededException("it needs more than " + MOST_STEPS + " steps");
    }
    position = next;
  }

  /**
   * Whether steps this short mean that the walk is closing in on a singular point: they are smaller
   * by so many bits than both the way behind and the way ahead, or by twice as many than the way
   * behind alone.
   */
  public boolean stalls(double reach, int bits) {
    double behind = position.subtract(from, ROUGH).log2();
    return reach < Math.min(behind, remaining()) - bits || reach < behind - 2 * bits;
  }

  /** The position for a message, to the digits that steps of this length leave fixed. */
  public String place(double reach) {
    return steps > 0 && position.log2() < reach + 12 ? "0" : position.toDecimal(6);
  }

  /**
   * The points from a to b, with more between if an end is a long number. Towards such an end each
   * point has twice the bits of the last, so a step with long numbers needs few terms (the
   * bit-burst method).
   */
  static List<Ball> bitBurst(Ball a, Ball b, int precision) {
    List<Ball> points = new ArrayList<>(approach(a, b, precision));
    List<Ball> ending = approach(b, a, precision);
    for (int k = ending.size() - 1; k >= 0; k--) {
      points.add(ending.get(k));
    }
    return points;
  }

  /** The end, then ever shorter numbers near it on the side of the other point. */
  private static List<Ball> approach(Ball end, Ball other, int precision) {
    List<Ball> points = new ArrayList<>(List.of(end));
    Ball gap = other.subtract(end, ROUGH);
    long known = end.isExact() ? end.bitLength() : gap.magnitude() - end.error().magnitude();
    if (end.bitLength() > 8 * SHORT_BITS) {
      for (long bits = Math.min(known, precision) / 2; bits >= SHORT_BITS; bits /= 2) {
        long unit = gap.magnitude() - bits;
        Ball inwards = Ball.of(2L * gap.certainSign()).scaleByPowerOfTwo(unit);
        points.add(end.floorTo(unit).add(inwards, 2 * precision + end.bitLength()));
      }
    }
    return points;
  }
}
