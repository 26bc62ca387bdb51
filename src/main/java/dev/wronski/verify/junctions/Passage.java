package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.CurveWalk;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Asks whether an implicit answer is a curve at the conditions' points, and whether one branch of
 * it passes through them all. x² + y² = 0 is a single point and |y| = y a half-plane, and no
 * function passes through both (0, 1) and (3/5, −4/5) on the unit circle.
 */
public final class Passage {
  private static final int MOST_BITS = 4096;
  private static final int MOST_HALVINGS = 6;
  private static final Finding.Holds HOLDS = Finding.Holds.of(Evidence.PROVED);

  private final ImplicitFamily family;
  private final Setting setting;
  private final Point drawn;

  /** The points (x, y) that the conditions give. */
  private final List<Spot> spots = new ArrayList<>();

  private record Spot(Expr x, Expr y) {
    Sentence text() {
      return Sentence.of("({}, {})", x, y);
    }
  }

  public Passage(ImplicitFamily family) {
    this.family = family;
    this.setting = family.setting;
    this.drawn = family.domain.draw(0);
    setting.problem.conditionValues().stream()
        .map(Condition.Value::point)
        .distinct()
        .forEach(
            x -> setting.problem.prescribed(family.y, x).ifPresent(y -> spots.add(new Spot(x, y))));
  }

  /**
   * A fault if the answer holds on a whole region, or at a condition's point but nowhere near it.
   */
  public Finding isCurve() {
    if (spots.isEmpty() && family.isLevelSet()) {
      return HOLDS;
    }
    List<Spot> places =
        spots.isEmpty()
            ? List.of(
                new Spot(Rational.of(5, 7), Rational.of(91, 11)),
                new Spot(Rational.of(-5, 7), Rational.of(-91, 11)))
            : spots;
    for (Spot spot : places) {
      if (CurveWalk.from(family, drawn, spot.x, spot.y).isPresent()
          || !relation(spot, 0, 0).is(Outcome.VANISHES)) {
        continue;
      }
      if (Stream.of(1, -1)
          .anyMatch(
              a ->
                  Stream.of(1, -1)
                      .anyMatch(
                          b -> relation(spot, a * 1.37e-6, b * 0.83e-6).is(Outcome.VANISHES)))) {
        return fault(
            Reason.NOT_A_SOLUTION,
            Sentence.of(
                "Your answer is true at all points of a whole region of the plane, so it does not"
                    + " define {} as a function of {}.",
                family.y,
                setting.x));
      } else if (!spots.isEmpty() && isIsolated(spot)) {
        return fault(
            Reason.NOT_A_SOLUTION,
            Sentence.of(
                "Your answer is true at the point {} but at no other point near it, so it does not"
                    + " define {} as a function of {}.",
                spot.text(),
                family.y,
                setting.x));
      }
    }
    return HOLDS;
  }

  /** Whether one branch joins the conditions' points, which are known to lie on the curve. */
  public Finding joinsPoints() {
    for (Spot spot : spots) {
      if (relation(spot, 0, 1e-6).is(Outcome.VANISHES)
          || relation(spot, 0, -1e-6).is(Outcome.VANISHES)) {
        return new Finding.Open("at a condition's point it holds for any value of " + family.y);
      }
    }
    Finding.Holds sofar = HOLDS;
    for (int i = 1; i < spots.size(); i++) {
      Spot from = spots.get(i - 1);
      Spot to = spots.get(i);
      Finding finding =
          follow(from, to)
              .or(() -> follow(to, from))
              .or(() -> fromMiddle(from, to))
              .orElseGet(
                  () ->
                      new Finding.Open(
                          "its curve could not be followed from one condition's point to the"
                              + " next"));
      if (!(finding instanceof Finding.Holds holds)) {
        return finding;
      }
      sofar = sofar.and(holds);
    }
    return sofar;
  }

  /** Empty if the branch through one point cannot be followed as far as the other. */
  private Optional<Finding> follow(Spot from, Spot to) {
    Optional<CurveWalk> branch = CurveWalk.from(family, drawn, from.x, from.y);
    if (branch.isPresent()
        && CurveWalk.from(family, drawn, to.x, to.y).isEmpty()
        && branch.get().closesIn(to.x, to.y)) {
      return Optional.of(Finding.Holds.of(Evidence.TESTED));
    }
    if (branch.isPresent() && branch.get().turnsVertical(to.x)) {
      return Optional.of(
          fault(
              Reason.CONDITION_FAILS,
              Sentence.of(
                  "The points {} and {} lie on different branches of your curve, and a solution is"
                      + " a single branch. The one through the first point becomes vertical before"
                      + " it reaches {}.",
                  from.text(),
                  to.text(),
                  new Equation(setting.x, to.x))));
    }
    return branch
        .flatMap(walk -> walk.heightAt(to.x))
        .map(
            height ->
                height.overlaps(letters(Setting.PRECISION).of(to.y).value().re())
                    ? HOLDS
                    : fault(
                        Reason.CONDITION_FAILS,
                        Sentence.of(
                            "The points {} and {} lie on different branches of your curve, and a"
                                + " solution is a single branch. The one through the first point"
                                + " has {} ≈ {} at {}.",
                            from.text(),
                            to.text(),
                            family.y,
                            Numbers.about(Complex.of(height)),
                            new Equation(setting.x, to.x))));
  }

  /** A half circle is vertical at both its ends, so the walk has to start between them. */
  private Optional<Finding> fromMiddle(Spot from, Spot to) {
    return family
        .pointsAt(
            drawn,
            (setting.estimate(from.x, drawn) + setting.estimate(to.x, drawn)) / 2,
            setting.estimate(from.y, drawn))
        .stream()
        .flatMap(point -> CurveWalk.from(family, point).stream())
        .filter(walk -> walk.closesIn(from.x, from.y) && walk.closesIn(to.x, to.y))
        .findFirst()
        .map(walk -> Finding.Holds.of(Evidence.TESTED));
  }

  /** Whether F has no zero on a tiny square around the point, so that no curve leaves it. */
  private boolean isIsolated(Spot spot) {
    Evaluation sizes = letters(Setting.PRECISION);
    family.typed().find(Rational.class::isInstance).forEach(sizes::of);
    int closeness = 32 + (int) Math.min(2 * sizes.scale().spread(), MOST_BITS / 4);
    Evaluation letters = letters(Setting.PRECISION + 8 * closeness);
    Ball radius = Ball.ONE.scaleByPowerOfTwo(-closeness);
    return Stream.of(radius, radius.negate())
        .allMatch(
            edge ->
                Stream.of(true, false)
                    .allMatch(
                        upright ->
                            hasNoZero(
                                (along, terms) -> {
                                  Series across = Series.constant(Complex.of(edge));
                                  return at(
                                      letters,
                                      shifted(letters, spot.x, upright ? across : along),
                                      shifted(letters, spot.y, upright ? along : across),
                                      terms);
                                },
                                Ball.ZERO,
                                radius,
                                0)));
  }

  /** Tests a segment by its plain enclosure, then by the mean value theorem, and then by halves. */
  private static boolean hasNoZero(
      BiFunction<Series, Integer, Series> f, Ball middle, Ball radius, int depth) {
    Complex segment = Complex.of(middle.widen(radius));
    try {
      if (!f.apply(Series.constant(segment), 1).value().containsZero()
          || !f.apply(Series.constant(Complex.of(middle)), 1)
              .value()
              .re()
              .widen(
                  f.apply(Series.variable(segment), 2)
                      .coefficient(1)
                      .re()
                      .multiply(radius, Setting.PRECISION))
              .containsZero()) {
        return true;
      }
    } catch (NotRealException | IndeterminateException noEnclosure) {
      // A shorter segment may have one.
    }
    Ball half = radius.scaleByPowerOfTwo(-1);
    return depth < MOST_HALVINGS
        && Stream.of(half, half.negate())
            .allMatch(shift -> hasNoZero(f, middle.add(shift, Setting.PRECISION), half, depth + 1));
  }

  /** The difference F(x, y) of the answer's sides, at an offset from a point. */
  private Probe relation(Spot spot, double right, double up) {
    return setting.probe(
        drawn,
        Reach.NOWHERE,
        MOST_BITS,
        letters ->
            at(
                    letters,
                    letters.of(Sum.difference(spot.x, Point.exact(-right))),
                    letters.of(Sum.difference(spot.y, Point.exact(-up))),
                    1)
                .value());
  }

  private Evaluation letters(int precision) {
    return setting.at(drawn, 1, precision, Reach.NOWHERE);
  }

  private static Series shifted(Evaluation letters, Expr centre, Series offset) {
    Complex value = offset.value().add(letters.of(centre).value(), letters.precision());
    return offset.coefficient(1).isExactZero() ? Series.constant(value) : Series.variable(value);
  }

  private Series at(Evaluation letters, Series x, Series y, int terms) {
    return letters.with(Map.of(setting.x, x, family.y, y), terms).of(family.typed());
  }

  private static Finding fault(Reason reason, Sentence sentence) {
    return new Finding.Fault(reason, Evidence.REFUTED, decimals -> List.of(sentence));
  }
}
