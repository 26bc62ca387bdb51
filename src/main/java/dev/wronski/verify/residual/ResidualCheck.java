package dev.wronski.verify.residual;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.residual.Survey.Kind;
import dev.wronski.verify.residual.Survey.Sample;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The result of substituting one piece of an answer into one equation. An exact proof is still
 * confirmed at a point, on the answer as typed; without one, the residual is enclosed at many
 * points.
 *
 * @param reach how far the values had to leave the reals
 * @param held the points at which the equation was seen to hold
 */
public record ResidualCheck(Finding finding, Reach reach, List<Point> held) {
  /**
   * Looks next to the conditions, then everywhere, then with complex constants, for real values.
   */
  public static ResidualCheck of(Family family, Equation equation) {
    return of(new Residual(family, family.withValuesElsewhere(equation.difference())), equation);
  }

  private static ResidualCheck of(Residual residual, Equation equation) {
    Survey survey = Survey.of(residual, residual.family.isLocal(), Reach.NOWHERE);
    // Along y = x no ball can enclose √(y - x), but exact algebra can.
    if (!survey.foundValues()
        && survey.first(Kind.ON_EDGE).isPresent()
        && residual.isProvedZero()) {
      return new ResidualCheck(Finding.Holds.of(Evidence.PROVED), Reach.NOWHERE, List.of());
    }
    if (!survey.foundValues() && survey.local) {
      survey = Survey.of(residual, false, Reach.NOWHERE);
    }
    if (!survey.foundValues()) {
      survey = Survey.of(residual, false, Reach.IN_CONSTANTS);
    }
    return survey.foundValues()
        ? new ResidualCheck(
            finding(residual, equation, survey), survey.reach, survey.points(Kind.HOLDS))
        : new ResidualCheck(nowhereReal(residual, equation), Reach.EVERYWHERE, List.of());
  }

  private static Finding finding(Residual residual, Equation equation, Survey survey) {
    Finding sampled =
        survey.isProved() ? Finding.Holds.of(Evidence.PROVED) : sampled(residual, equation, survey);

    return sampled instanceof Finding.Holds && residual.hidesCorner(survey.isProved())
        ? new Finding.Open(
            "it has an integral or a sum, and may jump or bend where that could not be tested")
        : sampled;
  }

  private static Finding sampled(Residual residual, Equation equation, Survey survey) {
    List<Point> held = survey.points(Kind.HOLDS);
    // Failures are excused only if the answer holds somewhere, or else right at its condition.
    boolean mayExcuse = survey.local ? held.stream().anyMatch(Point::anchoring) : !held.isEmpty();
    Optional<Sample> failure =
        survey
            .first(Kind.REFUTES)
            .or(() -> mayExcuse ? Optional.empty() : survey.first(Kind.EXCUSED))
            .or(survey::offBranchAtStart);
    if (failure.isPresent()) {
      return new ResidualFeedback(residual, equation, failure.get(), !held.isEmpty()).fault();
    }
    if (residual.reliesOnSignOfGiven()) {
      return new Finding.Open(
          "it is right for the positive functions that were tried in place of the given ones, but"
              + " could not be proved for all");
    }
    return held.size() < Survey.ENOUGH_POINTS
        ? new Finding.Open("it could not be evaluated precisely enough at enough points")
        : new Finding.Holds(Evidence.TESTED, remarks(residual, held, survey.points(Kind.EXCUSED)));
  }

  /** With no point where answer and equation are both real, only failure at every point decides. */
  private static Finding nowhereReal(Residual residual, Equation equation) {
    List<Point> points =
        IntStream.range(0, Survey.FULL_ROUNDS)
            .boxed()
            .flatMap(round -> Sampling.everywhere(residual.family, round))
            .toList();
    List<Outcome> outcomes =
        points.stream()
            .map(point -> residual.family.probe(residual.expression, point, Reach.EVERYWHERE, 0))
            .map(Probe::outcome)
            .toList();
    int first = outcomes.indexOf(Outcome.DIFFERS);
    if (first < 0 || outcomes.contains(Outcome.VANISHES) || outcomes.contains(Outcome.BLURRED)) {
      return new Finding.Open(
          "no point was found at which it and the equation could both be evaluated as real"
              + " numbers");
    }
    Sample failure =
        new Sample(points.get(first), Kind.REFUTES, residual.expression, Reach.EVERYWHERE);
    return new ResidualFeedback(residual, equation, failure, false).fault();
  }

  /** Names the range to which the excused failures confine the answer. */
  private static List<Sentence> remarks(Residual residual, List<Point> held, List<Point> excused) {
    List<Point> onOtherBranch =
        excused.stream().filter(point -> !residual.reliesOnNegativeParameter(point)).toList();
    if (!onOtherBranch.isEmpty()) {
      return List.of(residual.branches.range(held, onOtherBranch));
    } else if (excused.isEmpty()) {
      return List.of();
    }
    return List.of(
        Sentence.of(
            "It holds for {}.",
            residual.family.setting.tacitlyPositive().stream()
                .map(parameter -> Sentence.Formula.of(parameter, Sentence.Relation.GREATER, ZERO))
                .toList()));
  }

  /** The fault of an answer that solves linear equations without their forcing. */
  public static Optional<Finding> missedForcing(Family family) {
    return OperatorMatrix.of(family.setting.problem)
        .filter(linear -> !linear.isHomogeneous())
        .filter(
            linear ->
                IntStream.range(0, linear.size())
                    .mapToObj(linear::leftSide)
                    .allMatch(
                        left ->
                            of(new Residual(family, left), new Equation(left, ZERO)).finding
                                instanceof Finding.Holds))
        .map(
            linear ->
                new Finding.Fault(
                    Reason.MISSES_FORCING,
                    Evidence.REFUTED,
                    decimals ->
                        List.of(
                            solvesOnlyHomogeneous(linear),
                            linear.size() == 1
                                ? Sentence.of(
                                    "Add a particular solution that produces the right side, {}.",
                                    linear.forcing().get(0))
                                : Sentence.of(
                                    "Add a particular solution that produces the forcing, {}.",
                                    Tuple.column(linear.forcing())))));
  }

  public static Sentence solvesOnlyHomogeneous(OperatorMatrix linear) {
    return Sentence.of(
        "Your answer solves only the homogeneous {} {}.",
        linear.problem().noun(),
        linear.homogeneous());
  }
}
