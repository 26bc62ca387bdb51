package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.BoundaryProblem.Row;
import dev.wronski.solve.green.Construction.Sides;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has the verifier check what makes G a Green's function. */
final class DefiningProperties {
  private DefiningProperties() {}

  /**
   * Each side solves the equation; the conditions hold; and the difference of the sides vanishes at
   * ξ with its lower derivatives, while the highest jumps by one over the leading coefficient.
   *
   * @throws DeadEndException if one of these cannot be confirmed
   */
  static Evidence confirm(BoundaryProblem problem, Symbol xi, Sides g) {
    return forEveryXi(xi, problem.ends(), place -> confirmAt(problem, place, g.with(xi, place)));
  }

  /**
   * Likewise for each layer of ξ, where each side must also pass every junction as a solution does.
   */
  static Evidence confirm(Kernel g) {
    Layers layers = g.layers();
    if (layers.last() == 0) {
      return confirm(layers.parts().get(0), g.xi(), g.at(0, 0));
    }
    return IntStream.rangeClosed(0, layers.last())
        .mapToObj(
            j ->
                forEveryXi(
                    g.xi(),
                    layers.parts().get(j).ends(),
                    place ->
                        confirmAt(
                            layers,
                            j,
                            place,
                            g.columns().get(j).stream()
                                .map(sides -> sides.with(g.xi(), place))
                                .toList())))
        .reduce(Evidence.PROVED, Evidence::and);
  }

  private static Evidence forEveryXi(Symbol xi, List<Expr> ends, Function<Expr, Evidence> check) {
    try {
      return check.apply(xi);
    } catch (DeadEndException notForEveryXi) {
      // Outside the interval a root or a logarithm of ξ may not be real, so try places inside it.
      return Stream.of(Rational.of(113, 401), Rational.of(359, 487))
          .map(share -> ends.get(0).times(Rational.ONE.minus(share)).plus(ends.get(1).times(share)))
          .map(check)
          .reduce(Evidence.TESTED, Evidence::and);
    }
  }

  private static Evidence confirmAt(BoundaryProblem problem, Expr xi, Sides g) {
    Expr kernel = g.above().minus(g.below());
    List<List<Condition>> atEnds = atEnds(problem, kernel);
    return jumps(problem, xi, kernel)
        .and(holds(problem, atEnds.get(0), g.below(), "the equation and the conditions"))
        .and(holds(problem, atEnds.get(1), g.above(), "the equation and the conditions"));
  }

  private static Evidence confirmAt(Layers layers, int layer, Expr xi, List<Sides> g) {
    BoundaryProblem whole = layers.whole();
    int last = layers.last();
    List<List<Condition>> atEnds = atEnds(whole, g.get(last).above().minus(g.get(0).below()));
    Evidence evidence =
        jumps(layers.parts().get(layer), xi, g.get(layer).above().minus(g.get(layer).below()))
            .and(
                holds(
                    layers.parts().get(0),
                    atEnds.get(0),
                    g.get(0).below(),
                    "the equation and the conditions"))
            .and(
                holds(
                    layers.parts().get(last),
                    atEnds.get(1),
                    g.get(last).above(),
                    "the equation and the conditions"));
    for (int k = 0; k < last; k++) {
      // Each junction is passed towards the diagonal, from a piece that is already confirmed.
      boolean isBelow = k < layer;
      Expr known = isBelow ? g.get(k).below() : g.get(k + 1).above();
      Expr next = isBelow ? g.get(k + 1).below() : g.get(k).above();
      List<Condition> passing =
          prescribing(whole, layers.junctions().get(k), layers.passed(known, k, isBelow ? 1 : -1));
      evidence =
          evidence.and(holds(layers.parts().get(isBelow ? k + 1 : k), passing, next, "a junction"));
    }
    return evidence;
  }

  private static Evidence jumps(BoundaryProblem problem, Expr xi, Expr kernel) {
    List<Expr> jet = new ArrayList<>(Collections.nCopies(problem.order() - 1, ZERO));
    jet.add(problem.jumpAt(xi));
    return holds(problem, prescribing(problem, xi, jet), kernel, "continuity and the jump");
  }

  private static List<Condition> prescribing(BoundaryProblem problem, Expr place, List<Expr> jet) {
    return IntStream.range(0, jet.size())
        .mapToObj(k -> new Condition(new Equation(problem.valueAt(k, place), jet.get(k))))
        .toList();
  }

  /**
   * The conditions on the lower side and on the upper. One that joins the two ends is put to the
   * lower side, with what the upper side adds moved over.
   */
  private static List<List<Condition>> atEnds(BoundaryProblem problem, Expr added) {
    List<List<Condition>> atEnds = List.of(new ArrayList<>(), new ArrayList<>());
    for (Row row : problem.rows()) {
      atEnds
          .get(row.involves(0) ? 0 : 1)
          .add(
              problem.withValue(
                  row, row.involves(0) ? problem.apply(row, 1, added).negate() : ZERO));
    }
    return atEnds;
  }

  private static Evidence holds(
      BoundaryProblem problem, List<Condition> conditions, Expr function, String claim) {
    if (new Verifier(problem.homogeneous(conditions))
            .solves(new Equation(problem.problem().unknown(), function))
        instanceof Finding.Holds holds) {
      return holds.evidence();
    }
    throw new DeadEndException(claim + " could not be verified");
  }

  /**
   * For truncated series, proves the properties that truncation leaves exact: the conditions and
   * continuity. The order of the residual was confirmed with the basis.
   *
   * @throws DeadEndException if that fails
   */
  static void confirmTruncated(BoundaryProblem problem, Symbol xi, Sides g) {
    Stream<Expr> conditions =
        problem.rows().stream()
            .map(row -> problem.apply(row, 0, g.below()).plus(problem.apply(row, 1, g.above())));
    Expr gap = problem.order() == 1 ? ZERO : g.above().minus(g.below()).substitute(problem.x(), xi);
    if (!Stream.concat(conditions, Stream.of(gap)).allMatch(NormalForm::provesZero)) {
      throw new DeadEndException("the conditions and the continuity could not be verified");
    }
  }
}
