package dev.wronski.solve.stepping;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.solve.stepping.RungeKutta.Node;
import dev.wronski.solve.stepping.Tabulation.Truth;
import dev.wronski.solve.value.TrueStates;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The true solution beside the nodes of a method.
 *
 * @param truths by the number of a node, one for each member of the state, as far as they are known
 * @param atEnd each unknown's true value at the end, or none
 * @param stop why the true solution is not known all the way, as a clause
 */
record TrueSolution(
    Map<Integer, List<Truth>> truths, Map<Symbol, Ball> atEnd, Optional<String> stop) {
  static final int ERROR_DIGITS = 4;
  private static final int GUARD_BITS = 32;
  private static final int MOST_EXTRA_BITS = 512;

  /** The first try that fixes every digit, or else the last. */
  static TrueSolution of(
      FirstOrderForm form, StepRequest request, List<Node> nodes, MethodRun run, Budget budget) {
    int wanted = Decimals.bits(Math.max(request.digits(), request.tableDigits()));
    List<Expr> points = nodes.stream().map(Node::point).toList();
    for (int extra = GUARD_BITS; ; extra *= 4) {
      TrueStates found = TrueStates.of(form.problem(), points, wanted + extra, budget);
      Map<Integer, List<Truth>> truths = new HashMap<>();
      for (int k = 0; k < found.states().size(); k++) {
        Node node = nodes.get(k);
        List<Ball> state =
            node.index() == 0
                ? node.state().stream().map(StepNumber::ball).toList()
                : found.states().get(k);
        beside(state, node, request.tableDigits()).ifPresent(row -> truths.put(node.index(), row));
      }
      Map<Symbol, Ball> atEnd =
          found.stop().isEmpty() ? unknowns(form, found.states().get(points.size() - 1)) : Map.of();
      boolean isFixed =
          truths.size() == found.states().size()
              && atEnd.keySet().stream()
                  .allMatch(unknown -> truth(atEnd, unknown, run, request.digits()).isPresent());
      if (isFixed && !found.needsPrecision()) {
        return new TrueSolution(truths, atEnd, found.stop());
      } else if (extra >= MOST_EXTRA_BITS) {
        return new TrueSolution(
            truths, Map.of(), found.stop().or(() -> Optional.of(SureDigits.TOO_WIDE)));
      }
    }
  }

  private static Map<Symbol, Ball> unknowns(FirstOrderForm form, List<Ball> state) {
    Map<Symbol, Ball> values = new LinkedHashMap<>();
    IntStream.range(0, form.size())
        .filter(m -> form.state().get(m).primes() == 0)
        .forEach(m -> values.put(form.state().get(m), state.get(m)));
    return values;
  }

  /** At the start there is no error. */
  private static Optional<List<Truth>> beside(List<Ball> state, Node node, int digits) {
    List<Truth> row =
        IntStream.range(0, state.size())
            .mapToObj(
                m ->
                    truth(
                        state.get(m),
                        node.index() == 0 ? Ball.ZERO : error(state.get(m), node.state().get(m)),
                        digits))
            .flatMap(Optional::stream)
            .toList();
    return Optional.of(row).filter(all -> all.size() == state.size());
  }

  private static Optional<Truth> truth(Ball value, Ball error, int digits) {
    int errorDigits = error.containsZero() ? digits : Math.min(digits, ERROR_DIGITS);
    return SureDigits.of(value, digits)
        .flatMap(
            decimal -> SureDigits.of(error, errorDigits).map(size -> new Truth(decimal, size)));
  }

  private static Optional<Truth> truth(
      Map<Symbol, Ball> atEnd, Symbol unknown, MethodRun run, int digits) {
    Ball value = requireNonNull(atEnd.get(unknown));
    return truth(value, error(value, requireNonNull(run.values().get(unknown))), digits);
  }

  private static Ball error(Ball truth, StepNumber computed) {
    return truth.subtract(
        computed.ball(), Math.max(truth.bitLength(), computed.ball().bitLength()) + GUARD_BITS);
  }

  /** Each unknown's true value at the end, with the error of the run that this was made for. */
  Map<Symbol, Truth> against(MethodRun run, int digits) {
    Map<Symbol, Truth> all = new LinkedHashMap<>();
    atEnd
        .keySet()
        .forEach(unknown -> all.put(unknown, truth(atEnd, unknown, run, digits).orElseThrow()));
    return all;
  }

  /** The size of the largest error of a run among the unknowns at the end. */
  Ball largestError(MethodRun run) {
    return atEnd.entrySet().stream()
        .map(each -> error(each.getValue(), requireNonNull(run.values().get(each.getKey()))).abs())
        .max(Comparator.comparingDouble(Ball::log2))
        .orElseThrow();
  }
}
