package dev.wronski.solve.quantity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Inverting;
import dev.wronski.solve.quantity.FirstRoot.Zero;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The value that an unknown or one of its derivatives tends to, with the step that shows it. */
record FinalValue(Zero value, Step step) {

  /**
   * Finds it.
   *
   * @throws DeadEndException if no finite limit is found
   */
  static FinalValue of(AskedSolution solution, Symbol function, Expr name) {
    return onPhaseLine(solution, function, name)
        .orElseGet(() -> ofFormula(solution, function, name));
  }

  /** A solution of y' = f(y) moves to the first zero of f that lies in its direction. */
  private static Optional<FinalValue> onPhaseLine(AskedSolution solution, Symbol y, Expr name) {
    Optional<FirstOrderForm> form =
        FirstOrderForm.of(solution.problem())
            .filter(
                found ->
                    found.state().equals(List.of(y))
                        && found.isAutonomous()
                        && found.start().isPresent())
            .filter(
                found ->
                    !solution.isClaimed()
                        && solution.isNumerical()
                        && !(solution.isExplicit() && solution.isLinearEverywhere()));
    if (form.isEmpty()) {
      return Optional.empty();
    }
    Expr rate = form.get().rates().get(0).canonical();
    Expr start = form.get().start().orElseThrow().values().get(0).canonical();
    int direction = NumberLine.of(y).sign(rate.substitute(y, start));
    if (direction == 0) {
      return Optional.of(
          new FinalValue(
              Zero.of(start),
              Step.of(
                  Sentence.of("The solution starts at an equilibrium, and stays there."),
                  Formula.equal(name, start))));
    }
    Expr ahead = rate.substitute(y, y.times(direction));
    Zero zero =
        Tried.of(
                () ->
                    new FirstRoot(
                            ahead,
                            y,
                            start.times(direction),
                            new Inverting(ahead, y).guesses(start.times(direction)))
                        .upTo(Optional.empty()))
            .result()
            .orElseThrow(
                () ->
                    new DeadEndException(
                        "the solution meets no equilibrium, so no finite limit was found"));
    Zero limit =
        zero.exact()
            .map(exact -> Zero.of(Simplifier.exactly(exact.times(direction))))
            .orElseGet(
                () ->
                    new Zero(
                        Optional.empty(),
                        bits -> zero.enclosure().apply(bits).multiply(Ball.of(direction), bits)));
    return Optional.of(
        new FinalValue(
            limit,
            Step.of(
                Sentence.of(
                    "At {} the rate is {}, so the solution {} towards the nearest equilibrium {}"
                        + " that. There the rate is zero:",
                    Formula.equal(y, start),
                    direction > 0 ? "positive" : "negative",
                    direction > 0 ? "rises" : "falls",
                    direction > 0 ? "above" : "below"),
                Formula.equal(rate, Rational.ZERO),
                limit
                    .exact()
                    .map(exact -> Formula.equal(name, exact))
                    .orElseGet(
                        () ->
                            Formula.of(
                                name,
                                Sentence.Relation.ABOUT,
                                Decimals.fraction(
                                    limit.enclosure().apply(64).doubleValue(), 6))))));
  }

  private static FinalValue ofFormula(AskedSolution solution, Symbol function, Expr name) {
    if (!solution.isExplicit()) {
      throw new DeadEndException("a limit needs a formula for the solution, and none was found");
    }
    Symbol x = solution.x();
    Expr whole = solution.formula(function).canonical();
    Expr last =
        Switches.occurIn(whole, x) ? solution.pieces(whole, Interval.WHOLE_LINE).last() : whole;
    if (solution.problem().range().to().isPresent()
        || (solution.isNumerical() && hasPole(solution, last))) {
      throw new DeadEndException("the solution may end at a finite point, so it has no limit");
    }
    Premises signs = Premises.of(solution.problem()).withPositive(solution.problem().parameters());
    Expr limit =
        new LongRun(x, signs)
            .of(last)
            .orElseThrow(
                () -> new DeadEndException("no finite limit of " + function + " was found"));
    return new FinalValue(
        Zero.of(limit),
        Step.of(
            Sentence.of(
                "Let {} grow without bound in {}. What decays drops out, and leaves",
                x,
                Formula.equal(function, last)),
            Formula.equal(name, limit)));
  }

  /**
   * Whether a divisor or a radicand of the formula or of the equations is seen to vanish later on.
   */
  private static boolean hasPole(AskedSolution solution, Expr formula) {
    Symbol x = solution.x();
    double start = Signs.roughly(solution.start());
    List<Expr> rates =
        FirstOrderForm.of(solution.problem()).map(FirstOrderForm::rates).orElse(List.of());
    return new Tuple(Stream.concat(Stream.of(formula), rates.stream()).toList())
        .find(solution::mayEnd).stream()
            .filter(node -> node.symbols().equals(Set.of(x)))
            .map(node -> node.is(Function.LOG) ? node.parts().get(0) : node.base())
            .flatMap(
                part ->
                    Zeros.of(Estimate.of(part, x, Map.of(), new Budget(Long.MAX_VALUE)), start)
                        .stream()
                        .filter(place -> place > start + 1e-9 && place < start + 1e6)
                        .filter(
                            place ->
                                Math.abs(
                                        Signs.roughly(
                                            part.substitute(x, Decimals.fraction(place, 15))))
                                    < 1e-6))
            .findAny()
            .isPresent();
  }
}
