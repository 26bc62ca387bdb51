package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.LOG;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A change of the unknown in a first-order equation.
 *
 * @param forward u in terms of x and y
 * @param backward y in terms of x and u
 */
record NewUnknown(Symbol u, Expr forward, Expr backward) {

  /** The change, with a letter for u that is still free. */
  static NewUnknown of(Expr forward, UnaryOperator<Expr> backward, Worksheet sheet) {
    Symbol u = sheet.letter("u", "v", "w");
    return new NewUnknown(u, forward, backward.apply(u));
  }

  /** u' in terms of x and u. */
  Expr slope(FirstOrder equation) {
    Expr along =
        forward
            .derivative(equation.x())
            .plus(forward.derivative(equation.y()).times(equation.slope()));
    Expr slope = along.substitute(forward, u).substitute(equation.y(), backward);
    return Simplifier.factor(Forms.isCircular(forward) ? Trigonometry.expand(slope) : slope);
  }

  private void announce(Sentence reason, FirstOrder equation, Expr slope, Worksheet sheet) {
    Sentence put = Sentence.of("{} Put {}.", reason, new Equation(u, forward));
    Formula changed = Formula.equal(u.withPrimes(1), slope);
    sheet.later(
        () -> {
          Expr rate =
              Written.sum(
                  backward.derivative(equation.x()), backward.derivative(u).times(u.withPrimes(1)));
          Expr right =
              Simplifier.simplify(
                  equation.slope().substitute(forward, u).substitute(equation.y(), backward));
          return List.of(
              Step.of(
                  Sentence.of(
                      "{} Then {} and {}, so the equation becomes",
                      put,
                      new Equation(equation.y(), backward),
                      new Equation(equation.prime(), rate)),
                  Formula.equal(rate, right)),
              Step.of(Sentence.of("Solve for {}.", u.withPrimes(1)), changed));
        },
        Step.of(put, changed));
  }

  /** Solves the equation, which the change makes separable. */
  GeneralSolution separate(Ode ode, Sentence reason, Worksheet sheet) {
    Expr slope = slope(ode.firstOrder().orElseThrow());
    Separable.Factors factors =
        Separable.Factors.of(slope, ode.x(), u)
            .orElseThrow(() -> new DeadEndException("the variables did not separate"));
    announce(reason, ode.firstOrder().orElseThrow(), slope, sheet);
    Expr integral = factors.integrate(ode.x(), u, sheet);
    sheet.later(
        () -> {
          Map<Boolean, List<Expr>> sides =
              Expansion.of(integral).terms().stream()
                  .collect(Collectors.partitioningBy(term -> term.has(u)));
          return List.of(
              Step.of(
                  Sentence.of("Work out the integrals. Up to a constant,"),
                  Formula.equal(
                      Expr.sum(requireNonNull(sides.get(true))),
                      Expr.sum(requireNonNull(sides.get(false))).negate())));
        });
    return new Relations(ode, sheet)
        .ofIntegral(
            Sentence.of(
                "Put {} back, {}and add the constant.",
                new Equation(u, forward),
                integral.anyMatch(node -> node.is(LOG) && node.has(u))
                    ? "use the laws of logarithms, "
                    : ""),
            integral.substitute(u, forward),
            List.of(factors.g().substitute(u, forward)));
  }

  /** Solves the equation for u by one of the methods allowed, and returns to y. */
  GeneralSolution solve(Ode ode, Sentence reason, Predicate<Method> allowed, Worksheet sheet) {
    return solveBy(ode, reason, changed -> sheet.solve(changed, allowed), sheet);
  }

  /** Solves the equation for u in the way given, and returns to y. */
  GeneralSolution solveBy(
      Ode ode, Sentence reason, Function<Ode, GeneralSolution> solver, Worksheet sheet) {
    Expr slope = slope(ode.firstOrder().orElseThrow());
    announce(reason, ode.firstOrder().orElseThrow(), slope, sheet);
    GeneralSolution inner = solver.apply(Ode.of(u.withPrimes(1), slope, u, ode.x()));
    List<Equation> relations = Equations.put(u, forward, inner.relations());
    sheet.explain("Put {} back.", new Equation(u, forward)).show(relations);
    List<Expr> divisors =
        new ArrayList<>(List.of(forward.pow(-1), forward.derivative(ode.y()).pow(-1)));
    inner.singular().forEach(curve -> divisors.add(curve.difference().substitute(u, forward)));
    return new Relations(ode, sheet).ofRelations(relations, divisors);
  }
}
