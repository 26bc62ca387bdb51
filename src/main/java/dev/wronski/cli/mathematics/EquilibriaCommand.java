package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.notation.BoundedSystem;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Computed;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.EquilibriumSolver;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code wronski equilibria}. */
public final class EquilibriaCommand extends PlottedCalculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "An autonomous equation or system.");

  public EquilibriaCommand() {
    super(
        "equilibria",
        "Finds the equilibria, with their kinds and stability.",
        """
        --range bounds the first coordinate. Give several, with commas, to bound the next ones too.

        Examples:
          wronski equilibria "x' = x(8 - x)/10 - h"
          wronski equilibria "x' = x(3 - x - 2y), y' = y(2 - x - y)" --steps
          wronski equilibria "x'' + sin x = 0" --range -pi..2pi --plot pendulum.svg
        """,
        PROBLEM,
        STEPS);
  }

  @Override
  protected boolean usesRange() {
    return true;
  }

  /** The equilibria, which may have no formula in a parameter whose critical values are known. */
  private record Findings(Computed<Equilibria> equilibria, Optional<Bifurcations> bifurcations) {}

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    Optional<String> typedRange = given.find(RANGE);
    BoundedSystem bounded = ProblemReader.readBounded(text);
    ReadSystem read = given.system(bounded.system());
    GeneralProblem problem = read.problem();
    List<Interval> range =
        typedRange
            .map(typed -> within(range(typed, problem), bounded.range()))
            .orElse(bounded.range());
    Computed<Findings> computed =
        wronski.compute(
            () ->
                new Computed.Found<>(
                    new Findings(
                        EquilibriumSolver.discussed(problem, range),
                        EquilibriumSolver.bifurcations(problem, range))));
    Optional<Findings> findings = computed.found();
    if (findings.isEmpty()) {
      return new Unfinished(read, computed);
    }
    Computed<Equilibria> equilibria = findings.get().equilibria();
    Optional<Bifurcations> bifurcations = findings.get().bifurcations();
    return equilibria.found().isPresent() || bifurcations.isPresent()
        ? new EquilibriaReply(read, range, equilibria.found(), bifurcations)
        : new Unfinished(read, equilibria);
  }

  private static List<Interval> range(String text, GeneralProblem problem) {
    List<Interval> range =
        Arrays.stream(text.split(",", -1))
            .map(Points::ends)
            .map(ends -> Interval.between(ends.get(0), ends.get(1)))
            .toList();
    if (range.size() > problem.order()) {
      throw new BadRequestException(
          "There are more ranges than coordinates. Give at most " + problem.order() + ".");
    }
    return range;
  }

  /** The ranges that were asked for, cut down to the problem's own bounds. */
  private static List<Interval> within(List<Interval> asked, List<Interval> bounds) {
    return bounds.isEmpty()
        ? asked
        : IntStream.range(0, bounds.size())
            .mapToObj(i -> i < asked.size() ? common(asked.get(i), bounds.get(i)) : bounds.get(i))
            .toList();
  }

  private static Interval common(Interval asked, Interval bound) {
    if (asked.ends().stream().allMatch(bound::excludes)
        && bound.ends().stream().allMatch(asked::excludes)) {
      throw new BadRequestException("The range lies outside the bounds that the problem states.");
    }
    return new Interval(
        asked.from().filter(end -> !bound.excludes(end)).or(bound::from),
        asked.to().filter(end -> !bound.excludes(end)).or(bound::to));
  }
}
