package dev.wronski.solve.green;

import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.Construction.Sides;
import dev.wronski.verify.Poles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The solution of a forced problem through G: ∫G(x, ξ)f(ξ)dξ, plus the solution of the homogeneous
 * equation that takes the end values. The integral is cut at x and at each junction. An impulse w
 * δ(ξ - a) adds w G(x, a).
 */
final class Load {
  private final Kernel g;
  private final Layers layers;
  private final BoundaryProblem problem;
  private final Symbol x;
  private final Symbol xi;
  private final Piecewise load;

  /** The ends, with the junctions of the load and of the coefficients between them. */
  private final List<Expr> cuts;

  private Load(Kernel g) {
    this.g = g;
    this.layers = g.layers();
    this.problem = layers.whole();
    this.x = problem.x();
    this.xi = g.xi();
    Expr forcing = problem.equation().forcing();
    this.load =
        Switches.occurIn(forcing, x)
            ? Piecewise.of(forcing, layers.line())
            : new Piecewise(layers.line(), List.of(), List.of(forcing), List.of());
    List<Expr> places =
        new ArrayList<>(
            layers
                .line()
                .sorted(
                    Stream.concat(load.junctions().stream(), layers.junctions().stream())
                        .toList()));
    places.add(0, problem.ends().get(0));
    places.add(problem.ends().get(1));
    this.cuts = places;
  }

  /**
   * The solution, not yet verified, if the integrals can be done. Its step is added to the list.
   */
  static Optional<Equation> solution(Kernel g, List<Step> steps) {
    try {
      return Optional.of(new Load(g).solution(steps));
    } catch (DeadEndException | UndefinedException | LimitExceededException divergent) {
      return Optional.empty();
    }
  }

  private Equation solution(List<Step> steps) {
    List<Expr> integrals = onEachPart(this::integral);
    List<Expr> endValues = g.endValues().get();
    List<Expr> atEnds = onEachPart(part -> endValues.get(layer(part)));
    Expr f = problem.equation().forcing().substitute(x, xi);
    Sentence addition =
        atEnds.stream().allMatch(Expr::isZero)
            ? Sentence.of("")
            : Sentence.of(
                " Add {}, which solves the homogeneous equation and takes the end values.",
                joined(atEnds).asCases());
    steps.add(
        cuts.size() == 2 && load.impulses().isEmpty()
            ? Step.of(
                Sentence.of(
                    "Integrating G times {} over the interval gives {}.{}",
                    f,
                    joined(integrals).asCases(),
                    addition))
            : Step.of(
                Sentence.of(
                    "Integrate G times {} over the interval, piece by piece.{}{}",
                    f,
                    load.impulses().isEmpty() ? "" : " An impulse picks out G at its own place.",
                    addition),
                Sentence.Formula.equal(joined(integrals).asCases())));
    Piecewise sum = joined(onEachPart(part -> integrals.get(part).plus(atEnds.get(part))));
    return new Equation(
        problem.problem().unknown(),
        cuts.size() == 2 ? sum.first() : sum.map(Expr::canonical).asSteps());
  }

  private List<Expr> onEachPart(IntFunction<Expr> formula) {
    return IntStream.range(0, cuts.size() - 1).mapToObj(formula).toList();
  }

  private Piecewise joined(List<Expr> pieces) {
    return new Piecewise(
        layers.line(),
        cuts.subList(1, cuts.size() - 1),
        onEachPart(
            part ->
                Layout.tidy(
                    Simplifier.exactly(
                        layers.parts().get(layer(part)).withoutBars(pieces.get(part))),
                    x)),
        List.of());
  }

  /** The layer that holds a part. */
  private int layer(int part) {
    int position = layers.line().position(layers.junctions(), cuts.get(part));
    return part == 0 ? 0 : position < 0 ? -position - 1 : position + 1;
  }

  /** The integral for x in one part. */
  private Expr integral(int own) {
    List<Expr> terms = new ArrayList<>();
    for (int part = 0; part < cuts.size() - 1; part++) {
      Sides sides = g.at(layer(own), layer(part));
      Expr from = cuts.get(part);
      Expr to = cuts.get(part + 1);
      if (part <= own) {
        terms.add(integral(sides.above(), part, from, part < own ? to : x));
      }
      if (part >= own) {
        terms.add(integral(sides.below(), part, part > own ? from : x, to));
      }
      for (Impulse impulse : load.impulsesAt(from)) {
        Expr response = part <= own ? sides.above() : sides.below();
        for (int k = 0; k < impulse.order(); k++) {
          response = response.derivative(xi).negate();
        }
        terms.add(impulse.weight().times(Limits.at(response, xi, from)));
      }
    }
    return Expr.sum(terms);
  }

  private Expr integral(Expr side, int part, Expr from, Expr to) {
    BoundaryProblem layer = layers.parts().get(layer(part));
    Expr forcing = part == 0 ? load.first() : load.beside(cuts.get(part), 1);
    Expr f = forcing.substitute(x, xi);
    if (f.calls(Function.GIVEN)) {
      Expr outside = Forms.factorsWhere(side, factor -> !factor.has(xi));
      return outside.times(
          Function.DEFINITE_INTEGRAL.of(side.over(outside).times(f), xi, from, to));
    }
    Problem onPart = Layers.between(problem, cuts.subList(part, part + 2));
    Expr primitive = Integrator.own().integrate(Expansion.of(side.times(f)), xi);
    if (primitive.calls(INTEGRAL)
        || Poles.isSingularInside(
            new LinearEquation(layer.equation().coefficients(), forcing), onPart)
        || new Conditions(onPart).mayJumpBetween(primitive.substitute(xi, x))) {
      throw new DeadEndException("an integral of G times the load was not found");
    }
    return at(primitive, to).minus(at(primitive, from));
  }

  private Expr at(Expr primitive, Expr bound) {
    return bound.equals(x) ? primitive.substitute(xi, x) : Limits.at(primitive, xi, bound);
  }
}
