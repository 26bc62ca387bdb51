package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.List;
import java.util.stream.Stream;

/**
 * An equation that the transform turns into algebra: constant multiples of the unknown's
 * derivatives, convolutions with them, and a forcing. Its time starts at 0, and the unknown is a
 * given function.
 *
 * @param start the value of the problem's variable at which that time starts
 * @param unknown the problem's own if the start is 0, and otherwise a new letter
 */
record TransformableEquation(Problem problem, Expr start, Symbol unknown) {

  /** Whether the problem's equation is of this kind. */
  static boolean fits(Problem problem) {
    Symbol t = problem.variable();
    Expr difference = problem.equation().difference();
    if (difference.anyMatch(node -> node instanceof Power && node.anyMatch(problem::isUnknown))) {
      return false;
    }
    for (Expr term : PartialExpansion.of(difference.canonical(), problem::isUnknown)) {
      Expr varying =
          Forms.factorsWhere(term, factor -> factor.has(t) || factor.anyMatch(problem::isUnknown));
      boolean fits =
          term.anyMatch(problem::isUnknown)
              ? problem.isUnknown(varying) || isConvolution(varying, problem)
              : new UsualForcing(t).includes(varying);
      if (!fits) {
        return false;
      }
    }
    return problem.conditions().stream().noneMatch(Condition::bounded)
        && (!difference.calls(GIVEN) || startsAtZero(problem))
        && !asksForEigenvalues(problem);
  }

  private static boolean startsAtZero(Problem problem) {
    return problem.conditions().isEmpty()
        || problem.conditionValues().stream().anyMatch(value -> value.point().isZero());
  }

  /** The transform would find only y = 0, and miss the values of the letter that matter. */
  private static boolean asksForEigenvalues(Problem problem) {
    return problem.conditionValues().stream().map(Condition.Value::point).distinct().count() > 1
        && problem.conditions().stream()
            .allMatch(given -> given.prescribed().map(Expr::isZero).orElse(true))
        && !problem.parameters().isEmpty()
        && LinearEquation.of(problem).filter(LinearEquation::isHomogeneous).isPresent();
  }

  /**
   * Whether the product is an integral from 0 to t with the unknown under it, times known factors.
   */
  private static boolean isConvolution(Expr product, Problem problem) {
    return Binding.of(Forms.factorsWhere(product, factor -> factor.anyMatch(problem::isUnknown)))
        .filter(
            integral ->
                integral.function() == DEFINITE_INTEGRAL
                    && integral.to().equals(problem.variable()))
        .filter(integral -> integral.from().symbols().isEmpty())
        .isPresent();
  }

  static boolean hasUnknownUnderIntegral(Problem problem) {
    return problem
        .equation()
        .difference()
        .anyMatch(node -> node.is(DEFINITE_INTEGRAL) && node.anyMatch(problem::isUnknown));
  }

  /**
   * The time starts where the integrals do, or else at the first point of the conditions, or at 0.
   */
  static TransformableEquation of(Problem problem, LaplaceSheet sheet) {
    Stream<Expr> lowerBounds =
        problem
            .equation()
            .difference()
            .find(node -> node.is(DEFINITE_INTEGRAL) && node.anyMatch(problem::isUnknown))
            .stream()
            .map(integral -> integral.parts().get(2).canonical());
    List<Expr> points =
        sheet
            .time()
            .sorted(
                problem.conditionValues().stream()
                    .map(value -> value.point().canonical())
                    .toList());
    Expr start =
        Stream.of(
                lowerBounds, points.stream(), problem.range().from().map(Expr::canonical).stream())
            .flatMap(places -> places)
            .findFirst()
            .orElse(ZERO);
    return new TransformableEquation(
        problem,
        start,
        start.isZero() ? problem.unknown() : sheet.worksheet().letter("w", "v", "z"));
  }

  /** The terms of a side that hold the unknown, the highest derivative first. */
  List<Expr> unknownTerms(Expr side) {
    return PartialExpansion.of(side.canonical(), problem::isUnknown).stream()
        .filter(term -> term.anyMatch(problem::isUnknown))
        .map(term -> inTime(term.rewrite(this::asGivenFunction)))
        .toList();
  }

  /**
   * The other terms of a side, added up. If they are the whole side, they stay as they were typed.
   */
  Expr knownPart(Expr side) {
    if (start.isZero() && !side.anyMatch(problem::isUnknown)) {
      return side;
    }
    return inTime(
        Expr.sum(
            PartialExpansion.of(side.canonical(), problem::isUnknown).stream()
                .filter(term -> !term.anyMatch(problem::isUnknown))
                .toList()));
  }

  /** The known terms, when they are all brought to the right. */
  Expr forcing() {
    return Sum.difference(knownPart(sides().get(1)), knownPart(sides().get(0))).canonical();
  }

  /** The two sides, with the unknown in the first. */
  List<Expr> sides() {
    Equation typed = problem.equation();
    return typed.left().anyMatch(problem::isUnknown)
        ? List.of(typed.left(), typed.right())
        : List.of(typed.right(), typed.left());
  }

  /** Leaves come first, so in y(τ) the unknown has become a function of t already. */
  private Expr asGivenFunction(Expr node) {
    if (node.is(VALUE_AT) && node.parts().get(0).is(GIVEN)) {
      return GIVEN.of(node.parts().get(0).parts().get(0), node.parts().get(1).minus(start));
    }
    return node instanceof Symbol y && problem.isUnknown(y)
        ? GIVEN.of(unknown.withPrimes(y.primes()), problem.variable().minus(start))
        : node;
  }

  private Expr inTime(Expr formula) {
    Symbol t = problem.variable();
    return start.isZero() ? formula : formula.substitute(t, t.plus(start)).rewrite(this::fromZero);
  }

  private Expr fromZero(Expr node) {
    return Binding.of(node)
        .filter(
            integral -> integral.function() == DEFINITE_INTEGRAL && integral.from().equals(start))
        .map(
            integral ->
                integral
                    .with(integral.at(integral.letter().plus(start)))
                    .between(ZERO, integral.to().minus(start))
                    .expression())
        .orElse(node);
  }
}
