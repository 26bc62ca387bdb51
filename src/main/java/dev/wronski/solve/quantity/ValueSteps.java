package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.series.Centre;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Tried;
import dev.wronski.solve.first.Bernoulli;
import dev.wronski.solve.first.Separable;
import dev.wronski.solve.series.SeriesSolver;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.series.SeriesFeedback;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How a value is found by hand: from a closed form, or from series. The numbers of a route are
 * shown only if they lead to the verified value.
 */
public final class ValueSteps {
  private static final int TERMS_SHOWN = 8;
  private static final int TERMS_SUMMED = 24;
  private static final int MOST_BY_HAND = 20;
  private static final int PRECISION = 128;
  private static final long STEPS = 1_000_000;

  /** Finds the first terms of a problem's series about a point. */
  public interface SeriesSource {
    SeriesOutcome series(Problem problem, Centre centre, int terms);
  }

  private final SeriesSource solver;
  private final Problem problem;
  private final Symbol x;
  private final Expr point;
  private final DoublePredicate isNear;

  /** The predicate tells whether a number is well within the tolerance. */
  public ValueSteps(SeriesSource solver, Problem problem, Expr point, DoublePredicate isNear) {
    this.solver = solver;
    this.problem = problem;
    this.x = problem.variable();
    this.point = point;
    this.isNear = isNear;
  }

  /**
   * The steps. A closed form is asked for only if a first course finds one, or no series will do.
   */
  public List<Step> steps(Supplier<Outcome> formula) {
    return closedForm(formula)
        .or(this::pieceByPiece)
        .or(this::initialValues)
        .or(this::boundaryValues)
        .orElseGet(
            () ->
                List.of(
                    Step.of(
                        Sentence.of(
                            "Carry a basis of the homogeneous equation, and a particular solution,"
                                + " from one end to the other by Taylor series. The conditions are"
                                + " linear equations for the multiples of the basis; solve them,"
                                + " and add up the values at {}.",
                            place()))));
  }

  private Sentence.Formula place() {
    return Sentence.Formula.equal(x, point);
  }

  private double at(Expr function) {
    return at(function, x, point);
  }

  static double at(Expr function, Symbol x, Expr point) {
    if (Signpost.in(function).isEmpty()) {
      return Signs.roughly(function.canonical().substitute(x, point.canonical()));
    }
    // Just beside the point, since a step has no value at its own place.
    return Estimate.of(function, x, Map.of(), new Budget(STEPS))
        .applyAsDouble(Math.nextUp(Signs.roughly(point)));
  }

  private Optional<List<Step>> closedForm(Supplier<Outcome> formula) {
    if (!(Signpost.in(problem).isPresent() || isElementary())
        || !(formula.get() instanceof Outcome.Solved solved)
        || solved.solutions().size() != 1
        || !solved.solutions().get(0).isExplicitFor(problem.unknown())
        || !isNear.test(at(solved.solutions().get(0).right()))) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>(solved.steps());
    steps.add(substitution(solved.solutions(), x, point));
    return Optional.of(steps);
  }

  /** The point put into explicit solutions: first as it stands, and then worked out. */
  public static Step substitution(List<Equation> solutions, Symbol x, Expr point) {
    List<Sentence.Formula> lines = new ArrayList<>();
    for (Equation solution : solutions) {
      Expr name = new Condition.Value((Symbol) solution.left(), point).expression();
      Expr formula = solution.right();
      Optional<Expr> value =
          Signpost.in(formula).isPresent()
              ? Optional.empty()
              : Tried.ifDefined(
                  () -> Expansion.of(formula.canonical().substitute(x, point.canonical())));
      Expr written = Written.at(formula, x, point);
      lines.add(
          value
              .map(exact -> Written.chain(name, written, exact))
              .orElse(Sentence.Formula.equal(name, written)));
    }
    return new Step(
        Sentence.of("Put {} into the solution.", Sentence.Formula.equal(x, point)), lines);
  }

  /**
   * Whether a first course solves the equation: constant coefficients, or a usual kind of order 1.
   */
  private boolean isElementary() {
    Ode ode = Ode.of(problem);
    return ode.linear().filter(linear -> linear.hasConstantCoefficients(x)).isPresent()
        || Stream.of(new Separable(), Bernoulli.linear(), Bernoulli.proper())
            .anyMatch(method -> Tried.passes(() -> method.recognise(ode).isPresent()));
  }

  private Optional<List<Step>> pieceByPiece() {
    return Optional.of(
            List.of(
                Step.of(
                    Sentence.of(
                        "Cut the equation at its junctions, and carry the solution along each piece"
                            + " by Taylor series. Its values at the end of one piece start the"
                            + " next, with the jump that any impulse adds. Fit the conditions, and"
                            + " take the value at {}.",
                        place()))))
        .filter(steps -> Switches.occurIn(problem.equation().difference(), x));
  }

  private Optional<SeriesOutcome.Found> series(Problem expanded, Centre centre, int terms) {
    return solver.series(expanded, centre, terms) instanceof SeriesOutcome.Found found
        ? Optional.of(found)
        : Optional.empty();
  }

  private Optional<List<Step>> initialValues() {
    Centre centre = SeriesSolver.usualCentre(problem);
    Optional<SeriesOutcome.Found> start =
        series(problem, centre, TERMS_SHOWN).filter(found -> found.solution().isPresent());
    if (start.isEmpty()) {
      return Optional.empty();
    }
    List<TruncatedSeries> first = start.get().solution().orElseThrow();
    List<TruncatedSeries> longer =
        series(problem, centre, TERMS_SUMMED).flatMap(SeriesOutcome.Found::solution).orElse(first);
    int needed = TERMS_SUMMED + 1;
    while (needed > 1 && isNear.test(at(polynomial(cut(longer, needed - 1))))) {
      needed--;
    }
    List<Step> steps = new ArrayList<>(start.get().steps());
    boolean reaches = needed <= MOST_BY_HAND;
    steps.add(
        Step.of(
            Sentence.of("So the solution starts"),
            Sentence.Formula.equal(
                problem.unknown(), SeriesLayout.sum(reaches ? cut(longer, needed) : first))));
    steps.add(
        reaches
            ? Step.of(
                Sentence.of(
                    "At {} the later terms are well below the tolerance, and these add up to",
                    place()),
                about(problem.unknown(), at(polynomial(cut(longer, needed)))))
            : Step.of(
                Sentence.of(
                    "At {} it converges slowly or not at all. So sum it and its derivatives at a"
                        + " nearer point, start a new series from those values, and go on in such"
                        + " stages.",
                    place())));
    return Optional.of(steps);
  }

  private static List<TruncatedSeries> cut(List<TruncatedSeries> summands, int terms) {
    return summands.stream().map(series -> series.cut(terms)).toList();
  }

  private static Expr polynomial(List<TruncatedSeries> summands) {
    return Expr.sum(summands.stream().map(series -> series.expression().canonical()).toList());
  }

  /** Two conditions are two linear equations for the multiples of a basis of series. */
  private Optional<List<Step>> boundaryValues() {
    List<BoundaryForm> forms =
        problem.conditions().stream().map(condition -> new BoundaryForm(condition, x)).toList();
    if (forms.size() != 2 || problem.conditions().stream().anyMatch(Condition::bounded)) {
      return Optional.empty();
    }
    return series(
            problem.withoutConditions(), Centre.at(x, forms.get(0).points().get(0)), TERMS_SUMMED)
        .filter(found -> found.kind() == SeriesOutcome.Kind.ORDINARY && found.basis().size() == 2)
        .flatMap(found -> combination(found, forms));
  }

  private Optional<List<Step>> combination(SeriesOutcome.Found found, List<BoundaryForm> forms) {
    List<Expr> basis = found.basis().stream().map(member -> polynomial(List.of(member))).toList();
    Expr particular = polynomial(found.particular());
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    BallEchelon conditions;
    try {
      conditions =
          new BallEchelon(
              Matrix.of(
                  new ComplexBalls(PRECISION),
                  2,
                  3,
                  (i, j) ->
                      evaluator.value(
                          j < 2
                              ? forms.get(i).of(basis.get(j)).minus(forms.get(i).of(ZERO))
                              : forms.get(i).of(particular).negate(),
                          PRECISION)),
              2);
    } catch (IndeterminateException | LimitExceededException beyondReach) {
      return Optional.empty();
    }
    if (conditions.rank() < 2) {
      return Optional.empty();
    }
    double[] multiples =
        conditions.combination(2).stream().mapToDouble(c -> c.re().doubleValue()).toArray();
    if (!isNear.test(
        multiples[0] * at(basis.get(0)) + multiples[1] * at(basis.get(1)) + at(particular))) {
      return Optional.empty();
    }
    List<Sentence.Formula> series = new ArrayList<>();
    List<Sentence.Formula> constants = new ArrayList<>();
    List<Sentence.Formula> values = new ArrayList<>();
    for (int k = 0; k < (particular.isZero() ? 2 : 3); k++) {
      Symbol name = Symbol.of(problem.unknown().name() + (k < 2 ? String.valueOf(k + 1) : "_p"));
      List<TruncatedSeries> summands = k < 2 ? List.of(found.basis().get(k)) : found.particular();
      series.add(Sentence.Formula.equal(name, SeriesLayout.sum(cut(summands, TERMS_SHOWN))));
      values.add(about(name, at(polynomial(summands))));
      if (k < 2) {
        constants.add(about(Symbol.of("C" + (k + 1)), multiples[k]));
      }
    }
    return Optional.of(
        List.of(
            new Step(
                Sentence.of(
                    "Find a basis of the homogeneous equation{} as series about {}.",
                    particular.isZero() ? "" : ", and a particular solution,",
                    SeriesFeedback.point(found.centre())),
                series),
            new Step(
                Sentence.of(
                    "Sum them at the ends, with more terms if need be. The conditions are then"
                        + " linear equations for the multiples of the basis, and give"),
                constants),
            new Step(Sentence.of("Sum them at {}, and combine these values.", place()), values)));
  }

  /** A number on the way to the result, to six digits. */
  static Sentence.Formula about(Expr name, double number) {
    return Sentence.Formula.of(name, Sentence.Relation.ABOUT, Decimals.fraction(number, 6));
  }
}
