package dev.wronski.solve.search;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Method;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.AppliedConditions;
import dev.wronski.solve.conditions.Demands;
import dev.wronski.solve.conditions.Inverting;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Finds parameters from the conditions that a problem has beyond its order. Example: T' = -k(T -
 * 20), T(0) = 90 has T = 20 + 70e^(-kt), so that T(5) = 70 gives k = ln(7/5)/5.
 *
 * @param solver solves the problem without its surplus, and adds what it assumes to the assumptions
 */
public record SurplusConditions(
    GeneralProblem problem,
    BiFunction<GeneralProblem, Assumptions, Outcome> solver,
    List<Method> methods) {
  /** For a scalar problem. */
  public SurplusConditions(
      Problem problem, BiFunction<Problem, Assumptions, Outcome> solver, List<Method> methods) {
    this(
        problem.general(),
        (part, assumptions) -> solver.apply(part.scalar().orElseThrow(), assumptions),
        methods);
  }

  /** For a system. */
  public SurplusConditions(
      GeneralProblem problem, BiFunction<GeneralProblem, Assumptions, Outcome> solver) {
    this(problem, solver, List.of());
  }

  /**
   * Values of the parameters for which the problem has a solution.
   *
   * @param problem the problem with them put in
   */
  public record Valuation(
      Map<Symbol, Expr> values, GeneralProblem problem, Outcome.Solved solved) {}

  /**
   * What the surplus conditions determine.
   *
   * @param isComplete whether there is no other choice, neither of the values nor of the letters
   * @param outcome the solutions for all the choices, or why none was found
   */
  public record Determination(List<Valuation> choices, boolean isComplete, Outcome outcome) {}

  /** Whether there are parameters, and more conditions than the order. This takes no work. */
  public static boolean arePresent(Problem problem) {
    return arePresent(problem.general());
  }

  /** The same for a problem in any number of unknowns. */
  public static boolean arePresent(GeneralProblem problem) {
    return problem.conditions().size() > problem.order()
        && problem.conditions().stream().noneMatch(Condition::bounded)
        && !problem.parameters().isEmpty();
  }

  /** Empty if there are no surplus conditions, or if they say nothing about the parameters. */
  public Optional<Determination> determine() {
    if (!arePresent(problem)) {
      return Optional.empty();
    }
    Expr start = problem.conditionValues().get(0).point();
    List<Condition> ordered =
        problem.conditions().stream()
            .sorted(
                Comparator.comparing(
                    given ->
                        !given.values().stream().allMatch(value -> value.point().equals(start))))
            .toList();
    List<Condition> surplus = ordered.subList(problem.order(), ordered.size());
    Assumptions assumptions = new Assumptions(Premises.of(problem.restrictions()));
    Outcome first =
        solver.apply(
            problem.with(problem.equations(), ordered.subList(0, problem.order())), assumptions);
    if (!(first instanceof Outcome.Solved solved)) {
      // A solution with integrals meets only the first conditions, and is not one of the problem.
      boolean isPartial = first instanceof Outcome.Unsolved open && open.indirect().isPresent();
      return first instanceof Outcome.NoSolution || isPartial
          ? Optional.empty()
          : Optional.of(new Determination(List.of(), false, first));
    }

    List<Step> steps = new ArrayList<>(solved.steps());
    Map<Map<Symbol, Expr>, Valuation> choices = new LinkedHashMap<>();
    List<Expr> all = new ArrayList<>();
    for (Candidate candidate : problem.candidates(solved.solutions())) {
      List<Equation> solution = candidate.pieces().get(0);
      List<Expr> gaps =
          Tried.of(() -> Optional.of(demands(surplus, solution)))
              .result()
              .orElse(List.of())
              .stream()
              .filter(gap -> !NormalForm.provesZero(gap))
              .toList();
      if (!problem.parameters().containsAll(new Tuple(gaps).symbols())) {
        return Optional.empty(); // the first conditions left a constant, which the rest may fix
      }
      all.addAll(gaps);
      if (!gaps.isEmpty()) {
        steps.add(
            new Step(
                Sentence.of(
                    "There is more to meet: {}. That demands",
                    surplus.stream().map(Condition::equation).toList()),
                gaps.stream().map(gap -> Sentence.Formula.equal(gap, ZERO)).toList()));
        for (Map<Symbol, Expr> values : Demands.solve(gaps, unknowns(gaps), true)) {
          choice(tidied(values), solution, solved.method())
              .ifPresent(
                  choice -> {
                    if (choices.putIfAbsent(choice.values(), choice) == null
                        && gaps.size() == 1
                        && gaps.get(0).symbols().size() == 1) {
                      choice
                          .values()
                          .forEach(
                              (letter, value) ->
                                  steps.addAll(
                                      new Inverting(gaps.get(0), letter).byLogarithm(value)));
                    }
                  });
        }
      }
    }
    List<Symbol> unknowns = unknowns(all);
    if (unknowns.isEmpty()) {
      return Optional.empty();
    } else if (choices.isEmpty()) {
      return Optional.of(new Determination(List.of(), false, unsolved(solved, all, steps)));
    }
    Set<Symbol> found = choices.keySet().iterator().next().keySet();
    Predicate<Expr> isFound = node -> node.anyMatch(found::contains);
    boolean allValues =
        !new Tuple(all).anyMatch(node -> Forms.isCircular(node) && isFound.test(node))
            && assumptions.made().stream()
                .noneMatch(made -> made.sign() != 0 && isFound.test(made.quantity()));
    boolean noOtherLetter =
        unknowns.stream().allMatch(letter -> found.contains(letter) || isDatum(letter))
            && (found.stream().noneMatch(this::isDatum) || found.containsAll(unknowns));
    List<Valuation> list = List.copyOf(choices.values());
    return Optional.of(
        new Determination(
            list, allValues && noOtherLetter, solved(list, solved.method(), allValues, steps)));
  }

  /** What each of the conditions demands of a solution to be zero. */
  private List<Expr> demands(List<Condition> conditions, List<Equation> solution) {
    Optional<Demands> scalar = problem.scalar().map(Demands::new);
    if (scalar.isPresent()) {
      return conditions.stream().map(given -> scalar.get().of(given, solution.get(0))).toList();
    }
    Map<Symbol, Expr> formulas = new LinkedHashMap<>();
    problem
        .symbols()
        .forEach(y -> formulas.put(y, solution.get(formulas.size()).right().canonical()));
    return AppliedConditions.of(problem.with(problem.equations(), conditions), formulas)
        .differences();
  }

  /** Whether a letter occurs in the conditions, where it more likely stands for a given number. */
  private boolean isDatum(Symbol letter) {
    return problem.conditions().stream()
        .anyMatch(given -> given.equation().difference().has(letter));
  }

  /** The parameters in the demands, the likeliest to be meant first. */
  private List<Symbol> unknowns(List<Expr> gaps) {
    return problem.parameters().stream()
        .filter(new Tuple(gaps)::has)
        .sorted(Comparator.comparing(this::isDatum))
        .toList();
  }

  /** The values, if they are real, meet the assumptions, and leave a problem that is solved. */
  private Optional<Valuation> choice(
      Map<Symbol, Expr> values, List<Equation> solution, String method) {
    if (values.isEmpty()
        || values.values().stream()
            .anyMatch(
                value ->
                    value.has(Constant.I)
                        || (value.symbols().isEmpty() && Double.isNaN(Signs.roughly(value))))) {
      return Optional.empty();
    }
    Optional<List<Equation>> member =
        Tried.ifDefined(() -> solution.stream().map(each -> Equations.put(values, each)).toList());
    return SpecialCases.specialised(problem, values)
        .flatMap(
            fixed ->
                member
                    .flatMap(curve -> confirmed(fixed, curve, method))
                    .map(solved -> new Valuation(values, fixed, solved)));
  }

  /** The solution, if the verifier passes it for the problem with the values put in. */
  private Optional<Outcome.Solved> confirmed(
      GeneralProblem fixed, List<Equation> solution, String method) {
    Optional<Problem> scalar = fixed.scalar();
    if (scalar.isPresent()) {
      return new Search(scalar.get(), problem.parameters(), methods, methods)
          .confirm(solution.get(0), method)
          .map(Outcome.Solved.class::cast);
    }
    List<Equation> tidy =
        solution.stream()
            .map(each -> new Equation(each.left(), Simplifier.exactly(each.right())))
            .toList();
    return new Verifier(fixed).complete(tidy) instanceof Finding.Holds holds
        ? Optional.of(
            new Outcome.Solved(
                tidy, List.of(), method, List.of(), holds.evidence(), holds.remarks(), List.of()))
        : Optional.empty();
  }

  /** With ln(7/5) in place of -ln(5/7). */
  private static Map<Symbol, Expr> tidied(Map<Symbol, Expr> values) {
    Map<Symbol, Expr> tidied = new LinkedHashMap<>(values);
    tidied.replaceAll(
        (letter, value) ->
            value.rewrite(
                node ->
                    node.is(LOG)
                            && node.parts().get(0) instanceof Rational ratio
                            && ratio.compareTo(ONE) < 0
                        ? LOG.of(ratio.reciprocal()).negate()
                        : node));
    return tidied;
  }

  private static Outcome solved(
      List<Valuation> choices, String method, boolean allValues, List<Step> steps) {
    List<Sentence> remarks = new ArrayList<>();
    Evidence evidence = Evidence.PROVED;
    for (Valuation choice : choices) {
      List<Equation> values = Equations.of(choice.values());
      remarks.add(
          choices.size() == 1
              ? Sentence.of(
                  allValues ? "The conditions determine {}." : "The conditions are met for {}.",
                  values)
              : Sentence.of(
                  "The conditions are met for {}, with {}.", values, choice.solved().solutions()));
      remarks.addAll(choice.solved().remarks());
      steps.add(
          new Step(
              Sentence.of("This holds for {}, which gives", values),
              choice.solved().solutions().stream().map(Sentence.Formula::of).toList()));
      evidence = evidence.and(choice.solved().evidence());
    }
    if (!allValues) {
      remarks.add(
          Sentence.of(
              "Other values of {} may meet the conditions too.", choices.get(0).values().keySet()));
    }
    return new Outcome.Solved(
        choices.stream()
            .map(choice -> choice.solved().solutions())
            .distinct()
            .flatMap(List::stream)
            .toList(),
        List.of(),
        method,
        List.of(),
        evidence,
        remarks.stream().distinct().toList(),
        steps);
  }

  private Outcome unsolved(Outcome.Solved first, List<Expr> gaps, List<Step> steps) {
    List<Symbol> unknowns = unknowns(gaps);
    List<String> decimals =
        gaps.size() == 1 && gaps.get(0).symbols().size() == 1
            ? Demands.decimals(gaps.get(0), unknowns.get(0))
            : List.of();
    Sentence reason =
        Sentence.of(
            "The first {} {}. What is left demands {}, and no exact real value of {} was found that"
                + " {}.{}",
            problem.order() == 1 ? "condition gives" : "conditions give",
            first.solutions(),
            Equations.paired(gaps, Collections.nCopies(gaps.size(), ZERO)),
            unknowns,
            problem.assumptions().isEmpty() ? "meets this" : "meets this and the assumptions",
            decimals.isEmpty()
                ? ""
                : Sentence.of(
                    " Numerically, {} is about {}.", unknowns, String.join(" or ", decimals)));
    return new Outcome.Unsolved(reason, List.of(), steps);
  }
}
