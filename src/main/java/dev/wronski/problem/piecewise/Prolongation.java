package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.ReducedRows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The jumps of a linear system that cannot be solved for its highest derivatives. There even a step
 * may make the state jump: x' + y' = x + H(t - 1) and x' + y' = y give y - x = H(t - 1).
 *
 * <p>The {@linkplain ReducedRows reduced rows} are differentiated to one order. They can then be
 * solved for their highest derivatives, and the steps of the forcing have become impulses.
 */
final class Prolongation {
  private final Expr place;
  private final List<Piecewise> equations;
  private final List<Unknown> unknowns;
  private final NumberLine line;
  private final OperatorMatrix before;
  private final OperatorMatrix after;

  /**
   * For the left side less the right side of each equation.
   *
   * @throws LimitExceededException unless the equations are linear with constant coefficients
   */
  Prolongation(Expr place, List<Piecewise> equations, List<Unknown> unknowns) {
    this.place = place;
    this.equations = equations;
    this.unknowns = unknowns;
    this.line = equations.get(0).line();
    this.before = beside(-1);
    this.after = beside(1);
    if (!before.entries().equals(after.entries())
        || equations.stream()
            .flatMap(each -> each.impulsesAt(place).stream())
            .anyMatch(impulse -> line.holdsUnknown(impulse.weight()))) {
      throw notKnown();
    }
  }

  private OperatorMatrix beside(int side) {
    List<Equation> there =
        equations.stream().map(each -> new Equation(each.beside(place, side), ZERO)).toList();
    return OperatorMatrix.of(
            new GeneralProblem(
                line.variable(), unknowns, there, List.of(), List.of(), line.range()))
        .filter(OperatorMatrix::hasConstantCoefficients)
        .orElseThrow(Prolongation::notKnown);
  }

  private static LimitExceededException notKnown() {
    return new LimitExceededException(
        "the jumps of a system that cannot be solved for its derivatives are known only if it is"
            + " linear with constant coefficients");
  }

  JumpRule rule() {
    ReducedRows reduced =
        ReducedRows.of(after)
            .orElseThrow(() -> new LimitExceededException("the equations depend on each other"));
    int order = unknowns.stream().mapToInt(Unknown::order).max().orElseThrow();
    List<Expr> rows =
        IntStream.range(0, unknowns.size()).mapToObj(i -> reduced.raised(i, order)).toList();
    List<Unknown> raised = unknowns.stream().map(y -> new Unknown(y.symbol(), order)).toList();
    JumpRule rule =
        new ImpulseBalance(place, line, raised, rows.stream().map(this::impulses).toList())
            .with(rows);
    List<Expr> jumps = new ArrayList<>();
    for (int u = 0; u < unknowns.size(); u++) {
      jumps.addAll(rule.jumps().subList(u * order, u * order + unknowns.get(u).order()));
    }
    return new JumpRule(jumps, jumps, rule.impulsesByUnknown());
  }

  /** The impulses that the derivatives of the forcing bring into a row. */
  private List<Impulse> impulses(Expr row) {
    List<Impulse> impulses = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      for (Symbol letter : row.symbols()) {
        if (letter.withPrimes(0).equals(ReducedRows.forcing(i))) {
          ofForcing(i, letter.primes())
              .forEach(
                  one ->
                      impulses.add(
                          new Impulse(
                              place, one.order(), one.weight().times(row.derivative(letter)))));
        }
      }
    }
    return impulses;
  }

  /** The impulses in a derivative of one equation's forcing. */
  private List<Impulse> ofForcing(int equation, int derivative) {
    List<Impulse> impulses = new ArrayList<>();
    for (Impulse own : equations.get(equation).impulsesAt(place)) {
      impulses.add(new Impulse(place, own.order() + derivative, own.weight().negate()));
    }
    Expr rise = after.forcing().get(equation).minus(before.forcing().get(equation));
    for (int k = 0; k < derivative; k++) {
      impulses.add(new Impulse(place, derivative - 1 - k, Limits.at(rise, line.variable(), place)));
      rise = rise.derivative(line.variable());
    }
    return impulses;
  }
}
