package dev.wronski.solve.system.reduction;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Region;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.StateEquation;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves X' = a(t)BX + f with a constant matrix B. In the variable s = ∫a dt its coefficients are
 * constant. The Cauchy-Euler system tX' = BX is the case s = ln t, which turns e^(λs) into a power.
 *
 * <p>A further term c(t)X is removed first, by X = e^(∫c dt) U.
 *
 * @param isCauchyEuler whether it takes only that case, under that name
 */
record ChangeOfTime(boolean isCauchyEuler) implements SystemMethod {
  /** The matrix growth · I + pace · constant. */
  private record Split(Expr growth, Expr pace, Matrix<Expr> constant) {}

  @Override
  public String name() {
    return isCauchyEuler ? "cauchy-euler" : "change-of-variable";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return system
        .linear()
        .filter(
            linear ->
                !linear.hasConstantMatrix() && linear.form().state().equals(system.unknowns()))
        .flatMap(
            linear ->
                split(linear, ZERO)
                    .or(() -> split(linear, meanOfDiagonal(linear.matrix())))
                    .filter(
                        split ->
                            !isCauchyEuler
                                || (split.growth().isZero()
                                    && split.pace().equals(linear.variable().pow(-1))))
                    .map(split -> sheet -> solve(linear, split, new Subproblems(system, sheet))));
  }

  private static Expr meanOfDiagonal(Matrix<Expr> matrix) {
    return Simplifier.normal(
        Expr.sum(IntStream.range(0, matrix.width()).mapToObj(k -> matrix.get(k, k)).toList())
            .over(matrix.width()));
  }

  private static Optional<Split> split(StateEquation linear, Expr growth) {
    Symbol t = linear.variable();
    Matrix<Expr> rest =
        linear
            .matrix()
            .minus(Matrix.identity(Arithmetic.expressions(), linear.size()).times(growth));
    return rest.rows().stream()
        .flatMap(List::stream)
        .filter(entry -> !entry.isZero())
        .findFirst()
        .map(entry -> Forms.factorsWhere(Simplifier.factor(entry), factor -> factor.has(t)))
        .map(pace -> new Split(growth, pace, rest.times(pace.pow(-1))))
        .filter(split -> split.constant().rows().stream().noneMatch(row -> new Tuple(row).has(t)));
  }

  private static SystemSolution solve(StateEquation linear, Split split, Subproblems parts) {
    Worksheet sheet = parts.sheet();
    Symbol t = linear.variable();
    List<Symbol> unknowns = linear.form().state();
    Expr factor = sheet.region(t).exponential(sheet.integrate(split.growth(), t));
    if (!split.growth().isZero()) {
      List<Symbol> old = unknowns;
      unknowns = old.stream().map(unknown -> sheet.letter("u", "v", "w")).toList();
      sheet
          .explain(
              "A common factor takes the term {} off the diagonal of the matrix. Put",
              split.growth())
          .show(Equations.paired(old, unknowns.stream().map(factor::times).toList()));
    }
    Symbol s = split.pace().equals(ONE) ? t : sheet.letter("s", "z");
    Expr clock = clock(split.pace(), parts);
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < unknowns.size(); i++) {
      Expr forcing =
          inNewTime(linear.forcing().get(i).over(factor).over(split.pace()), clock, t, s);
      Expr right =
          Forms.combination(split.constant().rows().get(i), List.copyOf(unknowns))
              .canonical()
              .plus(forcing);
      equations.add(new Equation(unknowns.get(i).withPrimes(1), right));
    }
    sheet
        .explain(
            "{}",
            s.equals(t)
                ? Sentence.of("Then the coefficients are constant.")
                : Sentence.of(
                    "The matrix is {} times a constant one. So take its integral {} as the"
                        + " variable, and let a prime stand for the derivative by {}.",
                    split.pace(),
                    new Equation(s, clock),
                    s))
        .show(equations);
    SystemSolution found = parts.solve(parts.poseIn(s, unknowns, equations, List.of()));
    return parts.concluded(
        Sentence.of("Go back to {} as functions of {}.", parts.system().unknowns(), t),
        Subproblems.changed(
            found,
            formulas ->
                formulas.stream().map(formula -> inOldTime(formula, s, clock, factor)).toList()));
  }

  /**
   * The integral of the pace. A logarithm loses its bars, on the interval that the problem is
   * about.
   */
  private static Expr clock(Expr pace, Subproblems parts) {
    Worksheet sheet = parts.sheet();
    Symbol t = parts.system().variable();
    boolean isFixed = !parts.system().problem().conditions().isEmpty();
    Region region = sheet.region(t);
    Expr integral = sheet.integrate(pace, t);
    List<Expr> positive =
        integral.find(node -> node.is(ABS)).stream()
            .map(bars -> region.positive(bars.parts().get(0)))
            .toList();
    if (!positive.isEmpty() && !isFixed) {
      sheet.remark(
          "This form is for {}.",
          positive.stream()
              .map(part -> new Assumption(part, 1).after(Map.of()).formula())
              .toList());
    }
    return integral.rewrite(node -> node.is(ABS) ? region.positive(node.parts().get(0)) : node);
  }

  private static Expr inNewTime(Expr forcing, Expr clock, Symbol t, Symbol s) {
    Expr simple = Simplifier.simplify(forcing);
    if (!simple.has(t) || s.equals(t)) {
      return simple;
    }
    return Isolation.solve(clock.minus(s), t).stream()
        .map(time -> Expansion.of(Simplifier.simplify(simple.substitute(t, time))))
        .filter(moved -> QuasiPolynomial.of(moved, s).isPresent())
        .findFirst()
        .orElseThrow(
            () -> new DeadEndException("the forcing is no simple function of the new variable"));
  }

  /** The terms keep their order, each with the common factor. */
  private static Expr inOldTime(Expr formula, Symbol s, Expr clock, Expr factor) {
    Expr moved =
        Sum.asGiven(formula.terms().stream().map(term -> term.substitute(s, clock)).toList());
    return factor.equals(ONE) ? moved : new Product(List.of(factor, moved));
  }
}
