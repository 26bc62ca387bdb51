package dev.wronski.solve.quadrature;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.DefiniteForm;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conclusion.SingularSolutions;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.conditions.LinearConditions;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finishes a general solution in which an integral is left. With conditions, each integral is taken
 * from their point, so that it vanishes there and the constants can be found.
 *
 * @param method the name of the method that found the general solution
 * @param worked the sheet with that method's steps
 */
public record Quadratures(
    Problem problem, Ode ode, String method, GeneralSolution draft, Worksheet worked) {

  /** The verified result of the first draft that can be finished. Nested integrals come last. */
  public static Optional<Outcome> best(List<Quadratures> drafts) {
    List<Quadratures> sorted =
        drafts.stream().sorted(Comparator.comparing(Quadratures::isNested)).toList();
    Sentence why = Sentence.of("The conditions could not be fitted to it.");
    return sorted.stream()
        .flatMap(one -> one.finished().stream())
        .findFirst()
        .or(
            () ->
                sorted.stream()
                    .filter(one -> !one.problem.conditions().isEmpty())
                    .flatMap(one -> one.attempt(sheet -> one.unfitted(sheet, why)))
                    .findFirst());
  }

  private boolean isNested() {
    return all(draft.families())
        .anyMatch(node -> node.is(INTEGRAL) && node.parts().get(0).calls(INTEGRAL));
  }

  private Stream<Outcome> attempt(Way<Outcome> way) {
    return Tried.of(() -> way.attempt(worked.copy())).result().stream();
  }

  private Optional<Outcome> finished() {
    if (!problem.conditions().isEmpty()) {
      return attempt(this::fitted).findFirst();
    }
    List<Way<Outcome>> ways = new ArrayList<>();
    if (readsBetterDefinite()) {
      List.of(ZERO, ONE, TWO).forEach(start -> ways.add(sheet -> general(start, sheet)));
    }
    ways.add(
        sheet ->
            passed(draft.families(), sheet).map(holds -> general(draft.families(), holds, sheet)));
    return ways.stream().flatMap(this::attempt).findFirst();
  }

  /** Books give the response to a forcing as one integral, and ∫ … d(y/x) is not read back. */
  private boolean readsBetterDefinite() {
    return (ode.order() > 1
            && ode.linear().filter(linear -> linear.forcing().calls(GIVEN)).isPresent())
        || all(draft.families())
            .anyMatch(node -> node.is(INTEGRAL) && !(node.parts().get(1) instanceof Symbol));
  }

  private static Expr all(List<Equation> equations) {
    return new Tuple(equations.stream().map(Equation::difference).toList());
  }

  private Optional<Outcome> general(Expr start, Worksheet sheet) {
    if (ode.monic().filter(monic -> isSingular(monic, start)).isPresent()) {
      return Optional.empty();
    }
    Worksheet.Entry step =
        sheet.explain("Let each integral start at a fixed point. That changes only the constants.");
    List<Equation> families = definite(Map.of(ode.x(), start, ode.y(), start), step, sheet);
    return sheet.verify(ode, families) instanceof Finding.Holds holds
        ? Optional.of(general(families, holds, sheet))
        : Optional.empty();
  }

  private boolean isSingular(LinearEquation monic, Expr point) {
    Expr equation = monic.applyTo(ode.y()).minus(monic.forcing());
    return Tried.ifDefined(() -> equation.substitute(ode.x(), point)).isEmpty();
  }

  private Optional<Finding.Holds> passed(List<Equation> families, Worksheet sheet) {
    if (families.stream().allMatch(new Verifier(ode.problem())::provesExactly)) {
      return Optional.of(Finding.Holds.of(Evidence.PROVED));
    }
    return sheet.verify(ode, families) instanceof Finding.Holds holds
        ? Optional.of(holds)
        : Optional.empty();
  }

  private Outcome general(List<Equation> families, Finding.Holds holds, Worksheet sheet) {
    List<Equation> named = named();
    if (!named.isEmpty()) {
      sheet.remark("Dividing may have lost further solutions, on which {}.", named);
    }
    List<Equation> others =
        draft.singular().stream().filter(curve -> !curve.difference().calls(GIVEN)).toList();
    List<Equation> singular =
        Tried.of(
                () ->
                    Optional.of(
                        new SingularSolutions(problem, ode, sheet)
                            .outside(new GeneralSolution(families, draft.implicit(), others))))
            .result()
            .map(found -> List.copyOf(found.keySet()))
            .orElse(List.of());
    return solved(families, singular, holds, sheet);
  }

  /** The curves on which a divisor with a given function vanishes, such as g(y) = 0. */
  private List<Equation> named() {
    return draft.singular().stream()
        .filter(curve -> curve.difference().calls(GIVEN) && !curve.difference().calls(INTEGRAL))
        .toList();
  }

  /** The general solution, for conditions that could not be fitted to it. */
  private Optional<Outcome> unfitted(Worksheet sheet, Sentence why) {
    Sentence reason =
        Sentence.of(
            "No closed form was found: an integral in the general solution could not be evaluated."
                + " {}",
            why);
    return passed(draft.families(), sheet)
        .map(holds -> new Outcome.Unsolved(reason, draft.families(), sheet.steps()));
  }

  /** Writes the families with definite integrals under the last step. */
  private List<Equation> definite(Map<Symbol, Expr> start, Worksheet.Entry step, Worksheet sheet) {
    List<Expr> taken = new ArrayList<>(problem.parameters());
    taken.addAll(List.of(ode.x(), ode.difference()));
    DefiniteForm form = new DefiniteForm(start, new Tuple(taken));
    List<Equation> families =
        draft.families().stream().map(family -> Equations.onBothSides(family, form::of)).toList();
    step.show(families);
    Optional<Equation> joined =
        Optional.of(families.get(0))
            .filter(family -> isSuperposition())
            .flatMap(
                family ->
                    new ForcingIntegral(ode.x(), ode.order(), constants(sheet))
                        .joined(family.right().canonical()))
            .map(formula -> new Equation(ode.y(), formula));
    joined.ifPresent(
        family ->
            sheet.explain("Bring the factors in {} under one integral.", ode.x()).show(family));
    return joined.map(List::of).orElse(families);
  }

  private List<Symbol> constants(Worksheet sheet) {
    return sheet.constants().stream().filter(all(draft.families())::has).toList();
  }

  private boolean isSuperposition() {
    Equation first = draft.families().get(0);
    return ode.linear().isPresent() && draft.families().size() == 1 && first.isExplicitFor(ode.y());
  }

  private Optional<Outcome> fitted(Worksheet sheet) {
    Expr point = new Conditions(problem).points().get(0);
    Map<Symbol, Expr> start = new HashMap<>(Map.of(ode.x(), point.canonical()));
    problem.prescribed(0, point).ifPresent(height -> start.put(ode.y(), height.canonical()));
    Worksheet.Entry step =
        sheet.explain(
            "Let each integral start at {}, so that it is 0 there. That changes only the"
                + " constants.",
            new Equation(ode.x(), point));
    List<Equation> families = definite(start, step, sheet);
    IntegralConditions conditions = new IntegralConditions(problem);
    if (!isSuperposition()) {
      named().stream()
          .flatMap(
              divisor -> Tried.ifDefined(() -> divisor.difference().substitute(start)).stream())
          .filter(value -> !value.has(ode.y()))
          .forEach(sheet.assumptions()::isZero);
      sheet.remark(
          "The solution holds next to the conditions, for as long as its integrals are defined.");
      return solved(conditions.members(families, constants(sheet), sheet), sheet);
    }
    LinearConditions.Fit fit = new LinearConditions(problem, sheet).fit(families.get(0));
    if (fit.solution().isEmpty()) {
      // Whether the demands on the integrals are met depends on their values.
      return unfitted(sheet, conditions.solvability(families.get(0)));
    }
    return solved(conditions.verified(fit.solution().get()), sheet);
  }

  private Optional<Outcome> solved(Map<Equation, Finding.Holds> solutions, Worksheet sheet) {
    return solutions.values().stream()
        .reduce(Finding.Holds::and)
        .map(holds -> solved(List.copyOf(solutions.keySet()), List.of(), holds, sheet));
  }

  private Outcome solved(
      List<Equation> solutions, List<Equation> singular, Finding.Holds holds, Worksheet sheet) {
    sheet.assumptions().assumeDefined(all(solutions).canonical(), problem.parameters());
    Set<Sentence> remarks = new LinkedHashSet<>(sheet.assumptions().stated());
    remarks.addAll(sheet.remarks());
    remarks.addAll(holds.remarks());
    Outcome.Solved solved =
        new Outcome.Solved(
            solutions,
            singular,
            method,
            List.of(),
            holds.evidence(),
            List.copyOf(remarks),
            sheet.steps());
    return withIntegrals(problem, solved);
  }

  /** The outcome for verified solutions in which an integral is left. */
  public static Outcome withIntegrals(Problem problem, Outcome.Solved solved) {
    return withIntegrals(problem.general(), solved);
  }

  /** The same for a system. */
  public static Outcome withIntegrals(GeneralProblem problem, Outcome.Solved solved) {
    Sentence remark =
        Sentence.of(
            all(problem.equations()).calls(GIVEN)
                ? "The given functions are taken to be continuous."
                : "No closed form was found for the integral.");
    Sentence reason =
        Sentence.of(
            problem.conditions().isEmpty()
                ? "No closed form was found: an integral in the general solution could not be"
                    + " evaluated."
                : "No closed form was found: an integral in the solution could not be evaluated.");
    return new Outcome.Unsolved(
        reason, solved.solutions(), solved.steps(), Optional.of(solved.remarking(List.of(remark))));
  }
}
