package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Trial;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Any forcing, once a basis y₁ … yₙ is known. Put y = Σ uᵢyᵢ with Σ uᵢ'yᵢ⁽ᵏ⁾ = 0 for k below n - 1;
 * the equation then says Σ uᵢ'yᵢ⁽ⁿ⁻¹⁾ = f/aₙ. As a method of its own it takes constant
 * coefficients. Example: y'' + y = sec x has the particular solution x sin x + cos x ln|cos x|.
 */
final class VariationOfParameters implements BasisMethod {
  private static final int TRIAL_DEGREE = 8;

  @Override
  public String name() {
    return "variation";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.linear().filter(LinearEquation::isHomogeneous).isPresent()
        ? Optional.empty()
        : BasisMethod.super.recognise(ode);
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    return CharacteristicEquation.withConstantCoefficients(ode)
        .map(equation -> new Polynomial(equation.coefficients()))
        .map(p -> sheet -> Optional.of(CharacteristicEquation.basis(p, ode.x(), sheet)));
  }

  /** The general solution of a linear equation from a basis of its homogeneous part. */
  static GeneralSolution complete(
      Ode ode, LinearEquation equation, List<Expr> basis, Worksheet sheet) {
    Expr particular =
        equation.isHomogeneous()
            ? ZERO
            : byTrial(ode, equation, basis, sheet)
                .orElseGet(() -> particular(ode, equation, basis, sheet));
    return Superposition.conclude(ode, basis, particular, sheet);
  }

  /**
   * Integrals of higher functions are out of reach, so with such a basis a polynomial is tried
   * first.
   */
  private static Optional<Expr> byTrial(
      Ode ode, LinearEquation equation, List<Expr> basis, Worksheet sheet) {
    Symbol x = ode.x();
    if (!new Tuple(basis)
        .anyMatch(
            node ->
                node instanceof Call call && call.function().compareTo(ERF) >= 0 && call.has(x))) {
      return Optional.empty();
    }
    List<Symbol> unknowns = LinearSystem.unknowns(TRIAL_DEGREE + 1);
    Expr trial = new Polynomial(List.copyOf(unknowns)).at(x);
    Expr residual = equation.applyTo(trial, x).minus(equation.forcing());
    Optional<Expr> particular = Trial.coefficients(trial, unknowns, residual, Set.of(x));
    String explanation = "Try a polynomial as a particular solution, and match coefficients.";
    particular.ifPresent(found -> sheet.explain(explanation).show(ode.y(), found));
    return particular;
  }

  private static Expr particular(
      Ode ode, LinearEquation equation, List<Expr> basis, Worksheet sheet) {
    Symbol x = ode.x();
    int n = basis.size();
    List<Symbol> u =
        IntStream.rangeClosed(1, n).mapToObj(k -> sheet.letter("u" + k, "v" + k)).toList();
    List<Symbol> slopes = u.stream().map(function -> function.withPrimes(1)).toList();
    Expr forcing = Simplifier.simplify(equation.forcing().over(equation.coefficient(n)));
    List<Expr> rows =
        Wronskian.rows(basis, x).stream().map(row -> Forms.combination(slopes, row)).toList();
    List<Expr> sides = IntStream.range(0, n).mapToObj(k -> k == n - 1 ? forcing : ZERO).toList();
    Equation trial = new Equation(ode.y(), Forms.combination(u, basis));
    sheet
        .explain("Vary the parameters: try {}, where the functions {} satisfy", trial, u)
        .show(Equations.paired(rows, sides));
    // The system is solved with 1 in place of the forcing, which keeps the elimination small.
    List<Expr> system =
        IntStream.range(0, n)
            .mapToObj(k -> rows.get(k).canonical().minus(k == n - 1 ? ONE : ZERO))
            .toList();
    Map<Symbol, Expr> unit = LinearSystem.solve(system, slopes).values();
    List<Expr> rates =
        slopes.stream()
            .map(slope -> Simplifier.simplify(unit.getOrDefault(slope, ZERO)))
            .map(weight -> Simplifier.simplify(weight.times(forcing)))
            .toList();
    sheet.explain("Solve for the derivatives.").show(Equations.paired(slopes, rates));
    List<Expr> functions = rates.stream().map(rate -> sheet.integrate(rate, x)).toList();
    sheet.explain("Integrate.").show(Equations.paired(u, functions));
    Expr particular =
        Superposition.shortened(Forms.combination(functions, basis).canonical(), basis, x);
    sheet
        .explain(
            "Put these in and simplify, leaving out any multiple of the basis. A particular"
                + " solution is")
        .show(ode.y(), Layout.tidy(particular, x));
    return particular;
  }
}
