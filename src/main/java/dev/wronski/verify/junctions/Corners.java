package dev.wronski.verify.junctions;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.junctions.Crossing.Plain;
import dev.wronski.verify.sampling.Breakpoints;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Place;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where an answer jumps, or has a corner, at a point where the equation is regular. A|sin x|
 * + B cos x satisfies y'' + y = 0 on each side of 0, yet is no solution there. With conditions, its
 * formula may not break off at such a point either.
 */
public final class Corners {

  private final Family family;
  private final Setting setting;
  private final Lifespan lifespan;
  private final Set<Point> seen = new HashSet<>();

  /** The sides of the conditions on which the solution has been seen to end. */
  private final Set<Integer> ended = new HashSet<>();

  private Corners(Family family) {
    this.family = family;
    this.setting = family.setting;
    this.lifespan = new Lifespan(family);
  }

  /** Tests a piece whose residual has been seen to vanish, with this evidence. */
  public static Finding test(Family family, Evidence residual) {
    Corners corners = new Corners(family);
    Finding finding = corners.nearest();
    return finding instanceof Finding.Holds holds
            && corners.passesOverCorner(residual, holds.evidence())
        ? new Finding.Open(
            "it or the equation changes its formula at too many points to follow it across them"
                + " all")
        : finding;
  }

  /**
   * Whether the search stopped short of a place that counts. A proved residual leaves only the
   * corners of the answer's own signs in doubt, and only if it was seen to cross one.
   */
  private boolean passesOverCorner(Evidence residual, Evidence crossings) {
    Set<Expr> nodes = suspects(family.typed(), false);
    if (residual == Evidence.PROVED) {
      nodes.removeIf(node -> crossings == Evidence.PROVED || !Family.takesSign(node));
    } else if (family instanceof ExplicitFamily formulas) {
      // Past a zero of a root of the unknown, the answer may be on another branch anyway.
      for (Equation equation : setting.problem.equations()) {
        equation
            .difference()
            .find(
                node ->
                    Family.takesSign(node)
                        || (Family.mayBend(node) && !node.anyMatch(setting.problem::isUnknown)))
            .forEach(node -> nodes.add(formulas.inserted(node)));
      }
    }
    nodes.removeIf(node -> !Family.mayBend(node));
    if (nodes.isEmpty()) {
      return false;
    }
    Point drawn = family.domain.draw(0);
    return new Breakpoints(setting, new Tuple(List.copyOf(nodes)), Interval.WHOLE_LINE)
        .passedOver(drawn, lifespan.start(drawn))
        .anyMatch(
            place ->
                !isOutside(place.wellBeside(1))
                    && !isOutside(place.wellBeside(-1))
                    && lifespan.contains(place.point()));
  }

  private Finding nearest() {
    Set<Expr> nodes = suspects(family.typed(), false);
    if (nodes.isEmpty()) {
      return Finding.Holds.of(Evidence.PROVED);
    }
    Breakpoints breakpoints =
        new Breakpoints(family.setting, new Tuple(List.copyOf(nodes)), Interval.WHOLE_LINE);
    Finding finding = Finding.Holds.of(Evidence.PROVED);
    // The letters take both signs, since a corner may be there for one only.
    for (Point drawn : Stream.of(0, 1).map(family.domain::draw).distinct().toList()) {
      ended.clear();
      for (Place guess : breakpoints.guesses(drawn, lifespan.start(drawn))) {
        Optional<Finding> there = locate(guess).flatMap(this::at);
        if (there.isPresent() && there.get() instanceof Finding.Fault) {
          return there.get();
        } else if (finding instanceof Finding.Holds) {
          finding = there.orElse(finding);
        }
      }
    }
    return finding instanceof Finding.Holds && bendsOutOfReach()
        ? new Finding.Open("its formula changes at a point that is too far out to be found")
        : finding;
  }

  private boolean bendsOutOfReach() {
    Set<Expr> signs = suspects(family.typed(), false);
    signs.removeIf(node -> !Family.takesSign(node));
    return ended.size() < 2
        && family.domain.interval().ends().size() < 2
        && (setting.asksBeyond(1) || setting.asksBeyond(-1))
        && new Breakpoints(setting, new Tuple(List.copyOf(signs)), Interval.WHOLE_LINE)
            .hasOneOutOfReach(family.domain.draw(0));
  }

  /** The place, if it is new and the problem asks about both its sides. */
  private Optional<Place> locate(Place guess) {
    if (family.isLocal()
        && ended.stream().anyMatch(side -> setting.isBeyond(guess.wellBeside(-side), side))) {
      return Optional.empty();
    }
    // Most roots have their zeros at the edge of the domain, which takes little precision to see.
    List<Integer> inner = !mustGoOn() ? List.of(1, -1) : List.of(-lifespan.side(guess.point()));
    if (inner.stream()
        .anyMatch(
            side ->
                isOutside(guess.wellBeside(side))
                    && isOutside(guess.point().beside(setting.x, side, 40)))) {
      return Optional.empty();
    }
    return guess
        .located()
        .filter(place -> seen.add(place.point()))
        .filter(
            place -> IntStream.of(1, -1).allMatch(side -> family.isAskedAt(place.justBeside(side))))
        .flatMap(this::onCurve);
  }

  private boolean isOutside(Point point) {
    List<Expr> parts =
        suspects(family.typed(), false).stream()
            .filter(node -> !node.anyMatch(setting.problem::isUnknown))
            .toList();
    return parts.stream()
        .anyMatch(
            part ->
                setting
                    .probe(point, Setting.Reach.NOWHERE, 0, at -> at.of(part).value())
                    .is(Probe.Outcome.NOT_REAL));
  }

  /** The parts that may bend or break off. ln|u| does neither, unless it stands in an exponent. */
  private Set<Expr> suspects(Expr node, boolean inExponent) {
    Set<Expr> found = new LinkedHashSet<>();
    if (Binding.binds(node)) {
      return found; // its parts have no values of their own
    }
    boolean hasBars = !inExponent && node.is(LOG) && node.parts().get(0).is(ABS);
    // The residual check has made sure that a root of an integral or a sum does not bend.
    if (!hasBars
        && !node.anyMatch(Binding::binds)
        && node.has(setting.x)
        && (Family.mayBend(node)
            || (inExponent && node.is(LOG))
            || (mustGoOn() && Stream.of(LOG, ATAN, ATANH, ACOTH).anyMatch(node::is)))) {
      found.add(node);
    }
    boolean raises = inExponent || node.is(EXP) || Breakpoints.isRoot(node);
    (hasBars ? node.parts().get(0) : node)
        .parts()
        .forEach(part -> found.addAll(suspects(part, raises)));
    return found;
  }

  /** Whether the formula must have a value wherever the solution exists. */
  private boolean mustGoOn() {
    return family.isLocal() && family instanceof ExplicitFamily;
  }

  /**
   * The place with a height for an implicit answer: that of the conditions' branch, if it comes
   * there.
   */
  private Optional<Place> onCurve(Place place) {
    if (!(family instanceof ImplicitFamily curves)) {
      return Optional.of(place);
    }
    double x = place.x().doubleValue();
    double margin = 1e-6 * Math.max(1, Math.abs(x));
    Optional<Point> near =
        family.isLocal()
            ? curves
                .walk(place.point())
                .map(branch -> branch.nearest(place.x()))
                .filter(end -> Math.abs(end.get(setting.x).doubleValue() - x) < margin)
                .or(() -> atStart(curves, place))
            : curves.pointsAt(place.point(), x - margin, 1).stream().findFirst();
    if (near.isEmpty()) {
      endAt(place);
    }
    return near.map(
        point -> new Place(setting, place.critical(), point.with(setting.x, place.x())));
  }

  /** No walk sets out from a corner, but the condition gives the height there. */
  private Optional<Point> atStart(ImplicitFamily curves, Place place) {
    Expr start = setting.conditionPoints().get(0);
    Expr rise = curves.typed().canonical().derivative(curves.y);
    return setting
        .problem
        .prescribed(curves.y, start)
        .filter(
            height ->
                IntStream.of(1, -1)
                    .allMatch(
                        side -> setting.compare(setting.x, start, place.justBeside(side)) == side))
        .filter(
            height ->
                setting.compare(
                        rise.substituteAsGiven(Map.of(setting.x, start, curves.y, height)),
                        Rational.ZERO,
                        place.point())
                    != 0)
        .map(height -> place.point().with(curves.y, setting.estimate(height, place.point())));
  }

  private void endAt(Place place) {
    IntStream.of(1, -1)
        .filter(side -> family.isLocal() && setting.isBeyond(place.justBeside(-side), side))
        .forEach(ended::add);
  }

  /** The finding at one place; empty if it does not count. */
  private Optional<Finding> at(Place place) {
    Crossing crossing = lifespan.crossing(place);
    int side = family.isLocal() ? lifespan.side(place.point()) : 1;
    Crossing.Event event = crossing.towards(side);
    if (event == Plain.PASSES) {
      // A formula with conditions has been followed from its start, and may be past a branch point.
      if (!mustGoOn() && crossing.switchesBranch()) {
        return fault(
            Sentence.of(
                "Your answer changes its formula at {}, and satisfies the equation on one side of"
                    + " that point only.",
                place.inWords()));
      }
      return Optional.of(Finding.Holds.of(Evidence.TESTED));
    } else if (event == Plain.ENDS) {
      endAt(place);
      return Optional.empty();
    } else if (((event == Plain.BREAKS_OFF || event == Plain.STOPS_BEING_REAL) && !mustGoOn())
        || !lifespan.contains(place.point())
        || tolerated().anyMatch(crossing::isPoleOf)) {
      return Optional.empty();
    }
    if (event == Plain.STOPS_BEING_REAL) {
      return Optional.of(
          new Finding.Open(
              "it is right as far as it is real, but its formula stops being real where the"
                  + " solution goes on, and markers differ on that; a simplified formula may hold"
                  + " throughout"));
    }
    Sentence where = place.inWords();
    if (event instanceof Crossing.Jump jump) {
      return fault(
          Sentence.of(
              "Your answer satisfies the {} on each side of {}, but {} jumps there by"
                  + " about {}, so it is not a solution across that point.",
              setting.problem.noun(),
              where,
              jump.function(),
              Numbers.about(jump.size())));
    }
    return event == Plain.UNCLEAR
        ? Optional.of(
            new Finding.Open("it could not be told whether it jumps where its formula changes"))
        : fault(
            Sentence.of(
                "Your answer satisfies the equation up to {}, where its formula breaks down. The"
                    + " solution goes on past that point, and your answer must hold there too.",
                where));
  }

  private static Optional<Finding> fault(Sentence sentence) {
    return Optional.of(
        new Finding.Fault(Reason.NOT_A_SOLUTION, Evidence.REFUTED, decimals -> List.of(sentence)));
  }

  /**
   * The arguments of the arctangents that may jump at a pole, as they do in the general solutions
   * of every book. A formula that is to meet conditions has wrong values past such a jump.
   */
  private Stream<Expr> tolerated() {
    // Books disagree on the arccotangent of a negative number.
    return family.typed().find(node -> node.is(ACOT) || (node.is(ATAN) && !mustGoOn())).stream()
        .map(
            node ->
                node.is(ACOT)
                    ? new Power(node.parts().get(0), Rational.MINUS_ONE)
                    : node.parts().get(0));
  }
}
