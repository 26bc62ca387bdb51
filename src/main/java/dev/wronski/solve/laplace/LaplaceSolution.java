package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.laplace.forward.ForwardTransform;
import dev.wronski.solve.laplace.inverse.InverseTransform;
import dev.wronski.solve.laplace.inverse.TimeFunction;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One problem on its way through the transform, from the equation to the verified solution. */
final class LaplaceSolution {
  private final Problem problem;
  private final Symbol t;
  private final LaplaceSheet sheet;
  private final TransformableEquation equation;

  LaplaceSolution(Problem problem) {
    this.problem = problem;
    this.t = problem.variable();
    this.sheet = new LaplaceSheet(problem, true);
    this.equation = TransformableEquation.of(problem, sheet);
  }

  /**
   * Whether the problem asks about a stretch before the start, and the forcing has a junction
   * there.
   */
  boolean missesEarlierJunctions() {
    if (!asksAboutEarlier()) {
      return false;
    }
    Expr forcing = equation.forcing();
    NumberLine earlier = sheet.time().on(Interval.below(ZERO));
    return Tried.of(() -> Optional.of(!Piecewise.of(forcing, earlier).junctions().isEmpty()))
        .result()
        .orElse(true);
  }

  List<Assumption> assumed() {
    return sheet.assumedOfCoefficients();
  }

  private boolean asksAboutEarlier() {
    return NumberLine.asked(problem.general())
        .range()
        .from()
        .filter(from -> sheet.time().compare(from, equation.start()) >= 0)
        .isEmpty();
  }

  /** Throws {@link DeadEndException} if no solution is found, or the verifier does not pass it. */
  Outcome outcome() {
    Expr start = equation.start();
    if (!start.isZero()) {
      sheet.step(
          Sentence.of(
              "The transform starts at 0, so move the origin to {}.", Formula.equal(t, start)),
          Formula.equal(
              GIVEN.of(equation.unknown(), t), GIVEN.of(problem.unknown(), t.plus(start))));
    }
    TransformedEquation transformed = TransformedEquation.of(equation, sheet);
    TimeFunction general = new InverseTransform(sheet).of(transformed.solved(sheet).canonical());
    sheet.step(
        Sentence.of("The solution is the inverse of {}.", transformed.image()),
        Formula.equal(equation.unknown(), general.written(t, ZERO)));
    Optional<Map<Symbol, Expr>> constants =
        new LaterConditions(equation, transformed, sheet).fit(general);
    if (constants.isEmpty()) {
      return noSolution(new Equation(problem.unknown(), general.written(t, start)));
    }
    TimeFunction fitted = withStartingStep(general.with(constants.get()), transformed);
    Equation solution = new Equation(problem.unknown(), fitted.written(t, start));
    if (!start.isZero() || !constants.get().isEmpty()) {
      sheet.step(
          start.isZero()
              ? Sentence.of("Put in the constants.")
              : Sentence.of("Move the origin back."),
          Formula.of(solution));
    } else if (!fitted.equals(general)) {
      sheet.step(
          Sentence.of(
              "What begins at {} gets a step, since it is not there before.",
              Formula.equal(t, start)),
          Formula.of(solution));
    }
    List<Symbol> free =
        sheet.worksheet().constants().stream().filter(solution.right()::has).toList();
    if (!free.isEmpty() && !problem.conditions().isEmpty()) {
      sheet
          .worksheet()
          .remark("The conditions leave {} free, so there are infinitely many solutions.", free);
    }
    Rounding.of(solution.left(), solution.right()).ifPresent(sheet.worksheet()::remark);
    Finding.Holds holds = verified(asked(), solution);
    return new Outcome.Solved(
        List.of(solution),
        List.of(),
        LaplaceMethods.NAME,
        List.of(),
        holds.evidence(),
        remarks(holds),
        sheet.worksheet().steps());
  }

  /**
   * The conditions hold just before an impulse at the start, so the response to it is put behind a
   * step. So is that to a step at the start, if the problem asks about the time before.
   */
  private TimeFunction withStartingStep(TimeFunction solution, TransformedEquation transformed) {
    Expr forcing = equation.forcing();
    if (!Switches.occurIn(forcing, t) || forcing.calls(DEFINITE_INTEGRAL)) {
      return solution;
    }
    boolean earlier = asksAboutEarlier() && !missesEarlierJunctions();
    Optional<Expr> end = Shift.ofJunctions(forcing, sheet.time()).map(Shift::period);
    Piecewise pieces =
        Piecewise.of(
            forcing,
            sheet.time().on(new Interval(earlier ? Optional.empty() : Optional.of(ZERO), end)));
    List<Expr> terms =
        new ArrayList<>(List.of(pieces.beside(ZERO, 1).minus(pieces.beside(ZERO, -1))));
    pieces.impulsesAt(ZERO).forEach(impulse -> terms.add(impulse.expression(t)));
    if (Expr.sum(terms).isZero()) {
      return solution;
    }
    LaplaceSheet scrap = new LaplaceSheet(sheet.assumed(problem), false);
    Expr image = new ForwardTransform(scrap).of(Expr.sum(terms)).canonical();
    return solution.switchingOn(
        new InverseTransform(scrap).of(transformed.quotient(image, scrap.s())).first());
  }

  /**
   * The problem, cut down to the time after the start if the transform cannot speak for the rest.
   */
  private Problem asked() {
    if (!missesEarlierJunctions()) {
      return problem;
    }
    sheet
        .worksheet()
        .remark(
            "The transform gives the solution for {} only.",
            Formula.of(t, Relation.AT_LEAST, equation.start()));
    return fromStart(problem);
  }

  private Problem fromStart(Problem whole) {
    return whole
        .general()
        .on(new Interval(Optional.of(equation.start()), problem.range().to()))
        .scalar()
        .orElseThrow();
  }

  private Outcome noSolution(Equation general) {
    List<Condition> used =
        problem.conditions().stream()
            .filter(
                given ->
                    given.prescribed().isPresent()
                        && given.values().get(0).point().canonical().equals(equation.start()))
            .filter(given -> given.values().get(0).function().primes() < problem.order())
            .toList();
    Finding.Holds holds = verified(fromStart(problem.with(problem.equation(), used)), general);
    Sentence reason =
        Sentence.of(
            "Every solution of the equation{} is {}, and none of these meets all the conditions.",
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

  private Finding.Holds verified(Problem asked, Equation solution) {
    sheet.assumeDefined(solution.right().canonical(), problem.parameters());
    Finding finding = new Verifier(sheet.assumed(asked)).complete(List.of(solution));
    if (finding instanceof Finding.Holds holds) {
      return holds;
    }
    throw new DeadEndException(
        finding instanceof Finding.Open open
            ? "its result could not be verified, as " + open.why()
            : "its result did not pass verification");
  }

  private List<Sentence> remarks(Finding.Holds holds) {
    return Stream.of(sheet.assumptions().stated(), sheet.worksheet().remarks(), holds.remarks())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
