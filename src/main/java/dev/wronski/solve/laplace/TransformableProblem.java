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
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Equations that the transform turns into algebra: constant multiples of the unknowns' derivatives,
 * convolutions with them, and a forcing. Their time starts at 0, and the unknowns are given
 * functions.
 *
 * @param start the value of the problem's variable at which that time starts
 * @param unknowns the problem's own if the start is 0, and otherwise new letters
 */
record TransformableProblem(GeneralProblem problem, Expr start, List<Symbol> unknowns) {

  /** Whether the problem is of this kind. */
  static boolean fits(GeneralProblem problem) {
    return problem.equations().stream().allMatch(equation -> fits(equation.difference(), problem))
        && problem.conditions().stream().noneMatch(Condition::bounded)
        && (!differences(problem).calls(GIVEN) || startsAtZero(problem))
        && problem.scalar().filter(TransformableProblem::asksForEigenvalues).isEmpty();
  }

  private static boolean fits(Expr difference, GeneralProblem problem) {
    Symbol t = problem.variable();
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
    return true;
  }

  private static Expr differences(GeneralProblem problem) {
    return new Tuple(problem.equations().stream().map(Equation::difference).toList());
  }

  /** Whether the forcing has steps, impulses or a period. */
  static boolean jumps(GeneralProblem problem) {
    Expr all = differences(problem);
    return all.anyMatch(Switches::isStep) || Shift.recursIn(all, problem.variable());
  }

  private static boolean startsAtZero(GeneralProblem problem) {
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
  private static boolean isConvolution(Expr product, GeneralProblem problem) {
    return Binding.of(Forms.factorsWhere(product, factor -> factor.anyMatch(problem::isUnknown)))
        .filter(
            integral ->
                integral.function() == DEFINITE_INTEGRAL
                    && integral.to().equals(problem.variable()))
        .filter(integral -> integral.from().symbols().isEmpty())
        .isPresent();
  }

  static boolean hasUnknownUnderIntegral(GeneralProblem problem) {
    return differences(problem)
        .anyMatch(node -> node.is(DEFINITE_INTEGRAL) && node.anyMatch(problem::isUnknown));
  }

  /**
   * The time starts where the integrals do, or else at the first point of the conditions, or at 0.
   */
  static TransformableProblem of(GeneralProblem problem, LaplaceSheet sheet) {
    Stream<Expr> lowerBounds =
        differences(problem)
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
    Expr origin =
        problem.scalar().isPresent()
            ? start
            : earliestJunction(problem, start, sheet).orElse(start);
    return new TransformableProblem(
        problem,
        origin,
        problem.unknowns().stream()
            .map(
                unknown ->
                    origin.isZero() ? unknown.symbol() : sheet.worksheet().letter("w", "v", "z"))
            .toList());
  }

  /**
   * The first junction that the problem asks about, if it lies before the start. A single equation
   * is then solved piece by piece, but a system is transformed from that junction on.
   */
  private static Optional<Expr> earliestJunction(
      GeneralProblem problem, Expr start, LaplaceSheet sheet) {
    Optional<Expr> from = NumberLine.asked(problem).range().from();
    if (from.filter(end -> sheet.time().compare(end, start) >= 0).isPresent()) {
      return Optional.empty();
    }
    NumberLine earlier = sheet.time().on(new Interval(from, Optional.of(start)));
    List<Expr> all = differences(problem).parts();
    return Tried.of(
            () ->
                Piecewise.together(all, earlier, call -> true).get(0).junctions().stream()
                    .findFirst())
        .result();
  }

  /** The letter that stands for an unknown or a derivative of one, in the time that starts at 0. */
  Symbol renamed(Symbol function) {
    List<String> names =
        problem.unknowns().stream().map(unknown -> unknown.symbol().name()).toList();
    return unknowns.get(names.indexOf(function.name())).withPrimes(function.primes());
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

  /** The known terms of each equation, when they are all brought to the right. */
  List<Expr> forcing() {
    return sides().stream()
        .map(both -> Sum.difference(knownPart(both.right()), knownPart(both.left())).canonical())
        .toList();
  }

  /** The equations, each with an unknown on its left. */
  List<Equation> sides() {
    return problem.equations().stream()
        .map(
            typed ->
                typed.left().anyMatch(problem::isUnknown)
                    ? typed
                    : new Equation(/* left= */ typed.right(), /* right= */ typed.left()))
        .toList();
  }

  /** Leaves come first, so in y(τ) the unknown has become a function of t already. */
  private Expr asGivenFunction(Expr node) {
    if (node.is(VALUE_AT) && node.parts().get(0).is(GIVEN)) {
      return GIVEN.of(node.parts().get(0).parts().get(0), node.parts().get(1).minus(start));
    }
    return node instanceof Symbol y && problem.isUnknown(y)
        ? GIVEN.of(renamed(y), problem.variable().minus(start))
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
