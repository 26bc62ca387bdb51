package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lagutinsky's method. P dx + Q dy = 0 has a rational first integral of degree at most N exactly
 * when the Wronskian Δₙ, with respect to D, of the n = (N + 1)(N + 2)/2 monomials of that degree
 * vanishes. Example: for y' + 3y/x = 2/x², Δ₁₅ = 0 and the integral is x³y − x².
 */
public final class Lagutinsky implements Method {
  /** Beyond this product of their numbers of terms, F = CG is far easier to verify than F/G = C. */
  private static final int LONGEST_QUOTIENT = 1000;

  @Override
  public String name() {
    return "lagutinsky";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return VectorField.of(ode).map(field -> sheet -> solve(ode, field, sheet));
  }

  private static GeneralSolution solve(Ode ode, VectorField field, Worksheet sheet) {
    int highest = IntegralSearch.USUAL_DEGREE;
    Pencil pencil =
        RationalIntegral.upTo(field, highest)
            .map(found -> found.tidy(field))
            .orElseThrow(
                () ->
                    new DeadEndException("no rational first integral of degree up to " + highest));
    steps(field, Optional.of(pencil), highest)
        .forEach(step -> sheet.step(step.explanation(), step.formulas().toArray(Formula[]::new)));
    Sentence why =
        Sentence.of("The solutions are the curves on which the first integral is constant.");
    Relations relations = new Relations(ode, sheet);
    if (pencil.f().size() * pencil.g().size() <= LONGEST_QUOTIENT) {
      return relations.ofIntegral(why, pencil.quotient(field), List.of());
    }
    Expr bottom = field.shortest(pencil.g());
    Equation cleared = new Equation(field.shortest(pencil.f()), sheet.constant().times(bottom));
    sheet.step(why, Formula.of(cleared));
    return relations.ofRelations(List.of(cleared), List.of(bottom));
  }

  /**
   * Looks for a rational first integral up to a degree, and works out the matrix of an order if one
   * is given.
   *
   * @throws IllegalArgumentException if the degree or the order is outside its limits
   */
  public static IntegralSearch search(Problem problem, int degree, OptionalInt order) {
    requireWithin("degree", degree, IntegralSearch.HIGHEST_DEGREE);
    order.ifPresent(n -> requireWithin("determinant's order", n, IntegralSearch.HIGHEST_ORDER));
    Optional<Signpost> elsewhere = Signpost.in(problem);
    if (elsewhere.isPresent()) {
      return new IntegralSearch.NotApplicable(elsewhere.get().refusal("Lagutinsky's method"));
    } else if (!problem.conditions().isEmpty()) {
      return new IntegralSearch.NotApplicable(
          "A first integral does not depend on conditions. Give the equation alone.");
    }
    return field(problem)
        .<IntegralSearch>map(field -> search(field, degree, order))
        .orElseGet(
            () ->
                new IntegralSearch.NotApplicable(
                    "Lagutinsky's method needs P dx + Q dy = 0, where P and Q are polynomials with"
                        + " rational coefficients and exponents up to "
                        + VectorField.HIGHEST_EXPONENT
                        + ", such as x^2 y' + 3xy = 2. Put numbers for any parameters."));
  }

  private static void requireWithin(String what, int value, int highest) {
    if (value < 1 || value > highest) {
      throw new IllegalArgumentException("The " + what + " must be from 1 to " + highest + ".");
    }
  }

  private static Optional<VectorField> field(Problem problem) {
    try {
      Expr difference = problem.equation().difference().canonical();
      return VectorField.of(Ode.of(difference, ZERO, problem.unknown(), problem.variable()));
    } catch (UndefinedException dividesByZero) {
      return Optional.empty();
    }
  }

  private static IntegralSearch.Finished search(VectorField field, int highest, OptionalInt order) {
    Optional<Pencil> pencil = RationalIntegral.upTo(field, highest).map(found -> found.tidy(field));
    return new IntegralSearch.Finished(
        field.expanded(field.p()),
        field.expanded(field.q()),
        pencil.map(Pencil::degree).orElse(highest),
        pencil.map(found -> found.quotient(field)),
        order.stream().mapToObj(n -> LagutinskyMatrix.of(field, n)).findFirst(),
        steps(field, pencil, highest));
  }

  private static List<Step> steps(VectorField field, Optional<Pencil> pencil, int highest) {
    List<Step> steps = new ArrayList<>(List.of(field.introduction(), criterion(field)));
    int ruledOut = pencil.map(found -> found.degree() - 1).orElse(highest);
    if (ruledOut > 0) {
      steps.add(rulingOut(ruledOut));
    }
    pencil.ifPresent(found -> steps.add(finding(field, found.degree(), found.quotient(field))));
    return steps;
  }

  private static Step criterion(VectorField field) {
    Symbol bound = field.letter("N");
    return Step.of(
        Sentence.of(
            "Put the monomials of degree up to {} in a row, starting with {}. Apply {} to each row"
                + " to get the next, until the matrix is square. A rational first integral of"
                + " degree up to {} exists exactly when the determinant vanishes.",
            bound,
            Bidegree.upTo(2).stream().map(Bivariate::of).map(field::expanded).toList(),
            field.letter("D"),
            bound));
  }

  private static Step rulingOut(int highest) {
    return Step.of(
        Sentence.of(
            "One point at which a determinant is not zero, even modulo a prime, rules its degree"
                + " out. A random point gives {}, so there is none of degree {}.",
            IntStream.rangeClosed(1, highest)
                .mapToObj(degree -> Formula.of(determinant(degree), Relation.UNEQUAL, ZERO))
                .toList(),
            highest == 1 ? "1" : "up to " + highest));
  }

  private static Step finding(VectorField field, int degree, Expr integral) {
    Symbol name = field.letter("F");
    return Step.of(
        Sentence.of(
            "At degree {} the columns are dependent, {}, and a dependence is a curve made of"
                + " solutions. The quotient of two such curves is a first integral; exact algebra"
                + " confirms {}.",
            degree,
            Formula.equal(determinant(degree), ZERO),
            Formula.equal(field.derivativeOf(name), ZERO)),
        Formula.equal(name, integral));
  }

  private static Symbol determinant(int degree) {
    return Symbol.of("Delta" + Bidegree.count(degree));
  }
}
