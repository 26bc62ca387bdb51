package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.solve.linear.LeastEquation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The problems for which a wrong intermediate result would have been right. Each keeps as much of
 * the true problem as that result does not touch.
 *
 * @param solver is asked only for a particular solution of the true equation
 */
public record ImpliedProblems(GeneralProblem problem, Function<GeneralProblem, Outcome> solver) {
  /** Those whose homogeneous part has this fundamental set. */
  public List<GeneralProblem> withBasis(List<Expr> functions) {
    return annihilator(functions).map(this::withOperator).orElse(List.of());
  }

  /**
   * Those with this characteristic polynomial, or indicial polynomial of an Euler equation about
   * the centre.
   */
  public List<GeneralProblem> withPolynomial(Expr polynomial, Symbol r, Expr centre) {
    boolean isConstant =
        linear().filter(equation -> equation.hasConstantCoefficients(x())).isPresent();
    int n = problem.order();
    List<Expr> coefficients = new ArrayList<>();
    Expr rest = polynomial.canonical();
    // x^k D^k turns x^r into a falling power of r, so differences stand in for derivatives.
    for (int k = 0; k <= n; k++) {
      Expr coefficient = rest.substitute(r, ZERO).over(Rational.factorial(k));
      coefficients.add(isConstant ? coefficient : coefficient.times(x().minus(centre).pow(k)));
      rest =
          Simplifier.normal(
              isConstant ? rest.derivative(r) : rest.substitute(r, r.plus(ONE)).minus(rest));
    }
    return rest.isZero() && !Simplifier.isZero(coefficients.get(n))
        ? withOperator(new LinearEquation(coefficients, ZERO).monic())
        : List.of();
  }

  /** A system of the first order that shares nothing with the true one but its unknowns. */
  public List<GeneralProblem> withCompanionMatrix(Expr polynomial, Symbol r) {
    List<Symbol> y = problem.symbols();
    int n = y.size();
    Optional<Polynomial> monic =
        Polynomial.in(Simplifier.normal(polynomial), r)
            .filter(p -> p.degree() == n && problem.order() == n)
            .map(Polynomial::monic);
    if (monic.isEmpty()) {
      return List.of();
    }
    List<Equation> equations = new ArrayList<>();
    Expr last = ZERO;
    for (int k = 0; k < n; k++) {
      last = last.minus(monic.get().coefficient(k).times(y.get(k)));
      equations.add(new Equation(y.get(k).withPrimes(1), k + 1 < n ? y.get(k + 1) : last));
    }
    return List.of(problem.with(equations, List.of()));
  }

  /**
   * Those with this integrating factor: (μy)' is μ times the right side, in standard form or as it
   * is written.
   */
  public List<GeneralProblem> withFactor(Expr factor) {
    if (problem.order() != 1 || factor.anyMatch(problem::isUnknown) || Simplifier.isZero(factor)) {
      return List.of();
    }
    Expr bare = factor.canonical().rewrite(Signs::withoutBars);
    List<Expr> operator = List.of(Simplifier.simplify(bare.derivative(x()).over(bare)), ONE);
    return linear().stream()
        .flatMap(equation -> Stream.of(equation.monic().forcing(), equation.forcing()))
        .distinct()
        .map(forcing -> of(new LinearEquation(operator, forcing)))
        .toList();
  }

  /** The one whose general solution is this formula, which must be linear in its constants. */
  public List<GeneralProblem> withFamily(Expr formula, List<Symbol> constants) {
    List<Expr> basis = constants.stream().map(formula::derivative).toList();
    return new Tuple(basis).anyMatch(constants::contains)
        ? List.of()
        : annihilator(basis)
            .map(operator -> solvedBy(operator, withZeros(formula, constants)))
            .stream()
            .toList();
  }

  /**
   * An initial value problem that has these formulas as its solution. A linear equation keeps its
   * left side, and so its transients.
   */
  public List<GeneralProblem> withSolution(List<Expr> formulas) {
    if (problem.conditions().isEmpty()) {
      return List.of();
    }
    Expr start = problem.conditionPoints().get(0);
    List<Equation> equations =
        linear()
            .filter(equation -> equation.hasConstantCoefficients(x()))
            .map(equation -> solvedBy(equation, formulas.get(0)).equations())
            .orElseGet(
                () ->
                    IntStream.range(0, formulas.size())
                        .mapToObj(
                            i ->
                                new Equation(
                                    problem.unknowns().get(i).highest(),
                                    derivative(formulas.get(i), problem.unknowns().get(i).order())))
                        .toList());
    List<Condition> conditions = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      for (Symbol function : problem.unknowns().get(i).state()) {
        conditions.add(
            new Condition(
                new Equation(
                    new Condition.Value(function, start).expression(),
                    derivative(formulas.get(i), function.primes()).substitute(x(), start))));
      }
    }
    return List.of(problem.with(equations, conditions));
  }

  /**
   * Whether solving takes no method: each equation gives a derivative outright, or the initial
   * state never changes.
   */
  public boolean isTrivial() {
    Tuple differences = problem.differences();
    if (problem.state().stream().noneMatch(differences::has)) {
      return true;
    } else if (problem.conditions().isEmpty()) {
      return false;
    }
    Map<Symbol, Expr> rest = new HashMap<>(problem.initialState());
    rest.remove(x());
    if (!rest.keySet().containsAll(problem.state())) {
      return false;
    }
    problem.unknowns().forEach(unknown -> rest.put(unknown.highest(), ZERO));
    return problem.state().stream()
            .allMatch(function -> function.primes() == 0 || ZERO.equals(rest.get(function)))
        && differences.parts().stream()
            .allMatch(each -> NormalForm.provesZero(each.substitute(rest)));
  }

  /**
   * A student may go on with the true right side, or find a particular solution from the true
   * equation.
   */
  private List<GeneralProblem> withOperator(LinearEquation operator) {
    Optional<LinearEquation> equation = linear().map(LinearEquation::monic);
    Stream<GeneralProblem> sameForcing =
        equation.stream()
            .map(each -> of(new LinearEquation(operator.coefficients(), each.forcing())));
    Stream<GeneralProblem> sameParticular =
        equation.filter(each -> !each.isHomogeneous()).flatMap(any -> particular()).stream()
            .map(particular -> solvedBy(operator, particular));
    return Stream.concat(sameParticular, sameForcing).distinct().toList();
  }

  private Optional<Expr> particular() {
    if (solver.apply(problem.with(problem.equations(), List.of())) instanceof Outcome.Solved solved
        && solved.solutions().size() == 1) {
      Expr general = solved.solutions().get(0).right();
      return Optional.of(withZeros(general, constantsIn(List.of(general))));
    }
    return Optional.empty();
  }

  /** The letters of some formulas that the problem does not have. */
  public List<Symbol> constantsIn(List<Expr> formulas) {
    return new Tuple(formulas)
        .symbols().stream()
            .filter(letter -> !problem.varies(letter) && !problem.parameters().contains(letter))
            .toList();
  }

  private static Expr withZeros(Expr formula, List<Symbol> constants) {
    return formula.substitute(
        constants.stream().collect(Collectors.toMap(letter -> letter, letter -> ZERO)));
  }

  /**
   * The monic homogeneous equation with this fundamental set, if it is one of the problem's order.
   */
  private Optional<LinearEquation> annihilator(List<Expr> functions) {
    int n = problem.order();
    boolean isBasis =
        functions.size() == n
            && problem.scalar().isPresent()
            && !Simplifier.isZero(
                Matrix.of(Arithmetic.expressions(), n, n, (i, k) -> derivative(functions.get(i), k))
                    .determinant());
    return isBasis
        ? Optional.of(
            LeastEquation.of(
                    functions.stream().map(Expr::canonical).toList(), problem.symbols().get(0), x())
                .equation()
                .monic())
        : Optional.empty();
  }

  private GeneralProblem solvedBy(LinearEquation operator, Expr particular) {
    return of(
        new LinearEquation(
            operator.coefficients(), Simplifier.simplify(operator.applyTo(particular, x()))));
  }

  private GeneralProblem of(LinearEquation equation) {
    return problem.with(
        List.of(new Equation(equation.applyTo(problem.symbols().get(0)), equation.forcing())),
        problem.conditions());
  }

  private Expr derivative(Expr function, int order) {
    return order == 0
        ? function.canonical()
        : Simplifier.normal(derivative(function, order - 1).derivative(x()));
  }

  private Optional<LinearEquation> linear() {
    return problem.scalar().flatMap(LinearEquation::of);
  }

  private Symbol x() {
    return problem.variable();
  }
}
