package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.fourier.Run;
import dev.wronski.verify.fourier.SeriesParts;
import dev.wronski.verify.spectrum.ConditionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The work of the {@link EigenfunctionMethod} on one problem. */
final class EigenfunctionSolution {
  private final BoundaryProblem boundary;
  private final Problem problem;
  private final Eigenbasis basis;
  private final Solver solver;
  private final Symbol x;
  private final Symbol n;
  private final WholeIndex whole;
  private final Assumptions assumptions;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();

  EigenfunctionSolution(BoundaryProblem boundary, Eigenbasis basis, Solver solver) {
    this.boundary = boundary;
    this.problem = boundary.problem();
    this.basis = basis;
    this.solver = solver;
    this.x = boundary.x();
    this.n = basis.spectrum().index();
    this.whole = new WholeIndex(n);
    this.assumptions = new Assumptions(Premises.of(problem));
  }

  Outcome outcome(String method) {
    Expr lift = lift();
    SeriesParts forcing =
        SeriesParts.of(
                boundary.equation().forcing().minus(boundary.equation().applyTo(lift, x)), x, n)
            .orElseThrow(() -> new DeadEndException("the forcing is not linear in its series"));
    NumberLine line =
        NumberLine.of(problem.general())
            .on(Interval.between(boundary.ends().get(0), boundary.ends().get(1)));
    Piecewise closed = Piecewise.of(forcing.closed(), line);
    describeBasis();
    List<Component> components = new ArrayList<>(closed.isZero() ? List.of() : expansion(closed));
    forcing
        .runs()
        .forEach(
            run ->
                FourierExpansion.given(run, x).stream()
                    .map(this::asEigenfunctions)
                    .forEach(components::add));
    steps.add(
        Step.of(
            Sentence.of(
                "The left side turns each eigenfunction {} into {}. So divide each coefficient by"
                    + " {}.",
                phi(),
                Summands.term(basis.gain(lambda()), basis.weight().times(phi())),
                basis.gain(lambda()))));
    List<Run> runs = new ArrayList<>();
    for (Component component : components) {
      for (Component part : component.around(whole.zeros(basis.gain(component.rate())))) {
        Expr gain = basis.gain(part.rate());
        if (part.isSingle() && assumptions.isZero(gain)) {
          if (!assumptions.isZero(part.coefficient())) {
            return none(part, method);
          }
        } else {
          runs.add(part.over(gain));
        }
      }
    }
    Equation solution =
        new Equation(
            problem.unknown(),
            Summands.sum(
                Sum.asGiven(
                    List.of(lift, freeMultiples()).stream()
                        .flatMap(part -> part.terms().stream())
                        .filter(term -> !term.isZero())
                        .toList()),
                runs));
    steps.add(Step.of(Sentence.of("The solution is"), Formula.of(solution)));
    line.assumed().forEach(assumptions::include);
    Evidence evidence =
        basis.spectrum().isClosedForm()
            ? SeriesMethod.required(new Verifier(problem).complete(List.of(solution))).evidence()
            : bySturmsTheory();
    remarks.addAll(
        assumptions.stated().isEmpty() ? basis.spectrum().remarks() : assumptions.stated());
    return new Outcome.Solved(
        List.of(solution),
        List.of(),
        method,
        List.of(),
        evidence,
        remarks.stream().distinct().toList(),
        steps);
  }

  private Symbol phi() {
    return SpareLetters.indexed(SpareLetters.of(problem, "phi", "psi"), n);
  }

  private Symbol lambda() {
    return SpareLetters.indexed(basis.spectrum().letter(), n);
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
              Formula.equal(
                  boundary.equation().forcing().minus(boundary.equation().applyTo(lift, x)))));
    }
    return lift;
  }

  private void describeBasis() {
    Spectrum spectrum = basis.spectrum();
    ModeWording wording =
        new ModeWording(spectrum.letter(), SpareLetters.of(problem, "phi", "psi"), x, n);
    steps.add(
        Step.of(
            Sentence.of(
                "Expand in the eigenfunctions of {} with {}. {}",
                basis.problem().equation(),
                basis.problem().conditions().stream().map(Condition::sentence).toList(),
                Sentence.join(spectrum.families().stream().map(wording::sentence).toList()))));
    for (Modes family : spectrum.families()) {
      Expr gain = whole.tidy(basis.gain(family.eigenvalue()));
      if (family.isEndless()
          && problem.parameters().stream().anyMatch(gain::has)
          && !basis.offset().isZero()) {
        remarks.add(
            Sentence.of(
                "This assumes that there is no resonance: {} for every {}.",
                Formula.of(basis.gain(lambda()), Relation.UNEQUAL, ZERO),
                n));
      }
    }
  }

  private List<Component> expansion(Piecewise forcing) {
    List<Component> components = new ArrayList<>();
    UnaryOperator<Expr> coefficientOf = function -> basis.coefficient(forcing, function);
    for (Modes family : basis.spectrum().families()) {
      for (Expr function : family.functions()) {
        if (family instanceof Modes.Sequence) {
          components.addAll(Component.series(n, function, family.eigenvalue(), coefficientOf));
        } else if (family instanceof Modes.Implicit roots) {
          components.add(overRoots(roots, coefficientOf.apply(function)));
        } else if (((Modes.Single) family).proviso().isEmpty()) {
          components.add(
              Component.single(
                  n, whole.tidy(coefficientOf.apply(function)), function, family.eigenvalue()));
        }
      }
    }
    components.removeIf(component -> component.coefficient().isZero());
    Expr f = GIVEN.of(SpareLetters.of(problem, "f", "g", "F"), x);
    steps.add(
        Step.of(
            Sentence.of(
                "Call the forcing {}. The eigenfunctions are orthogonal, which gives its"
                    + " coefficients.",
                f),
            Formula.equal(
                SpareLetters.indexed(Symbol.of("c"), n),
                basis.coefficientFormula(f, phi(), boundary.ends())),
            Formula.equal(
                f.over(basis.weight()),
                Summands.sum(ZERO, components.stream().map(Component::run).toList()))));
    return components;
  }

  /** The n-th root has no formula, so it is written as a function of n. */
  private Component overRoots(Modes.Implicit family, Expr coefficient) {
    Expr resonant =
        family
            .inverse()
            .substitute(basis.spectrum().letter(), basis.offset().negate().over(basis.slope()));
    if (!family.isEndless()
        || (Premises.NONE.sign(resonant) > 0
            && assumptions.isZero(family.characteristic().substitute(family.root(), resonant)))) {
      throw new DeadEndException("an eigenvalue without a closed form needs a term of its own");
    }
    Expr root = GIVEN.of(family.root(), n);
    remarks.add(
        Sentence.of(
            "Here {} is the {}-th positive root of {}.{}",
            root,
            n,
            family.equation(),
            family.roots().isEmpty()
                ? ""
                : Sentence.of(" The first are about {}.", family.decimals(6))));
    UnaryOperator<Expr> put = formula -> formula.substitute(family.root(), root);
    return new Component(
        n,
        put.apply(coefficient),
        put.apply(family.functions().get(0)),
        put.apply(family.eigenvalue()),
        1,
        OptionalInt.empty());
  }

  /** The terms of a series in the forcing, which must be w times eigenfunctions. */
  private Component asEigenfunctions(Component given) {
    Expr function = given.mode().over(basis.weight());
    Expr gain = Simplifier.normal(boundary.equation().applyTo(function, x).over(given.mode()));
    if (gain.has(x)
        || !basis.spectrum().isClosedForm()
        || !basis.problem().conditions().stream()
            .allMatch(
                condition ->
                    ConditionValues.gap(condition, function, x)
                        .filter(whole::provesZero)
                        .isPresent())) {
      throw new DeadEndException(
          "the forcing's series is not in the eigenfunctions of the problem");
    }
    return new Component(
        n,
        given.coefficient(),
        function,
        gain.minus(basis.offset()).over(basis.slope()),
        given.first(),
        given.last());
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

  /** The resonant term alone has no solution, as the general solution confirms. */
  private Outcome none(Component resonant, String method) {
    Expr term = resonant.coefficient().times(resonant.mode());
    Problem alone =
        basis
            .problem()
            .with(
                new Equation(
                    boundary.equation().applyTo(problem.unknown()), term.times(basis.weight())),
                basis.problem().conditions());
    if (!isSelfAdjoint()
        || !(solver.solve(alone, Optional.empty()) instanceof Outcome.NoSolution confirmed)) {
      throw new DeadEndException("it seems to have no solution, but that could not be confirmed");
    }
    Sentence reason =
        Sentence.of(
            "The eigenfunction {} solves the homogeneous problem, and the forcing is not orthogonal"
                + " to it: its expansion has the term {}.",
            resonant.mode(),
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

  /**
   * Whether the eigenfunctions are orthogonal and complete by Sturm's theory, or because they are
   * the sines and cosines of an equation with constant coefficients and no odd derivative.
   */
  private boolean isSelfAdjoint() {
    boolean isSeparated = !BoundaryForm.joinEnds(problem);
    boolean isPlain =
        basis.spectrum().families().stream()
            .flatMap(family -> family.functions().stream())
            .allMatch(function -> function.equals(ONE) || function.is(SIN) || function.is(COS));
    return (boundary.order() == 2 && isSeparated)
        || (isPlain
            && basis.spectrum().isClosedForm()
            && (isSeparated
                || basis.spectrum().families().stream()
                    .allMatch(family -> !family.isEndless() || family.functions().size() == 2)));
  }

  /**
   * Over roots without a closed form, no coefficient can be compared exactly. The eigenfunctions
   * were verified and counted, and each integral differentiated back; the expansion theorem does
   * the rest.
   */
  private Evidence bySturmsTheory() {
    if (!isSelfAdjoint()) {
      throw new DeadEndException("its eigenfunctions are not known to be complete");
    }
    return basis.spectrum().evidence();
  }
}
