package dev.wronski.solve.stepping;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Convolution;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes the steps of one method for a system of the first order, at one precision. */
final class RungeKutta {
  /** Beyond 2 to this power, about 10^300000, the numbers of a method have run away. */
  private static final long MOST_MAGNITUDE = 1_000_000;

  /** The work of a stage on one member of the state besides its rate, in products. */
  private static final long WORK_PER_MEMBER = 10;

  /** A point at which a slope is taken, and that slope. */
  record Stage(Expr point, List<StepNumber> state, List<StepNumber> slope) {}

  /** The state after so many steps, with the stages of the next step if there is one. */
  record Node(int index, Expr point, List<StepNumber> state, List<Stage> stages) {}

  private final FirstOrderForm form;
  private final OneStepMethod method;
  private final SlopesAtPoint slopes;
  private final int precision;
  private final Budget budget;
  private final Map<Rational, StepNumber> fractions = new HashMap<>();

  RungeKutta(FirstOrderForm form, OneStepMethod method, int precision, Budget budget) {
    this.form = form;
    this.method = method;
    this.slopes = new SlopesAtPoint(form.variable(), budget, precision);
    this.precision = precision;
    this.budget = budget;
  }

  /**
   * Hands over each node in turn, and returns the last.
   *
   * @throws DeadEndException if a step cannot be taken; the message is a clause that names it
   * @throws IndeterminateException likewise, if more precision may help
   */
  Node along(Grid grid, Consumer<Node> visitor) {
    List<StepNumber> state =
        form.start().orElseThrow().values().stream().map(slopes::number).toList();
    for (int n = 0; n < grid.count(); n++) {
      Expr point = grid.point(n);
      StepNumber h = slopes.number(grid.length(n));
      List<Stage> stages = new ArrayList<>();
      for (int i = 0; i < method.stages(); i++) {
        Expr place = point.plus(grid.length(n).times(method.node(i)));
        List<StepNumber> trial = moved(state, h, stages);
        // At the start, only the side on which the steps lie is part of the problem.
        stages.add(stage(n, i, place, trial, n == 0 && i == 0 ? h.ball().certainSign() : 0));
      }
      visitor.accept(new Node(n, point, state, stages));
      state = moved(state, h, stages);
      if (state.stream().anyMatch(number -> number.ball().magnitude() > MOST_MAGNITUDE)) {
        throw runaway(state, n);
      }
    }
    Node last = new Node(grid.count(), grid.end(), state, List.of());
    visitor.accept(last);
    return last;
  }

  int precision() {
    return precision;
  }

  /** The points at which the right side jumps, and a slope was taken just after the jump. */
  List<Expr> junctions() {
    return List.copyOf(slopes.junctions());
  }

  private static RuntimeException runaway(List<StepNumber> state, int n) {
    return state.stream()
            .anyMatch(
                number ->
                    number.ball().magnitude() > MOST_MAGNITUDE && !number.ball().containsZero())
        ? new DeadEndException(
            "its numbers grow beyond 10^300000 in step "
                + (n + 1)
                + ". The solution blows up on the way, or the step is too long")
        : new IndeterminateException(SureDigits.TOO_WIDE);
  }

  /** The state plus h times the weighted slopes, for the stage after these or for the next node. */
  private List<StepNumber> moved(List<StepNumber> state, StepNumber h, List<Stage> stages) {
    List<Rational> weights = method.weights(stages.size());
    List<StepNumber> moved = new ArrayList<>(state);
    for (int j = 0; j < stages.size(); j++) {
      if (!weights.get(j).isZero()) {
        StepNumber share =
            h.times(fractions.computeIfAbsent(weights.get(j), slopes::number), precision);
        for (int m = 0; m < moved.size(); m++) {
          moved.set(
              m, moved.get(m).plus(share.times(stages.get(j).slope.get(m), precision), precision));
        }
      }
    }
    return moved;
  }

  private Stage stage(int n, int i, Expr place, List<StepNumber> state, int side) {
    budget.spend(WORK_PER_MEMBER * (state.size() + 1L) * (2 + Convolution.cost(precision)));
    Map<Symbol, StepNumber> point = point(place, state);
    try {
      return new Stage(
          place,
          state,
          form.rates().stream().map(rate -> slopes.value(rate, point, side)).toList());
    } catch (DeadEndException lacking) {
      throw new DeadEndException(needs(n, i, point) + lacking.getMessage());
    } catch (IndeterminateException unclear) {
      if (state.stream()
          .anyMatch(number -> number.ball().containsZero() && number.ball().magnitude() > 0)) {
        throw new IndeterminateException(SureDigits.TOO_WIDE);
      }
      throw new IndeterminateException(
          needs(n, i, point) + "cannot be evaluated (" + unclear.getMessage() + ")");
    }
  }

  private String needs(int n, int i, Map<Symbol, StepNumber> point) {
    List<Sentence> coordinates = new ArrayList<>();
    point.forEach(
        (name, number) ->
            coordinates.add(Sentence.of("{} = {}", name, number.ball().toDecimal(6))));
    return Notation.TEXT.print(
        Sentence.of(
            "step {} needs the slope{} at {}, where the right side ",
            n + 1,
            method.stages() > 1 ? " k" + (i + 1) : "",
            coordinates));
  }

  /** The value at a node of a canonical formula in the variable and the state. */
  StepNumber value(Expr formula, Node node) {
    try {
      return slopes.value(formula, point(node.point, node.state), 0);
    } catch (DeadEndException lacking) {
      throw new DeadEndException(
          Notation.TEXT.print(
              Sentence.of(
                  "{} {} at {}",
                  formula,
                  String.valueOf(lacking.getMessage()),
                  Formula.equal(form.variable(), node.point))));
    }
  }

  private Map<Symbol, StepNumber> point(Expr place, List<StepNumber> state) {
    Map<Symbol, StepNumber> point = new LinkedHashMap<>();
    point.put(form.variable(), slopes.number(place));
    IntStream.range(0, state.size()).forEach(m -> point.put(form.state().get(m), state.get(m)));
    return point;
  }
}
