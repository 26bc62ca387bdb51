package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Tried;
import dev.wronski.solve.linear.Dependence;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.Finding;
import dev.wronski.verify.linear.Combination;
import dev.wronski.verify.linear.ParticularKey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A general solution taken apart into a basis and a particular solution. Each of those has a
 * formula for every unknown.
 *
 * @param problem without conditions
 */
public record SolutionStructure(GeneralProblem problem, List<Expr> formulas) {
  /** The values that the constants are given in turn, since 0 will not do for every equation. */
  private static final List<Rational> TRIED = List.of(ZERO, ONE, MINUS_ONE, TWO);

  /** Empty unless the first solution gives each unknown explicitly. */
  public static Optional<SolutionStructure> of(GeneralProblem problem, Outcome.Solved solved) {
    List<Equation> first = solved.solutions().stream().limit(problem.unknowns().size()).toList();
    return first.stream().map(Equation::left).toList().equals(problem.symbols())
            && first.stream().noneMatch(equation -> equation.right().anyMatch(problem::isUnknown))
        ? Optional.of(new SolutionStructure(problem, first.stream().map(Equation::right).toList()))
        : Optional.empty();
  }

  /** The linear problem without its forcing and its conditions. */
  public static GeneralProblem homogeneous(OperatorMatrix linear) {
    GeneralProblem problem = linear.problem();
    return problem.with(
        linear.isHomogeneous()
            ? problem.equations()
            : linear.size() > 1
                ? linear.homogeneous()
                : List.of(
                    new Equation(
                        Written.leftSide(linear.entry(0, 0), problem.symbols().get(0)), ZERO)),
        List.of());
  }

  private Combination combination() {
    Combination typed = Combination.of(new Tuple(formulas), problem);
    return new Combination(
        typed.formula(),
        typed.letters().stream().sorted(Comparator.comparing(Symbol::name)).toList());
  }

  public List<Symbol> constants() {
    return combination().letters();
  }

  /** What each constant multiplies, if the problem is linear. */
  public List<List<Expr>> basis() {
    return combination().members().stream().map(Expr::parts).toList();
  }

  /** The solution in which every constant has this value. */
  public List<Expr> at(Rational value) {
    Map<Symbol, Expr> values = new HashMap<>();
    constants().forEach(constant -> values.put(constant, value));
    return formulas.stream()
        .map(formula -> Layout.tidy(formula.substitute(values), problem.variable()))
        .toList();
  }

  /** The simplest value of the constants that gives a solution other than 0, substituted back. */
  public Optional<Rational> simplestValue() {
    return TRIED.stream()
        .filter(
            value ->
                Tried.passes(
                    () ->
                        !at(value).stream().allMatch(Expr::isZero)
                            && new ParticularKey(problem).solves(at(value))
                                instanceof Finding.Holds))
        .findFirst();
  }

  /**
   * The steps as far as one that arrives at the particular solution, or else all of them and the
   * choice of the constants.
   */
  public List<Step> stepsTo(Rational value, List<Step> steps) {
    List<Expr> particular = at(value);
    for (int k = steps.size() - 2;
        k >= Math.max(0, steps.size() - 3) && particular.size() == 1;
        k--) {
      if (steps.get(k).formulas().stream()
          .map(line -> line.sides().get(line.sides().size() - 1))
          .anyMatch(
              result ->
                  Tried.passes(
                      () ->
                          NormalForm.provesZero(
                              result.canonical().minus(particular.get(0).canonical()))))) {
        return steps.subList(0, k + 1);
      }
    }
    Step choice =
        new Step(
            Sentence.of(
                "Any choice of the constants gives a particular solution. Take {}.",
                constants().stream().map(constant -> new Equation(constant, value)).toList()),
            named(problem, "p", particular));
    return constants().isEmpty()
        ? steps
        : Stream.concat(steps.stream(), Stream.of(choice)).toList();
  }

  /** An equation for each unknown, under its name with a subscript such as the p of y_p. */
  public static List<Sentence.Formula> named(
      GeneralProblem problem, String subscript, List<Expr> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            k -> {
              String name = problem.symbols().get(k).name();
              return Sentence.Formula.equal(
                  Symbol.of(
                      name.matches("\\D+") && !name.contains("_") ? name + "_" + subscript : name),
                  values.get(k));
            })
        .toList();
  }

  /** The step that shows the basis to be independent, if it has a short Wronskian. */
  public Optional<Step> independence() {
    List<List<Expr>> basis = basis();
    boolean isScalar = formulas.size() == 1;
    if (basis.size() < 2 || basis.size() > 3 || (!isScalar && basis.size() != formulas.size())) {
      return Optional.empty();
    }
    return Tried.of(
            () ->
                Optional.of(
                    isScalar
                        ? Dependence.wronskian(
                            basis.stream().map(member -> member.get(0)).toList(),
                            problem.variable())
                        : Dependence.determinant(
                            Matrix.ofColumns(Arithmetic.expressions(), basis).rows())))
        .result()
        .map(
            wronskian ->
                Step.of(
                    Sentence.of("The solutions are independent, since their Wronskian is not 0."),
                    wronskian));
  }
}
