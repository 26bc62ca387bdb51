package dev.wronski.verify.amount;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.notation.Reading;
import dev.wronski.notation.text.Leftover;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.DecimalFit.Demand;
import dev.wronski.verify.amount.RoundingRule.Fitted;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether an answer to a problem is a right one with its numbers rounded. Where the problem
 * has one explicit solution, the answer must equal that. Otherwise it is substituted, and a general
 * solution must have independent constants at the exact numbers.
 */
public record RoundedSolution(GeneralProblem problem, Supplier<Target> target, RoundingRule rule) {

  /**
   * What the answer must come to.
   *
   * @param formulas the verified one of each unknown, if there is just one explicit solution
   * @param constants otherwise, how many independent constants it needs
   */
  public record Target(List<Expr> formulas, int constants) {
    public static Target family(int constants) {
      return new Target(List.of(), constants);
    }

    /** From the lines of a verified solution, which has so many constants. */
    public static Target of(GeneralProblem problem, List<Sentence.Formula> lines, int constants) {
      List<Expr> formulas =
          lines.stream()
              .filter(
                  line ->
                      problem.isUnknown(line.sides().get(0))
                          && !line.sides().get(1).anyMatch(problem::isUnknown))
              .map(line -> line.sides().get(1))
              .toList();
      return constants == 0
              && formulas.size() == lines.size()
              && lines.size() == problem.unknowns().size()
          ? new Target(formulas, 0)
          : family(constants);
    }
  }

  /** The verdict on an answer that fails as it stands, if rounding explains that. */
  public Optional<Comparison> with(Reading reading) {
    boolean isQualified =
        reading.leftovers().stream()
                .anyMatch(words -> words.effects().contains(Leftover.Effect.NARROWS))
            || reading.restrictions().stream()
                .anyMatch(stated -> !constants(new Tuple(stated.sides())).isEmpty());
    return with(reading.branches())
        .map(
            found ->
                isQualified && found.verdict() == Verdict.CORRECT
                    ? Comparison.undecided("what it says beside its formula was not checked")
                    : found);
  }

  private Optional<Comparison> with(List<Equation> branches) {
    Expr typed =
        new Tuple(
            branches.stream()
                .<Expr>map(branch -> new Tuple(List.of(branch.left(), branch.right())))
                .toList());
    try {
      if (branches.size() != problem.unknowns().size() || !rule.mayExplain(typed)) {
        return Optional.empty();
      } else if (!solution().isEmpty()) {
        return rule.verdict(typed, this::equalsSolution)
            .or(() -> substituted(typed).filter(found -> found.verdict() == Verdict.INCORRECT));
      }
      return substituted(typed)
          .or(
              () ->
                  rule.nearMiss(typed, this::solvesProblem)
                      .filter(any -> constants(typed).size() == freedom()));
    } catch (UndefinedException | LimitExceededException beyondReach) {
      return Optional.empty();
    }
  }

  private int freedom() {
    return target.get().constants();
  }

  private List<Expr> solution() {
    return target.get().formulas();
  }

  private Optional<Comparison> substituted(Expr typed) {
    if (Switches.occurIn(problem.differences(), problem.variable())
        || !problem.differences().find(node -> node.is(Function.VALUE_AT)).isEmpty()) {
      return solution().isEmpty()
          ? rule.best(typed, this::solvesEquations)
              .filter(any -> rule.digits().isPresent())
              .map(any -> Comparison.undecided("its decimals were not checked across the steps"))
          : Optional.empty();
    }
    Optional<Fitted> whole =
        solution().isEmpty() ? rule.best(typed, this::solvesProblem) : Optional.empty();
    if (whole.isPresent()) {
      return whole.get().fits()
          ? complete(whole.get(), constants(typed))
          : Optional.of(rule.verdict(whole.get()));
    }
    return rule.digits()
        .filter(any -> !problem.conditions().isEmpty())
        .flatMap(any -> rule.best(typed, this::solvesEquations))
        .filter(
            fitted ->
                fitted.fits()
                    && typed.has(problem.variable())
                    && rule.nearMiss(typed, this::solvesProblem).isEmpty())
        .map(
            fitted ->
                Comparison.incorrect(
                    Flaw.CONDITION_FAILS,
                    "Your answer solves the {} but for rounding. It does not meet the conditions.",
                    problem.noun()));
  }

  /** Only a sheet that allows rounding gives a share for an answer that has a second fault. */
  private Optional<Comparison> complete(Fitted fitted, List<Symbol> constants) {
    Optional<List<Expr>> formulas = explicit(fitted.opened());
    int rank =
        formulas.map(all -> rank(all, constants, fitted)).orElse(Math.min(1, constants.size()));
    if (rank < freedom()) {
      return rule.digits()
          .map(
              any ->
                  constants.size() < freedom()
                      ? Comparison.incorrect(
                          Flaw.TOO_FEW_CONSTANTS,
                          "Your answer is a solution but for rounding. It has too few constants to"
                              + " be the general one.")
                      : Comparison.incorrect(
                          Flaw.DEPENDENT_CONSTANTS,
                          "Your answer is a solution but for rounding. Its constants do not act"
                              + " independently."));
    }
    boolean isNarrowed =
        fitted
            .opened()
            .anyMatch(
                node ->
                    !problem.varies(node)
                        && constants.stream().anyMatch(node::has)
                        && (node instanceof Call
                            ? !node.is(Function.EXP) && !node.is(Function.LOG)
                            : node instanceof Power
                                && !node.exponent().equals(Rational.MINUS_ONE)));
    return isNarrowed
        ? rule.digits()
            .map(any -> Comparison.undecided("its constants may not reach every solution"))
        : Optional.of(rule.verdict(fitted));
  }

  /** The rank of the derivatives of the initial state by the constants, at one point. */
  private int rank(List<Expr> formulas, List<Symbol> constants, Fitted fitted) {
    List<Expr> state =
        List.copyOf(
            jets(formulas).entrySet().stream()
                .filter(entry -> problem.state().contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    Evaluator evaluator = new Evaluator(new Budget(50_000_000));
    for (Map<Symbol, Rational> point :
        ScalePoints.of(
            RoundingRule.asTyped(new Tuple(state), fitted.letters()),
            problem.variable(),
            start(),
            1)) {
      Map<Expr, Series> values = new HashMap<>();
      point.forEach(
          (letter, value) ->
              values.put(letter, Series.constant(Complex.of(value, DecimalFit.BITS))));
      fitted
          .letters()
          .keySet()
          .forEach(
              letter ->
                  values.put(letter, Series.constant(Complex.of(fitted.fit().exact(letter)))));
      try {
        Evaluation at = evaluator.at(values, 1, DecimalFit.BITS, node -> false);
        return constants.isEmpty()
            ? 0
            : new BallEchelon(
                    Matrix.of(
                        new ComplexBalls(DecimalFit.BITS),
                        state.size(),
                        constants.size(),
                        (i, j) -> at.of(state.get(i).derivative(constants.get(j))).value()),
                    constants.size())
                .rank();
      } catch (IndeterminateException | NotRealException undefined) {
        // Another point may do.
      }
    }
    return 0;
  }

  private List<Symbol> constants(Expr typed) {
    return typed.symbols().stream()
        .filter(letter -> !problem.varies(letter) && !problem.parameters().contains(letter))
        .toList();
  }

  private double start() {
    return Stream.concat(problem.conditionPoints().stream(), problem.range().from().stream())
        .mapToDouble(Signs::roughly)
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }

  /** The formula of each unknown, if the answer gives them outright. */
  private Optional<List<Expr>> explicit(Expr answer) {
    List<Expr> formulas =
        problem.symbols().stream()
            .flatMap(
                unknown ->
                    answer.parts().stream()
                        .filter(
                            line ->
                                line.parts().get(0).equals(unknown)
                                    && !line.parts().get(1).anyMatch(problem::isUnknown))
                        .limit(1))
            .map(line -> line.parts().get(1))
            .toList();
    return Optional.of(formulas).filter(all -> all.size() == problem.unknowns().size());
  }

  private static Expr gap(Expr line) {
    return Sum.difference(line.parts().get(0), line.parts().get(1));
  }

  private List<Demand> equalsSolution(Expr answer, Map<Symbol, Rounded> letters) {
    Map<Symbol, Expr> right = new HashMap<>();
    IntStream.range(0, solution().size())
        .forEach(i -> right.put(problem.symbols().get(i), solution().get(i)));
    return RoundingRule.everywhere(
        answer.parts().stream().map(line -> gap(line).substituteAsGiven(right)).toList(),
        letters,
        problem.variable(),
        start());
  }

  private Map<Symbol, Expr> jets(List<Expr> formulas) {
    Map<Symbol, Expr> jets = new LinkedHashMap<>();
    for (int i = 0; i < formulas.size(); i++) {
      Expr derivative = formulas.get(i).canonical();
      for (int k = 0;
          k <= problem.unknowns().get(i).order();
          k++, derivative = derivative.derivative(problem.variable())) {
        jets.put(problem.symbols().get(i).withPrimes(k), derivative);
      }
    }
    return jets;
  }

  /** For an implicit answer to a first-order equation: its function is constant along solutions. */
  private List<Demand> solvesEquations(Expr answer, Map<Symbol, Rounded> letters) {
    List<Expr> gaps =
        explicit(answer)
            .map(
                formulas ->
                    problem.differences().canonical().substituteAsGiven(jets(formulas)).parts())
            .or(
                () ->
                    FirstOrderForm.of(problem)
                        .filter(form -> form.size() == 1)
                        .flatMap(
                            form ->
                                level(answer, letters).map(level -> List.of(form.along(level)))))
            .orElse(List.of());
    return gaps.isEmpty()
        ? List.of()
        : RoundingRule.everywhere(gaps, letters, problem.variable(), start());
  }

  private Optional<Expr> level(Expr answer, Map<Symbol, Rounded> letters) {
    Expr relation = gap(answer.parts().get(0)).canonical();
    List<Symbol> constants = constants(RoundingRule.asTyped(answer, letters));
    return constants.isEmpty()
        ? Optional.of(relation)
        : Isolation.solve(relation, constants.get(0)).stream().findFirst().filter(problem::varies);
  }

  private List<Demand> solvesProblem(Expr answer, Map<Symbol, Rounded> letters) {
    List<Demand> demands = new ArrayList<>(solvesEquations(answer, letters));
    if (demands.isEmpty() || problem.conditions().isEmpty()) {
      return demands;
    }
    Map<Symbol, Rational> point = new HashMap<>(demands.get(0).point());
    Optional<Map<Symbol, Expr>> jets = explicit(answer).map(this::jets);
    for (Condition condition : problem.conditions()) {
      Expr gap =
          jets.map(
                  known ->
                      condition
                          .equation()
                          .difference()
                          .rewrite(
                              node ->
                                  node.is(Function.VALUE_AT)
                                      ? known
                                          .getOrDefault(node.parts().get(0), node)
                                          .substitute(problem.variable(), node.parts().get(1))
                                      : node))
              .orElseGet(
                  () -> gap(answer.parts().get(0)).substituteAsGiven(problem.initialState()));
      gap.symbols().stream()
          .filter(letter -> !letters.containsKey(letter))
          .forEach(letter -> point.putIfAbsent(letter, Rational.of(7, 5)));
      demands.add(new Demand(gap, point));
    }
    return demands;
  }
}
