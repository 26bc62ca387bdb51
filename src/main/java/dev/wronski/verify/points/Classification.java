package dev.wronski.verify.points;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.notation.points.Trait;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is known of an equilibrium, against which a student's words for it are tested. Where
 * textbooks use a word in different ways, it is neither proved nor refuted.
 *
 * @param kind none on a phase line
 * @param jacobian by rows; none where there is no Jacobian
 * @param isOnALine whether the equation is scalar and of the first order
 */
public record Classification(
    Optional<EquilibriumKind> kind,
    Stability stability,
    List<List<Expr>> jacobian,
    boolean isOnALine) {

  /** Words for it that all hold; none if nothing is known. */
  public Set<Trait> traits() {
    return Stream.of(
            Trait.STABLE,
            Trait.NEUTRAL,
            Trait.UNSTABLE,
            Trait.SEMISTABLE,
            Trait.SADDLE,
            Trait.NODE,
            Trait.SPIRAL,
            Trait.CENTRE,
            Trait.DEGENERATE)
        .filter(trait -> of(trait) == Evidence.PROVED)
        .filter(trait -> trait != Trait.STABLE || stability == Stability.STABLE)
        .filter(trait -> !isOnALine || trait.compareTo(Trait.STABLE) <= 0)
        .collect(Collectors.toSet());
  }

  /** Proved if the trait holds, refuted if it does not, and otherwise undecided. */
  Evidence of(Trait trait) {
    return switch (trait) {
      case STABLE -> isAmong(Stability.STABLE, Stability.NEUTRAL);
      case ATTRACTING -> isAmong(Stability.STABLE);
      case NOT_ATTRACTING -> isAmong(Stability.NEUTRAL, Stability.UNSTABLE, Stability.SEMISTABLE);
      case NEUTRAL -> isAmong(Stability.NEUTRAL);
      case SEMISTABLE ->
          is(EquilibriumKind.DEGENERATE) ? Evidence.UNDECIDED : isAmong(Stability.SEMISTABLE);
      // Some books call every point unstable that is not stable, and others want "semistable".
      case UNSTABLE ->
          stability == Stability.SEMISTABLE ? Evidence.UNDECIDED : isAmong(Stability.UNSTABLE);
      case REPELLING -> repels();
      case SADDLE_NODE ->
          is(EquilibriumKind.DEGENERATE) || stability == Stability.SEMISTABLE
              ? Evidence.UNDECIDED
              : Evidence.REFUTED;
      case DEGENERATE -> degenerates();
      case SADDLE -> hasKind(EquilibriumKind.SADDLE);
      case NODE -> isOnALine ? isNodeOfALine() : hasKind(EquilibriumKind.NODE);
      case SPIRAL -> hasKind(EquilibriumKind.SPIRAL);
      case CENTRE -> hasKind(EquilibriumKind.CENTRE);
      case STAR, PROPER_NODE, IMPROPER_NODE, DEGENERATE_NODE -> hasShape(trait);
    };
  }

  private boolean is(EquilibriumKind other) {
    return kind.equals(Optional.of(other));
  }

  private static Evidence holding(boolean holds) {
    return holds ? Evidence.PROVED : Evidence.REFUTED;
  }

  private Evidence isAmong(Stability... allowed) {
    return stability == Stability.UNDECIDED
        ? Evidence.UNDECIDED
        : holding(List.of(allowed).contains(stability));
  }

  private Evidence repels() {
    if (stability != Stability.UNSTABLE) {
      return isAmong(Stability.UNSTABLE);
    }
    return isOnALine || is(EquilibriumKind.NODE) || is(EquilibriumKind.SPIRAL)
        ? Evidence.PROVED
        : is(EquilibriumKind.SADDLE) ? Evidence.REFUTED : Evidence.UNDECIDED;
  }

  /** On a phase line, some books say "node" for a semistable point, and others for any other. */
  private Evidence isNodeOfALine() {
    return stability == Stability.SEMISTABLE ? Evidence.PROVED : Evidence.UNDECIDED;
  }

  /** Some books also call a centre or a repeated eigenvalue degenerate. */
  private Evidence degenerates() {
    if (kind.isEmpty() || is(EquilibriumKind.CENTRE)) {
      return Evidence.UNDECIDED;
    }
    return is(EquilibriumKind.NODE) && hasShape(Trait.DEGENERATE_NODE) != Evidence.REFUTED
        ? Evidence.UNDECIDED
        : holding(is(EquilibriumKind.DEGENERATE));
  }

  /** The linear part does not settle the picture at a zero eigenvalue, nor at its own centre. */
  private Evidence hasKind(EquilibriumKind claimed) {
    if (isOnALine) {
      return claimed == EquilibriumKind.SADDLE && stability == Stability.SEMISTABLE
          ? Evidence.UNDECIDED
          : Evidence.REFUTED;
    } else if (kind.isEmpty() || is(EquilibriumKind.DEGENERATE)) {
      return Evidence.UNDECIDED;
    } else if (is(EquilibriumKind.CENTRE)
        && stability != Stability.NEUTRAL
        && claimed == EquilibriumKind.SPIRAL) {
      return Evidence.UNDECIDED;
    }
    return holding(is(claimed));
  }

  /**
   * A star has a multiple of the identity for its Jacobian, and a degenerate node a double
   * eigenvalue with one direction. With two different eigenvalues, books say "proper" as well as
   * "improper".
   */
  private Evidence hasShape(Trait shape) {
    if (!is(EquilibriumKind.NODE) || jacobian.size() != 2) {
      return !isOnALine && hasKind(EquilibriumKind.NODE) == Evidence.REFUTED
          ? Evidence.REFUTED
          : Evidence.UNDECIDED;
    }
    Expr gap = jacobian.get(0).get(0).minus(jacobian.get(1).get(1));
    Expr above = jacobian.get(0).get(1);
    Expr below = jacobian.get(1).get(0);
    Identity identity = new Identity(List.of(), ONE);
    Evidence isDouble = identity.of(gap.pow(2).plus(above.times(below).times(4)), ZERO);
    Evidence isStar = identity.of(Expr.sum(List.of(gap.pow(2), above.pow(2), below.pow(2))), ZERO);
    if (isDouble == Evidence.UNDECIDED || isStar == Evidence.UNDECIDED) {
      return Evidence.UNDECIDED;
    } else if (Identity.holds(isStar)) {
      return shape == Trait.DEGENERATE_NODE
          ? Evidence.UNDECIDED
          : holding(shape != Trait.IMPROPER_NODE);
    } else if (Identity.holds(isDouble)) {
      return holding(shape == Trait.IMPROPER_NODE || shape == Trait.DEGENERATE_NODE);
    }
    return holding(shape == Trait.IMPROPER_NODE || shape == Trait.PROPER_NODE);
  }
}
