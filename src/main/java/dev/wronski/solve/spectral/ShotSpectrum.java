package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Solver;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.green.BoundaryProblem.Row;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.Eigenvalues;
import dev.wronski.verify.Finding;
import dev.wronski.verify.spectrum.EigenpairCheck;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first eigenvalues of a Sturm-Liouville problem by shooting, where the solutions do not fall
 * into cases. If there is one basis for all λ, as Ai(x − λ) and Bi(x − λ) are for −y'' + xy = λy,
 * it gives their equation, which must then change its sign at each of them.
 */
record ShotSpectrum(EigenProblem problem, Precision precision, Solver solver) {
  private static final int GUARD_DIGITS = 8;

  /** Special functions are slow far out, so their formulas are tried and drawn only up to here. */
  private static final int LARGEST_TRIED = 64;

  Optional<Spectrum> find() {
    if (problem.power() > 1 || !problem.asked().assumptions().isEmpty()) {
      return Optional.empty();
    }
    List<Ball> values = new ArrayList<>();
    Evidence evidence = Evidence.PROVED;
    for (int index = 0; index < Precision.LISTED; index++) {
      Approximation result =
          Eigenvalues.of(problem.boundary().problem(), index, precision.digits() + GUARD_DIGITS);
      if (result instanceof Approximation.GaveUp stopped) {
        throw new DeadEndException(stopped.why().replaceFirst(".*?: (.*)\\.", "$1"));
      } else if (result instanceof Approximation.Found found) {
        values.add(enclosure(new BigDecimal(found.decimal())));
        evidence = evidence.and(found.evidence());
      } else {
        return Optional.empty();
      }
    }
    List<Step> steps = new ArrayList<>();
    List<Sentence> remarks = new ArrayList<>();
    Optional<Modes.Implicit> known = DeadEnds.attempt(() -> fromBasis(values, steps)).result();
    List<Modes> families =
        known.<List<Modes>>map(List::of).orElseGet(() -> described(values, remarks));
    steps.add(
        Step.of(
            Sentence.of(
                "The eigenvalues are found by shooting: solve from one end for a trial {}, and"
                    + " adjust it until the conditions hold. The number of zeros of the solution"
                    + " tells which eigenvalue it is.",
                problem.letter())));
    return Optional.of(
        new Spectrum(
            problem.letter(),
            problem.asked().unknown(),
            problem.x(),
            problem.index(),
            families,
            IntStream.range(0, values.size())
                .mapToObj(
                    k ->
                        new Spectrum.Member(
                            precision.decimal(values.get(k)),
                            known
                                .filter(family -> isModerate(values.get(k)))
                                .map(family -> drawn(family, k))
                                .orElse(List.of())))
                .toList(),
            known.isPresent() ? evidence.and(Evidence.TESTED) : evidence,
            Sentence.of(
                "{}The index of each eigenvalue is confirmed by counting zeros.",
                known.isPresent() ? "The eigenfunctions were substituted back. " : ""),
            remarks,
            steps));
  }

  private static boolean isModerate(Ball value) {
    return Math.abs(value.doubleValue()) < LARGEST_TRIED;
  }

  private Ball enclosure(BigDecimal decimal) {
    Ball centre = Ball.of(Rational.of(decimal), precision.bits());
    return decimal.signum() == 0
        ? centre
        : centre.widen(Ball.of(Rational.of(decimal.ulp()), precision.bits()));
  }

  private static List<Expr> drawn(Modes.Implicit family, int index) {
    Rational root =
        Rational.of(new BigDecimal(family.roots().get(index).toDecimal(Precision.DRAWN_DIGITS)));
    return List.of(family.functions().get(0).substituteAsGiven(Map.of(family.root(), root)));
  }

  private Optional<Modes.Implicit> fromBasis(List<Ball> values, List<Step> steps) {
    Symbol lambda = problem.letter();
    List<Expr> basis = new SolvedRegimes(problem, solver).basis(lambda);
    if (basis.isEmpty()
        || new Tuple(basis)
            .anyMatch(
                node ->
                    node instanceof Power
                        && node.base().has(lambda)
                        && (Forms.isRoot(node) || Forms.isDivisor(node)))) {
      return Optional.empty();
    }
    Elimination system = Elimination.of(problem, basis, lambda);
    if (system.members().isEmpty() || system.members().size() != system.matrix().size()) {
      return Optional.empty();
    }
    Expr determinant =
        Forms.factorsWhere(Simplifier.factor(system.determinant()), factor -> factor.has(lambda));
    Expr function = system.byCofactors(new Eigenfunctions(problem.x()));
    PositiveRoots search = new PositiveRoots(determinant, lambda, precision.bits());
    List<Ball> roots = new ArrayList<>();
    for (Ball value : values.stream().filter(ShotSpectrum::isModerate).toList()) {
      Ball margin = value.size().add(Ball.ONE, precision.bits()).scaleByPowerOfTwo(-20);
      Ball root =
          search.refined(
              value.subtract(margin, precision.bits()).midpoint(),
              value.add(margin, precision.bits()).midpoint());
      roots.add(root);
      if (!root.overlaps(value)) {
        return Optional.empty();
      }
    }
    if (roots.isEmpty()
        || !(new EigenpairCheck(problem.asked(), lambda).atRoots(lambda, roots, lambda, function)
            instanceof Finding.Holds)) {
      return Optional.empty();
    }
    Equation equation = RootEquation.balanced(determinant);
    Expr general =
        Layout.superposition(
            SpareLetters.constants(problem.asked(), basis.size()), basis, ZERO, problem.x());
    steps.add(
        Step.of(
            Sentence.of("For every {}, the general solution is", lambda),
            Formula.equal(problem.asked().unknown(), general)));
    steps.addAll(system.steps());
    steps.add(Step.of(Sentence.of("A solution other than zero needs"), Formula.of(equation)));
    return Optional.of(
        new Modes.Implicit(
            lambda, determinant, equation, lambda, lambda, List.of(function), true, values));
  }

  /**
   * Without a formula, the equation is the far condition on the solution that meets the near one.
   */
  private List<Modes> described(List<Ball> values, List<Sentence> remarks) {
    Symbol lambda = problem.letter();
    if (BoundaryForm.joinEnds(problem.asked())) {
      remarks.add(
          Sentence.of(
              "No closed form was found. The eigenvalues are the {} for which the determinant of"
                  + " the two conditions vanishes, and one that is double is listed twice.",
              lambda));
      return List.of();
    }
    List<Condition> ordered =
        problem.boundary().rows().stream()
            .sorted(Comparator.comparing(row -> !row.condition().bounded()))
            .map(Row::condition)
            .toList();
    Symbol phi = problem.fresh("phi", "psi");
    Condition far = ordered.get(1);
    Equation equation =
        Equations.onBothSides(
            far.equation(),
            side ->
                side.rewrite(
                    node ->
                        problem.asked().isUnknown(node)
                            ? phi.withPrimes(((Symbol) node).primes())
                            : node));
    if (far.bounded()) {
      remarks.add(
          Sentence.of(
              "No closed form was found. The eigenvalues are the {} for which a solution is bounded"
                  + " at both ends.",
              lambda));
      return List.of();
    }
    remarks.add(
        Sentence.of(
            "Here {} is a solution other than zero with {}. It depends on {}, and no closed form"
                + " was found for it.",
            phi,
            ordered.get(0).sentence(),
            lambda));
    return List.of(
        new Modes.Implicit(
            lambda,
            equation.difference(),
            equation,
            lambda,
            lambda,
            List.of(GIVEN.of(phi, problem.x())),
            true,
            values));
  }
}
