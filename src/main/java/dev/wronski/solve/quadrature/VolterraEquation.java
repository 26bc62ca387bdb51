package dev.wronski.solve.quadrature;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.ExponentialTerm;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The equation rest + Σ w(x) ∫ g(s, y(s)) ds = 0, in which each integral runs from the start to x
 * and has no x under it. Any kernel that is a sum of products, such as x - s or cos(x + s), leads
 * to this form.
 *
 * @param weights the w of each integrand g, which is written in x and y
 */
record VolterraEquation(Problem problem, Expr start, Expr rest, Map<Expr, Expr> weights) {
  /** Empty unless the problem's equation can be put in this form. */
  static Optional<VolterraEquation> of(Problem problem) {
    Predicate<Expr> isMemory =
        node -> node.is(DEFINITE_INTEGRAL) && node.anyMatch(problem::isUnknown);
    Set<Expr> starts = new HashSet<>();
    List<Expr> rest = new ArrayList<>();
    Map<Expr, Expr> weights = new LinkedHashMap<>();
    for (Expr term : PartialExpansion.of(problem.equation().difference().canonical(), isMemory)) {
      Optional<Binding> integral =
          Binding.of(Forms.factorsWhere(term, factor -> factor.anyMatch(isMemory)));
      if (integral.isEmpty()) {
        rest.add(term);
      } else if (separate(
          integral.get(), term.over(integral.get().expression()), problem, weights)) {
        starts.add(integral.get().from());
      } else {
        return Optional.empty();
      }
    }
    return starts.size() == 1 && !Expr.sum(rest).calls(VALUE_AT)
        ? Optional.of(
            new VolterraEquation(problem, starts.iterator().next(), Expr.sum(rest), weights))
        : Optional.empty();
  }

  /** Adds a multiple of an integral to the weights; false if x cannot be taken out of it. */
  private static boolean separate(
      Binding integral, Expr multiple, Problem problem, Map<Expr, Expr> weights) {
    Symbol x = problem.variable();
    Symbol s = integral.letter();
    if (!integral.to().equals(x)
        || integral.isEndless()
        || problem.general().varies(integral.from())) {
      return false;
    }
    Expr body = integral.body().has(x) ? Trigonometry.expand(integral.body()) : integral.body();
    for (Expr term : PartialExpansion.of(body, x::equals)) {
      ExponentialTerm parts = ExponentialTerm.of(term, x);
      Expr outside = EXP.of(parts.rate().times(x)).times(parts.rest());
      Expr inside =
          parts
              .constant()
              .rewrite(
                  node ->
                      node.is(VALUE_AT) && node.parts().get(1).equals(s)
                          ? node.parts().get(0)
                          : node);
      if (outside.has(s)
          || outside.calls(VALUE_AT)
          || inside.calls(VALUE_AT)
          || parts
              .constant()
              .rewrite(node -> node.is(VALUE_AT) ? s : node)
              .anyMatch(problem::isUnknown)) {
        return false;
      }
      weights.merge(inside.substitute(s, x), outside.times(multiple), Expr::plus);
    }
    return true;
  }

  /**
   * The left side at the start, where the integrals are zero. The unknown stands for its value
   * there.
   */
  Expr atStart() {
    return rest.substitute(problem.variable(), start);
  }

  /** The simplest weight that is not zero at the start. */
  Expr divisor() {
    return weights.values().stream()
        .filter(weight -> !Simplifier.isZero(weight.substitute(problem.variable(), start)))
        .map(weight -> Forms.factorsWhere(weight, problem.general()::varies))
        .min(
            Comparator.comparing((Expr weight) -> !weight.equals(ONE))
                .thenComparingInt(Simplifier::length))
        .orElseThrow(() -> new DeadEndException("the factor of its integral is zero at the start"));
  }

  /** The derivative of the equation over its {@link #divisor}, which has one integral fewer. */
  VolterraEquation differentiated() {
    Expr divisor = divisor();
    List<Expr> terms = new ArrayList<>(List.of(derivative(rest.over(divisor))));
    Map<Expr, Expr> left = new LinkedHashMap<>();
    weights.forEach(
        (integrand, weight) -> {
          terms.add(integrand.times(weight).over(divisor));
          left.put(integrand, Simplifier.simplify(derivative(weight.over(divisor)).times(divisor)));
        });
    left.values().removeIf(Simplifier::isZero);
    return new VolterraEquation(problem, start, Expansion.of(Expr.sum(terms).times(divisor)), left);
  }

  private Expr derivative(Expr formula) {
    return Derivatives.total(formula, problem.variable(), Set.of(problem.unknown().name()));
  }

  /** The equation, with the terms that hold the highest derivative on the left. */
  Equation equation() {
    Symbol x = problem.variable();
    Symbol s = Binding.unusedLetter(problem.equation().difference());
    List<Expr> terms = new ArrayList<>(rest.terms());
    Expr left =
        Expr.sum(
            terms.stream().filter(term -> highestIn(rest).filter(term::has).isPresent()).toList());
    weights.forEach(
        (integrand, weight) -> {
          Expr body =
              integrand
                  .substitute(x, s)
                  .rewrite(node -> problem.isUnknown(node) ? VALUE_AT.of(node, s) : node);
          terms.add(weight.times(DEFINITE_INTEGRAL.of(body, s, start, x)));
        });
    return new Equation(left, left.minus(Expr.sum(terms)));
  }

  /** The highest derivative of the unknown in a formula. */
  Optional<Symbol> highestIn(Expr formula) {
    return formula.symbols().stream()
        .filter(problem::isUnknown)
        .max(Comparator.comparingInt(Symbol::primes));
  }
}
