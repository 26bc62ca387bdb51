package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.GIVEN;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.fourier.SeriesParts;
import dev.wronski.verify.fourier.TermCheck;
import dev.wronski.verify.fourier.TermRange;
import dev.wronski.verify.spectrum.ConditionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The work of the {@link EigenfunctionMethod} on one problem. */
final class EigenfunctionSolution {
  /** Values for a root. A coefficient's formula holds for any, so these need not be roots. */
  private static final List<Rational> TRIAL_ROOTS = List.of(Rational.of(13, 7), Rational.of(31, 7));

  private final BoundaryProblem boundary;
  private final Problem problem;
  private final Eigenbasis basis;
  private final Solver solver;
  private final Assumptions assumptions;
  private final Symbol x;
  private final WholeIndex whole;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();

  EigenfunctionSolution(
      BoundaryProblem boundary, Eigenbasis basis, Solver solver, Assumptions assumptions) {
    this.boundary = boundary;
    this.problem = boundary.problem();
    this.basis = basis;
    this.solver = solver;
    this.assumptions = assumptions;
    this.x = boundary.x();
    this.whole = new WholeIndex(basis.spectrum().index());
  }

  Outcome outcome(String method) {
    if (!basis.isComplete()) {
      throw new DeadEndException("the eigenfunctions are not known to be orthogonal and complete");
    }
    Expr lift = lift();
    SeriesParts forcing =
        SeriesParts.of(forcingBeside(lift), x, whole.n())
            .orElseThrow(() -> new DeadEndException("the forcing is not linear in its series"));
    NumberLine line =
        NumberLine.of(problem.general())
            .on(Interval.between(boundary.ends().get(0), boundary.ends().get(1)));
    Piecewise closed = Piecewise.of(forcing.closed(), line);
    Map<Boolean, List<Component>> resonates =
        expansion(closed, forcing.runs()).stream()
            .collect(
                Collectors.partitioningBy(
                    part -> part.isSingle() && assumptions.isZero(basis.gain(part.rate()))));
    List<Component> solvable = requireNonNull(resonates.get(false));
    Expr resonant =
        Expr.sum(requireNonNull(resonates.get(true)).stream().map(Component::term).toList());
    if (!Simplifier.isZero(resonant)) {
      return none(Simplifier.simplify(resonant), method);
    }
    Expr front =
        Sum.asGiven(
            Stream.of(lift, freeMultiples()).flatMap(part -> part.terms().stream()).toList());
    Equation solution =
        new Equation(
            problem.unknown(),
            SumLayout.sum(front, solvable.stream().map(this::response).toList()));
    steps.add(Step.of(Sentence.of("The solution is"), Formula.of(solution)));
    Evidence evidence =
        basis.spectrum().isClosedForm()
            ? DeadEnds.required(new Verifier(problem).complete(List.of(solution))).evidence()
            : termByTerm(solvable, closed);
    remarks.addAll(
        line.assumed().isEmpty()
            ? basis.spectrum().remarks()
            : AssumptionRemarks.assuming(line.assumedOrder()));
    remarks.addAll(assumptions.stated());
    return SeriesMethod.solved(solution, method, evidence, remarks, steps);
  }

  /** The polynomial of lowest degree that meets the conditions. */
  private Expr lift() {
    List<Symbol> unknowns = LinearSystem.unknowns(2 * boundary.order());
    Expr polynomial =
        Expr.sum(
            IntStream.range(0, unknowns.size())
                .mapToObj(k -> unknowns.get(k).times(x.pow(k)))
                .toList());
    LinearSystem.Solution fit =
        LinearSystem.solve(
            problem.conditions().stream()
                .flatMap(condition -> ConditionValues.gap(condition, polynomial, x).stream())
                .toList(),
            unknowns);
    if (!fit.isConsistent()) {
      throw new DeadEndException("the conditions contradict each other");
    }
    Expr lift = polynomial.substitute(LinearSystem.particular(fit.values(), unknowns));
    if (!lift.isZero()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "The function {} meets the conditions. What must be added to it has zero values"
                      + " in them, and the forcing",
                  lift),
              Formula.equal(forcingBeside(lift))));
    }
    return lift;
  }

  private Expr forcingBeside(Expr lift) {
    return boundary.equation().forcing().minus(boundary.equation().applyTo(lift, x));
  }

  /** The terms of the forcing, with each resonant one standing alone. */
  private List<Component> expansion(Piecewise closed, List<TermRange> series) {
    ForcingInModes expansion = new ForcingInModes(boundary, basis, closed, series, assumptions);
    steps.addAll(expansion.steps());
    remarks.addAll(expansion.remarks());
    Expr gain = basis.gain(basis.eigenvalue());
    steps.add(
        Step.of(
            Sentence.of(
                "The left side turns each eigenfunction {} into {}. So divide each coefficient by"
                    + " {}.",
                basis.function(),
                SumLayout.term(gain, basis.weight().times(basis.function())),
                gain)));
    for (Component component : expansion.components()) {
      Expr divisor = basis.gain(component.rate());
      if (!component.isSingle()
          && !basis.offset().isZero()
          && problem.parameters().stream().anyMatch(divisor::has)) {
        remarks.add(AssumptionRemarks.noResonance(divisor, whole));
      }
    }
    return expansion.components().stream()
        .flatMap(component -> component.around(whole.zeros(basis.gain(component.rate()))).stream())
        .toList();
  }

  private TermRange response(Component part) {
    return part.over(basis.gain(part.rate()));
  }

  /** Any multiples of the eigenfunctions that the left side turns into zero. */
  private Expr freeMultiples() {
    List<Expr> resonant = new ArrayList<>();
    for (Modes family : basis.spectrum().families()) {
      Expr gain = basis.gain(family.eigenvalue());
      if (family instanceof Modes.Sequence sequence) {
        whole
            .zeros(gain)
            .tailSet(sequence.first())
            .forEach(k -> resonant.addAll(sequence.at(k).functions()));
      } else if (family instanceof Modes.Single && assumptions.isZero(gain)) {
        resonant.addAll(family.functions());
      }
    }
    List<Symbol> constants = SpareLetters.constants(problem, resonant.size());
    if (!resonant.isEmpty()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "For {} that divisor is zero. The forcing has no such term, so any multiple may"
                      + " be added.",
                  resonant)));
      remarks.add(
          Sentence.of(
              "The conditions leave {} free, so there are infinitely many solutions.", constants));
    }
    return Forms.combination(constants, resonant);
  }

  /** The resonant part of the forcing alone has no solution, as the general solution confirms. */
  private Outcome none(Expr term, String method) {
    Problem alone =
        basis
            .problem()
            .with(
                new Equation(
                    boundary.equation().applyTo(problem.unknown()), term.times(basis.weight())),
                basis.problem().conditions());
    if (!(solver.solvePart(alone, assumptions) instanceof Outcome.NoSolution confirmed)) {
      throw new DeadEndException("it seems to have no solution, but that could not be confirmed");
    }
    Sentence reason =
        Sentence.of(
            "The forcing is not orthogonal to the solutions of the homogeneous problem: its"
                + " expansion has the term {}.",
            term);
    steps.add(
        Step.of(
            Sentence.of(
                "{} That would have to be divided by zero, so there is no solution.", reason)));
    return new Outcome.NoSolution(
        Sentence.join(Stream.concat(Stream.of(reason), assumptions.stated().stream()).toList()),
        method,
        confirmed.evidence(),
        steps);
  }

  /** The eigenfunctions were verified and counted, so it is the coefficients that remain. */
  private Evidence termByTerm(List<Component> parts, Piecewise forcing) {
    TermCheck check = new TermCheck(boundary.equation(), forcing);
    Evidence evidence = basis.spectrum().evidence();
    for (Component part : parts) {
      for (Rational trial : TRIAL_ROOTS) {
        UnaryOperator<Expr> put =
            formula ->
                formula.rewrite(
                    node -> node.is(GIVEN) && node.parts().get(1).equals(whole.n()) ? trial : node);
        Finding finding =
            check.of(
                put.apply(response(part).term()),
                put.apply(part.mode()).times(basis.symmetriser()));
        evidence = evidence.and(DeadEnds.required(finding).evidence());
      }
    }
    return evidence;
  }
}
