package dev.wronski.solve;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a method finds, before conditions are applied.
 *
 * @param families the solutions with arbitrary constants, in the form to be shown
 * @param implicit the relations from which explicit families were solved; they may have more
 *     branches
 * @param singular candidates for solutions outside the families
 */
public record GeneralSolution(
    List<Equation> families, List<Equation> implicit, List<Equation> singular) {
  public GeneralSolution {
    families = List.copyOf(families);
    implicit = List.copyOf(implicit);
    singular = List.copyOf(singular);
  }

  public static GeneralSolution of(Equation family) {
    return new GeneralSolution(List.of(family), List.of(), List.of());
  }

  /** No families, and these candidates for singular solutions. */
  @Internal
  public static GeneralSolution ofSingular(List<Equation> candidates) {
    return new GeneralSolution(List.of(), List.of(), candidates);
  }

  /**
   * With more candidates for singular solutions. A method adds whatever a division or a
   * substitution may have lost, since those that are no solutions are sifted out later.
   */
  @Internal
  public GeneralSolution withSingular(List<Equation> candidates) {
    return union(List.of(this, ofSingular(candidates)));
  }

  /** Whether an integral is left unevaluated. */
  public boolean hasIntegral() {
    return families.stream()
        .anyMatch(
            family ->
                family
                    .difference()
                    .anyMatch(node -> node.is(INTEGRAL) || node.is(Function.DEFINITE_INTEGRAL)));
  }

  /** The families in the form that has all their branches. */
  public List<Equation> relations() {
    return implicit.isEmpty() ? families : implicit;
  }

  /** The solutions of several equations together. */
  public static GeneralSolution union(List<GeneralSolution> parts) {
    return new GeneralSolution(
        parts.stream().flatMap(part -> part.families.stream()).distinct().toList(),
        parts.stream().flatMap(part -> part.implicit.stream()).distinct().toList(),
        parts.stream().flatMap(part -> part.singular.stream()).distinct().toList());
  }

  /**
   * Drops each family that is an earlier one with the last constant negated, inverted or shifted by
   * π.
   */
  public GeneralSolution withoutMirrorImages(List<Symbol> constants) {
    Symbol last = constants.get(constants.size() - 1);
    List<Equation> kept = new ArrayList<>();
    for (Equation family : families) {
      if (Stream.of(last.negate(), last.pow(-1), last.plus(PI))
          .map(renamed -> family.difference().substitute(last, renamed))
          .noneMatch(mirrored -> isAmong(kept, mirrored))) {
        kept.add(family);
      }
    }
    return new GeneralSolution(kept, implicit, singular);
  }

  private static boolean isAmong(List<Equation> families, Expr difference) {
    return families.stream()
        .anyMatch(
            family -> NormalForm.provesZero(family.difference().canonical().minus(difference)));
  }

  /** All of these solutions, as candidates for singular ones of another equation. */
  public GeneralSolution asSingular() {
    return ofSingular(Stream.concat(families.stream(), singular.stream()).toList());
  }
}
