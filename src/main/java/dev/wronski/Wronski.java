package dev.wronski;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.api.Internal;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.statement.Words;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.Preference;
import dev.wronski.solve.Solver;
import dev.wronski.solve.algebraic.IntegralSearch;
import dev.wronski.solve.algebraic.Lagutinsky;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.Differentiation;
import dev.wronski.solve.derivative.IntegralRequest;
import dev.wronski.solve.derivative.Integration;
import dev.wronski.solve.green.Green;
import dev.wronski.solve.green.GreenNumbers;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.linear.LinearMethods;
import dev.wronski.solve.nimage.ImageRequest;
import dev.wronski.solve.nimage.ImageResult;
import dev.wronski.solve.nimage.NImage;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.solve.spectral.Spectrum;
import dev.wronski.solve.tidy.ShownSolution;
import dev.wronski.solve.transseries.FormalBasis;
import dev.wronski.solve.transseries.Summation;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.solve.transseries.TransseriesSolver;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.Eigenvalues;
import dev.wronski.solve.value.Values;
import dev.wronski.verify.Check;
import dev.wronski.verify.Checker;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * Reads, solves and checks. Instances are immutable and may be shared between threads.
 *
 * <pre>{@code
 * Wronski wronski = new Wronski();
 * Outcome outcome = wronski.solve("y'' + y = x, y(0) = 1, y'(0) = 0");
 * Check check = wronski.check("y'' + y = x", "x + A cos(x - B)");
 * }</pre>
 *
 * <p>A problem that cannot be read throws {@link dev.wronski.notation.UnreadableException}. An
 * answer that cannot be read does not: that is a verdict.
 */
public final class Wronski {
  private final TimeLimit limit;
  private final Preference preference;

  /** With a time limit of 30 seconds for each call. */
  public Wronski() {
    this(Duration.ofSeconds(30));
  }

  /** With a time limit for each call. It is a backstop: work is counted and limited as well. */
  public Wronski(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new IllegalArgumentException("The time limit must be positive.");
    }
    limit = new TimeLimit(timeLimit);
    preference = Preference.NONE;
  }

  private Wronski(TimeLimit limit, Preference preference) {
    this.limit = limit;
    this.preference = preference;
  }

  /** The names that {@link #preferring} takes. */
  @Internal
  public static List<String> preferableMethods() {
    return Preference.CHOICES;
  }

  /**
   * The same, but solving linear equations by these methods wherever they apply, also inside other
   * methods. A method that is asked for by name overrules them.
   *
   * @throws IllegalArgumentException if one is not among the {@link #preferableMethods}
   */
  @Internal
  public Wronski preferring(Collection<String> methods) {
    return new Wronski(limit, new Preference(new LinkedHashSet<>(methods)));
  }

  private Solver solver() {
    return Methods.solver(preference);
  }

  /** Reads an equation with its conditions after commas. */
  public ReadProblem read(String problem) {
    return ProblemReader.read(problem);
  }

  /** The names that {@link #solve(Problem, String)} takes. */
  public List<String> methods() {
    return Methods.SOLVER.methodNames();
  }

  /**
   * Solves an equation or a system. For a system, each solution is an equation for every unknown,
   * in their order, and several solutions follow one another.
   */
  public Outcome solve(String problem) {
    return solve(ProblemReader.readSystem(problem).problem());
  }

  /** The names that {@link #solve(GeneralProblem, String)} takes for a system. */
  @Internal
  public List<String> systemMethods() {
    return Methods.ForSystems.SOLVER.methodNames();
  }

  /** Solves a problem in any number of unknowns. */
  @Internal
  public Outcome solve(GeneralProblem problem) {
    return problem
        .scalar()
        .map(this::solve)
        .orElseGet(
            () ->
                limited(
                    () -> Methods.ForSystems.solver(preference).solve(problem, Optional.empty())));
  }

  /** The same by one method. */
  @Internal
  public Outcome solve(GeneralProblem problem, String method) {
    return limited(
        () ->
            Methods.ForSystems.solver(preference.yieldingTo(method))
                .solve(problem, Optional.of(method)));
  }

  /** Solves by the method that a teacher would pick. */
  public Outcome solve(Problem problem) {
    return solve(problem, Optional.empty());
  }

  /**
   * Solves by one method.
   *
   * @throws IllegalArgumentException if no method has that name
   */
  public Outcome solve(Problem problem, String method) {
    return solve(problem, Optional.of(method));
  }

  /**
   * Solves a linear equation from known solutions of its homogeneous part. With one fewer than the
   * order, only integrals are left to do.
   *
   * @throws dev.wronski.notation.UnreadableException if a known solution cannot be read
   */
  public Outcome solveFrom(ReadProblem problem, List<String> knownSolutions) {
    List<Expr> known =
        knownSolutions.stream()
            .map(
                text ->
                    new AnswerReader(problem, text).usual().branches().get(0).right().canonical())
            .toList();
    return limited(
        () ->
            ShownSolution.withDefinitions(
                problem.problem().general(),
                solver().solveBy(problem.problem(), List.of(LinearMethods.from(known)))));
  }

  private Outcome solve(Problem problem, Optional<String> method) {
    return limited(
        () ->
            Methods.solver(method.map(preference::yieldingTo).orElse(preference))
                .solve(problem, method));
  }

  private Outcome limited(Callable<Outcome> search) {
    return limited(
        search, Outcome.TimedOut::new, why -> new Outcome.Unsolved(why, List.of(), List.of()));
  }

  /**
   * Finds the rational first integral of P dx + Q dy = 0, or proves that there is none up to the
   * degree.
   *
   * @throws IllegalArgumentException if the degree is not from 1 to {@link
   *     IntegralSearch#HIGHEST_DEGREE}
   */
  public IntegralSearch lagutinsky(Problem problem, int degree) {
    return lagutinsky(problem, degree, OptionalInt.empty());
  }

  /**
   * The same search, with Lagutinsky's matrix of an order and its exact determinant.
   *
   * @throws IllegalArgumentException also if the order is not from 1 to {@link
   *     IntegralSearch#HIGHEST_ORDER}
   */
  public IntegralSearch lagutinsky(Problem problem, int degree, int order) {
    return lagutinsky(problem, degree, OptionalInt.of(order));
  }

  private IntegralSearch lagutinsky(Problem problem, int degree, OptionalInt order) {
    return limited(
        () -> Lagutinsky.search(problem, degree, order),
        IntegralSearch.TimedOut::new,
        why -> new IntegralSearch.GaveUp(Notation.TEXT.print(why)));
  }

  /** Series solutions about the point of the conditions, or about 0. */
  public SeriesOutcome series(String problem, int terms) {
    Problem read = read(problem).problem();
    return series(read, SeriesSolver.usualCentre(read), terms);
  }

  /**
   * Series solutions about a centre, each right through the power exponent + terms − 1.
   *
   * @throws IllegalArgumentException if terms is not from 1 to {@link SeriesOutcome#MOST_TERMS}
   */
  public SeriesOutcome series(Problem problem, Centre centre, int terms) {
    return limited(
        () -> SeriesSolver.solve(problem, centre, terms),
        SeriesOutcome.TimedOut::new,
        SeriesOutcome.Unsolved::new);
  }

  /**
   * Reads a point such as 0.5 or pi/2, as it was typed.
   *
   * @throws IllegalArgumentException if the text can be read, but not as one number
   */
  public Expr readPoint(ReadProblem problem, String point) {
    List<Equation> branches = new AnswerReader(problem, point).usual().branches();
    if (branches.size() != 1
        || !branches.get(0).left().equals(problem.problem().unknown())
        || !branches.get(0).right().symbols().isEmpty()) {
      throw new IllegalArgumentException("The point must be a number, such as 2, 0.5 or pi/2.");
    }
    return branches.get(0).right();
  }

  /** The value of the problem's solution at a point, to so many significant digits. */
  public Approximation value(Problem problem, Expr point, int digits) {
    return approximated(() -> Values.at(problem, point, digits, solver()));
  }

  /** The eigenvalue of a Sturm-Liouville problem with this index, counted from 0. */
  public Approximation eigenvalue(Problem problem, int index, int digits) {
    return approximated(() -> Eigenvalues.of(problem, index, digits));
  }

  /**
   * All the real eigenvalues of a boundary value problem, with their eigenfunctions.
   *
   * @throws IllegalArgumentException if this is no eigenvalue problem; the message says why
   */
  @Internal
  public Computed<Spectrum> spectrum(Problem problem, Optional<Symbol> letter, int digits) {
    return compute(() -> Spectrum.of(problem, letter, digits, solver()));
  }

  private Approximation approximated(Callable<Approximation> work) {
    return limited(
        work,
        Approximation.TimedOut::new,
        why -> new Approximation.GaveUp(Notation.TEXT.print(why)));
  }

  /** A formula in n for the n-th derivative. */
  public CalculusResult derivative(Expr function, Symbol variable) {
    return calculus(() -> Differentiation.of(function.canonical(), variable));
  }

  /**
   * An integral, as the derivative of negative order where that works.
   *
   * @throws IllegalArgumentException if the request does not fit the function
   */
  public CalculusResult integrate(Expr function, Symbol variable, IntegralRequest request) {
    return calculus(() -> Integration.of(function.canonical(), variable, request));
  }

  private CalculusResult calculus(Callable<CalculusResult> work) {
    return limit.run(
        work,
        CalculusResult.TimedOut::new,
        why ->
            new CalculusResult.NotFound(Sentence.of("The function is beyond a limit: {}.", why)));
  }

  /** Checks a typed answer to an equation or a system. */
  public Check check(String problem, String answer) {
    return check(ProblemReader.readSystem(problem), answer);
  }

  /**
   * Checks a typed answer by substituting it. The solver is needed only for a parameter that a
   * surplus condition determines.
   */
  public Check check(ReadProblem problem, String answer) {
    return check(problem.system(), answer);
  }

  /** The same for a problem in any number of unknowns. */
  @Internal
  public Check check(ReadSystem problem, String answer) {
    if (Words.sayNone(answer)) {
      return Check.ofNoSolution(solve(problem.problem()));
    }
    return limit.run(
        () ->
            SurplusConditions.arePresent(problem.problem())
                ? DeterminedCheck.of(problem, answer)
                : Checker.check(problem, answer),
        duration -> Check.outOfTime(),
        why -> Check.undecided(Optional.empty(), why));
  }

  /**
   * The Green's function of a linear two-point problem in closed form, and through it the solution
   * of a forced one.
   *
   * @throws IllegalArgumentException if this is no such problem; the message says why
   */
  public GreenResult green(Problem problem) {
    return green(() -> Green.closedForm(problem, solver()));
  }

  /** The same from series about the lower end, each with so many terms. */
  public GreenResult green(Problem problem, int terms) {
    return green(() -> Green.series(problem, solver(), terms));
  }

  /** Its value at one pair of points, to so many significant digits. */
  public GreenResult green(Problem problem, Expr x, Expr xi, int digits) {
    return green(
        () -> GreenNumbers.value(problem, solver(), x.canonical(), xi.canonical(), digits));
  }

  private GreenResult green(Callable<GreenResult> work) {
    return limited(work, GreenResult.TimedOut::new, GreenResult.NotFound::new);
  }

  /**
   * An approximate basis of a linear equation by the n-image method, with its residuals.
   *
   * @throws IllegalArgumentException if the problem or the request does not fit; the message says
   *     why
   */
  public ImageResult nImage(Problem problem, ImageRequest request) {
    return limited(
        () -> NImage.of(problem, request), ImageResult.TimedOut::new, ImageResult.NotFound::new);
  }

  /** The transseries of a polynomial equation at 0 or at infinity. */
  public Transseries transseries(Problem problem, Transseries.Request request) {
    return limited(
        () -> TransseriesSolver.solve(problem, request),
        Transseries.TimedOut::new,
        Transseries.Unsolved::new);
  }

  /** Estimates of the sums of its series at a point; empty if a limit ends the work. */
  public Optional<List<Summation>> transseriesSums(
      Problem problem, Transseries.Request request, Expr point) {
    return compute(() -> new Computed.Found<>(Summation.of(problem, request, point))).found();
  }

  /** The formal basis of a linear equation at an irregular singular point. */
  public FormalBasis formalBasis(Problem problem, Centre centre, int terms) {
    return within(() -> FormalBasis.of(problem, centre, terms), FormalBasis::none);
  }

  /** Runs work under this time limit. Work that passes a counted limit gives up. */
  @Internal
  public <T> Computed<T> compute(Callable<Computed<T>> work) {
    return limited(work, Computed.TimedOut::new, Computed.GaveUp::new);
  }

  /** The same for a result that has its own records for the two ways of stopping. */
  private <T> T limited(
      Callable<T> work, Function<Duration, T> late, Function<Sentence, T> gaveUp) {
    return limit.run(
        work, late, why -> gaveUp.apply(Sentence.of("The problem is beyond a limit: {}.", why)));
  }

  /**
   * Runs other work under this time limit, and on a stack that suits deep formulas.
   *
   * @param stopped gives the result if a limit ends the work, from a clause that names the limit
   */
  @Internal
  public <T> T within(Callable<T> work, Function<String, T> stopped) {
    return limit.run(work, late -> stopped.apply("the time limit ran out"), stopped);
  }

  /** Draws the results of a problem, on an interval or else on one that suits it. */
  public Graphs graphs(Problem problem, Optional<Graphs.Span> span) {
    return new Graphs(problem, span, limit);
  }
}
