package dev.wronski.solve.tidy;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.form.Forms;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One relation in place of two branches with a square root: x² + xy - 2y² = C. */
final class ImplicitForm {
  private ImplicitForm() {}

  /** The relation, if the families are such branches and it is shorter than the two together. */
  static Optional<Equation> of(GeneralSolution found, Symbol y, List<Symbol> constants) {
    List<Expr> values =
        found.families().stream()
            .filter(family -> family.isExplicitFor(y))
            .map(family -> family.right().canonical())
            .toList();
    if (found.families().size() != 2
        || values.size() != 2
        || constants.size() != 1
        || !values.stream()
            .allMatch(
                value ->
                    Forms.radicands(value).stream()
                        .anyMatch(radicand -> radicand.has(constants.get(0))))) {
      return Optional.empty();
    }
    Stream<Equation> squared =
        values.get(0).plus(values.get(1)).isZero()
            ? Stream.of(
                    Simplifier.exactly(values.get(0).pow(2)), Expansion.of(values.get(0).pow(2)))
                .map(square -> new Equation(y.pow(2), square))
            : Stream.empty();
    return Stream.concat(
            found.implicit().stream().filter(any -> found.implicit().size() == 1), squared)
        .map(relation -> arranged(relation, y, constants.get(0)))
        .min(Comparator.comparingInt(ImplicitForm::length))
        .filter(
            relation ->
                length(relation) < found.families().stream().mapToInt(ImplicitForm::length).sum());
  }

  /**
   * y² = C - x² is x² + y² = C, 2y - y² = x + C is y² + x - 2y = C, and y² + y = C/x is x(y² + y) =
   * C.
   */
  private static Equation arranged(Equation relation, Symbol y, Symbol constant) {
    Expr left = relation.left().canonical();
    Expr rest = relation.right().canonical().minus(constant);
    Expr scale = relation.right().canonical().over(constant);
    if (!scale.has(constant)
        && !left.has(constant)
        && scale.factors().stream().allMatch(Forms::isDivisor)
        && !left.equals(y.pow(2))) {
      return new Equation(left.over(scale), constant);
    } else if (rest.has(constant) || rest.isZero()) {
      return relation;
    } else if (left.terms().contains(y.pow(2).negate())) {
      return new Equation(rest.minus(left), constant);
    }
    return rest.terms().get(0).coefficient().signum() < 0
        ? new Equation(left.minus(rest), constant)
        : relation;
  }

  private static int length(Equation equation) {
    return Simplifier.length(equation.left()) + Simplifier.length(equation.right());
  }
}
