package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Trial;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Any forcing, once a basis y₁ … yₙ is known. Put y = Σ uᵢyᵢ with Σ uᵢ'yᵢ⁽ᵏ⁾ = 0 for k below n - 1;
 * the equation then says Σ uᵢ'yᵢ⁽ⁿ⁻¹⁾ = f/aₙ. As a method of its own it takes constant coefficients
 * in its turn, and any others when it is asked for. Example: y'' + y = sec x has the particular
 * solution x sin x + cos x ln|cos x|.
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

  @Override
  public Method whenAskedFor() {
    return new OnAnyBasis(this);
  }

  /** With variable coefficients too, where another method finds the basis. */
  private record OnAnyBasis(Method usual) implements Method {
    @Override
    public String name() {
      return usual.name();
    }

    @Override
    public Optional<Plan> recognise(Ode ode) {
      return usual
          .recognise(ode)
          .or(
              () ->
                  ode.monic()
                      .filter(monic -> monic.order() > 1 && !monic.isHomogeneous())
                      .map(monic -> sheet -> solve(ode, monic, sheet)));
    }

    private static GeneralSolution solve(Ode ode, LinearEquation monic, Worksheet sheet) {
      Expr left = Written.leftSide(ode.linear().orElseThrow(), ode.y());
      sheet.explain("First solve the homogeneous equation.").show(left, ZERO);
      List<Expr> basis =
          LinearMethods.basis(Ode.of(left.canonical(), ZERO, ode.y(), ode.x()), sheet);
      return complete(ode, monic, basis, sheet);
    }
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
        .explain(
            "Vary the parameters: try {}. With 1 in front of {}, the right side is {}. {}",
            trial,
            ode.y(n),
            forcing,
            n == 1
                ? "What is left of the differential equation is"
                : Sentence.of(
                    "The last of these equations is what is left of the differential equation. The"
                        + " {} chosen to keep higher derivatives of {} out of it.",
                    n == 2 ? "first is" : "others are",
                    u))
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
    sheet.later(() -> List.of(solved(basis, slopes, forcing, rates, x)));
    List<Expr> functions =
        rates.stream().map(rate -> sheet.integrateInSteps(rate, x)).map(Written::opened).toList();
    Worksheet.Entry integrals =
        sheet.explain(
            "Integrate. No constants are needed, since they would only add multiples of the"
                + " basis.");
    for (int k = 0; k < n; k++) {
      integrals.show(Formula.equal(u.get(k), Written.integral(rates.get(k), x), functions.get(k)));
    }
    Expr particular =
        Superposition.shortened(Forms.combination(functions, basis).canonical(), basis, x);
    sheet
        .explain("Put these into the trial. A particular solution is")
        .show(
            ode.y(),
            Written.sum(
                IntStream.range(0, n)
                    .mapToObj(k -> Written.multiple(basis.get(k), functions.get(k)))
                    .toArray(Expr[]::new)));
    sheet
        .explain("Simplify, and leave out any multiple of the basis.")
        .show(ode.y(), Layout.tidy(particular, x));
    return particular;
  }

  /** Cramer's rule, whose denominator is the Wronskian. It is written out for two functions. */
  private static Step solved(
      List<Expr> basis, List<Symbol> slopes, Expr forcing, List<Expr> rates, Symbol x) {
    List<Formula> lines = new ArrayList<>();
    Expr wronskian = Wronskian.of(basis, x);
    for (int k = 0; k < basis.size(); k++) {
      Expr quotient =
          basis.size() == 2
              ? Written.product(
                  (k == 0 ? basis.get(1).negate() : basis.get(0)).times(forcing),
                  new Power(wronskian, MINUS_ONE))
              : rates.get(k);
      lines.add(
          Written.chain(
              slopes.get(k), wronskian.equals(ONE) ? rates.get(k) : quotient, rates.get(k)));
    }
    return new Step(
        basis.size() == 1
            ? Sentence.of("Solve for the derivative.")
            : Sentence.of(
                "The determinant of this system is the Wronskian of the basis, {}. Solve it by"
                    + " Cramer's rule.",
                basis.size() == 2 ? Written.chain(crossed(basis, x), wronskian) : wronskian),
        lines);
  }

  private static Expr crossed(List<Expr> pair, Symbol x) {
    return Sum.difference(
        Written.multiple(pair.get(0), pair.get(1).derivative(x)),
        Written.multiple(pair.get(1), pair.get(0).derivative(x)));
  }
}
