package dev.wronski.solve.green;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.api.Internal;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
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
import dev.wronski.solve.Layout;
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
import java.util.function.UnaryOperator;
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

  private final BoundaryProblem problem;
  private final Solver solver;
  private final Symbol x;
  private final Symbol xi;
  private final Assumptions assumptions;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();

  private Green(BoundaryProblem problem, Solver solver) {
    this.problem = problem;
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
    Green green = new Green(BoundaryProblem.of(problem), solver);
    return guarded(green::closedForm);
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

  private Construction construction(List<Expr> basis, boolean truncated) {
    if (Poles.isSingularInside(
        new LinearEquation(problem.equation().coefficients(), ZERO), problem.problem())) {
      throw new DeadEndException("the equation has a singular point between the two ends");
    }
    if (new Conditions(problem.problem()).mayJumpBetween(new Tuple(basis))) {
      throw new DeadEndException("an arctangent in the basis jumps between the two ends");
    }
    if (problem.order() > HIGHEST_ORDER) {
      throw new LimitExceededException("formulas are built up to order " + HIGHEST_ORDER);
    }
    return new Construction(problem, xi, basis, truncated, assumptions, steps);
  }

  private GreenResult closedForm() {
    Problem homogeneous = problem.homogeneous(problem.problem().conditions());
    if (!(solver.generalSolution(homogeneous, assumptions) instanceof Outcome.Solved solved)) {
      return new GreenResult.NotFound(
          Sentence.of(
              "The homogeneous equation has no basis in closed form that Wronski can find. Ask for"
                  + " series, or for a number."));
    }
    Expr general = problem.withoutBars(solved.solutions().get(0).right().canonical());
    List<Expr> basis =
        general.symbols().stream()
            .filter(symbol -> !symbol.equals(x) && !homogeneous.parameters().contains(symbol))
            .map(general::derivative)
            .toList();
    steps.add(Step.of(Sentence.of("The homogeneous equation has the basis {}.", basis)));
    Construction construction = construction(basis, false);
    Optional<Sides> sides = construction.build();
    if (sides.isEmpty()) {
      return resonance(solved.evidence());
    }
    Evidence evidence = DefiningProperties.confirm(problem, xi, sides.get());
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
                problem.jumpAt(xi))));
    Optional<Equation> solution =
        forced(construction, sides.get())
            .filter(found -> new Verifier(problem.problem()).solves(found) instanceof Finding.Holds)
            .map(this::shortest);
    return formulas(sides.get(), false, solution, evidence);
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
    Construction construction = construction(basis, true);
    Sides sides =
        construction
            .build()
            .orElseThrow(() -> new DeadEndException("the truncated problem is resonant"));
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
    return formulas(sides, true, forced(construction, sides), Evidence.PROVED);
  }

  /** ∫G(x, ξ)f(ξ)dξ, plus the solution of the homogeneous equation that takes the end values. */
  private Optional<Equation> forced(Construction construction, Sides g) {
    if (!problem.isForced() || Poles.isSingularInside(problem.equation(), problem.problem())) {
      return Optional.empty();
    }
    Expr f = problem.equation().forcing().substitute(x, xi);
    Expr lower = Integrator.own().integrate(Expansion.of(g.above().times(f)), xi);
    Expr upper = Integrator.own().integrate(Expansion.of(g.below().times(f)), xi);
    try {
      Expr both = new Tuple(List.of(lower, upper));
      if (both.calls(INTEGRAL)
          || new Conditions(problem.problem()).mayJumpBetween(both.substitute(xi, x))) {
        return Optional.empty();
      }
      Expr integral =
          lower
              .minus(upper)
              .substitute(xi, x)
              .plus(Limits.at(upper, xi, problem.ends().get(1)))
              .minus(Limits.at(lower, xi, problem.ends().get(0)));
      Expr atEnds = construction.endValues();
      UnaryOperator<Expr> tidy =
          function -> Layout.tidy(Simplifier.exactly(problem.withoutBars(function)), x);
      steps.add(
          Step.of(
              Sentence.of(
                  "Integrating G times {} over the interval gives {}.{}",
                  f,
                  tidy.apply(integral),
                  atEnds.isZero()
                      ? ""
                      : Sentence.of(
                          " Add {}, which solves the homogeneous equation and takes the end"
                              + " values.",
                          tidy.apply(atEnds)))));
      return Optional.of(
          new Equation(problem.problem().unknown(), tidy.apply(integral.plus(atEnds))));
    } catch (UndefinedException | LimitExceededException divergent) {
      return Optional.empty();
    }
  }

  private GreenResult formulas(
      Sides sides, boolean truncated, Optional<Equation> solution, Evidence evidence) {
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
        steps);
  }
}
