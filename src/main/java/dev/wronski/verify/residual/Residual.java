package dev.wronski.verify.residual;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Substitutes a family into an equation. An exact proof is still confirmed at a point, on the
 * answer as typed; without one, the residual is enclosed at many points.
 */
public final class Residual {
  private static final int FULL_ROUNDS = 4;
  private static final int ROUNDS_IN_VAIN = 6;
  private static final int MOST_ROUNDS = 32;
  private static final int ENOUGH_POINTS = 6;
  private static final int FIRST_BITS = 1024;
  private static final int MOST_BITS = 8192;

  /** A point at which the residual is certainly not zero, and the expression that showed it. */
  record Counterexample(Point point, Expr residual, Reach reach) {}

  private final Family family;
  private final Setting setting;
  private final Expr residual;
  private final PrincipalBranches branches;
  private final List<Point> held = new ArrayList<>();
  private final List<Counterexample> excused = new ArrayList<>();
  private @Nullable Counterexample counterexample;
  private final Supplier<Optional<Expr>> exact;
  private final Supplier<Optional<Expr>> leftover;
  private Reach reach = Reach.NOWHERE;
  private boolean proved;
  private boolean triedProof;
  private boolean defined;
  private boolean anchored;

  /** Whether the answer had a value at some point where the equation could not be enclosed. */
  private boolean onEdge;

  private boolean local;

  /** Tests whether {@code residual}, an expression in the unknown and its derivatives, vanishes. */
  public Residual(Family family, Expr residual) {
    this.family = family;
    this.setting = family.setting;
    this.residual = residual;
    this.branches = new PrincipalBranches(family, residual);
    this.exact = new Once<>(() -> family.substituteInto(residual));
    this.leftover =
        new Once<>(() -> exact.get().flatMap(NormalForm::of).map(NormalForm::expression));
  }

  /**
   * Runs the test: next to the conditions if the answer is real there, and otherwise everywhere.
   */
  public Finding run() {
    local = !setting.problem.conditions().isEmpty();
    sample();
    // Along y = x no ball can enclose √(y - x), but exact algebra can.
    if (!defined && onEdge && exact.get().filter(family::provesZero).isPresent()) {
      return Finding.Holds.of(Evidence.PROVED);
    }
    if (!defined && local) {
      local = false;
      sample();
    }
    if (!defined) {
      reach = Reach.IN_CONSTANTS;
      sample();
    }
    if (!defined) {
      return nowhereReal();
    } else if (counterexample == null
        && !excused.isEmpty()
        && !proved
        && (local ? !anchored : held.isEmpty())) {
      counterexample = excused.get(0);
    }
    if (counterexample != null) {
      return fault(counterexample);
    } else if (proved) {
      return Finding.Holds.of(Evidence.PROVED);
    }
    return held.size() < ENOUGH_POINTS
        ? new Finding.Open("it could not be evaluated precisely enough at enough points")
        : new Finding.Holds(Evidence.TESTED, remarks());
  }

  public Reach reach() {
    return reach;
  }

  /** The points at which the equation was seen to hold. */
  public List<Point> held() {
    return held;
  }

  private void sample() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int bits = round < FULL_ROUNDS ? FIRST_BITS : MOST_BITS;
      if ((local ? Sampling.nearConditions(family, round) : Sampling.everywhere(family, round))
              .anyMatch(point -> settles(point, bits))
          || isEnough(round + 1, held.size(), local && !defined)) {
        return;
      }
    }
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

  /** Tests one point, and tells whether that ends the search. */
  private boolean settles(Point point, int bits) {
    Probe probe = probe(point, residual, reach, triedProof ? bits : 0);
    if (!probe.isDefined()) {
      onEdge |=
          probe.is(Outcome.SINGULAR)
              && !defined
              && family instanceof ExplicitFamily
              && probe(point, ZERO, reach, 0).isDefined();
      return false;
    }
    defined = true;
    // Where failures are excused, one false success would decide, and arctan y - y is tinier than
    // y².
    if (probe.is(Outcome.VANISHES) && branches.hasInverse() && !probe.value().isExactZero()) {
      long finer = -5 * probe.value().magnitude();
      probe =
          finer > MOST_BITS
              ? new Probe(Outcome.BLURRED, probe.value(), false)
              : Probe.of(
                  precision -> setting.at(point, 1, precision + (int) Math.max(0, finer), reach),
                  at -> family.along(at).of(residual).value(),
                  0);
    }
    if (probe.is(Outcome.DIFFERS)) {
      return refutes(new Counterexample(point, residual, reach), probe);
    }
    if (!triedProof) {
      triedProof = true;
      proved = reach == Reach.NOWHERE && exact.get().filter(family::provesZero).isPresent();
    }
    if (probe.is(Outcome.VANISHES) || proved) {
      held.add(point);
      anchored |= point.anchoring();
      return proved;
    }
    // An error too small for any precision stands alone once the rest has been cancelled exactly.
    Optional<Expr> rest = reach == Reach.NOWHERE ? leftover.get() : Optional.empty();
    Probe alone = rest.map(expression -> probe(point, expression, reach, 0)).orElse(probe);
    return alone.is(Outcome.DIFFERS)
        && refutes(new Counterexample(point, rest.orElseThrow(), reach), alone);
  }

  private boolean refutes(Counterexample found, Probe probe) {
    boolean mindsSigns =
        family.equation.difference().anyMatch(node -> node.is(ABS) || node.is(SIGN));
    if ((probe.conventional() && !mindsSigns)
        || reliesOnNegativeParameter(found.point())
        || branches.explain(variant -> probe(found.point(), variant, reach, 0))) {
      excused.add(found);
      return false;
    }
    counterexample = found;
    return true;
  }

  /**
   * Books take the a of arcsin(x/a) as positive without saying so; an |a| shows that it was not.
   */
  private boolean reliesOnNegativeParameter(Point point) {
    return setting.parameters.stream().anyMatch(parameter -> point.get(parameter).signum() < 0)
        && !new Tuple(List.of(family.equation.difference(), residual))
            .anyMatch(node -> (node.is(ABS) || node.is(SIGN)) && !setting.varies(node));
  }

  private Probe probe(Point point, Expr quantity, Reach allowed, int bits) {
    return Probe.of(
        precision -> setting.at(point, 1, precision, allowed),
        at -> family.along(at).of(quantity).value(),
        bits);
  }

  /** With no point where answer and equation are both real, only failure at every point decides. */
  private Finding nowhereReal() {
    reach = Reach.EVERYWHERE;
    List<Point> points =
        IntStream.range(0, FULL_ROUNDS)
            .boxed()
            .flatMap(round -> Sampling.everywhere(family, round))
            .toList();
    List<Probe> probes = points.stream().map(point -> probe(point, residual, reach, 0)).toList();
    int first =
        IntStream.range(0, points.size())
            .filter(i -> probes.get(i).is(Outcome.DIFFERS))
            .findFirst()
            .orElse(-1);
    if (first >= 0
        && probes.stream().allMatch(probe -> !probe.isDefined() || probe.is(Outcome.DIFFERS))) {
      return fault(new Counterexample(points.get(first), residual, reach));
    }
    return new Finding.Open(
        "no point was found at which it and the equation could both be evaluated as real numbers");
  }

  private Finding fault(Counterexample found) {
    return new Finding.Fault(
        Reason.NOT_A_SOLUTION,
        Evidence.REFUTED,
        decimals ->
            new ResidualFeedback(family, residual, found)
                .sentences(
                    exact.get(),
                    decimals,
                    !held.isEmpty()
                        && !family.breakpoints().along(setting.x, found.point(), 0).isEmpty()));
  }

  private List<Sentence> remarks() {
    List<Sentence> remarks = new ArrayList<>();
    List<Point> failures = excused.stream().map(Counterexample::point).toList();
    if (failures.stream().anyMatch(point -> !reliesOnNegativeParameter(point))) {
      remarks.add(
          branches.range(
              held, failures.stream().filter(point -> !reliesOnNegativeParameter(point)).toList()));
    } else if (!failures.isEmpty()) {
      remarks.add(
          Sentence.of(
              "It holds for {}.",
              setting.parameters.stream()
                  .map(parameter -> Sentence.Formula.of(parameter, Sentence.Relation.GREATER, ZERO))
                  .toList()));
    }
    return remarks;
  }
}
