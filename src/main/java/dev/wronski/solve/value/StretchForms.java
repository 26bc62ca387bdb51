package dev.wronski.solve.value;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A problem on each of its stretches as a system of the first order, made when first needed. */
final class StretchForms {
  private final GeneralProblem problem;
  private final Stretches stretches;
  private final Map<Integer, FirstOrderForm> forms = new HashMap<>();

  StretchForms(GeneralProblem problem, Stretches stretches) {
    this.problem = problem;
    this.stretches = stretches;
  }

  GeneralProblem problem() {
    return problem;
  }

  Stretches stretches() {
    return stretches;
  }

  FirstOrderForm at(Expr point) {
    return on(stretches.indexOf(point));
  }

  FirstOrderForm on(int stretch) {
    return forms.computeIfAbsent(stretch, key -> solved(stretches.pieces(key)));
  }

  private FirstOrderForm solved(List<Expr> pieces) {
    List<Equation> equations =
        pieces.stream().map(piece -> new Equation(piece, Rational.ZERO)).toList();
    FirstOrderForm form =
        FirstOrderForm.of(problem.with(equations, List.of())).orElseThrow(this::undetermined);
    if (new Tuple(pieces)
        .anyMatch(
            node ->
                Switches.isImpulse(node)
                    || (node.is(Function.FLOOR) && !node.symbols().isEmpty()))) {
      throw new UnsuitableException(
          "The unknown may stand in a step, a sign or bars, but not in an impulse or a floor.");
    }
    return form;
  }

  private UnsuitableException undetermined() {
    List<Symbol> highest = problem.unknowns().stream().map(Unknown::highest).toList();
    return new UnsuitableException(
        highest.size() == 1
            ? "The equation must determine %1$s. Write it as %1$s = ….".formatted(highest.get(0))
            : Notation.TEXT.print(
                Sentence.of("The equations must determine {}. Solve for them.", highest)));
  }

  /** Whether the state at one point is an affine function of the state at another. */
  boolean areLinear() {
    return stretches.equations().stream()
        .flatMap(
            each ->
                Stream.concat(
                    each.pieces().stream(), each.impulses().stream().map(Impulse::weight)))
        .allMatch(formula -> isLinear(formula, problem));
  }

  static boolean isLinear(Expr formula, GeneralProblem problem) {
    return !formula.anyMatch(node -> node instanceof Call && node.anyMatch(problem::isUnknown))
        && formula.symbols().stream()
            .filter(problem::isUnknown)
            .noneMatch(symbol -> formula.derivative(symbol).anyMatch(problem::isUnknown));
  }
}
