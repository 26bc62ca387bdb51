package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Interval;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.laplace.forward.ForwardTransform;
import dev.wronski.solve.laplace.inverse.InverseTransform;
import dev.wronski.solve.laplace.inverse.TimeFunction;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The conditions hold just before an impulse at the start, so the response to it is put behind a
 * step. So is that to a step at the start, if the solution is to hold before the start too.
 */
record StartingStep(TransformableProblem given, LaplaceSheet sheet, boolean holdsEarlier) {
  /** The function of each unknown, with that response behind a step. */
  List<TimeFunction> in(List<TimeFunction> solution, TransformedProblem transformed) {
    List<Expr> onsets = given.forcing().stream().map(this::onset).toList();
    if (onsets.stream().allMatch(Expr::isZero)) {
      return solution;
    }
    LaplaceSheet scrap = new LaplaceSheet(sheet.assumed(given.problem()), false);
    List<Expr> input =
        onsets.stream().map(onset -> new ForwardTransform(scrap).of(onset).canonical()).toList();
    List<TimeFunction> switched = new ArrayList<>();
    for (TransformedEquation response : transformed.responseTo(input).separated()) {
      Expr image = response.quotient(response.forcing(), scrap.s());
      switched.add(
          solution.get(switched.size()).switchingOn(new InverseTransform(scrap).of(image).first()));
    }
    return switched;
  }

  /** The part of a forcing that is switched on at the start, or strikes there. */
  private Expr onset(Expr forcing) {
    Symbol t = sheet.t();
    if (!Switches.occurIn(forcing, t) || forcing.calls(DEFINITE_INTEGRAL)) {
      return ZERO;
    }
    Optional<Expr> end = Shift.ofJunctions(forcing, sheet.time()).map(Shift::period);
    Piecewise pieces =
        Piecewise.of(
            forcing,
            sheet
                .time()
                .on(new Interval(holdsEarlier ? Optional.empty() : Optional.of(ZERO), end)));
    List<Expr> terms =
        new ArrayList<>(List.of(pieces.beside(ZERO, 1).minus(pieces.beside(ZERO, -1))));
    pieces.impulsesAt(ZERO).forEach(impulse -> terms.add(impulse.expression(t)));
    return Expr.sum(terms);
  }
}
