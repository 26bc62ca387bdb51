package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.green.Construction.Sides;
import dev.wronski.solve.series.Frobenius;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the Green's function of a problem in closed form, or from truncated series. Example: y'' =
 * 0 with y(0) = y(1) = 0 has G = x(ξ - 1) for x ≤ ξ.
 */
public final class Green {
  /** The most terms of a series, and the highest order, for which formulas are built. */
  public static final int MOST_TERMS = 60;

  private static final int HIGHEST_ORDER = 8;
  private static final int SAMPLE_DIGITS = 12;

  private final Layers layers;
  private final BoundaryProblem problem;
  private final Solver solver;
  private final Symbol x;
  private final Symbol xi;
  private final Assumptions assumptions;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();

  private Green(BoundaryProblem whole, Solver solver) {
    this.layers = Layers.of(whole);
    this.problem = layers.last() == 0 ? layers.parts().get(0) : whole;
    this.solver = solver;
    this.x = problem.x();
    Problem given = problem.problem();
    this.assumptions = new Assumptions(Premises.of(given));
    this.xi =
        Stream.concat(Stream.of("xi"), IntStream.iterate(1, k -> k + 1).mapToObj(k -> "xi" + k))
            .map(Symbol::of)
            .filter(
                letter ->
                    !given.parameters().contains(letter)
                        && !letter.equals(x)
                        && !letter.equals(given.unknown()))
            .findFirst()
            .orElseThrow();
  }

  /**
   * G in closed form, where the solver finds a basis.
   *
   * @throws IllegalArgumentException if this is no linear two-point problem; the message says why
   */
  public static GreenResult closedForm(Problem problem, Solver solver) {
    BoundaryProblem boundary = BoundaryProblem.of(problem);
    return guarded(() -> new Green(boundary, solver).closedForm());
  }

  /**
   * G from series about the lower end, each with so many terms.
   *
   * @throws IllegalArgumentException likewise, or if the number of terms is out of range
   */
  public static GreenResult series(Problem problem, Solver solver, int terms) {
    BoundaryProblem boundary = BoundaryProblem.of(problem);
    if (terms < boundary.order() || terms > MOST_TERMS) {
      throw new IllegalArgumentException(
          "The number of terms must be from " + boundary.order() + " to " + MOST_TERMS + ".");
    }
    return guarded(() -> new Green(boundary, solver).series(terms));
  }

  /**
   * Why two formulas in x and ξ are not shown to be the Green's function; empty if they are.
   *
   * @throws IllegalArgumentException if this is no linear two-point problem
   */
  @Internal
  public static Optional<String> objection(Problem problem, Symbol xi, Expr below, Expr above) {
    try {
      DefiningProperties.confirm(
          BoundaryProblem.of(problem), xi, new Sides(below.canonical(), above.canonical()));
      return Optional.empty();
    } catch (DeadEndException | UndefinedException unconfirmed) {
      return Optional.of(String.valueOf(unconfirmed.getMessage()));
    }
  }

  static GreenResult guarded(Supplier<GreenResult> work) {
    try {
      return work.get();
    } catch (DeadEndException
        | IndeterminateException
        | LimitExceededException
        | UndefinedException
        | NoSeriesException stuck) {
      return new GreenResult.NotFound(
          Sentence.of(
              "The Green's function was not found: {}.", String.valueOf(stuck.getMessage())));
    }
  }

  private Construction construction(BoundaryProblem part, List<Expr> basis, boolean truncated) {
    if (Poles.isSingularInside(
        new LinearEquation(part.equation().coefficients(), ZERO), part.problem())) {
      throw new DeadEndException("the equation has a singular point between the two ends");
    }
    if (new Conditions(part.problem()).mayJumpBetween(new Tuple(basis))) {
      throw new DeadEndException("an arctangent in the basis jumps between the two ends");
    }
    if (problem.order() > HIGHEST_ORDER) {
      throw new LimitExceededException("formulas are built up to order " + HIGHEST_ORDER);
    }
    return new Construction(part, xi, basis, truncated, assumptions, steps);
  }

  private GreenResult closedForm() {
    List<Construction> smooth = new ArrayList<>();
    Evidence ofBases = Evidence.PROVED;
    for (BoundaryProblem part : layers.parts()) {
      Problem homogeneous = part.homogeneous(part.problem().conditions());
      if (!(solver.generalSolution(homogeneous, assumptions) instanceof Outcome.Solved solved)) {
        return new GreenResult.NotFound(
            Sentence.of(
                "The homogeneous equation has no basis in closed form that Wronski can find. {}",
                advice()));
      }
      smooth.add(construction(part, basis(part, solved), false));
      ofBases = ofBases.and(solved.evidence());
    }
    Optional<Kernel> kernel =
        layers.last() == 0
            ? kernel(smooth.get(0))
            : new LayeredConstruction(layers, xi, smooth, assumptions, steps).build();
    if (kernel.isEmpty()) {
      return resonance(ofBases);
    }
    Evidence evidence = DefiningProperties.confirm(kernel.get());
    steps.add(
        Step.of(
            Sentence.of(
                "Substitution confirms the {}defining properties: each side solves the equation,"
                    + " the conditions hold, {} jumps by {}.",
                problem.order() == 1 ? "" : "four ",
                problem.order() == 1
                    ? "and G"
                    : Sentence.of(
                        "G is continuous{}, and its derivative of order {}",
                        problem.order() > 2 ? " with its lower derivatives" : "",
                        problem.order() - 1),
                layers.last() == 0 ? problem.jumpAt(xi) : "one over the leading coefficient")));
    Optional<Equation> solution =
        forced(kernel.get())
            .filter(found -> new Verifier(problem.problem()).solves(found) instanceof Finding.Holds)
            .map(this::shortest);
    return formulas(kernel.get(), false, solution, evidence);
  }

  private String advice() {
    if (new Tuple(problem.equation().coefficients()).calls(Function.GIVEN)) {
      return "Put a formula for each coefficient.";
    }
    return layers.last() == 0 ? "Ask for series, or for a number." : "Ask for a number.";
  }

  private List<Expr> basis(BoundaryProblem part, Outcome.Solved solved) {
    Expr general = part.withoutBars(solved.solutions().get(0).right().canonical());
    List<Expr> basis =
        general.symbols().stream()
            .filter(symbol -> !symbol.equals(x) && !problem.problem().parameters().contains(symbol))
            .map(general::derivative)
            .toList();
    Sentence subject =
        layers.last() == 0
            ? Sentence.of("The")
            : Sentence.of(
                "For {}, the",
                Interval.between(part.ends().get(0), part.ends().get(1)).around(List.of(x)));
    steps.add(Step.of(Sentence.of("{} homogeneous equation has the basis {}.", subject, basis)));
    return basis;
  }

  private Optional<Kernel> kernel(Construction construction) {
    return construction
        .build()
        .map(
            sides ->
                new Kernel(
                    layers, xi, List.of(List.of(sides)), () -> List.of(construction.endValues())));
  }

  /** The solution is unique, so the solver's form of it may stand in if that is shorter. */
  private Equation shortest(Equation found) {
    return solver.solve(problem.problem(), Optional.empty()) instanceof Outcome.Solved direct
            && Simplifier.length(direct.solutions().get(0).right())
                < Simplifier.length(found.right())
        ? direct.solutions().get(0)
        : found;
  }

  private GreenResult resonance(Evidence evidence) {
    Outcome modes =
        solver.solve(
            problem.homogeneous(
                problem.rows().stream().map(row -> problem.withValue(row, ZERO)).toList()),
            Optional.empty());
    if (!(modes instanceof Outcome.Solved solved) || solved.solutions().get(0).right().isZero()) {
      throw new DeadEndException(
          "the problem seems resonant, but no solution of the homogeneous problem could be"
              + " verified");
    }
    List<Sentence> explanation =
        new ArrayList<>(
            List.of(
                Sentence.of(
                    "With no forcing and zero end values it is solved by {}. That can be added to"
                        + " any solution, so a forced problem has none or infinitely many, and"
                        + " there is no Green's function.",
                    solved.solutions())));
    Outcome forced = problem.isForced() ? solver.solve(problem.problem(), Optional.empty()) : modes;
    if (forced instanceof Outcome.NoSolution) {
      explanation.add(Sentence.of("This one has none."));
    } else if (problem.isForced() && forced instanceof Outcome.Solved many) {
      explanation.add(Sentence.of("This one has infinitely many: {}.", many.solutions()));
    }
    explanation.addAll(assumptions.stated());
    return new GreenResult.Resonant(Sentence.join(explanation), evidence.and(solved.evidence()));
  }

  private GreenResult series(int terms) {
    if (layers.last() > 0) {
      throw new DeadEndException(
          "no series reaches past the junction at "
              + Notation.TEXT.print(layers.junctions().get(0))
              + "; leave out the terms, or ask for a number");
    }
    Expr middle = Expr.sum(problem.ends()).over(2);
    Optional<GreenResult> sample =
        problem.problem().parameters().isEmpty() && problem.order() > 1
            ? Optional.of(
                GreenNumbers.value(problem.problem(), solver, middle, middle, SAMPLE_DIGITS))
            : Optional.empty();
    if (sample.isPresent() && sample.get() instanceof GreenResult.Resonant resonant) {
      return resonant;
    } else if (problem.isBoundedAt(1)) {
      throw new DeadEndException(
          "series about the lower end cannot tell what stays bounded at the upper one");
    }
    // At an ordinary point each member is cut at the same power, as books do.
    List<TruncatedSeries> members =
        Frobenius.basis(problem.equation(), Centre.at(x, problem.ends().get(0)), terms);
    Expr lowest = members.get(0).exponent();
    List<Expr> basis =
        members.stream()
            .map(
                member ->
                    member.exponent().minus(lowest) instanceof Rational gap
                            && gap.signum() > 0
                            && gap.isIntegerWithin(terms - 1)
                        ? member.cut(terms - gap.intValue())
                        : member)
            .map(member -> member.expression().canonical())
            .toList();
    steps.add(
        Step.of(
            Sentence.of(
                "Expand a basis about {}, and cut it off.", new Equation(x, problem.ends().get(0))),
            basis.stream().map(Formula::equal).toArray(Formula[]::new)));
    Kernel kernel =
        kernel(construction(problem, basis, true))
            .orElseThrow(() -> new DeadEndException("the truncated problem is resonant"));
    Sides sides = kernel.at(0, 0);
    DefiningProperties.confirmTruncated(problem, xi, sides);
    remarks.add(
        Sentence.of(
            "The conditions{} hold exactly; the equation and the jump only as far as the series go."
                + " This approximates G if the series converge on the whole interval and the"
                + " problem is not resonant.",
            problem.order() == 1 ? "" : " and the continuity"));
    if (sample.isPresent()
        && sample.get() instanceof GreenResult.Value truth
        && GreenNumbers.evaluate(
                sides.below().substitute(Map.of(x, middle, xi, middle)),
                Evidence.PROVED,
                SAMPLE_DIGITS)
            instanceof GreenResult.Value cut) {
      remarks.add(
          Sentence.of(
              "With both points at {} it gives {}, and G itself is {}.",
              middle,
              cut.digits(),
              truth.digits()));
    }
    return formulas(kernel, true, forced(kernel), Evidence.PROVED);
  }

  private Optional<Equation> forced(Kernel g) {
    return problem.isForced() ? Load.solution(g, steps) : Optional.empty();
  }

  private GreenResult formulas(
      Kernel g, boolean truncated, Optional<Equation> solution, Evidence evidence) {
    Sides sides = g.asSteps();
    layers.line().assumed().forEach(assumptions::include);
    if (problem.isForced() && solution.isEmpty()) {
      remarks.add(
          Sentence.of(
              "The solution is the integral of G times {}, plus a part for the end values; that"
                  + " integral was not worked out.",
              problem.equation().forcing().substitute(x, xi)));
    }
    assumptions.assumeDefined(sides.below(), problem.problem().parameters());
    return new GreenResult.Formulas(
        xi,
        sides.below(),
        sides.above(),
        truncated,
        solution,
        evidence,
        Stream.concat(assumptions.stated().stream(), remarks.stream()).toList(),
        steps,
        g.asCases());
  }
}
