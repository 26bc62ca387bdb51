package dev.wronski.solve.quantity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.TrueStates;
import dev.wronski.solve.value.Values;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The solution that a question speaks of: its formulas if it has explicit ones, and its numbers.
 *
 * @param problem with the letters that surplus conditions determine put in, and without the surplus
 * @param determined the values of those letters
 * @param formulas of each unknown; none if there is no explicit solution
 * @param isClaimed whether the formulas are a student's, and so need not solve the problem
 */
record AskedSolution(
    GeneralProblem problem,
    Map<Symbol, Expr> determined,
    Map<Symbol, Expr> formulas,
    Outcome outcome,
    boolean isClaimed) {
  private static final int CHECKED_DIGITS = 12;

  /**
   * Solves the problem.
   *
   * @throws IllegalArgumentException if it has no solution, or the conditions leave a choice
   */
  static AskedSolution of(GeneralProblem problem, Function<GeneralProblem, Outcome> solver) {
    Optional<SurplusConditions.Determination> surplus =
        new SurplusConditions(problem, (part, assumptions) -> solver.apply(part)).determine();
    if (surplus.isEmpty()) {
      Outcome outcome = solver.apply(problem);
      if (outcome instanceof Outcome.NoSolution) {
        throw new IllegalArgumentException("The problem has no solution.");
      }
      return new AskedSolution(problem, Map.of(), formulas(problem, outcome), outcome, false);
    }
    List<SurplusConditions.Valuation> choices = surplus.get().choices();
    if (choices.isEmpty()) {
      throw new DeadEndException(
          "the conditions determine a letter, and no exact value of it was found");
    } else if (choices.size() > 1) {
      throw new IllegalArgumentException(
          "The conditions allow several values of "
              + Notation.TEXT.print(Sentence.of("{}", choices.get(0).values().keySet()))
              + ". Add an assumption, such as k > 0.");
    }
    GeneralProblem fixed = choices.get(0).problem();
    List<Condition> first =
        fixed.conditions().stream()
            .sorted(
                Comparator.comparing(
                    given ->
                        !given.values().stream()
                            .allMatch(
                                value ->
                                    value
                                        .point()
                                        .canonical()
                                        .equals(fixed.conditionPoints().get(0)))))
            .limit(fixed.order())
            .toList();
    return new AskedSolution(
        fixed.with(fixed.equations(), first),
        choices.get(0).values(),
        formulas(fixed, choices.get(0).solved()),
        surplus.get().outcome(),
        false);
  }

  /** A student's formula for each unknown. */
  static AskedSolution claimed(GeneralProblem problem, List<Expr> formulas) {
    Outcome outcome =
        new Outcome.Solved(
            Equations.paired(problem.symbols(), formulas),
            List.of(),
            "",
            List.of(),
            Evidence.TESTED,
            List.of(),
            List.of());
    return new AskedSolution(problem, Map.of(), formulas(problem, outcome), outcome, true);
  }

  private static Map<Symbol, Expr> formulas(GeneralProblem problem, Outcome outcome) {
    Map<Symbol, Expr> formulas = new LinkedHashMap<>();
    if (outcome instanceof Outcome.Solved solved) {
      List<Equation> lines = solved.solutions().isEmpty() ? solved.singular() : solved.solutions();
      if (lines.size() > problem.unknowns().size() && !problem.conditions().isEmpty()) {
        throw new IllegalArgumentException(
            "The problem has several solutions, so it is not clear which one is meant.");
      }
      for (Symbol unknown : problem.symbols()) {
        lines.stream()
            .filter(line -> line.isExplicitFor(unknown))
            .findFirst()
            .ifPresent(line -> formulas.put(unknown, line.right()));
      }
    }
    return formulas.size() == problem.unknowns().size() ? formulas : Map.of();
  }

  boolean isExplicit() {
    return !formulas.isEmpty();
  }

  Evidence evidence() {
    return isExplicit() && outcome instanceof Outcome.Solved solved
        ? solved.evidence()
        : Evidence.TESTED;
  }

  Symbol x() {
    return problem.variable();
  }

  /** The point of the first condition, or the lowest one of a boundary value problem. */
  Expr start() {
    return NumberLine.of(problem).sorted(problem.conditionPoints()).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The problem needs conditions, after commas, as in \"y(0) = 1\"."));
  }

  /** Whether the conditions and the equations hold nothing but numbers, and fix one solution. */
  boolean isNumerical() {
    return isClaimed
        ? Set.of(x()).containsAll(new Tuple(List.copyOf(formulas.values())).symbols())
        : problem.parameters().isEmpty() && problem.conditions().size() >= problem.order();
  }

  /** The formula of an unknown or of one of its derivatives, where it is smooth. */
  Expr formula(Symbol function) {
    Expr formula = Objects.requireNonNull(formulas.get(function.withPrimes(0)));
    for (int k = 0; k < function.primes(); k++) {
      Expr slope =
          formula
              .canonical()
              .derivative(x())
              .rewrite(node -> Switches.isImpulse(node) ? Rational.ZERO : node);
      formula = Forms.shortest(Stream.of(slope, Expansion.of(slope)));
    }
    return formula;
  }

  /** The pieces of a formula in the variable on an interval. */
  Piecewise pieces(Expr formula, Interval interval) {
    return Piecewise.of(formula.canonical(), NumberLine.of(problem).on(interval));
  }

  /**
   * The smooth formula that holds at a point: at the start the one after it, and else the one
   * before.
   */
  Expr pieceAt(Symbol function, Expr point) {
    Expr whole = formula(function);
    if (!Switches.occurIn(whole, x())) {
      return whole;
    }
    Piecewise near =
        pieces(whole, Interval.between(point.minus(Rational.ONE), point.plus(Rational.ONE)));
    Expr after = near.beside(point, 1);
    Expr before = problem.conditionPoints().contains(point) ? after : near.beside(point, -1);
    if (!NormalForm.provesZero(after.minus(before).substitute(x(), point))) {
      throw new IllegalArgumentException(
          function
              + " jumps at "
              + Notation.TEXT.print(new Equation(x(), point))
              + ", so it has no one value there.");
    }
    return before;
  }

  /**
   * Follows the equation itself to a point, which shows that no pole lies on the way, and that the
   * formulas hold that far.
   *
   * @throws DeadEndException if it does not
   */
  void confirmUpTo(Expr point) {
    if (isClaimed
        || !isNumerical()
        || !point.symbols().isEmpty()
        || problem.conditionPoints().contains(point)
        || isLinearEverywhere()) {
      return;
    }
    Values.at(problem, point, CHECKED_DIGITS, () -> outcome)
        .forEach(
            (unknown, value) -> {
              if (value instanceof Approximation.GaveUp stopped) {
                throw new DeadEndException(clause(stopped.why()));
              } else if (value instanceof Approximation.Found found
                  && !ball(found)
                      .overlaps(
                          Enclosed.number(pieceAt(unknown, point).substitute(x(), point), 128))) {
                throw new DeadEndException("the formula for the solution does not hold that far");
              }
            });
  }

  /** A solution of a linear problem with constant coefficients ends only where its forcing does. */
  boolean isLinearEverywhere() {
    return OperatorMatrix.of(problem).filter(OperatorMatrix::hasConstantCoefficients).isPresent()
        && new Tuple(List.copyOf(formulas.values())).find(this::mayEnd).isEmpty();
  }

  /** Whether this is a divisor, a root or a function with poles. */
  boolean mayEnd(Expr node) {
    return node instanceof Power
        ? node.base().has(x())
            && !(node.exponent() instanceof Rational power
                && power.isInteger()
                && power.signum() > 0)
        : node instanceof Call call
            && call.has(x())
            && !Switches.isSwitch(call)
            && !call.function().spelling().matches("exp|sinh?|cosh?|tanh|atan|erf");
  }

  /** The value of an unknown or of a derivative at a point, by Taylor steps. */
  Ball valueAt(Symbol function, Expr point, int bits) {
    if (function.primes() == 0) {
      Approximation value =
          Objects.requireNonNull(Values.at(problem, point, bits / 3, () -> outcome).get(function));
      if (value instanceof Approximation.Found found) {
        return ball(found);
      } else if (value instanceof Approximation.NotApplicable refused) {
        throw new IllegalArgumentException(refused.why());
      }
      throw new DeadEndException(
          value instanceof Approximation.GaveUp stopped
              ? clause(stopped.why())
              : "the time ran out");
    }
    TrueStates walk =
        TrueStates.of(
            initialValueProblem().problem(), List.of(point), bits + 64, new Budget(200_000_000));
    if (walk.states().isEmpty()) {
      throw new DeadEndException(walk.stop().orElse("the solution could not be followed"));
    }
    FirstOrderForm form = initialValueProblem();
    Map<Symbol, IntFunction<Ball>> state = new HashMap<>();
    IntStream.range(0, form.size())
        .forEach(i -> state.put(form.state().get(i), any -> walk.states().get(0).get(i)));
    return new Enclosed(form.inState(function).substitute(x(), point), state).at(bits);
  }

  FirstOrderForm initialValueProblem() {
    return FirstOrderForm.of(problem)
        .filter(form -> isNumerical() && form.start().isPresent())
        .orElseThrow(
            () ->
                new DeadEndException(
                    "the solution has no explicit formula, and the problem is no initial value"
                        + " problem with numbers"));
  }

  private static Ball ball(Approximation.Found found) {
    BigDecimal value = new BigDecimal(found.decimal());
    int bits = 4 * value.precision() + 64;
    return value.signum() == 0
        ? Ball.ZERO
        : Ball.of(Rational.of(value), bits).widen(Ball.of(Rational.of(value.ulp()), bits));
  }

  /** What follows the colon in "No value can be given: …". */
  private static String clause(String sentence) {
    return sentence.substring(sentence.indexOf(": ") + 2, sentence.length() - 1);
  }
}
