package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.solve.green.BoundaryProblem.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An equation of the fourth order with constant coefficients and only even derivatives, such as
 * that of a beam under tension, where at each end either all the even derivatives vanish or all the
 * odd ones. The eigenfunctions of y'' + κy = 0 then meet the conditions, and on each of them D² is
 * −κ. They are complete, so there are no others.
 */
record HingedModes(EigenProblem problem, Precision precision, Solver solver) {
  /** A κ beyond all the coefficients of a textbook, at which λ shows where it is going. */
  private static final long FAR = 1L << 40;

  Optional<Candidates> find() {
    BoundaryProblem boundary = problem.boundary();
    LinearEquation equation = boundary.equation();
    Symbol kappa = problem.fresh("kappa", "q");
    List<Condition> lowest =
        IntStream.range(0, 2).mapToObj(this::lowest).flatMap(Optional::stream).toList();
    Expr symbol =
        Expr.sum(
            IntStream.rangeClosed(0, equation.order() / 2)
                .mapToObj(k -> equation.coefficient(2 * k).times(kappa.negate().pow(k)))
                .toList());
    Optional<Linear> line = Linear.of(symbol, problem.letter());
    if (equation.order() != 4
        || lowest.size() < 2
        || symbol.has(problem.x())
        || line.isEmpty()
        || !equation.coefficient(1).isZero()
        || !equation.coefficient(3).isZero()) {
      return Optional.empty();
    }
    Symbol y = problem.asked().unknown();
    Equation string = new Equation(y.withPrimes(2).plus(kappa.times(y)), ZERO);
    EigenProblem simple =
        EigenProblem.of(
            problem.withAssumed(boundary.problem()).with(string, lowest), Optional.of(kappa));
    Expr eigenvalue = line.get().reaches(ZERO);
    return new SpectrumSearch(simple, precision, solver)
        .byCases()
        .map(spectrum -> candidates(spectrum, string, symbol, eigenvalue));
  }

  private Candidates candidates(Spectrum simple, Equation string, Expr symbol, Expr eigenvalue) {
    Symbol kappa = simple.letter();
    List<Modes> families = new ArrayList<>();
    for (Modes family : simple.families()) {
      if (Simplifier.isZero(symbol.substitute(kappa, family.eigenvalue()))) {
        throw new DeadEndException("every number is an eigenvalue");
      }
      // A mode on which λ has no effect, as 1 is for a loaded column, belongs to no eigenvalue.
      Tried.ifDefined(() -> eigenvalue.substitute(kappa, family.eigenvalue()))
          .ifPresent(value -> families.add(family.with(value)));
    }
    List<Step> steps =
        List.of(
            Step.of(
                Sentence.of(
                    "Only even derivatives occur, so try the eigenfunctions of {}, which meet all"
                        + " the conditions. {}",
                    string,
                    Sentence.join(simple.wording().sentences(simple.families())))),
            Step.of(
                Sentence.of(
                    "Each second derivative multiplies them by {}. So the equation demands",
                    kappa.negate()),
                Formula.equal(problem.shown(), eigenvalue)),
            Step.of(
                Sentence.of(
                    "Every function can be expanded in them, so there are no other eigenvalues.")));
    return new Candidates(
        families,
        problem
                    .premises()
                    .usualSign(Simplifier.normal(eigenvalue.substitute(kappa, Rational.of(FAR))))
                < 0
            ? -1
            : 1,
        Sentence.of(
            "they are the complete system of a problem of the second order, whose zeros were"
                + " counted"),
        List.of(),
        steps);
  }

  /** The condition on y or y' at an end, if the other one there is on y'' or y'''. */
  private Optional<Condition> lowest(int end) {
    List<Condition> conditions =
        problem.boundary().rows().stream()
            .filter(row -> row.involves(end))
            .map(Row::condition)
            .sorted(
                Comparator.comparingInt(condition -> condition.values().get(0).function().primes()))
            .toList();
    List<Integer> orders =
        conditions.stream()
            .flatMap(condition -> condition.values().stream())
            .map(value -> value.function().primes())
            .toList();
    boolean isHinged =
        conditions.size() == 2
            && conditions.stream()
                .noneMatch(
                    condition ->
                        condition.bounded()
                            || condition.equation().difference().has(problem.letter()))
            && (orders.equals(List.of(0, 2)) || orders.equals(List.of(1, 3)));
    return isHinged ? Optional.of(conditions.get(0)) : Optional.empty();
  }
}
