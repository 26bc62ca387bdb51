package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.solve.value.continuation.Leg;
import dev.wronski.solve.value.continuation.Path;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.Stretches;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A solution on its way from a point, at one precision. At a junction it stands just before it. */
final class Walk {
  private final StretchForms forms;
  private final Stretches stretches;
  private final int precision;
  private final Budget budget;
  private final List<Ball> junctions;
  private final TaylorSteps steps;
  private Expr place;
  private Ball position;

  Walk(StretchForms forms, Expr origin, List<Ball> state, int precision, Budget budget) {
    this.forms = forms;
    this.stretches = forms.stretches();
    this.precision = precision;
    this.budget = budget;
    junctions =
        stretches.junctions().stream().map(point -> number(point, precision, budget)).toList();
    if (Set.copyOf(junctions).size() < junctions.size()) {
      throw new UndecidedException("two junctions cannot be told apart");
    }
    place = stretches.exact(origin);
    position = number(place, precision, budget);
    steps = new TaylorSteps(forms.problem(), state, precision, budget);
  }

  /** A real constant. */
  static Ball number(Expr constant, int precision, Budget budget) {
    return new TaylorExpansion(Map.of(), new Evaluator(budget), precision)
        .of(constant)
        .coefficient(0);
  }

  /** Goes on to a point that is given exactly. */
  Walk to(Expr point) {
    if (!Places.coincide(point, place)) {
      place = stretches.exact(point);
      Ball ball = number(place, precision, budget);
      if (!stretches.junctions().contains(place)
          && (ball.equals(position) || junctions.contains(ball))) {
        throw new UndecidedException("two points cannot be told apart");
      }
      advanceTo(ball);
    }
    return this;
  }

  /** Goes on to a number. From there only the state may be asked for, and only numbers reached. */
  void advanceTo(Ball target) {
    for (Leg leg : Leg.between(position, target, junctions)) {
      if (leg.leadsRight()) {
        pass(leg.from(), 1);
      }
      steps.follow(forms.on(leg.stretch()).rates(), new Path(leg.from(), leg.to()));
      if (!leg.leadsRight()) {
        pass(leg.to(), -1);
      }
    }
    position = target;
  }

  /** Ends the walk just after the point that it has reached. */
  Walk past() {
    pass(position, 1);
    return this;
  }

  private void pass(Ball point, int direction) {
    int junction = junctions.indexOf(point);
    if (junction >= 0 && stretches.hasImpulseAt(stretches.junctions().get(junction))) {
      steps.jump(stretches.passed(stretches.junctions().get(junction), direction));
    }
  }

  /** The present value of an unknown or of a derivative of one. */
  Ball value(Symbol function) {
    return steps.value(forms.at(place).inState(function), position);
  }

  /** Goes to the right until a quantity changes its sign, if it does so before the end. */
  Optional<FirstCrossing> until(Expr quantity, Expr end) {
    for (Leg leg :
        Leg.between(position, number(stretches.exact(end), precision, budget), junctions)) {
      pass(leg.from(), 1);
      FirstOrderForm form = forms.on(leg.stretch());
      Map<Symbol, Expr> inState = new HashMap<>();
      quantity.symbols().stream()
          .filter(forms.problem()::isUnknown)
          .forEach(function -> inState.put(function, form.inState(function)));
      Expr watched = quantity.substitute(inState);
      Path path = new Path(leg.from(), leg.to());
      if (steps.follow(form.rates(), path, Optional.of(watched))) {
        Ball here = path.position();
        Ball doubt =
            steps
                .value(watched, here)
                .divide(steps.value(form.along(watched), here), precision)
                .scaleByPowerOfTwo(1);
        return Optional.of(
            new FirstCrossing(
                here.widen(doubt),
                function ->
                    steps
                        .value(form.inState(function), here)
                        .widen(
                            doubt.multiply(
                                steps.value(form.along(form.inState(function)), here),
                                precision))));
      }
    }
    return Optional.empty();
  }
}
