package dev.wronski.picture;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import java.util.List;
import java.util.Optional;

/** Where a formula or an equation changes, as far as that can be found exactly. */
final class Junctions {
  private static final int PERIODS_SHOWN = 4;
  private static final int MOST_PERIODS_SHOWN = 20;

  private Junctions() {}

  /** The formula cut on an interval; empty if it has no switch, or cannot be cut. */
  static Optional<Piecewise> split(Expr formula, Symbol x, Extent span) {
    return split(formula, NumberLine.of(x).on(span.interval()));
  }

  /** One expression that has every switch of a problem's equations. */
  static Expr equations(GeneralProblem problem) {
    List<Expr> differences = problem.equations().stream().map(Equation::difference).toList();
    return differences.size() == 1 ? differences.get(0) : new Sum(differences);
  }

  /** The equations cut on an interval, likewise. */
  static Optional<Piecewise> split(GeneralProblem problem, Extent span) {

    return split(equations(problem), NumberLine.of(problem).on(span.interval()));
  }

  private static Optional<Piecewise> split(Expr formula, NumberLine line) {
    try {
      return Switches.occurIn(formula, line.variable())
          ? Optional.of(Piecewise.asTyped(formula, line))
              .filter(split -> split.line().assumed().isEmpty())
          : Optional.empty();
    } catch (LimitExceededException | UndefinedException unlisted) {
      return Optional.empty();
    }
  }

  static List<Double> places(Piecewise split) {
    return split.junctions().stream().map(Signs::roughly).toList();
  }

  /**
   * The places that a picture of the problem should show, ascending: all its junctions, or else the
   * end of a few periods after a start.
   */
  static List<Double> worthShowing(GeneralProblem problem, double start) {
    Expr equation = equations(problem);
    NumberLine line = NumberLine.of(problem);
    if (!Switches.occurIn(equation, problem.variable())) {
      return List.of();
    }
    return split(equation, line)
        .map(Junctions::places)
        .or(() -> period(equation, line).map(period -> List.of(start + PERIODS_SHOWN * period)))
        .orElse(List.of())
        .stream()
        .filter(Double::isFinite)
        .toList();
  }

  /**
   * The part of an interval about a start that holds no more recurring junctions than can be seen.
   */
  static Extent uncrowded(GeneralProblem problem, Extent span, double start) {
    Expr equation = equations(problem);
    if (!Switches.occurIn(equation, problem.variable())) {
      return span;
    }
    return period(equation, NumberLine.of(problem))
        .map(period -> MOST_PERIODS_SHOWN * period)
        .filter(Double::isFinite)
        .flatMap(reach -> span.within(new Extent(start - reach, start + reach).interval()))
        .orElse(span);
  }

  private static Optional<Double> period(Expr equation, NumberLine line) {
    try {
      return Shift.ofJunctions(equation, line).map(shift -> Signs.roughly(shift.period()));
    } catch (LimitExceededException irregular) {
      return Optional.empty();
    }
  }
}
