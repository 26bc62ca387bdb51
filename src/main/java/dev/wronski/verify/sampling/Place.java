package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A value of the variable at which an expression has a zero or a pole. Doubles suggest where it is,
 * and balls then locate it to any number of bits.
 *
 * @param point the values of the letters, with the variable at the place
 */
public record Place(Setting setting, Expr critical, Point point) {

  private static final int MOST_STEPS = 20;
  private static final int LONGEST_SHOWN = 20;

  /** A zero of multiplicity m needs m times the bits that it is located to. */
  public static final int MULTIPLICITY = 8;

  public Rational x() {
    return point.get(setting.x);
  }

  public Optional<Place> located() {
    return located(setting.placeBits());
  }

  /**
   * The place to so many binary places; empty if there is none near. This is Newton's method for
   * u/u', whose zeros are simple whatever the multiplicity of those of u.
   */
  public Optional<Place> located(int bits) {
    Place current = this;
    int precision = bits + 64 + x().floor().bitLength();
    boolean isSimple = true;
    for (int i = 0; i < MOST_STEPS; i++) {
      Evaluation at = setting.at(current.point, 3, precision, Reach.NOWHERE);
      List<Ball> u;
      try {
        u = at.of(critical).jet(2, precision).stream().map(Complex::re).toList();
      } catch (NotRealException | IndeterminateException noValue) {
        // The last step has landed on a pole, or on the edge of the expression's domain.
        return Optional.of(current);
      }
      Ball divisor =
          u.get(1)
              .multiply(u.get(1), precision)
              .subtract(u.get(0).multiply(u.get(2), precision), precision);
      if (u.get(0).containsZero() || divisor.containsZero()) {
        if (!isSimple
            || u.get(0).isExactZero()
            || (!u.get(1).containsZero() && u.get(0).magnitude() < u.get(1).magnitude() - bits)) {
          return Optional.of(current).filter(unused -> u.get(0).containsZero());
        }
        isSimple = false;
        precision *= MULTIPLICITY;
        continue;
      }
      Ball x = at.of(setting.x).value().re();
      Ball step = u.get(0).multiply(u.get(1), precision).divide(divisor, precision);
      if (u.get(1).containsZero() || step.magnitude() > Math.max(0, x.magnitude()) - 4) {
        return Optional.empty();
      }
      current =
          new Place(
              setting,
              critical,
              point.with(setting.x, Point.nearest(x.subtract(step, precision), bits)));
      if (step.magnitude() < -bits) {
        return Optional.of(current);
      }
    }
    return Optional.empty();
  }

  /** As in "x = π/2", or "x ≈ 1.5 (for C = 2)" with the letters on which the place depends. */
  public Sentence inWords() {
    Optional<Expr> exact = exactly();
    if (exact.isPresent()) {
      return Sentence.of("{}", new Equation(setting.x, exact.get()));
    }
    Sentence place = Sentence.of("{} ≈ {}", setting.x, Numbers.about(Complex.of(x(), 64)));
    List<Symbol> letters =
        critical.symbols().stream()
            .filter(symbol -> !symbol.equals(setting.x) && !x().isZero())
            .toList();
    return letters.isEmpty()
        ? place
        : Sentence.of("{} (for {})", place, Numbers.describe(point.rounded(4), letters));
  }

  /** A short exact zero that lies here, if algebra finds one. */
  private Optional<Expr> exactly() {
    try {
      return Isolation.solveNear(critical.canonical(), setting.x).stream()
          .filter(zero -> !setting.problem.varies(zero))
          .filter(
              zero ->
                  IntStream.of(1, -1)
                      .allMatch(side -> setting.compare(setting.x, zero, justBeside(side)) == side))
          .map(Simplifier::exactly)
          .filter(zero -> Simplifier.length(zero) <= LONGEST_SHOWN)
          .findFirst();
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return Optional.empty();
    }
  }

  /** The nearest point to a side that is told from the place. */
  public Point justBeside(int side) {
    return point.beside(setting.x, side, setting.placeBits() / 2);
  }

  /** A point that is further to a side of the place than a guess can be off. */
  public Point wellBeside(int side) {
    double x = x().doubleValue();
    return point.with(setting.x, x().add(Point.exact(side * 1e-4 * Math.max(1, Math.abs(x)))));
  }

  /** Whether it lies at or beyond a value of the variable, for one who walks towards a side. */
  public boolean isPast(Rational other, int side) {
    return justBeside(side).get(setting.x).compareTo(other) * side > 0;
  }
}
