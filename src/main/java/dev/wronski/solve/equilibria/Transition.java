package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.equilibria.result.Bifurcations.Change;
import dev.wronski.solve.equilibria.result.Bifurcations.CriticalValue;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.solve.equilibria.stability.Classifier;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The equilibria below, at and above a value of a parameter. The name of the change is read from
 * their numbers and kinds.
 */
record Transition(Equilibria below, Optional<Equilibria> there, Equilibria above) {
  boolean changesNothing() {
    return there
        .filter(
            middle ->
                picture(middle).equals(picture(below)) && picture(middle).equals(picture(above)))
        .isPresent();
  }

  private static List<String> picture(Equilibria all) {
    return Stream.concat(
            all.points().stream()
                .map(point -> point.kind() + " " + point.stability() + " " + growing(point)),
            all.sets().stream().map(set -> "set"))
        .sorted()
        .toList();
  }

  /** How many eigenvalues have a positive real part, which tells saddles in space apart. */
  private static int growing(Equilibrium point) {
    return point
        .linearPart()
        .filter(part -> part.jacobian().size() > 2)
        .flatMap(Classifier::growingDirections)
        .orElse(0);
  }

  /** Whether the Jacobian is singular or missing. */
  static boolean isSingular(Equilibrium point) {
    return point.linearPart().map(part -> part.eigenvalues().contains(Rational.ZERO)).orElse(true)
        || point.kind().equals(Optional.of(EquilibriumKind.DEGENERATE));
  }

  CriticalValue at(Expr value, boolean isExact) {
    Change change = change();
    String description =
        switch (change) {
          case SADDLE_NODE -> "This is a saddle-node bifurcation: two equilibria meet and vanish.";
          case TRANSCRITICAL ->
              "This is a transcritical bifurcation: two equilibria pass through each other.";
          case PITCHFORK ->
              "This is a "
                  + criticality(Transition::isSingular)
                  + "pitchfork bifurcation: one equilibrium becomes three.";
          case HOPF ->
              criticality(Transition::isCentre).isEmpty()
                  ? "A pair of eigenvalues crosses the imaginary axis, as in a Hopf bifurcation. No"
                      + " limit cycle is shown to branch off."
                  : "This is a "
                      + criticality(Transition::isCentre)
                      + "Hopf bifurcation: a pair of eigenvalues crosses the imaginary axis, and a"
                      + " limit cycle branches off.";
          case NODE_SPIRAL -> "A node becomes a spiral, or the reverse. The stability stays.";
          case OTHER ->
              there.isPresent()
                  ? "The picture changes."
                  : picture(below).equals(picture(above))
                      ? "The picture is alike on both sides, and may not change. The equilibria at"
                          + " this value itself were not found."
                      : "The equilibria at this value itself were not found.";
        };
    return new CriticalValue(value, isExact, change, Sentence.of(description), there);
  }

  private static boolean isCentre(Equilibrium point) {
    return point.kind().equals(Optional.of(EquilibriumKind.CENTRE));
  }

  private Change change() {
    int fewer = Math.min(below.points().size(), above.points().size());
    int gained = Math.abs(below.points().size() - above.points().size());
    if (there.isEmpty()
        || Stream.of(below, there.get(), above).anyMatch(all -> !all.sets().isEmpty())) {
      return Change.OTHER;
    }
    List<Equilibrium> middle = there.get().points();
    long singular = middle.stream().filter(Transition::isSingular).count();
    if (Stream.of(below, above)
        .flatMap(all -> all.points().stream())
        .anyMatch(Transition::isSingular)) {
      return Change.OTHER;
    } else if (singular > 0) {
      return gained == 2 * singular && middle.size() == fewer + singular
          ? Change.SADDLE_NODE
          : gained == 2 * singular && middle.size() == fewer
              ? Change.PITCHFORK
              : gained == 0 && middle.size() == fewer - singular
                  ? Change.TRANSCRITICAL
                  : Change.OTHER;
    } else if (gained > 0 || middle.size() != fewer) {
      return Change.OTHER;
    } else if (middle.stream().anyMatch(Transition::isCentre)
        && !stabilities(below).equals(stabilities(above))
        && Stream.of(below, above)
            .flatMap(all -> all.points().stream())
            .noneMatch(Transition::isCentre)) {
      return Change.HOPF;
    }
    return stabilities(below).equals(stabilities(above))
            && stabilities(below).equals(stabilities(there.get()))
            && middle.stream().noneMatch(Transition::isCentre)
        ? Change.NODE_SPIRAL
        : Change.OTHER;
  }

  private static List<String> stabilities(Equilibria all) {
    return all.points().stream()
        .map(point -> point.stability() + " " + growing(point))
        .sorted()
        .toList();
  }

  /**
   * What branches off a point that is stable at the critical value is stable. Nothing is said
   * unless a stable equilibrium is involved.
   */
  private String criticality(Predicate<Equilibrium> isCritical) {
    Set<Stability> found =
        there.stream()
            .flatMap(all -> all.points().stream())
            .filter(isCritical)
            .map(Equilibrium::stability)
            .collect(Collectors.toSet());
    boolean changesSinks = sinks(below) != sinks(above);
    return !changesSinks
        ? ""
        : found.equals(Set.of(Stability.STABLE))
            ? "supercritical "
            : found.equals(Set.of(Stability.UNSTABLE)) ? "subcritical " : "";
  }

  private static long sinks(Equilibria all) {
    return all.points().stream().filter(point -> point.stability() == Stability.STABLE).count();
  }
}
