package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A solution with steps as people read it: a formula for each piece.
 *
 * @param isComplete false if the pieces are endless, and these are the first few
 */
public record SolutionCases(Symbol unknown, Piecewise pieces, boolean isComplete) {
  private static final int PERIODS_SHOWN = 3;
  private static final int MOST_SHOWN = 16;

  /** The cases of a solution; empty if it is smooth where the problem asks, or cannot be cut. */
  public static Optional<SolutionCases> of(Problem problem, Equation solution) {
    Symbol x = problem.variable();
    Expr formula = solution.right();
    boolean switches = Switches.bend(problem.equation().difference(), problem.general()::varies);
    return switches
            && solution.isExplicitFor(problem.unknown())
            && Switches.bend(formula, node -> node.has(x))
        ? Tried.of(() -> cut(problem, formula)).result()
        : Optional.empty();
  }

  private static Optional<SolutionCases> cut(Problem problem, Expr formula) {
    NumberLine line = NumberLine.asked(problem.general());
    Optional<Shift> spacing =
        Shift.ofJunctions(formula, line).filter(shift -> line.range().ends().size() < 2);
    Expr start =
        line.range()
            .from()
            .or(() -> problem.general().conditionPoints().stream().findFirst())
            .orElse(ZERO);
    NumberLine shown =
        spacing
            .map(
                shift ->
                    line.on(
                        Interval.between(start, start.plus(shift.period().times(PERIODS_SHOWN)))))
            .orElse(line);
    Piecewise pieces =
        Piecewise.together(
                List.of(formula),
                shown,
                call -> Switches.isStep(call) || Switches.bend(formula, call::equals))
            .get(0)
            .canonical();
    if (pieces.junctions().isEmpty()
        || pieces.junctions().size() >= MOST_SHOWN
        || !pieces.impulses().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SolutionCases(
            problem.unknown(),
            pieces.map(piece -> tidy(piece, problem.variable())),
            spacing.isEmpty()));
  }

  private static Expr tidy(Expr piece, Symbol x) {
    Expr reduced = Expansion.of(Shift.reduced(piece));
    Expr exponential = Expansion.of(Trigonometry.toSineAndCosine(reduced));
    return Forms.shortest(Stream.of(reduced, Layout.tidy(reduced, x), exponential, piece));
  }

  public Equation equation() {
    return new Equation(unknown, pieces.asCases());
  }
}
