package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.SIN;

import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.linear.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shortens the weights of exponentials in numbered roots. Elimination gives each as a quotient in
 * all the roots. But the part Σ c(λ)e^(λx) over the roots λ of P has the transform N(s)/P(s), where
 * N comes from its initial values, so c(λ) = N(λ)/P'(λ), which is a polynomial in λ alone.
 *
 * @param operator that of the equation, of which P is a factor
 */
record RootWeights(GeneralProblem problem, Polynomial operator, Polynomial p) {

  /**
   * For the canonical solution of an initial value problem, with the roots of one polynomial in it.
   */
  static Optional<Expr> of(Expr solution, GeneralProblem problem) {
    Set<Expr> roots = solution.find(node -> node.is(POLYROOT));
    if (problem.conditionPoints().stream().distinct().count() != 1
        || problem.initialState().size() < problem.order()
        || roots.stream().map(root -> root.parts().get(0)).distinct().count() != 1) {
      return Optional.empty();
    }
    return problem
        .scalar()
        .flatMap(LinearEquation::of)
        .map(LinearEquation::coefficients)
        .filter(all -> all.stream().noneMatch(problem::varies))
        .flatMap(
            all ->
                new RootWeights(
                        problem, new Polynomial(all), Polynomial.defining(roots.iterator().next()))
                    .in(solution));
  }

  private Optional<Expr> in(Expr solution) {
    List<Expr> known = new ArrayList<>();
    List<Symbol> weights = new ArrayList<>();
    List<Expr> others = new ArrayList<>();
    Expansion.collect(solution, factor -> factor.has(x()))
        .forEach(
            (shape, weight) -> {
              if (!shape.calls(POLYROOT) && weight.calls(POLYROOT)) {
                weights.add(Symbol.of("weight " + weights.size()));
                others.add(shape.times(weights.get(weights.size() - 1)));
              } else if (!shape.calls(POLYROOT)) {
                known.add(shape.times(weight));
              }
            });
    List<Expr> given =
        problem.state().stream().map(problem.initialState()::get).map(Expr::canonical).toList();
    Polynomial whole =
        numerator(operator, given).minus(numerator(operator, atStart(Expr.sum(known))));
    // Partial fractions: N/(PQ) = own/P + left/Q.
    Polynomial q = operator.divide(p).quotient();
    Polynomial own = whole.overModulo(q, p);
    Polynomial left = whole.minus(own.times(q)).divide(p).quotient();
    LinearSystem.Solution fit =
        LinearSystem.solve(
            numerator(q, atStart(Expr.sum(others))).minus(left).coefficients(),
            weights,
            Simplifier::isZero);
    Polynomial weight = own.overModulo(p.derivative(), p);
    Roots.numbered(p.monic()).forEach(root -> known.add(mode(root, weight, x().minus(start()))));
    return Optional.of(fit)
        .filter(LinearSystem.Solution::isConsistent)
        .map(found -> Expr.sum(known).plus(Expr.sum(others).substitute(found.values())));
  }

  /** N, where N/L is the transform of the solution of L(D)y = 0 with these initial values. */
  private static Polynomial numerator(Polynomial operator, List<Expr> values) {
    return IntStream.range(0, operator.degree())
        .mapToObj(k -> operator.raised(-k - 1).times(values.get(k)))
        .reduce(Polynomial.of(), Polynomial::plus);
  }

  private List<Expr> atStart(Expr function) {
    return Stream.iterate(function, next -> next.derivative(x()))
        .limit(operator.degree())
        .map(derivative -> derivative.substitute(x(), start()))
        .toList();
  }

  private Symbol x() {
    return problem.variable();
  }

  private Expr start() {
    return problem.conditionPoints().get(0).canonical();
  }

  /** The term of a real root, or those of a complex pair together. */
  private static Expr mode(Root root, Polynomial weight, Expr time) {
    Expr value = Expansion.of(weight.at(root.real().plus(root.imaginary().times(Constant.I))));
    Expr angle = root.imaginary().times(time);
    Expr wave =
        ComplexParts.real(value)
            .times(COS.of(angle))
            .minus(ComplexParts.imaginary(value).times(SIN.of(angle)));
    return EXP.of(root.real().times(time)).times(wave).times(root.isReal() ? 1 : 2);
  }
}
