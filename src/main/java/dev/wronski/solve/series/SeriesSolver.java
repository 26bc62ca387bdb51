package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.solve.series.Frobenius.confirmed;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.api.Internal;
import dev.wronski.problem.DeferredSteps;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Tried;
import dev.wronski.verify.SeriesConditions;
import dev.wronski.verify.SeriesVerifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the series solutions of a problem about a point, and has them substituted back. */
public final class SeriesSolver {
  private final Problem problem;
  private final List<Sentence> reach;
  private final Centre centre;
  private final int terms;
  private final SeriesSteps working;

  private SeriesSolver(CentralPiece piece, Centre centre, int terms) {
    this.problem = piece.problem().scalar().orElseThrow();
    this.reach = piece.remarks();
    this.centre = centre;
    this.terms = terms;
    this.working = new SeriesSteps(problem, centre);
  }

  /** The point of the conditions, or 0 if there are none. */
  public static Centre usualCentre(Problem problem) {
    return usualCentre(problem.general());
  }

  @Internal
  public static Centre usualCentre(GeneralProblem problem) {
    return SeriesConditions.points(problem).stream()
        .findFirst()
        .orElseGet(() -> Centre.at(problem.variable(), ZERO));
  }

  /**
   * The series about the centre, each right through the power exponent + terms − 1.
   *
   * @throws IllegalArgumentException if terms is not from 1 to {@link SeriesOutcome#MOST_TERMS}
   */
  public static SeriesOutcome solve(Problem problem, Centre centre, int terms) {
    requireTerms(terms);
    Optional<Sentence> objection = objection(problem.general(), centre);
    if (objection.isPresent()) {
      return new SeriesOutcome.Unsolved(objection.get());
    }
    try {
      SeriesSolver solver =
          new SeriesSolver(CentralPiece.of(problem.general(), centre), centre, terms);
      return LinearEquation.of(solver.problem).map(solver::linear).orElseGet(solver::nonlinear);
    } catch (NoSeriesException
        | DeadEndException
        | UndefinedException
        | LimitExceededException stopped) {
      return new SeriesOutcome.Unsolved(reason(centre, stopped));
    }
  }

  static void requireTerms(int terms) {
    if (terms < 1 || terms > SeriesOutcome.MOST_TERMS) {
      throw new IllegalArgumentException(
          "The number of terms must be from 1 to " + SeriesOutcome.MOST_TERMS + ".");
    }
  }

  /** Why no series about the centre can answer the problem, if none can. */
  static Optional<Sentence> objection(GeneralProblem problem, Centre centre) {
    Sentence elsewhere =
        Sentence.of(
            "A series about {} can meet only conditions at that point. Expand about the point of"
                + " the conditions, or leave them out to get the basis.",
            SeriesSteps.point(centre));
    return problem
        .range()
        .objection(centre)
        .or(() -> SeriesRemarks.objection(problem))
        .or(
            () ->
                Signpost.in(problem.differences())
                    .filter(Signpost.UNKNOWN_UNDER_INTEGRAL::equals)
                    .map(other -> Sentence.of(other.refusal("The series method"))))
        .or(
            () ->
                SeriesConditions.areAt(problem, centre)
                    ? Optional.empty()
                    : Optional.of(elsewhere));
  }

  static Sentence reason(Centre centre, RuntimeException why) {
    return Sentence.of(
        "No series about {} is given: {}.{}",
        SeriesSteps.point(centre),
        String.valueOf(why.getMessage()),
        why instanceof LimitExceededException
            ? " Fewer terms, or numbers for the parameters, may help."
            : "");
  }

  private SeriesOutcome linear(LinearEquation equation) {
    LocalEquation local = LocalEquation.of(equation, centre);
    List<Expr> divisors = new ArrayList<>(List.of(local.leadingCoefficient(local.order())));
    if (local.kind() == Kind.IRREGULAR_SINGULAR) {
      divisors.add(local.leadingCoefficient(local.offender().orElseThrow()));
      List<Sentence> reason = new ArrayList<>(List.of(working.irregular(local)));
      reason.addAll(SeriesRemarks.assumptions(problem.general(), divisors));
      return new SeriesOutcome.Irregular(Sentence.join(reason));
    }
    Frobenius method = new Frobenius(local);
    List<TruncatedSeries> basis = method.basis(terms);
    List<TruncatedSeries> particular = method.particular(terms);
    SeriesVerifier verifier = new SeriesVerifier(equation, centre);
    Evidence evidence = confirmed(verifier.basis(basis).and(verifier.solution(particular)));
    Optional<List<Expr>> fitted =
        problem.conditions().isEmpty()
            ? Optional.empty()
            : Optional.of(InitialValues.multiples(problem, method));
    Optional<List<TruncatedSeries>> solution = Optional.empty();
    if (fitted.isPresent()) {
      List<Expr> multiples = fitted.get();
      List<TruncatedSeries> summands = InitialValues.solution(problem, method, multiples, terms);
      evidence =
          confirmed(
              evidence
                  .and(verifier.solution(summands))
                  .and(SeriesVerifier.conditions(problem, centre, summands)));
      solution = Optional.of(summands.stream().map(series -> series.cut(terms)).toList());
    }
    List<Step> steps =
        DeferredSteps.joining(
            List.of(
                new DeferredSteps(
                    () ->
                        Tried.of(
                                () ->
                                    Optional.of(working.linear(method, basis, particular, fitted)))
                            .result()
                            .orElse(List.of())),
                List.of(Step.of(Convergence.of(equation, centre)))));
    divisors.addAll(local.scalars.divisors());
    List<Sentence> remarks = new ArrayList<>(reach);
    remarks.addAll(SeriesRemarks.assumptions(problem.general(), divisors));
    remarks.addAll(
        SeriesRemarks.exponents(
            method, Stream.concat(basis.stream(), particular.stream()).toList()));
    if (local.kind() != SeriesOutcome.Kind.ORDINARY
        && centre.point().isPresent()
        && problem.range().to().map(Expr::canonical).equals(centre.point().map(Expr::canonical))) {
      Expr step = problem.variable().minus(centre.point().get().canonical());
      remarks.add(
          Sentence.of(
              "The range lies below this point. There, put {} for {} in each logarithm and in the"
                  + " leading power of each member of the basis.",
              step.negate(),
              step));
    }
    Map<Expr, Expr> radicals = Exponents.radicals(method.exponents());
    return new SeriesOutcome.Found(
        centre,
        local.kind(),
        basis,
        particular,
        solution,
        radicals,
        radicals.isEmpty() ? evidence : Evidence.TESTED,
        Sentence.of(
            "Substituted back {}: each residual has the order that these terms allow, and the basis"
                + " is independent.{}",
            evidence == Evidence.PROVED ? "by exact algebra" : "modulo two primes of 31 bits",
            radicals.isEmpty() ? "" : " The radicals match the roots to 256 bits."),
        remarks,
        steps);
  }

  private SeriesOutcome nonlinear() {
    TaylorMethod method = new TaylorMethod(problem.general(), centre);
    TruncatedSeries series = method.series(terms).get(0);
    Evidence evidence = confirmed(SeriesVerifier.taylor(problem.general(), List.of(series)));
    return new SeriesOutcome.Found(
        centre,
        Kind.ORDINARY,
        List.of(),
        List.of(),
        Optional.of(List.of(series.cut(terms))),
        Map.of(),
        evidence,
        Sentence.of(
            "Substituted back by exact algebra: the residual has the order that these terms"
                + " allow."),
        Stream.concat(
                reach.stream(),
                SeriesRemarks.assumptions(problem.general(), method.scalars.divisors()).stream())
            .toList(),
        working.taylor(method, series));
  }
}
