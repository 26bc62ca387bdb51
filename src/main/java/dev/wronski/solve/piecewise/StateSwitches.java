package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Equations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The switches that depend on the unknown, as in y' = |y| - 1. Their junctions are not known
 * beforehand. Each argument is given a sign, the smooth problem is solved, and the solution is kept
 * for as long as it bears those signs out.
 */
record StateSwitches(Problem problem, NumberLine line) {
  private static final int MOST = 3;

  /** How far ahead the zeros of a wave are looked for. Verification covers what lies beyond. */
  private static final Rational LOOKAHEAD = Rational.of(40);

  /**
   * A solution, and where it stops bearing out its signs.
   *
   * @param signs what is taken to hold, such as y > 0
   */
  record Regime(SmoothPart part, List<Sentence.Formula> signs, Optional<Expr> end) {}

  /** The switches of an equation that hold the unknown. */
  List<Call> in(Equation equation) {
    Expr difference = equation.difference();
    return difference.find(node -> Switches.isSwitch(node) && line.holdsUnknown(node)).stream()
        .filter(call -> Switches.bend(difference, call::equals))
        .map(Call.class::cast)
        .toList();
  }

  /**
   * The solution of an initial value problem on one side of its start, which is an end of its
   * range. It is empty if no signs are borne out.
   *
   * @param solve solves such a problem if it is smooth
   */
  Optional<Regime> solve(Problem piece, Expr start, int side, Function<Problem, SmoothPart> solve) {
    List<Call> switches = in(piece.equation());
    if (switches.isEmpty()) {
      return Optional.of(new Regime(solve.apply(piece), List.of(), Optional.empty()));
    } else if (switches.size() > MOST
        || switches.stream().anyMatch(call -> call.is(FLOOR) || Switches.isImpulse(call))) {
      throw new DeadEndException(
          "the unknown may stand in at most "
              + MOST
              + " steps, signs or absolute values, and in no floor or impulse");
    }
    for (List<Integer> signs : choices(switches, piece)) {
      Map<Expr, Expr> values = new HashMap<>();
      List<Sentence.Formula> premises = new ArrayList<>();
      for (int k = 0; k < switches.size(); k++) {
        values.put(switches.get(k), Switches.value(switches.get(k), signs.get(k)));
        premises.add(
            new Assumption(switches.get(k).argument().canonical(), signs.get(k)).formula());
      }
      Equation smooth =
          Equations.onBothSides(
              piece.equation(), formula -> Switches.set(formula, values).canonical());
      SmoothPart part = solve.apply(piece.with(smooth, piece.conditions()));
      List<Expr> ends = new ArrayList<>();
      for (int k = 0; k < switches.size(); k++) {
        firstChange(switches.get(k), signs.get(k), part, start, side).ifPresent(ends::add);
      }
      if (!ends.contains(start)) {
        List<Expr> sorted = line.sorted(ends);
        Optional<Expr> end =
            sorted.stream().skip(side > 0 ? 0 : Math.max(0, sorted.size() - 1)).findFirst();
        return Optional.of(new Regime(part, premises.stream().distinct().toList(), end));
      }
    }
    return Optional.empty();
  }

  /**
   * The signs that the arguments may have next to the start. One that is zero there may have
   * either.
   */
  private List<List<Integer>> choices(List<Call> switches, Problem piece) {
    List<List<Integer>> choices = List.of(List.of());
    for (Call call : switches) {
      Expr value = call.argument().substitute(piece.general().initialState());
      int sign = line.holdsUnknown(value) ? 0 : line.sign(value);
      List<Integer> signs = sign == 0 ? List.of(1, -1) : List.of(sign);
      choices =
          choices.stream()
              .flatMap(
                  first ->
                      signs.stream()
                          .map(next -> Stream.concat(first.stream(), Stream.of(next)).toList()))
              .toList();
    }
    return choices;
  }

  /** The first place, from the start on, past which the argument does not have this sign. */
  private Optional<Expr> firstChange(Call call, int sign, SmoothPart part, Expr start, int side) {
    Symbol x = problem.variable();
    Map<Symbol, Expr> jet = new HashMap<>();
    Expr derivative = part.formula().canonical();
    for (int k = 0; k <= problem.order(); k++, derivative = derivative.derivative(x)) {
      jet.put(problem.unknown().withPrimes(k), derivative);
    }
    Expr argument = Call.asGiven(SIGN, call.argument().substitute(jet));
    Interval range = part.problem().range();
    if (Shift.recursIn(argument, x) && range.ends().size() < 2) {
      Expr far = start.plus(LOOKAHEAD.times(side));
      range = side > 0 ? Interval.between(start, far) : Interval.between(far, start);
    }
    Piecewise signs = Piecewise.of(argument, line.on(range));
    int count = signs.junctions().size();
    for (int passed = 0; passed <= count; passed++) {
      Expr found = signs.pieces().get(side > 0 ? passed : count - passed);
      int actual =
          line.sign(
              found.rewrite(
                  node -> node.is(SIGN) ? Rational.of(line.sign(node.parts().get(0))) : node));
      if (actual != sign && !(actual == 0 && call.is(ABS))) {
        return Optional.of(
            passed == 0 ? start : signs.junctions().get(side > 0 ? passed - 1 : count - passed));
      }
    }
    return Optional.empty();
  }
}
