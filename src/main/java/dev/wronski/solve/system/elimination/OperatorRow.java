package dev.wronski.solve.system.elimination;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A linear equation P₁(D)x₁ + … + Pₙ(D)xₙ = f. The coefficients stand to the left of D, and may
 * vary.
 *
 * @param entries an operator for each unknown. Any further ones are carried along, as the right
 *     half of an augmented matrix is
 */
record OperatorRow(GeneralProblem problem, List<Polynomial> entries, Expr forcing) {
  static List<OperatorRow> of(OperatorMatrix matrix) {
    return IntStream.range(0, matrix.size())
        .mapToObj(
            i ->
                new OperatorRow(
                    matrix.problem(),
                    matrix.entries().get(i).stream()
                        .map(entry -> new Polynomial(entry.coefficients()))
                        .toList(),
                    matrix.forcing().get(i)))
        .toList();
  }

  Polynomial entry(int unknown) {
    return entries.get(unknown);
  }

  /** The equation multiplied by a function. */
  OperatorRow times(Expr factor) {
    return new OperatorRow(
        problem,
        entries.stream().map(entry -> entry.times(factor)).toList(),
        Expansion.of(forcing.times(factor)));
  }

  private OperatorRow minus(OperatorRow other) {
    return new OperatorRow(
        problem,
        IntStream.range(0, entries.size()).mapToObj(j -> entry(j).minus(other.entry(j))).toList(),
        forcing.minus(other.forcing));
  }

  /** The equation differentiated, by the product rule D a = a D + a'. */
  private OperatorRow derivative() {
    Symbol t = problem.variable();
    if (entries.stream().anyMatch(entry -> Switches.occurIn(new Tuple(entry.coefficients()), t))) {
      throw new DeadEndException("it needs the derivative of a coefficient that jumps or bends");
    }
    return new OperatorRow(
        problem,
        entries.stream()
            .map(entry -> entry.raised(1).plus(entry.map(coefficient -> coefficient.derivative(t))))
            .toList(),
        Expansion.of(Switches.derivative(forcing, t, Set.of())));
  }

  /** What is left of an equation when an operator, applied to another, is taken from it. */
  record Division(Polynomial quotient, OperatorRow remainder) {}

  /** Lowers the order in one unknown below that of the pivot, by long division. */
  Division dividedBy(OperatorRow pivot, int unknown) {
    List<OperatorRow> derivatives = new ArrayList<>(List.of(pivot));
    Polynomial quotient = Polynomial.of();
    OperatorRow rest = this;
    while (rest.entry(unknown).degree() >= pivot.entry(unknown).degree()) {
      int gap = rest.entry(unknown).degree() - pivot.entry(unknown).degree();
      while (derivatives.size() <= gap) {
        derivatives.add(derivatives.get(derivatives.size() - 1).derivative());
      }
      Expr weight =
          Simplifier.normal(rest.entry(unknown).leading().over(pivot.entry(unknown).leading()));
      OperatorRow lower = rest.minus(derivatives.get(gap).times(weight));
      if (lower.entry(unknown).degree() >= rest.entry(unknown).degree()) {
        throw new DeadEndException("the coefficients could not be simplified");
      }
      quotient = quotient.plus(Polynomial.of(weight).raised(gap));
      rest = lower;
    }
    return new Division(quotient, rest);
  }

  /**
   * The factor that all terms of the left side share, with the sign of the first of highest order.
   */
  Expr content() {
    Optional<Polynomial> highest =
        entries.stream()
            .limit(problem.unknowns().size())
            .max(Comparator.comparingInt(Polynomial::degree))
            .filter(entry -> !entry.isZero());
    if (highest.isEmpty()) {
      return ONE;
    }
    Expr shared =
        entries.stream().allMatch(Polynomial::isRational)
            ? Forms.content(left().canonical().terms())
            : Forms.factorsWhere(
                Simplifier.factor(left().canonical()),
                factor -> !factor.anyMatch(problem::isUnknown));
    return Calls.looksNegative(Simplifier.normal(highest.get().leading().over(shared)))
        ? shared.negate()
        : shared;
  }

  /** The left side in derivatives, with the highest of each unknown first. It is not canonical. */
  Expr left() {
    return Sum.asGiven(
        IntStream.range(0, problem.unknowns().size()).boxed().flatMap(this::terms).toList());
  }

  /** The terms that hold one unknown. */
  Stream<Expr> terms(int unknown) {
    Polynomial entry = entry(unknown);
    return IntStream.iterate(entry.degree(), k -> k >= 0, k -> k - 1)
        .mapToObj(k -> entry.coefficient(k).times(problem.symbols().get(unknown).withPrimes(k)))
        .filter(term -> !term.isZero());
  }

  /** The forcing less the terms of all the other unknowns. */
  Expr rightOf(int unknown) {
    return forcing.minus(
        Expr.sum(
            IntStream.range(0, problem.unknowns().size())
                .filter(j -> j != unknown)
                .boxed()
                .flatMap(this::terms)
                .toList()));
  }

  /** An unknown that the equation does not differentiate, in terms of the others. */
  Expr solvedFor(int unknown) {
    return Expansion.of(rightOf(unknown).over(entry(unknown).leading()));
  }

  Equation inDerivatives() {
    return new Equation(left(), forcing);
  }

  /** The equation with this letter for the derivative. */
  Equation inOperators(Symbol d) {
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < problem.unknowns().size(); j++) {
      if (!entry(j).isZero()) {
        Expr operator = entry(j).at(d);
        boolean isNegated = Calls.looksNegative(entry(j).leading());
        Expr upright = isNegated ? entry(j).times(MINUS_ONE).at(d) : operator;
        terms.add(
            Product.asGiven(
                Stream.concat(
                        Stream.<Expr>of(isNegated ? MINUS_ONE : ONE),
                        Stream.concat(
                            upright.factors().stream(), Stream.of(problem.symbols().get(j))))
                    .filter(factor -> !factor.equals(ONE))
                    .toList()));
      }
    }
    return new Equation(Sum.asGiven(terms), forcing);
  }
}
