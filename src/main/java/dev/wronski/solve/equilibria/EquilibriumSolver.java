package dev.wronski.solve.equilibria;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Computed;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.ZeroSet;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.RestCheck;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds and classifies the equilibria of a problem. Its conditions play no part. */
public final class EquilibriumSolver {
  private static final int MOST_COORDINATES = 12;

  private EquilibriumSolver() {}

  /**
   * The equilibria, in the coordinates of the problem's first-order form. A letter whose sign the
   * problem does not give is taken as positive, unless that leaves no equilibrium.
   *
   * @param range a closed interval for each of the first coordinates, or none
   */
  public static Computed<Equilibria> of(GeneralProblem problem, List<Interval> range) {
    return analysed(
        problem,
        range,
        analysis -> {
          Equilibria all = usual(analysis);
          all.completeness().requireSolved();
          return all;
        });
  }

  /**
   * The same as a discussion of cases. An only letter takes all its values, and so do those of a
   * general matrix. Points that have a formula are given even if others have none.
   */
  public static Computed<Equilibria> discussed(GeneralProblem problem, List<Interval> range) {
    return analysed(
        problem,
        range,
        analysis ->
            analysis.system().parameters().size() == 1 || hasGeneralMatrix(analysis.system())
                ? Tried.of(() -> OpenSignException.unlessOpen(() -> analysis.equilibria(false)))
                    .result()
                    .orElseGet(() -> usual(analysis))
                : usual(analysis));
  }

  /**
   * Whether it is linear with bare letters on its diagonal, as x′ = ax + by, y′ = cx + dy is. Their
   * signs are then the question.
   */
  private static boolean hasGeneralMatrix(AutonomousSystem system) {
    List<List<Expr>> rows = system.jacobian();
    return system.state().stream().noneMatch(Tuple.matrix(rows)::has)
        && IntStream.range(0, system.size()).allMatch(i -> rows.get(i).get(i) instanceof Symbol);
  }

  private static Equilibria usual(Analysis analysis) {
    Equilibria positive = analysis.equilibria(true);
    return positive.points().isEmpty()
            && positive.sets().isEmpty()
            && !positive.system().parameters().isEmpty()
        ? Tried.of(() -> Optional.of(analysis.equilibria(false))).result().orElse(positive)
        : positive;
  }

  private static Computed<Equilibria> analysed(
      GeneralProblem problem,
      List<Interval> range,
      java.util.function.Function<Analysis, Equilibria> work) {
    Optional<FirstOrderForm> form = FirstOrderForm.of(problem).map(FirstOrderForm::withVelocities);
    Optional<Sentence> refusal =
        form.map(EquilibriumSolver::refusal)
            .orElse(
                Optional.of(
                    Sentence.of(
                        "Equilibria need equations that can be solved for their highest"
                            + " derivatives, as in x' = f(x, y), y' = g(x, y).")));
    if (refusal.isPresent()) {
      return new Computed.GaveUp<>(refusal.get());
    }
    AutonomousSystem system = system(form.get());
    return attempt(
        () ->
            work.apply(
                new Analysis(
                    system,
                    system,
                    problem.assumptions(),
                    range,
                    RestCheck.of(form.get()),
                    form.get().steps())));
  }

  /** The same for a system of the first order. */
  public static Computed<Equilibria> of(AutonomousSystem system, List<Interval> range) {
    return attempt(() -> Analysis.of(system, range).equilibria(true));
  }

  /**
   * How the equilibria depend on the problem's letter, if it has exactly one and that can be worked
   * out.
   */
  public static Optional<Bifurcations> bifurcations(GeneralProblem problem, List<Interval> range) {
    return FirstOrderForm.of(problem)
        .map(FirstOrderForm::withVelocities)
        .filter(form -> form.isAutonomous() && refusal(form).isEmpty())
        .map(EquilibriumSolver::system)
        .filter(system -> system.parameters().size() == 1)
        .flatMap(
            system ->
                attempt(
                        () ->
                            new ParameterSweep(system, problem.assumptions(), range).bifurcations())
                    .found());
  }

  private static AutonomousSystem system(FirstOrderForm form) {
    return new AutonomousSystem(form.state(), form.rates());
  }

  private static <T> Computed<T> attempt(Supplier<T> work) {
    Tried<T> tried = Tried.of(() -> OpenSignException.unlessOpen(work));
    return tried
        .result()
        .<Computed<T>>map(Computed.Found::new)
        .orElseGet(
            () ->
                new Computed.GaveUp<>(
                    Sentence.of(
                        "The equilibria were not found: {}.",
                        tried
                            .obstacle()
                            .orElse("a number on the way could not be told from zero"))));
  }

  private static Optional<Sentence> refusal(FirstOrderForm form) {
    Expr rates = new Tuple(form.rates());
    if (form.size() == 0 || form.size() > MOST_COORDINATES) {
      return Optional.of(
          Sentence.of(
              "Equilibria are found for problems whose orders add up to between 1 and {}.",
              MOST_COORDINATES));
    } else if (!form.isAutonomous()) {
      return Optional.of(
          Sentence.of(
              "The problem is not autonomous, since its rates depend on {}, so it has no phase line"
                  + " or portrait whose equilibria could be classified.{}",
              form.variable(),
              constantSolutions(form)));
    } else if (rates.anyMatch(
        node ->
            node == Constant.I
                || node.is(Function.GIVEN)
                || node.is(Function.VALUE_AT)
                || node.is(Function.DIRAC)
                || node.is(Function.INTEGRAL))) {
      return Optional.of(
          Sentence.of(
              "Equilibria need real formulas for the rates, with no impulse, no integral and no"
                  + " function that is only named."));
    }
    return Optional.empty();
  }

  /** The points at which the factor of each function of time is zero. */
  private static Sentence constantSolutions(FirstOrderForm form) {
    Symbol t = form.variable();
    ExactSigns signs =
        new ExactSigns(new EnclosedNumbers(form.problem().symbols()), Premises.NONE, form.state());
    List<Sentence> found =
        Tried.of(
                () ->
                    Optional.of(
                        ZeroSet.of(
                            form.rates().stream()
                                .flatMap(
                                    rate ->
                                        Expansion.collect(
                                            Atoms.numerator(rate),
                                            factor -> factor.has(t) && signs.isConstant(factor))
                                            .values()
                                            .stream())
                                .toList(),
                            form.state(),
                            List.of(),
                            RestCheck.of(form),
                            signs)))
            .result()
            .map(ZeroSet::points)
            .orElse(List.of())
            .stream()
            .map(point -> point.point(form.state()))
            .filter(point -> !new Tuple(point).has(t))
            .map(point -> new Display(signs.numbers()).point(form.state(), point))
            .toList();
    return found.isEmpty()
        ? Sentence.of("")
        : Sentence.of(" It has the constant solution{} {}.", found.size() == 1 ? "" : "s", found);
  }
}
