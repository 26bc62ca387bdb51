package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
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

  /** The cases of each solution that has some, as far as it reaches. */
  public static List<SolutionCases> of(Problem problem, Outcome.Solved solved) {
    return of(problem.general(), solved);
  }

  /** The same for any number of unknowns, each of which has cases of its own. */
  public static List<SolutionCases> of(GeneralProblem problem, Outcome.Solved solved) {
    if (solved.reach().isEmpty()
        || problem.equations().stream()
            .noneMatch(equation -> Switches.bend(equation.difference(), problem::varies))) {
      return List.of();
    }
    return solved.solutions().stream()
        .filter(solution -> problem.symbols().stream().anyMatch(solution::isExplicitFor))
        .filter(solution -> Switches.bend(solution.right(), node -> node.has(problem.variable())))
        .flatMap(
            solution ->
                Tried.of(() -> cut(problem, solution, solved.reach().orElseThrow()))
                    .result()
                    .stream())
        .toList();
  }

  /** The periods that are shown, and one more in which their last piece may end. */
  static Interval firstPeriods(Expr start, Shift shift) {
    return Interval.between(start, start.plus(shift.period().times(PERIODS_SHOWN + 1)));
  }

  private static Optional<SolutionCases> cut(
      GeneralProblem problem, Equation solution, Interval reach) {
    Expr formula = solution.right();
    NumberLine asked = NumberLine.asked(problem);
    NumberLine line =
        asked.on(
            new Interval(reach.from().or(asked.range()::from), reach.to().or(asked.range()::to)));
    Optional<Shift> spacing =
        Shift.ofJunctions(formula, line).filter(shift -> line.range().ends().size() < 2);
    Expr start =
        line.range().from().or(() -> problem.conditionPoints().stream().findFirst()).orElse(ZERO);
    Piecewise pieces =
        spacing
            .map(shift -> firstPieces(formula, line, start, shift))
            .orElseGet(() -> piecesOf(formula, line));
    if (pieces.junctions().isEmpty()
        || pieces.junctions().size() >= MOST_SHOWN
        || !pieces.impulses().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SolutionCases(
            (Symbol) solution.left(),
            pieces.map(piece -> tidy(piece, problem.variable())),
            spacing.isEmpty() || pieces.line().range().to().equals(line.range().to())));
  }

  /** The whole pieces that begin in the first periods. */
  private static Piecewise firstPieces(Expr formula, NumberLine line, Expr start, Shift shift) {
    Interval window = firstPeriods(start, shift);
    Optional<Expr> end = line.range().to().filter(line.on(window)::surrounds).or(window::to);
    Piecewise all = piecesOf(formula, line.on(new Interval(window.from(), end)));
    int last = all.indexBeside(start.plus(shift.period().times(PERIODS_SHOWN)), -1);
    return new Piecewise(
        line.on(new Interval(window.from(), all.interval(last).to())),
        all.junctions().subList(0, last),
        all.pieces().subList(0, last + 1),
        all.impulses());
  }

  private static Piecewise piecesOf(Expr formula, NumberLine line) {
    return Piecewise.together(
            List.of(formula),
            line,
            call -> Switches.isStep(call) || Switches.bend(formula, call::equals))
        .get(0)
        .canonical();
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
