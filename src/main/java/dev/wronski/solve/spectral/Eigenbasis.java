package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Region;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.verify.fourier.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The eigenfunctions that suit a forced problem Ly = f: they meet its conditions with zero values,
 * and Lφ = (offset + slope·λ)wφ.
 *
 * @param weight w
 * @param symmetriser the factor ρ that makes L self-adjoint, so that the φ are orthogonal with wρ
 */
record Eigenbasis(
    Problem problem, Spectrum spectrum, Expr weight, Expr symmetriser, Expr offset, Expr slope) {
  private static final int DIGITS = 10;

  /** Those of the first weight for which they are found. */
  static Eigenbasis of(BoundaryProblem boundary, Solver solver) {
    String obstacle = "the eigenfunctions have no closed form";
    for (Expr weight : weights(boundary)) {
      Tried<Eigenbasis> tried = DeadEnds.attempt(() -> with(boundary, weight, solver));
      if (tried.result().isPresent()) {
        return tried.result().get();
      }
      obstacle = tried.obstacle().orElse(obstacle);
    }
    throw new DeadEndException(obstacle);
  }

  /** The weights that books use, the likeliest first. A Cauchy-Euler equation is to stay one. */
  private static List<Expr> weights(BoundaryProblem boundary) {
    Symbol x = boundary.x();
    UnaryOperator<Expr> shape =
        coefficient -> Forms.factorsWhere(Simplifier.factor(coefficient), factor -> factor.has(x));
    Expr leading = shape.apply(boundary.leading());
    Expr last = shape.apply(boundary.equation().coefficient(0));
    boolean isEuler =
        leading.has(x)
            && !boundary.isBoundedAt(0)
            && IntStream.range(0, boundary.order())
                .mapToObj(
                    k ->
                        boundary
                            .equation()
                            .coefficient(k)
                            .times(x.pow(boundary.order() - (long) k))
                            .over(leading))
                .noneMatch(ratio -> Simplifier.normal(ratio).has(x));
    return isEuler ? List.of(leading.over(x.pow(2))) : Stream.of(last, leading).distinct().toList();
  }

  private static Optional<Eigenbasis> with(BoundaryProblem boundary, Expr weight, Solver solver) {
    Problem forced = boundary.problem();
    Symbol x = boundary.x();
    Symbol lambda = SpareLetters.of(forced, "lambda", "Lambda");
    Expr scale =
        Forms.factorsWhere(Simplifier.factor(boundary.leading()), factor -> !factor.has(x));
    Expr share = Simplifier.normal(boundary.equation().coefficient(0).over(weight));
    Expr offset =
        Expr.sum(Expansion.of(share).terms().stream().filter(term -> !term.has(x)).toList());
    int sign = boundary.order() == 2 ? 1 : -1;
    List<Expr> coefficients = new ArrayList<>(boundary.equation().coefficients());
    coefficients.set(0, coefficients.get(0).minus(offset.times(weight)));
    coefficients.replaceAll(coefficient -> Simplifier.factor(coefficient.over(scale)));
    coefficients.set(0, coefficients.get(0).plus(lambda.times(weight).times(sign)));
    Problem problem =
        forced.with(
            new Equation(new LinearEquation(coefficients, ZERO).applyTo(forced.unknown()), ZERO),
            forced.conditions().stream()
                .map(given -> new BoundaryForm(given, x).homogeneous())
                .toList());
    return new SpectrumSearch(
            EigenProblem.of(problem, Optional.of(lambda)), new Precision(DIGITS), solver)
        .byCases()
        .map(
            spectrum ->
                new Eigenbasis(
                    problem, spectrum, weight, symmetriser(boundary), offset, scale.times(-sign)));
  }

  private static Expr symmetriser(BoundaryProblem boundary) {
    Expr drift =
        Simplifier.normal(
            boundary.equation().coefficient(boundary.order() - 1).over(boundary.leading()));
    Region inside = boundary.inside();
    return inside.withoutConstantFactor(
        Simplifier.factor(
            inside
                .exponential(Integrator.own().integrate(drift, boundary.x()))
                .over(boundary.leading())));
  }

  /** The factor d in Lφ = dwφ. */
  Expr gain(Expr eigenvalue) {
    return offset.plus(slope.times(eigenvalue));
  }

  /** The coefficient of an eigenfunction in the expansion of f/w. */
  Expr coefficient(Piecewise forcing, Expr function) {
    List<Expr> ends = forcing.line().range().ends();
    Expr norm =
        Projection.integral(
            function.pow(2).times(weight).times(symmetriser), problem.variable(), ends);
    return new Projection(forcing)
        .onto(function.times(symmetriser))
        .over(new WholeIndex(spectrum.index()).tidy(norm));
  }

  /** That coefficient as a quotient of integrals, for showing. */
  Expr coefficientFormula(Expr forcing, List<Expr> ends) {
    Expr function = function();
    UnaryOperator<Expr> integral =
        integrand ->
            Call.asGiven(
                DEFINITE_INTEGRAL, integrand, problem.variable(), ends.get(0), ends.get(1));
    return new Product(
        List.of(
            integral.apply(forcing.times(function).times(symmetriser)),
            new Power(
                integral.apply(function.pow(2).times(weight).times(symmetriser)), MINUS_ONE)));
  }

  /** φₙ. */
  Symbol function() {
    return SpareLetters.indexed(phi(), spectrum.index());
  }

  /** λₙ. */
  Symbol eigenvalue() {
    return SpareLetters.indexed(spectrum.letter(), spectrum.index());
  }

  private Symbol phi() {
    return SpareLetters.of(problem, "phi", "psi");
  }

  Step description() {
    ModeWording wording =
        new ModeWording(spectrum.letter(), phi(), problem.variable(), spectrum.index());
    return Step.of(
        Sentence.of(
            "Expand in the eigenfunctions of {} with {}. {}",
            problem.equation(),
            problem.conditions().stream().map(Condition::sentence).toList(),
            Sentence.join(wording.sentences(spectrum.families()))));
  }

  /**
   * Whether the eigenfunctions are orthogonal and complete: by Sturm's theory, or because they are
   * plain sines and cosines, in pairs if the conditions are periodic.
   */
  boolean isComplete() {
    boolean isSeparated = !BoundaryForm.joinEnds(problem);
    Predicate<Expr> isPlain =
        function -> function.equals(ONE) || function.is(SIN) || function.is(COS);
    return (problem.order() == 2 && isSeparated)
        || spectrum.families().stream()
            .allMatch(
                family ->
                    !(family instanceof Modes.Implicit)
                        && family.functions().stream().allMatch(isPlain)
                        && (isSeparated || !family.isEndless() || family.functions().size() == 2));
  }
}
