package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.amount.Criterion;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.conditions.Inverting;
import dev.wronski.solve.quantity.FirstRoot.Zero;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.FirstCrossing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out formulas that speak of a problem's solution, such as Q(10)/200, x'(0) or Q(∞), and
 * keeps the steps. The problem is solved only if a formula needs that.
 *
 * <p>What cannot be found is a {@link DeadEndException}, and what is wrongly asked is an {@link
 * IllegalArgumentException}.
 */
public final class Quantities {
  private static final int SHOWN_BITS = 64;
  private static final int LONGEST_PUT = 50;

  private final Optional<GeneralProblem> problem;
  private final Function<GeneralProblem, AskedSolution> solver;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Symbol, IntFunction<Ball>> numbers = new HashMap<>();
  private final Map<Expr, Expr> values = new HashMap<>();
  private final Set<Symbol> differentiated = new HashSet<>();
  private Optional<AskedSolution> solved = Optional.empty();
  private Optional<FirstInstant> instant = Optional.empty();

  private Quantities(
      Optional<GeneralProblem> problem, Function<GeneralProblem, AskedSolution> solver) {
    this.problem = problem;
    this.solver = solver;
  }

  public static Quantities of(
      Optional<GeneralProblem> problem, Function<GeneralProblem, Outcome> solver) {
    return new Quantities(problem, given -> AskedSolution.of(given, solver));
  }

  /** With a student's formula for each unknown in place of the solution. */
  public static Quantities onClaim(GeneralProblem problem, List<Expr> formulas) {
    return new Quantities(Optional.of(problem), given -> AskedSolution.claimed(given, formulas));
  }

  /** The steps of all that was worked out so far. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** What came of solving the problem, if that was needed. */
  public Optional<Outcome> outcome() {
    return solved.map(AskedSolution::outcome);
  }

  /** Whether the solution was needed, and is explicit. */
  public boolean hasFormulas() {
    return solved.filter(AskedSolution::isExplicit).isPresent();
  }

  public Evidence evidence() {
    return solved.map(AskedSolution::evidence).orElse(Evidence.PROVED);
  }

  private AskedSolution solution() {
    if (solved.isEmpty()) {
      AskedSolution found =
          solver.apply(
              problem.orElseThrow(() -> new IllegalArgumentException("'when' needs a 'problem'.")));
      solved = Optional.of(found);
      if (found.isExplicit()) {
        steps.addAll(found.outcome().steps());
        List<Formula> lines =
            found.formulas().entrySet().stream()
                .map(line -> Formula.equal(line.getKey(), line.getValue()))
                .toList();
        if (steps.isEmpty() || !steps.get(steps.size() - 1).formulas().containsAll(lines)) {
          steps.add(new Step(Sentence.of("So the solution is"), lines));
        }
      }
    }
    return solved.orElseThrow();
  }

  /** From now on, the variable stands for the first point after the start where this holds. */
  public void when(Equation condition) {
    Symbol x = solution().x();
    UnaryOperator<Expr> running =
        side ->
            worked(
                side.rewrite(
                    node ->
                        node.is(VALUE_AT) && node.parts().get(1).equals(x)
                            ? node.parts().get(0)
                            : node));
    Equation inState =
        new Equation(running.apply(condition.left()), running.apply(condition.right()));
    Expr gap = inState.difference();
    if (!solution().problem().varies(gap)
        || !gap.symbols().stream().allMatch(solution().problem()::varies)) {
      throw new IllegalArgumentException(
          "'when' must hold "
              + x
              + ", and otherwise only numbers that are known exactly, as in "
              + solution().problem().symbols().get(0)
              + "("
              + x
              + ") = 2.");
    }
    gap.symbols().stream().filter(solution().problem()::isUnknown).forEach(this::differentiate);
    instant = Optional.of(FirstInstant.of(solution(), inState, Formula.of(condition)));
    steps.addAll(instant.get().steps());
  }

  /** The value of a formula. Where its parts were worked out, a last step puts them together. */
  public Enclosed valueOf(Expr formula) {
    Expr asked = instant.isEmpty() ? formula : atInstant(formula);
    Expr worked = worked(asked);
    Expr put =
        instant
            .map(
                found ->
                    worked.substituteAsGiven(
                        Map.of(solution().x(), named(found.place(), solution().x()))))
            .orElse(worked);
    if (put.equals(formula)) {
      return new Enclosed(formula, Map.of());
    }
    Expr value = Inverting.tidy(put.canonical());
    boolean hasLetters = !new Enclosed(value, numbers).letters().isEmpty();
    Enclosed result =
        new Enclosed(hasLetters ? Simplifier.exactly(value) : value, Map.copyOf(numbers));
    if (!asked.is(VALUE_AT) && !(asked instanceof Symbol) && (result.isExact() || !hasLetters)) {
      steps.add(
          new Step(Sentence.of("Put this into what is asked for."), leadingTo(asked, put, result)));
    }
    return result;
  }

  /** The name, the formula with the numbers put in, and its value; a decimal for what is long. */
  private List<Formula> leadingTo(Expr name, Expr put, Enclosed value) {
    if (value.isShort() || !value.letters().isEmpty()) {
      return List.of(chain(Stream.of(name, put, value.formula())));
    }
    Formula about = Formula.of(name, Sentence.Relation.ABOUT, rough(value));
    return new Enclosed(put, numbers).isExact() && put.size() <= LONGEST_PUT
        ? List.of(Formula.equal(name, put), about)
        : List.of(about);
  }

  /** With sin(arctan 3) in place of sin(3 arctan(3)/3). */
  private static Expr withTidyArguments(Expr node) {
    return node instanceof Call
        ? node.mapAsGiven(Expr::canonical)
        : node.mapAsGiven(Quantities::withTidyArguments);
  }

  /** The place of the first case in which all comparisons hold. */
  public Optional<Integer> caseThatHolds(Criterion criterion) {
    return IntStream.range(0, criterion.cases().size())
        .boxed()
        .filter(k -> criterion.cases().get(k).stream().allMatch(this::holds))
        .findFirst();
  }

  /** A comparison with the values of its sides. */
  public Formula withValues(Formula comparison) {
    return new Formula(
        comparison.sides().stream().map(this::shown).toList(), comparison.relation());
  }

  private Expr shown(Expr side) {
    Enclosed value = new Enclosed(worked(side).canonical(), numbers);
    return value.isExact() ? value.formula() : rough(value);
  }

  private boolean holds(Formula comparison) {
    Enclosed gap =
        new Enclosed(
            worked(Sum.difference(comparison.sides().get(0), comparison.sides().get(1)))
                .canonical(),
            numbers);
    if (!gap.letters().isEmpty()) {
      throw new IllegalArgumentException(
          Notation.TEXT.print(
              Sentence.of(
                  "A condition holds {}, which is not one of the 'parameters'.",
                  gap.letters().get(0))));
    }
    if (!(gap.toDigits(1, Evidence.TESTED) instanceof Approximation.Found found)) {
      throw new DeadEndException("the sides of a condition could not be put in order");
    }
    int sign = new BigDecimal(found.decimal()).signum();
    return switch (comparison.relation()) {
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
      case UNEQUAL -> sign != 0;
      default -> sign == 0;
    };
  }

  /** A bare unknown stands for its value at the instant. */
  private Expr atInstant(Expr node) {
    return node instanceof Symbol function && solution().problem().isUnknown(function)
        ? new Condition.Value(function, solution().x()).expression()
        : node.is(VALUE_AT) ? node : node.mapAsGiven(this::atInstant);
  }

  /** The formula as it was written, with the values of the solution and of determined letters. */
  private Expr worked(Expr node) {
    if (node.is(VALUE_AT)) {
      Expr known = values.get(node);
      if (known == null) {
        known = value((Symbol) node.parts().get(0), worked(node.parts().get(1)), node);
        values.put(node, known);
      }
      return known;
    } else if (node instanceof Symbol letter
        && problem
            .filter(
                given -> given.parameters().contains(letter) && SurplusConditions.arePresent(given))
            .isPresent()) {
      return solution().determined().getOrDefault(letter, letter);
    }
    return node.mapAsGiven(this::worked);
  }

  private Expr value(Symbol function, Expr typed, Expr name) {
    AskedSolution solution = solution();
    Symbol x = solution.x();
    if (typed == Constant.INFINITY) {
      differentiate(function);
      FinalValue limit = FinalValue.of(solution, function, name);
      steps.add(limit.step());
      return named(limit.value(), name);
    }
    Expr point =
        instant
            .map(found -> typed.substitute(x, named(found.place(), x)))
            .orElseGet(typed::canonical);
    if (solution.problem().range().excludes(point)) {
      throw new IllegalArgumentException(
          "The point " + Notation.TEXT.print(point) + " lies outside the problem's range.");
    } else if (!solution.isExplicit()) {
      return numerical(function, typed, point, name);
    }
    differentiate(function);
    if (point.has(x) || (!point.symbols().isEmpty() && new Enclosed(point, numbers).isExact())) {
      return solution.formula(function).substitute(x, point);
    }
    Enclosed place = new Enclosed(point, numbers);
    Expr near = place.isExact() ? point : rough(place);
    Expr piece = solution.pieceAt(function, near);
    if (instant.isEmpty() || !typed.equals(x)) {
      solution.confirmUpTo(near);
    }
    Expr value = Inverting.tidy(Limits.at(piece.canonical(), x, point));
    Sentence putting =
        Sentence.of(
            "Put {} into {}.",
            place.isShort()
                ? Formula.equal(x, point)
                : Formula.of(x, Sentence.Relation.ABOUT, rough(place)),
            Formula.equal(function, piece));
    Expr put = piece.substituteAsGiven(Map.of(x, point));
    steps.add(
        new Step(
            putting,
            leadingTo(
                name,
                point instanceof Rational ? put : withTidyArguments(put),
                new Enclosed(value, numbers))));
    return value;
  }

  private Expr numerical(Symbol function, Expr typed, Expr point, Expr name) {
    Optional<IntFunction<FirstCrossing>> crossing =
        instant.flatMap(FirstInstant::numbers).filter(any -> typed.equals(solution().x()));
    if (crossing.isEmpty() && !point.symbols().isEmpty()) {
      throw new DeadEndException("no explicit formula for the solution was found");
    }
    Map<Integer, Ball> known = new HashMap<>();
    IntFunction<Ball> enclosure =
        crossing
            .<IntFunction<Ball>>map(found -> bits -> found.apply(bits).values().apply(function))
            .orElse(
                bits ->
                    known.computeIfAbsent(
                        Math.max(bits, 2 * SHOWN_BITS),
                        more -> solution().valueAt(function, point, more)));
    Expr value = named(new Zero(Optional.empty(), enclosure), name);
    steps.add(
        Step.of(
            crossing.isPresent()
                ? Sentence.of("The same steps give the value there.")
                : Sentence.of(
                    "The solution has no explicit formula. Follow it numerically, by Taylor series"
                        + " or a Runge-Kutta method with short steps, to {}.",
                    Formula.equal(solution().x(), point)),
            Formula.of(name, Sentence.Relation.ABOUT, rough(new Enclosed(value, numbers)))));
    return value;
  }

  /** The number itself if it is exact, and else a letter that stands for it. */
  private Expr named(Zero number, Expr name) {
    return number
        .exact()
        .orElseGet(
            () -> {
              Symbol letter = Symbol.of("the number " + Notation.PLAIN.print(name));
              numbers.put(letter, number.enclosure());
              return letter;
            });
  }

  private void differentiate(Symbol function) {
    if (function.primes() > 0 && solution().isExplicit() && differentiated.add(function)) {
      steps.add(
          Step.of(
              Sentence.of("Differentiate the solution."),
              Formula.equal(function, solution().formula(function))));
    }
  }

  private static Rational rough(Enclosed number) {
    return Decimals.fraction(number.at(SHOWN_BITS).doubleValue(), 6);
  }

  /** The sides that print differently. */
  private static Formula chain(Stream<Expr> sides) {
    Map<String, Expr> printed = new LinkedHashMap<>();
    sides.forEach(side -> printed.putIfAbsent(Notation.TEXT.print(side), side));
    return new Formula(List.copyOf(printed.values()), Sentence.Relation.EQUAL);
  }
}
