package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Solver;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A linear equation of order 1 or 2 that repeats itself with the period T, coefficients and all.
 * One period is solved from an arbitrary state Y, and leads to the state M Y + b. After k periods
 * the state is F + Mᵏ(Y₀ - F), where F is the state that one period leaves as it is. The solution
 * is that of the first period at x - kT, from this state, with k = floor(x/T).
 */
record Floquet(Problem problem, NumberLine line, Expr start, Expr period) {
  /** Empty unless the equation is of this kind, with a whole initial state or no conditions. */
  static Optional<Floquet> of(Problem problem, NumberLine line) {
    List<Expr> points = problem.general().conditionPoints();
    boolean hasState =
        points.isEmpty()
            || (problem.conditions().size() == problem.order()
                && problem.general().initialState().size() > problem.order());
    if (!hasState || problem.order() > 2 || LinearEquation.of(problem).isEmpty()) {
      return Optional.empty();
    }
    Expr start = points.stream().findFirst().or(line.range()::from).orElse(ZERO);
    return Periodic.of(problem.equation().difference(), line)
        .map(periodic -> new Floquet(problem, line, start, periodic.period()));
  }

  Journey solve(Solver solver, Assumptions assumptions) {
    List<Symbol> state = forState(y -> MarchSteps.freeLetter(problem, y.primes() == 0 ? "A" : "B"));
    List<Condition> arbitrary =
        forState(y -> SmoothPart.startingAt(start, y, state.get(y.primes())));
    Expr end = start.plus(period);
    NumberLine onePeriod = line.on(Interval.between(start, end));
    Journey first =
        new March(problem.with(problem.equation(), arbitrary), onePeriod, solver, assumptions)
            .run();
    List<Expr> reached =
        March.stateAt(end, first.route().before(end), problem).stream()
            .map(Simplifier::exactly)
            .toList();
    Symbol k = MarchSteps.freeLetter(problem, "k", "n");
    List<Expr> later =
        new PeriodMap(state, reached, assumptions)
            .iterate(forState(this::initial), k).stream()
                .map(value -> Forms.shortest(Stream.of(value, Expansion.of(Shift.reduced(value)))))
                .toList();
    Expr count = FLOOR.of(Expansion.of(problem.variable().minus(start).over(period)));
    Expr solution =
        moved(
            first.route().asSteps(false).canonical(),
            state,
            later.stream().map(value -> value.substitute(k, count)).toList(),
            count);

    List<Step> steps = new ArrayList<>();
    steps.add(
        step(
            Sentence.of(
                "The equation repeats itself with the period {}. Solve one period from an arbitrary"
                    + " state,",
                period),
            arbitrary.stream().map(Condition::equation).toList()));
    steps.addAll(first.steps());
    List<Expr> atEnd = forState(y -> new Condition.Value(y, end).expression());
    steps.add(step(Sentence.of("The next period starts from"), Equations.paired(atEnd, reached)));
    steps.add(
        step(Sentence.of("So after {} periods the state is", k), Equations.paired(state, later)));
    steps.add(
        step(
            Sentence.of(
                "Put this state into the solution of one period, and move that along by {}"
                    + " periods.",
                new Equation(k, count)),
            List.of(new Equation(problem.unknown(), solution))));
    return Journey.whole(problem, line, solution, steps, first.remarks());
  }

  private <T> List<T> forState(Function<Symbol, T> value) {
    return problem.general().state().stream().map(value).toList();
  }

  private Expr initial(Symbol function) {
    return problem.conditions().isEmpty()
        ? MarchSteps.freeLetter(problem, "C" + (function.primes() + 1))
        : requireNonNull(problem.general().initialState().get(function)).canonical();
  }

  /** The formula so many periods later, gathered by the parts of the state that it starts from. */
  private Expr moved(Expr formula, List<Symbol> state, List<Expr> values, Expr count) {
    Symbol x = problem.variable();
    UnaryOperator<Expr> move = part -> part.substitute(x, x.minus(count.times(period)));
    List<Expr> terms = new ArrayList<>();
    state.forEach(
        letter ->
            terms.add(values.get(terms.size()).times(move.apply(formula.derivative(letter)))));
    terms.add(move.apply(Forms.without(state, formula)));
    return Expr.sum(terms);
  }

  private static Step step(Sentence explanation, List<Equation> equations) {
    return new Step(explanation, equations.stream().map(Formula::of).toList());
  }
}
