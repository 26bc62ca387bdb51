package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Signpost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A problem with steps, cut down to the smooth piece that holds the centre of a series. The series
 * knows nothing of the other pieces, so the result must say where it ends.
 *
 * @param remarks how far the piece reaches, and what had to be assumed of letters to tell that
 */
record CentralPiece(GeneralProblem problem, List<Sentence> remarks) {
  /**
   * The piece; an equation without junctions is its own.
   *
   * @throws NoSeriesException if the centre is a junction
   */
  static CentralPiece of(GeneralProblem whole, Centre centre) {
    Expr equations = whole.differences();
    Symbol x = whole.variable();
    if (!Switches.occurIn(equations, x) && !equations.calls(Function.SUM)) {
      return new CentralPiece(whole, List.of());
    }
    List<Piecewise> split = split(whole, centre);
    if (split.isEmpty()
        ? equations.calls(Function.SUM)
        : split.stream().anyMatch(each -> each.first().calls(Function.SUM))) {
      throw new NoSeriesException(
          "the equation has a sum that cannot be written out. Put its first terms in its place, or"
              + " use 'value'");
    } else if (split.isEmpty()
        || (split.get(0).junctions().isEmpty() && Signpost.in(equations).isEmpty())) {
      return new CentralPiece(whole, List.of());
    }
    Piecewise pieces = split.get(0);
    int index =
        centre
            .point()
            .map(point -> index(split, point.canonical()))
            .orElse(pieces.junctions().size());
    List<Equation> smooth =
        split.stream().map(each -> new Equation(each.pieces().get(index), ZERO)).toList();
    GeneralProblem piece = whole.with(smooth, whole.conditions());
    if (!whole.unknowns().stream()
        .allMatch(unknown -> piece.differences().has(unknown.highest()))) {
      throw new NoSeriesException("the highest derivative drops out there");
    }
    List<Sentence> remarks = new ArrayList<>();
    if (!pieces.junctions().isEmpty()) {
      Interval reach = pieces.interval(index);
      remarks.add(
          Sentence.of(
              "The {} {} only for {}, and the series is no solution beyond that, even"
                  + " where it converges. The commands 'solve' and 'value' go on past a junction.",
              smooth.size() == 1 ? "equation is" : "equations are",
              smooth,
              reach.around(List.of(x))));
    }
    List<Sentence.Formula> assumed =
        pieces.line().assumed().stream().map(Assumption::formula).toList();
    if (!assumed.isEmpty()) {
      remarks.add(Sentence.of("This assumes {}.", assumed));
    }
    return new CentralPiece(piece, remarks);
  }

  /** Recurring junctions are listed for two periods to each side. Bars that cannot be cut stay. */
  private static List<Piecewise> split(GeneralProblem whole, Centre centre) {
    Expr equation = whole.differences();
    NumberLine line = NumberLine.of(whole);
    try {
      Optional<Expr> period = Shift.ofJunctions(equation, line).map(Shift::period);
      if (period.isPresent() && centre.point().isPresent()) {
        Expr point = centre.point().get().canonical();
        Expr reach = period.get().times(2);
        line =
            line.on(
                new Interval(
                    within(line, point.minus(reach), line.range().from()),
                    within(line, point.plus(reach), line.range().to())));
      }
      return Piecewise.of(equation.parts(), line);
    } catch (LimitExceededException unlisted) {
      if (equation.anyMatch(Switches::isStep)) {
        throw new NoSeriesException(String.valueOf(unlisted.getMessage()));
      }
      return List.of();
    }
  }

  private static Optional<Expr> within(NumberLine line, Expr place, Optional<Expr> end) {
    return line.surrounds(place) ? Optional.of(place) : end;
  }

  private static int index(List<Piecewise> equations, Expr point) {
    Piecewise pieces = equations.get(0);
    if (pieces.line().position(pieces.junctions(), point) >= 0
        || equations.stream().anyMatch(each -> !each.impulsesAt(point).isEmpty())) {
      throw new NoSeriesException(
          "the equation is not analytic there, since it has a jump, a corner or an impulse. Expand"
              + " about another point, or use 'solve' or 'value', which cross it");
    }
    return pieces.indexBeside(point, 1);
  }
}
