package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Breakpoints;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Place;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The interval on which the solution that the conditions select exists. It runs from their points
 * across every corner, up to the first blow-up or singular point on each side. It is worked out
 * only when an answer fails somewhere, to see whether that counts.
 */
public final class Lifespan {
  private final Family family;
  private final Setting setting;
  private final Supplier<Linearisation> linearisation;

  /** The places that may end it, for each set of values of the letters. */
  private final Map<Point, List<Place>> places = new HashMap<>();

  private final Map<Place, Optional<Place>> located = new HashMap<>();
  private final Map<Point, Boolean> ends = new HashMap<>();

  public Lifespan(Family family) {
    this.family = family;
    this.setting = family.setting;
    this.linearisation = new Once<>(() -> new Linearisation(setting));
  }

  /**
   * Whether the answer must hold at the point. The points of an implicit one are found by a walk.
   */
  public boolean contains(Point point) {
    if (!family.isAskedAt(point)) {
      return false;
    }
    if (!family.isLocal() || !(family instanceof ExplicitFamily formulas)) {
      return true;
    }
    Point letters = new Point(point.with(setting.x, Rational.ZERO).values(), false);
    return onTheWay(
            places.computeIfAbsent(
                letters, key -> formulas.singularities().guesses(key, start(key))),
            point)
        .noneMatch(
            place ->
                ends.computeIfAbsent(
                    place.point(),
                    key -> crossing(place).towards(side(point)) == Crossing.Plain.ENDS));
  }

  /**
   * Whether the answer, followed from the start to the point, first stops solving the equation at a
   * corner that is no branch point of these roots and inverse functions. The corners of an implicit
   * answer are left to {@link Corners}.
   *
   * @throws LimitExceededException if it stops past a corner that the search has missed
   */
  public boolean failsAtPlainCorner(List<Expr> functions, Expr residual, Point point) {
    int side = side(point);
    if (!(family instanceof ExplicitFamily)) {
      return false;
    }
    List<Expr> critical =
        Breakpoints.criticalParts(setting, new Tuple(functions)).stream()
            .filter(part -> part.anyMatch(setting.problem::isUnknown))
            .toList();
    Point letters = new Point(point.with(setting.x, Rational.ZERO).values(), false);
    Expr start = setting.conditionPoints().get(0);
    List<Place> passed =
        upTo(
                family.breakpoints().guesses(letters, start(letters)),
                point,
                beside -> setting.compare(setting.x, start, beside) == side)
            .toList();
    Optional<Crossing> first =
        passed.stream()
            .map(this::crossing)
            .filter(there -> !there.vanishesBeside(residual, side))
            .findFirst()
            .filter(there -> there.vanishesBeside(residual, -side));
    if (first.isEmpty()
        && missesCorner(passed, residual, point)
        && holdsBeside(residual, start, letters, side)) {
      throw new LimitExceededException(
          "it stops solving the equation at a place that could not be found, and that may or may"
              + " not be a branch point");
    }
    return first.filter(there -> there.keepsClearOfZero(critical, side)).isPresent();
  }

  /** Whether what makes a corner changes its sign on the way to the point, at no place found. */
  private boolean missesCorner(List<Place> found, Expr residual, Point point) {
    Map<Symbol, Expr> atStart = Map.of(setting.x, setting.conditionPoints().get(0));
    Expr bends =
        new Tuple(List.copyOf(new Tuple(List.of(family.typed(), residual)).find(Family::mayBend)));
    return Breakpoints.criticalParts(setting, bends).stream()
        .filter(part -> !part.anyMatch(setting.problem::isUnknown))
        .filter(part -> found.stream().noneMatch(place -> place.critical().equals(part)))
        .anyMatch(
            part ->
                setting.compare(part, Rational.ZERO, point)
                        * setting.compare(part.substituteAsGiven(atStart), Rational.ZERO, point)
                    < 0);
  }

  private boolean holdsBeside(Expr residual, Expr start, Point letters, int side) {
    return family
        .domain
        .at(start, letters)
        .map(there -> new Place(setting, Sum.difference(setting.x, start), there))
        .filter(there -> crossing(there).vanishesBeside(residual, side))
        .isPresent();
  }

  /** The fault of an answer that is infinite between two of the conditions' points. */
  public Optional<Finding> blowUpBetweenPoints() {
    if (!(family instanceof ExplicitFamily formulas)) {
      return Optional.empty();
    }
    Point drawn = family.domain.draw(0);
    return formulas.singularities().guesses(drawn, start(drawn)).stream()
        .flatMap(guess -> guess.located().stream())
        .filter(
            place ->
                family.domain.contains(place.point())
                    && Stream.of(1, -1)
                        .noneMatch(side -> setting.isBeyond(place.justBeside(side), side)))
        .filter(
            place ->
                setting.problem.unknowns().stream()
                    .map(GeneralProblem.Unknown::symbol)
                    .anyMatch(crossing(place)::isPoleOf))
        .findFirst()
        .map(
            place ->
                new Finding.Fault(
                    Reason.NOT_A_SOLUTION,
                    Evidence.TESTED,
                    decimals ->
                        List.of(
                            Sentence.of(
                                "Your answer grows without bound near {}. A solution must exist on"
                                    + " the whole interval between the points of the conditions.",
                                place.inWords()))));
  }

  /** Those of the places that lie beyond the conditions' points and short of this one. */
  private Stream<Place> onTheWay(List<Place> all, Point point) {
    int side = side(point);
    return upTo(all, point, beside -> setting.isBeyond(beside, side))
        .filter(place -> setting.isBeyond(place.justBeside(-side), side));
  }

  /** Those of the places, located, that lie short of the point and whose far side counts. */
  private Stream<Place> upTo(List<Place> all, Point point, Predicate<Point> counts) {
    int side = side(point);
    return all.stream()
        .filter(
            guess ->
                guess.wellBeside(-side).get(setting.x).compareTo(point.get(setting.x)) * side < 0
                    && counts.test(guess.wellBeside(side)))
        .flatMap(guess -> located.computeIfAbsent(guess, key -> key.located()).stream())
        .filter(
            place ->
                !place.isPast(point.get(setting.x), side) && counts.test(place.justBeside(side)));
  }

  /** The side of the first condition's point on which this one lies. */
  int side(Point point) {
    return setting.compare(setting.x, setting.conditionPoints().get(0), point) < 0 ? -1 : 1;
  }

  /** Roughly where a search for breakpoints starts. */
  double start(Point drawn) {
    double start =
        family.isLocal()
            ? setting.estimate(setting.conditionPoints().get(0), drawn)
            : setting.centre(family.domain.interval(), drawn);
    return Double.isFinite(start) ? start : 0;
  }

  Crossing crossing(Place place) {
    return new Crossing(family, linearisation.get(), place);
  }
}
