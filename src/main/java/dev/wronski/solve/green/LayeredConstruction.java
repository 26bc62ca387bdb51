package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Echelon;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.BoundaryProblem.Row;
import dev.wronski.solve.green.Construction.Sides;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Builds G where the coefficients jump. A solution on one layer is carried into the others by its
 * values at the junctions. After that, G is made of such solutions just as in {@link Construction}.
 */
final class LayeredConstruction {
  private final Layers layers;
  private final BoundaryProblem problem;
  private final Symbol x;
  private final Symbol xi;
  private final List<List<Expr>> bases;
  private final List<Construction> smooth;
  private final Assumptions assumptions;
  private final List<Step> steps;

  /** Takes the construction for each layer by itself. */
  LayeredConstruction(
      Layers layers,
      Symbol xi,
      List<Construction> smooth,
      Assumptions assumptions,
      List<Step> steps) {
    this.layers = layers;
    this.problem = layers.whole();
    this.x = problem.x();
    this.xi = xi;
    this.smooth = smooth;
    this.bases = smooth.stream().map(Construction::basis).toList();
    this.assumptions = assumptions;
    this.steps = steps;
  }

  /** G, or nothing if the problem is resonant. */
  Optional<Kernel> build() {
    List<Sentence> jumps =
        IntStream.range(0, layers.last())
            .mapToObj(layers::jumpAt)
            .flatMap(Optional::stream)
            .toList();
    steps.add(
        Step.of(
            Sentence.of(
                "Carry a solution from piece to piece by the values of {} at {}. {}",
                layers.stretches().unknown().state(),
                layers.junctions().stream().map(place -> new Equation(x, place)).toList(),
                jumps.isEmpty() ? Sentence.of("None of them jumps.") : Sentence.join(jumps))));
    return (problem.isSeparated() ? fromEndSolutions() : fromJump())
        .map(columns -> new Kernel(layers, xi, columns, this::endValues));
  }

  private Optional<List<List<Sides>>> fromEndSolutions() {
    List<Expr> left = carried(smooth.get(0).endSolution(0), 0);
    List<Expr> right = carried(smooth.get(layers.last()).endSolution(1), layers.last());
    steps.add(Construction.endSolutions(layers.asCases(left), layers.asCases(right)));
    List<Expr> divisors =
        onEachLayer(k -> smooth.get(k).leadingTimesWronskian(left.get(k), right.get(k)));
    if (assumptions.isZero(smooth.get(0).wronskianConstant(left.get(0), right.get(0)))) {
      return Optional.empty();
    }
    boolean alike =
        divisors.stream().allMatch(each -> NormalForm.provesZero(each.minus(divisors.get(0))));
    Expr shortest = Collections.min(divisors, Comparator.comparingInt(Simplifier::length));
    steps.add(
        Step.of(
            Sentence.of(
                "Divide the product of the two by the leading coefficient times their Wronskian,"
                    + " taken at {}. That is:",
                xi),
            Formula.equal(alike ? shortest : layers.asCases(divisors))));
    return Optional.of(
        onEachLayer(
            j -> {
              Expr scale = (alike ? shortest : divisors.get(j)).substitute(x, xi).pow(-1);
              Expr atLeft = left.get(j).substitute(x, xi).times(scale);
              Expr atRight = right.get(j).substitute(x, xi).times(scale);
              return onEachLayer(
                  i -> new Sides(left.get(i).times(atRight), atLeft.times(right.get(i))));
            }));
  }

  private Optional<List<List<Sides>>> fromJump() {
    List<List<Sides>> columns = new ArrayList<>();
    for (int j = 0; j <= layers.last(); j++) {
      List<Expr> change = carried(smooth.get(j).changeAcrossDiagonal(), j);
      Optional<List<Expr>> below =
          fitted(row -> problem.apply(row, 1, change.get(layers.last())).negate());
      if (below.isEmpty()) {
        return Optional.empty();
      }
      columns.add(
          onEachLayer(
              i ->
                  new Sides(
                      tidy(below.get().get(i)), tidy(below.get().get(i).plus(change.get(i))))));
    }
    steps.add(
        Step.of(
            Sentence.of(
                "For {} in each piece in turn: across the diagonal, G changes by the solution whose"
                    + " derivative of order {} is one over the leading coefficient at {}, and whose"
                    + " lower ones vanish there. Carry that and a basis to the ends, where the"
                    + " conditions fix the combination of the basis.",
                xi,
                problem.order() - 1,
                xi)));
    return Optional.of(columns);
  }

  private Expr tidy(Expr formula) {
    return Construction.shortest(Simplifier.simplify(formula));
  }

  private List<Expr> endValues() {
    return problem.rows().stream().allMatch(row -> row.value().isZero())
        ? Collections.nCopies(layers.last() + 1, ZERO)
        : fitted(Row::value).orElseThrow();
  }

  /** The solution for which each condition takes the value given. */
  private Optional<List<Expr>> fitted(Function<Row, Expr> value) {
    List<Expr> allowed = problem.isBoundedAt(0) ? smooth.get(0).bounded(0) : bases.get(0);
    if (problem.isBoundedAt(1) || allowed.size() != problem.rowsOfValues().size()) {
      throw new DeadEndException("the bounded solutions could not be picked out of the basis");
    }
    List<List<Expr>> members = allowed.stream().map(member -> carried(member, 0)).toList();
    List<List<Expr>> columns =
        members.stream()
            .map(
                y ->
                    problem.rowsOfValues().stream()
                        .map(
                            row ->
                                problem
                                    .apply(row, 0, y.get(0))
                                    .plus(problem.apply(row, 1, y.get(layers.last()))))
                        .toList())
            .toList();
    return weights(columns, problem.rowsOfValues().stream().map(value).toList())
        .map(
            weights ->
                onEachLayer(
                    i -> combination(weights, members.stream().map(y -> y.get(i)).toList())));
  }

  /** The solution on all layers that has this formula on one of them. */
  private List<Expr> carried(Expr formula, int layer) {
    Expr[] pieces = new Expr[layers.last() + 1];
    pieces[layer] = formula;
    for (int k = layer; k < layers.last(); k++) {
      pieces[k + 1] = through(k + 1, layers.junctions().get(k), layers.passed(pieces[k], k, 1));
    }
    for (int k = layer - 1; k >= 0; k--) {
      pieces[k] = through(k, layers.junctions().get(k), layers.passed(pieces[k + 1], k, -1));
    }
    return List.of(pieces);
  }

  /**
   * The solution on a layer with this jet at a place. With constant coefficients it is written in x
   * - place.
   */
  private Expr through(int layer, Expr place, List<Expr> jet) {
    boolean shifts = !new Tuple(layers.parts().get(layer).equation().monic().coefficients()).has(x);
    List<Expr> basis =
        bases.get(layer).stream()
            .map(member -> shifts ? member.substitute(x, x.minus(place)) : member)
            .toList();
    Expr solution =
        combination(
            weights(basis.stream().map(member -> layers.jet(member, place)).toList(), jet)
                .orElseThrow(() -> new DeadEndException("the equation is singular at a junction")),
            basis);
    return RationalFunction.isRational(solution, x) ? tidy(solution) : solution;
  }

  /** The weights with which the columns add up to the values, if the columns are independent. */
  private Optional<List<Expr>> weights(List<List<Expr>> columns, List<Expr> values) {
    int n = columns.size();
    Echelon<Expr> echelon =
        Matrix.of(
                Arithmetic.expressions(),
                n,
                n + 1,
                (i, j) -> Simplifier.normal(j < n ? columns.get(j).get(i) : values.get(i)))
            .echelon(n, entry -> !entry.has(xi) && new Assumptions().isZero(entry));
    return echelon.rank() < n
        ? Optional.empty()
        : Optional.of(echelon.rows().stream().map(row -> Simplifier.exactly(row.get(n))).toList());
  }

  private static Expr combination(List<Expr> weights, List<Expr> functions) {
    return Expr.sum(
        IntStream.range(0, weights.size())
            .mapToObj(k -> weights.get(k).times(functions.get(k)))
            .toList());
  }

  private <T> List<T> onEachLayer(IntFunction<T> part) {
    return IntStream.rangeClosed(0, layers.last()).mapToObj(part).toList();
  }
}
