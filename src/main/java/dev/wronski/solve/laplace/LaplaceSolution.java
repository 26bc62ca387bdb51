package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conclusion.Conclusion;
import dev.wronski.solve.conditions.TacitSigns;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.laplace.inverse.InverseTransform;
import dev.wronski.solve.laplace.inverse.TimeFunction;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One problem on its way through the transform, from the equations to the verified solution. */
final class LaplaceSolution {
  private final GeneralProblem problem;
  private final Symbol t;
  private final LaplaceSheet sheet;
  private final TransformableProblem given;

  LaplaceSolution(GeneralProblem problem) {
    this.problem = problem;
    this.t = problem.variable();
    this.sheet = new LaplaceSheet(problem, true);
    this.given = TransformableProblem.of(problem, sheet);
  }

  /**
   * The verified outcome. What the work assumes, other than the order of the junctions, is added to
   * the assumptions.
   *
   * @throws DeadEndException if no solution is found, or the verifier does not pass it
   */
  static Outcome of(GeneralProblem problem, Assumptions made) {
    LaplaceSolution work = new LaplaceSolution(problem);
    Outcome outcome = work.outcome();
    work.sheet.assumedOfCoefficients().forEach(made::include);
    return outcome;
  }

  /** A solution with a convolution integral in it is no closed form, and is reported as such. */
  static Outcome withIntegralsNamed(Outcome outcome) {
    return outcome instanceof Outcome.Solved solved
            && formulas(solved.solutions()).calls(DEFINITE_INTEGRAL)
        ? new Outcome.Unsolved(
            Sentence.of("The solution holds a convolution integral that is not evaluated."),
            solved.solutions(),
            solved.steps(),
            Optional.of(solved))
        : outcome;
  }

  /**
   * Whether the problem asks about a stretch before the start, and the forcing has a junction
   * there.
   */
  boolean missesEarlierJunctions() {
    if (!asksAboutEarlier()) {
      return false;
    }
    List<Expr> forcing = given.forcing();
    NumberLine earlier = sheet.time().on(Interval.below(ZERO));
    return Tried.of(
            () ->
                Optional.of(
                    forcing.stream()
                        .anyMatch(part -> !Piecewise.of(part, earlier).junctions().isEmpty())))
        .result()
        .orElse(true);
  }

  private boolean asksAboutEarlier() {
    return NumberLine.asked(problem)
        .range()
        .from()
        .filter(from -> sheet.time().compare(from, given.start()) >= 0)
        .isEmpty();
  }

  private Outcome outcome() {
    Expr start = given.start();
    moveOrigin();
    TransformedProblem transformed = TransformedProblem.of(given, sheet);
    List<TimeFunction> general = inverses(transformed);
    List<TimeFunction> switched =
        new StartingStep(given, sheet, asksAboutEarlier() && !missesEarlierJunctions())
            .in(general, transformed);
    LaterConditions later = new LaterConditions(given, transformed, sheet);
    Optional<Map<Symbol, Expr>> constants =
        later.fit(general, isDegenerate() ? later.ties(switched) : List.of());
    if (constants.isEmpty() && isDegenerate()) {
      throw new DeadEndException("the conditions do not agree with the equations");
    } else if (constants.isEmpty()) {
      return noSolution(written(switched));
    }
    List<Equation> solution =
        written(switched.stream().map(function -> function.with(constants.get())).toList());
    Formula[] lines = solution.stream().map(Formula::of).toArray(Formula[]::new);
    if (!start.isZero() || !constants.get().isEmpty()) {
      sheet.step(
          Sentence.of(start.isZero() ? "Put in the constants." : "Move the origin back."), lines);
    } else if (!switched.equals(general)) {
      sheet.step(
          Sentence.of(
              "What begins at {} gets a step, since it is not there before.",
              Formula.equal(t, start)),
          lines);
    }
    return solved(solution);
  }

  private void moveOrigin() {
    if (!given.start().isZero()) {
      sheet.step(
          Sentence.of(
              "The transform starts at 0, so move the origin to {}.",
              Formula.equal(t, given.start())),
          problem.unknowns().stream()
              .map(GeneralProblem.Unknown::symbol)
              .map(
                  y ->
                      Formula.equal(
                          GIVEN.of(given.renamed(y), t), GIVEN.of(y, t.plus(given.start()))))
              .toArray(Formula[]::new));
    }
  }

  private List<TimeFunction> inverses(TransformedProblem transformed) {
    List<TimeFunction> functions = new ArrayList<>();
    for (Expr image : transformed.solved(sheet)) {
      int k = functions.size();
      functions.add(new InverseTransform(sheet).of(image.canonical()));
      sheet.step(
          Sentence.of(
              problem.unknowns().size() == 1
                  ? "The solution is the inverse of {}."
                  : "So the inverse of {} is",
              transformed.images().get(k)),
          Formula.equal(given.unknowns().get(k), functions.get(k).written(t, ZERO)));
    }
    return functions;
  }

  /** Whether this is a system that cannot be solved for its highest derivatives. */
  private boolean isDegenerate() {
    return problem.scalar().isEmpty() && FirstOrderForm.of(problem).isEmpty();
  }

  private List<Equation> written(List<TimeFunction> functions) {
    return Equations.paired(
        problem.unknowns().stream().map(GeneralProblem.Unknown::symbol).toList(),
        functions.stream().map(function -> function.written(t, given.start())).toList());
  }

  private Outcome solved(List<Equation> solution) {
    List<Symbol> free =
        sheet.worksheet().constants().stream().filter(formulas(solution)::has).toList();
    if (!free.isEmpty() && !problem.conditions().isEmpty()) {
      sheet
          .worksheet()
          .remark("The conditions leave {} free, so there are infinitely many solutions.", free);
    }
    Finding.Holds holds = verified(asked(), solution);
    return new Outcome.Solved(
        solution,
        List.of(),
        LaplaceMethods.NAME,
        List.of(),
        holds.evidence(),
        remarks(holds),
        sheet.worksheet().steps());
  }

  private static Expr formulas(List<Equation> solution) {
    return new Tuple(solution.stream().map(Equation::right).toList());
  }

  /**
   * The problem, cut down to the time after the start if the transform cannot speak for the rest.
   */
  private GeneralProblem asked() {
    if (!missesEarlierJunctions()) {
      return problem;
    }
    sheet
        .worksheet()
        .remark(
            "The transform gives the solution for {} only.",
            Formula.of(t, Relation.AT_LEAST, given.start()));
    return fromStart(problem);
  }

  private GeneralProblem fromStart(GeneralProblem whole) {
    return whole.on(new Interval(Optional.of(given.start()), problem.range().to()));
  }

  private Outcome noSolution(List<Equation> general) {
    List<Condition> used =
        problem.conditions().stream()
            .filter(condition -> condition.prescribed().isPresent())
            .filter(
                condition -> condition.values().get(0).point().canonical().equals(given.start()))
            .filter(condition -> problem.state().contains(condition.values().get(0).function()))
            .toList();
    Finding.Holds holds = verified(fromStart(problem.with(problem.equations(), used)), general);
    Sentence reason =
        Sentence.of(
            "Every solution of the {}{} is {}, and none of these meets all the conditions.",
            general.size() == 1 ? "equation" : "system",
            used.isEmpty()
                ? ""
                : Sentence.of(" with {}", used.stream().map(Condition::equation).toList()),
            general);
    return new Outcome.NoSolution(
        Sentence.join(
            Stream.concat(Stream.of(reason), sheet.assumptions().stated().stream()).toList()),
        LaplaceMethods.NAME,
        holds.evidence(),
        sheet.worksheet().steps());
  }

  private Finding.Holds verified(GeneralProblem asked, List<Equation> solution) {
    sheet.assumeDefined(formulas(solution).canonical(), problem.parameters());

    return Conclusion.passed(
        new TacitSigns(asked, sheet.assumptions())
            .finding(verifier -> verifier.complete(solution)));
  }

  private List<Sentence> remarks(Finding.Holds holds) {
    return Stream.of(sheet.assumptions().stated(), sheet.worksheet().remarks(), holds.remarks())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
