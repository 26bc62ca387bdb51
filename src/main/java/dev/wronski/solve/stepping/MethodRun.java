package dev.wronski.solve.stepping;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.plot.Plot;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.stepping.RungeKutta.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * One run of a method, at a precision that fixes the digits of all that is shown of it.
 *
 * @param shown the nodes that the table or the working needs
 * @param values each unknown at the end
 * @param path each member of the state at every point, roughly
 */
record MethodRun(
    RungeKutta stepper,
    List<Node> shown,
    Map<Symbol, StepNumber> values,
    Map<Symbol, List<Plot.Point>> path) {
  /** Enough to spare for an error far below the last digit. */
  private static final int GUARD_BITS = 192;

  /** A result is taken for zero only from this precision on. */
  private static final int BITS_FOR_ZERO = 2048;

  private static final int MOST_BITS = 1 << 15;

  /** The precision to begin with. */
  static int usualBits(StepRequest request) {
    return Decimals.bits(Math.max(request.digits(), request.tableDigits())) + GUARD_BITS;
  }

  /**
   * The run at the first precision that is enough, doubled from some bits on.
   *
   * @throws DeadEndException if the steps cannot be taken; the message is a clause
   */
  static MethodRun of(
      FirstOrderForm form,
      StepRequest request,
      Grid grid,
      IntPredicate isShown,
      int firstBits,
      Budget budget) {
    for (int bits = firstBits; ; bits *= 2) {
      try {
        MethodRun run =
            with(new RungeKutta(form, request.method(), bits, budget), form, grid, isShown);
        if (run.fixesDigits(request, bits >= BITS_FOR_ZERO)) {
          return run;
        } else if (2 * bits > MOST_BITS) {
          throw new DeadEndException(SureDigits.TOO_WIDE);
        }
      } catch (IndeterminateException unclear) {
        if (2 * bits > MOST_BITS) {
          throw new DeadEndException(String.valueOf(unclear.getMessage()));
        }
      }
    }
  }

  private static MethodRun with(
      RungeKutta stepper, FirstOrderForm form, Grid grid, IntPredicate isShown) {
    List<Node> shown = new ArrayList<>();
    Map<Symbol, List<Plot.Point>> path = new LinkedHashMap<>();
    Node last =
        stepper.along(
            grid,
            node -> {
              double place = Signs.roughly(node.point());
              for (int m = 0; m < form.size(); m++) {
                path.computeIfAbsent(form.state().get(m), member -> new ArrayList<>())
                    .add(new Plot.Point(place, node.state().get(m).ball().doubleValue()));
              }
              if (isShown.test(node.index())) {
                shown.add(node);
              }
            });
    Map<Symbol, StepNumber> values = new LinkedHashMap<>();
    form.problem()
        .symbols()
        .forEach(unknown -> values.put(unknown, stepper.value(form.inState(unknown), last)));
    return new MethodRun(stepper, shown, values, path);
  }

  private boolean fixesDigits(StepRequest request, boolean mayBeZero) {
    Stream<StepNumber> table =
        shown.stream()
            .flatMap(
                node ->
                    Stream.concat(
                        Stream.of(node.state()),
                        node.stages().stream()
                            .flatMap(stage -> Stream.of(stage.state(), stage.slope()))))
            .flatMap(List::stream);
    return table.allMatch(number -> SureDigits.of(number.ball(), request.tableDigits()).isPresent())
        && values.values().stream()
            .map(StepNumber::ball)
            .allMatch(
                ball ->
                    ball.accurateBits() >= Decimals.bits(request.digits()) + GUARD_BITS / 2
                        || (mayBeZero
                            && ball.containsZero()
                            && SureDigits.of(ball, request.digits()).isPresent()));
  }
}
