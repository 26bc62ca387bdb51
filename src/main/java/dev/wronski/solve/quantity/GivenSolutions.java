package dev.wronski.solve.quantity;

import dev.wronski.algebra.Expr;
import dev.wronski.verify.linear.Combination;
import dev.wronski.verify.linear.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solutions from which an equation is to be built.
 *
 * @param isGeneral whether they were given as one formula with constants
 */
public record GivenSolutions(List<Expr> members, boolean isGeneral, Span span) {
  /**
   * Empty if a formula has constants, and is not a sum of their multiples. Other letters are
   * parameters.
   */
  public static Optional<GivenSolutions> of(List<Expr> formulas, Span span) {
    List<Combination> given =
        formulas.stream()
            .map(formula -> Combination.of(formula, letter -> !Combination.isUsualConstant(letter)))
            .toList();
    return given.stream().anyMatch(each -> each.spanning().isEmpty())
        ? Optional.empty()
        : Optional.of(
            new GivenSolutions(
                given.stream().flatMap(each -> each.spanning().orElseThrow().stream()).toList(),
                given.size() == 1 && !given.get(0).letters().isEmpty(),
                span));
  }

  /** The members without those that are combinations of earlier ones. */
  public List<Expr> basis() {
    List<Expr> basis = new ArrayList<>();
    for (Expr member : members) {
      basis.add(member);
      if (span.dimension(basis).filter(dimension -> dimension < basis.size()).isPresent()) {
        basis.remove(basis.size() - 1);
      }
    }
    return basis;
  }
}
