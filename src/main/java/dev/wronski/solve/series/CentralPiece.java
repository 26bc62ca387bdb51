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
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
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
 * An equation with steps, cut down to the smooth piece that holds the centre of a series. The
 * series knows nothing of the other pieces, so the result must say where it ends.
 *
 * @param remarks how far the piece reaches, and what had to be assumed of letters to tell that
 */
record CentralPiece(Problem problem, List<Sentence> remarks) {
  /**
   * The piece; an equation without junctions is its own.
   *
   * @throws NoSeriesException if the centre is a junction
   */
  static CentralPiece of(Problem whole, Centre centre) {
    Expr equation = whole.equation().difference();
    Symbol x = whole.variable();
    if (!Switches.occurIn(equation, x) && !equation.calls(Function.SUM)) {
      return new CentralPiece(whole, List.of());
    }
    Optional<Piecewise> split = split(whole, centre);
    if (split.map(Piecewise::first).orElse(equation).calls(Function.SUM)) {
      throw new NoSeriesException(
          "the equation has a sum that cannot be written out. Put its first terms in its place, or"
              + " use 'value'");
    } else if (split.isEmpty()
        || (split.get().junctions().isEmpty() && Signpost.in(whole).isEmpty())) {
      return new CentralPiece(whole, List.of());
    }
    Piecewise pieces = split.get();
    int index =
        centre
            .point()
            .map(point -> index(pieces, point.canonical()))
            .orElse(pieces.junctions().size());
    Equation smooth = new Equation(pieces.pieces().get(index), ZERO);
    if (!smooth.left().has(whole.unknown().withPrimes(whole.order()))) {
      throw new NoSeriesException("the highest derivative drops out there");
    }
    List<Sentence> remarks = new ArrayList<>();
    if (!pieces.junctions().isEmpty()) {
      Interval reach = pieces.interval(index);
      remarks.add(
          Sentence.of(
              "The equation is {} only for {}, and the series is no solution beyond that, even"
                  + " where it converges. The commands 'solve' and 'value' go on past a junction.",
              smooth,
              reach.around(List.of(x))));
    }
    List<Sentence.Formula> assumed =
        pieces.line().assumed().stream().map(Assumption::formula).toList();
    if (!assumed.isEmpty()) {
      remarks.add(Sentence.of("This assumes {}.", assumed));
    }
    return new CentralPiece(whole.with(smooth, whole.conditions()), remarks);
  }

  /** Recurring junctions are listed for two periods to each side. Bars that cannot be cut stay. */
  private static Optional<Piecewise> split(Problem whole, Centre centre) {
    Expr equation = whole.equation().difference();
    NumberLine line = NumberLine.of(whole.general());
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
      return Optional.of(Piecewise.of(equation, line));
    } catch (LimitExceededException unlisted) {
      if (equation.anyMatch(Switches::isStep)) {
        throw new NoSeriesException(String.valueOf(unlisted.getMessage()));
      }
      return Optional.empty();
    }
  }

  private static Optional<Expr> within(NumberLine line, Expr place, Optional<Expr> end) {
    return line.surrounds(place) ? Optional.of(place) : end;
  }

  private static int index(Piecewise pieces, Expr point) {
    if (pieces.line().position(pieces.junctions(), point) >= 0
        || !pieces.impulsesAt(point).isEmpty()) {
      throw new NoSeriesException(
          "the equation is not analytic there, since it has a jump, a corner or an impulse. Expand"
              + " about another point, or use 'solve' or 'value', which cross it");
    }
    return pieces.indexBeside(point, 1);
  }
}
