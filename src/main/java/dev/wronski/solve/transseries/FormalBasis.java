package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The formal basis of a homogeneous linear equation at an irregular singular point: all of it, or
 * none. Its members differ in the exponential or the power in front, so they are independent.
 *
 * @param local x − a, or x at 0 and at infinity
 * @param obstacle why there are no members
 */
public record FormalBasis(Expr local, List<FormalSolution> members, String obstacle) {
  /** No basis, for a reason. */
  public static FormalBasis none(String obstacle) {
    return new FormalBasis(ZERO, List.of(), obstacle);
  }

  /** The basis, with each series right before the power t^terms. */
  public static FormalBasis of(Problem problem, Centre centre, int terms) {
    if (!problem.conditions().isEmpty()
        || LinearEquation.of(problem).filter(LinearEquation::isHomogeneous).isEmpty()) {
      return none("it needs a homogeneous linear equation without conditions");
    } else if (problem.range().objection(centre).isPresent()) {
      return none("the point lies outside the problem's range");
    }
    Symbol x = problem.variable();
    Expr point = centre.point().orElse(ZERO);
    Expr difference = problem.equation().difference().canonical().substitute(x, x.plus(point));
    Problem moved = new Problem(new Equation(difference, ZERO), problem.unknown(), x, List.of());
    if (PolynomialEquation.offender(moved).isPresent()) {
      return none("it needs coefficients that are built from rational powers");
    }
    try {
      List<FormalSolution> members =
          members(PolynomialEquation.of(moved, -centre.direction()), terms);
      return members.size() == problem.order()
          ? new FormalBasis(
              point.isZero() ? x : Sum.asGiven(List.of(x, point.negate())), members, "")
          : none("a member has a logarithm, or coefficients outside the method");
    } catch (NoSeriesException | LimitExceededException | UndefinedException stopped) {
      return none(String.valueOf(stopped.getMessage()));
    }
  }

  private static List<FormalSolution> members(PolynomialEquation equation, int terms) {
    int omega = equation.sum().omega();
    Rational end = Rational.of(terms);
    LaterTerms later =
        new LaterTerms(
            equation.problem().variable(),
            Integer.MAX_VALUE,
            Rational.of(terms + omega),
            Optional.empty());
    later.followAll(equation.sum().logarithmic());
    List<FormalSolution> members = new ArrayList<>();
    for (LaterTerms.Branch branch : later.branches()) {
      if (branch.stopped()) {
        continue;
      }
      FormalSolution member = FormalSolution.of(branch.series(), end);
      if (members.stream()
          .noneMatch(other -> other.rate().plus(member.rate().times(-1)).isZero())) {
        equation.confirm(
            List.of(Puiseux.constant(omega, 0), member.series()),
            List.of(member.rate()),
            List.of(1));
        members.add(member);
      }
    }
    return members;
  }
}
