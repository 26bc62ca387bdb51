package dev.wronski.verify.residual;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One pass over seeded points, with what was seen at each. It ends at a counterexample, at the
 * first point that confirms an exact proof, or when the residual has vanished at enough points.
 */
final class Survey {
  static final int FULL_ROUNDS = 4;
  static final int ENOUGH_POINTS = 6;
  static final int MOST_BITS = 8192;
  private static final int ROUNDS_IN_VAIN = 6;
  private static final int MOST_ROUNDS = 32;
  private static final int FIRST_BITS = 1024;

  /** What the residual does at a point where the answer has a value. */
  enum Kind {
    /** The equation cannot be enclosed there, like √(y − x) along y = x. */
    ON_EDGE,
    /** No precision allowed tells it from zero. */
    BLURRED,
    HOLDS,
    /** It is not zero, but a convention of the textbooks leaves the point out. */
    EXCUSED,
    REFUTES
  }

  /** What was seen at a point, and the form of the residual that showed it. */
  record Sample(Point point, Kind kind, Expr residual, Reach reach) {}

  private enum Proof {
    UNTRIED,
    FOUND,
    NOT_FOUND
  }

  private final Residual residual;
  private final Family family;
  final boolean local;
  final Reach reach;
  private final List<Sample> samples = new ArrayList<>();
  private Proof proof = Proof.UNTRIED;

  private Survey(Residual residual, boolean local, Reach reach) {
    this.residual = residual;
    this.family = residual.family;
    this.local = local;
    this.reach = reach;
  }

  /** Surveys the solution through the conditions if it is local, and else the whole domain. */
  static Survey of(Residual residual, boolean local, Reach reach) {
    Survey survey = new Survey(residual, local, reach);
    int round = 0;
    while (round < MOST_ROUNDS && !survey.endsIn(round)) {
      round++;
    }
    if (survey.isProved()
        && !local
        && residual.family instanceof ImplicitFamily curves
        && !curves.domain.constants().isEmpty()
        && !curves.isLevelSet()) {
      curves.pointsOnEachCurve().forEach(survey::challengeProof);
    }
    return survey;
  }

  /** The proof solves for a constant, and so passes over a curve that does not move with it. */
  private void challengeProof(Point point) {
    Probe probe = family.probe(residual.expression, point, reach, 0);
    if (probe.is(Outcome.DIFFERS)
        && failure(point, residual.expression, probe).kind == Kind.REFUTES) {
      samples.add(new Sample(point, Kind.REFUTES, residual.expression, reach));
      proof = Proof.NOT_FOUND;
    }
  }

  private boolean endsIn(int round) {
    int bits = round < FULL_ROUNDS ? FIRST_BITS : MOST_BITS;
    return (local ? Sampling.nearConditions(family, round) : Sampling.everywhere(family, round))
            .anyMatch(point -> settles(point, bits))
        || isEnough(round + 1, points(Kind.HOLDS).size(), local && !foundValues());
  }

  /**
   * Whether sampling may stop after so many rounds.
   *
   * @param mayGiveUp whether nothing has been real so far, and there is somewhere else to look
   */
  static boolean isEnough(int rounds, int held, boolean mayGiveUp) {
    return (rounds >= FULL_ROUNDS && held >= ENOUGH_POINTS)
        || (mayGiveUp && rounds >= ROUNDS_IN_VAIN);
  }

  /** Whether the answer and the equation both had a value at some point. */
  boolean foundValues() {
    return samples.stream().anyMatch(sample -> sample.kind != Kind.ON_EDGE);
  }

  boolean isProved() {
    return proof == Proof.FOUND;
  }

  Optional<Sample> first(Kind kind) {
    return samples.stream().filter(sample -> sample.kind == kind).findFirst();
  }

  List<Point> points(Kind kind) {
    return samples.stream().filter(sample -> sample.kind == kind).map(Sample::point).toList();
  }

  /**
   * A failure next to the start, for initial values with which the answer holds on neither side of
   * it. (x + a)² starts off the principal branch of y' = 2√y if a &lt; 0.
   */
  Optional<Sample> offBranchAtStart() {
    if (family.setting.initialValues.isEmpty() || residual.branches.functions().isEmpty()) {
      return Optional.empty();
    }
    Map<List<Rational>, List<Sample>> byLetters = new LinkedHashMap<>();
    for (Sample sample : samples) {
      if (sample.point.anchoring()
          && family.setting.tacitlyPositive().stream()
              .allMatch(letter -> sample.point.get(letter).signum() > 0)) {
        byLetters
            .computeIfAbsent(
                family.setting.parameters.stream().map(sample.point::get).toList(),
                key -> new ArrayList<>())
            .add(sample);
      }
    }
    return byLetters.values().stream()
        .filter(group -> group.stream().allMatch(sample -> sample.kind == Kind.EXCUSED))
        .map(group -> group.get(0))
        .findFirst();
  }

  /** Tests one point, and tells whether that ends the survey. */
  private boolean settles(Point point, int bits) {
    Probe probe =
        family.probe(residual.expression, point, reach, proof == Proof.UNTRIED ? 0 : bits);
    if (probe.isDefined()) {
      Sample sample = judged(point, sharpened(point, probe));
      if (local
          && (sample.kind == Kind.REFUTES || sample.kind == Kind.EXCUSED)
          && !residual.lifespan.contains(point)) {
        return false;
      }
      samples.add(sample);
      return sample.kind == Kind.REFUTES || isProved();
    } else if (probe.is(Outcome.SINGULAR)
        && !foundValues()
        && family instanceof ExplicitFamily
        && family.probe(ZERO, point, reach, 0).isDefined()) {
      samples.add(new Sample(point, Kind.ON_EDGE, residual.expression, reach));
    }
    return false;
  }

  /**
   * Where failures are excused, one false success would decide. So a success under an inverse
   * function is confirmed at a higher precision, since arctan y − y is tinier than y².
   */
  private Probe sharpened(Point point, Probe probe) {
    if (!probe.is(Outcome.VANISHES)
        || !residual.branches.hasInverse()
        || probe.value().isExactZero()) {
      return probe;
    }
    long finer = -5 * probe.value().magnitude();
    return finer > MOST_BITS
        ? new Probe(Outcome.BLURRED, probe.value(), false)
        : Probe.of(
            precision -> family.setting.at(point, 1, precision + (int) Math.max(0, finer), reach),
            at -> family.along(at).of(residual.expression).value(),
            0);
  }

  private Sample judged(Point point, Probe probe) {
    if (probe.is(Outcome.DIFFERS)) {
      return failure(point, residual.expression, probe);
    } else if (proof == Proof.UNTRIED) {
      proof = reach == Reach.NOWHERE && residual.isProvedZero() ? Proof.FOUND : Proof.NOT_FOUND;
    }
    if (probe.is(Outcome.VANISHES) || isProved()) {
      return new Sample(point, Kind.HOLDS, residual.expression, reach);
    }
    // An error too small for any precision stands alone once the rest has been cancelled exactly.
    Optional<Expr> rest = reach == Reach.NOWHERE ? residual.cancelled() : Optional.empty();
    return rest.map(expression -> family.probe(expression, point, reach, 0))
        .filter(alone -> alone.is(Outcome.DIFFERS))
        .map(alone -> failure(point, rest.orElseThrow(), alone))
        .orElseGet(() -> new Sample(point, Kind.BLURRED, residual.expression, reach));
  }

  private Sample failure(Point point, Expr shownBy, Probe probe) {
    // Conditions select one function, and a piece of it has no other branch to be on.
    boolean isOneFunction = !family.setting.problem.conditions().isEmpty() && !family.isLocal();
    boolean excused =
        (probe.conventional() && !family.typed().anyMatch(Family::takesSign))
            || residual.reliesOnNegativeParameter(point)
            || (!isOneFunction
                && residual.branches.explain(variant -> family.probe(variant, point, reach, 0))
                && !isShortOfBranchPoint(point));
    return new Sample(point, excused ? Kind.EXCUSED : Kind.REFUTES, shownBy, reach);
  }

  /**
   * Beyond a corner, of the answer or of an equation such as y' = |x − 2|√y, a wrong answer looks
   * as if the root had changed its sign. Without a corner, only a branch point can change it.
   */
  private boolean isShortOfBranchPoint(Point point) {
    return local
        && (family.typed().anyMatch(node -> Family.mayBend(node) && node.has(family.setting.x))
            || residual.branches.equationMayBend())
        && residual.lifespan.failsAtPlainCorner(
            residual.branches.functions(), residual.expression, point);
  }
}
