package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.verify.fourier.TermRange;
import dev.wronski.verify.spectrum.ConditionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Expands the forcing of a boundary value problem in its eigenfunctions, with the steps. */
final class ForcingInModes {
  private static final int ROOT_DIGITS = 6;

  private final BoundaryProblem boundary;
  private final Eigenbasis basis;
  private final Assumptions assumptions;
  private final Symbol x;
  private final Symbol n;
  private final WholeIndex whole;
  private final List<Component> components = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();

  /** The forcing is a function in pieces plus series. */
  ForcingInModes(
      BoundaryProblem boundary,
      Eigenbasis basis,
      Piecewise closed,
      List<TermRange> series,
      Assumptions assumptions) {
    this.boundary = boundary;
    this.basis = basis;
    this.assumptions = assumptions;
    this.x = boundary.x();
    this.n = basis.spectrum().index();
    this.whole = new WholeIndex(n);
    steps.add(basis.description());
    if (!closed.isZero()) {
      expand(closed);
    }
    series.forEach(
        run ->
            FourierExpansion.given(run, x).stream()
                .map(this::asEigenfunctions)
                .forEach(components::add));
  }

  /** The terms of f/w, each with its eigenvalue as its rate. */
  List<Component> components() {
    return components;
  }

  List<Step> steps() {
    return steps;
  }

  List<Sentence> remarks() {
    return remarks;
  }

  private void expand(Piecewise forcing) {
    UnaryOperator<Expr> coefficientOf = function -> basis.coefficient(forcing, function);
    for (Modes family : basis.spectrum().families()) {
      for (Expr function : family.functions()) {
        if (family instanceof Modes.Sequence sequence && sequence.first() == 1) {
          components.addAll(Component.series(n, function, family.eigenvalue(), coefficientOf));
        } else if (family instanceof Modes.Implicit roots) {
          components.add(overRoots(roots, coefficientOf.apply(function)));
        } else if (family instanceof Modes.Single single && single.proviso().isEmpty()) {
          components.add(
              Component.single(
                  n, whole.tidy(coefficientOf.apply(function)), function, family.eigenvalue()));
        } else {
          throw new DeadEndException("it cannot expand in eigenfunctions of this kind");
        }
      }
    }
    components.removeIf(component -> component.coefficient().isZero());
    Expr f = GIVEN.of(SpareLetters.of(boundary.problem(), "f", "g", "F"), x);
    steps.add(
        Step.of(
            Sentence.of(
                "Call the forcing {}. The eigenfunctions are orthogonal, which gives its"
                    + " coefficients.",
                f),
            Formula.equal(
                SpareLetters.indexed(Symbol.of("c"), n),
                basis.coefficientFormula(f, boundary.ends())),
            Formula.equal(
                f.over(basis.weight()),
                SumLayout.sum(ZERO, components.stream().map(Component::run).toList()))));
  }

  /** The n-th root has no formula, so it is written as a function of n. */
  private Component overRoots(Modes.Implicit family, Expr coefficient) {
    Expr resonant =
        family
            .inverse()
            .substitute(basis.spectrum().letter(), basis.offset().negate().over(basis.slope()));
    if (!family.isEndless()
        || (Premises.NONE.sign(resonant) > 0
            && resonant.symbols().isEmpty()
            && assumptions.isZero(family.characteristic().substitute(family.root(), resonant)))) {
      throw new DeadEndException("an eigenvalue without a closed form needs a term of its own");
    }
    Expr root = GIVEN.of(SpareLetters.indexed(family.root(), ""), n);
    remarks.add(
        Sentence.of(
            "Here {} is the {}-th positive root of {}.{}",
            root,
            n,
            family.equation(),
            family.roots().isEmpty()
                ? ""
                : Sentence.of(" The first are about {}.", family.decimals(ROOT_DIGITS))));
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
    Predicate<Condition> isMet =
        condition ->
            ConditionValues.gap(condition, function, x).filter(whole::provesZero).isPresent();
    if (gain.has(x)
        || !basis.spectrum().isClosedForm()
        || !basis.problem().conditions().stream().allMatch(isMet)) {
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
}
