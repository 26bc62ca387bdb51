package dev.wronski.verify.series;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.PowerSeries;
import dev.wronski.algebra.series.Shape;
import dev.wronski.notation.claim.LetterRoles;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.generality.Freedom;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Grades an answer to a system whose components are Taylor series. Its first terms give a state at
 * the centre. The system then gives every later term, by repeated differentiation.
 */
final class TaylorComponents {
  private static final int HIGHEST_POWER = 24;

  private final GeneralProblem problem;
  private final FirstOrderForm form;
  private final Centre centre;
  private final SeriesFeedback feedback;

  /** For each unknown, the coefficients that are claimed. */
  private final Map<Symbol, List<Expr>> claimed = new LinkedHashMap<>();

  /** The variable and the state, at the centre. */
  private final Map<Symbol, Expr> start = new HashMap<>();

  private TaylorComponents(FirstOrderForm form, Centre centre) {
    this.problem = form.problem();
    this.form = form;
    this.centre = centre;
    this.feedback = new SeriesFeedback(centre);
  }

  /**
   * The finding on one formula for each unknown.
   *
   * @throws NoSeriesException if they are no Taylor series about a regular point
   */
  static Finding grade(GeneralProblem problem, List<Equation> formulas) {
    if (!formulas.stream().allMatch(each -> each.right().anyMatch(Remainder::is))) {
      throw new NoSeriesException("only some of its components are series");
    }
    List<SeriesAnswer> answers =
        formulas.stream().map(each -> new SeriesAnswer(problem, each.right())).toList();
    FirstOrderForm form =
        FirstOrderForm.of(problem)
            .filter(solved -> solved.eliminated().isEmpty())
            .orElseThrow(
                () -> new NoSeriesException("the system cannot be solved for its derivatives"));
    Centre centre =
        answers.get(0).centres.stream()
            .filter(
                each ->
                    each.point()
                        .filter(point -> problem.conditionPoints().stream().allMatch(point::equals))
                        .isPresent())
            .filter(each -> answers.stream().allMatch(answer -> answer.centres.contains(each)))
            .findFirst()
            .orElseThrow(
                () ->
                    new NoSeriesException(
                        "its series and the conditions are not all at one point"));
    TaylorComponents grader = new TaylorComponents(form, centre);
    IntStream.range(0, answers.size())
        .forEach(i -> grader.read(problem.unknowns().get(i), answers.get(i)));
    return grader.finding();
  }

  private void read(Unknown unknown, SeriesAnswer answer) {
    SeriesClaim claim = SeriesClaim.of(answer, centre, whole -> whole, new ExactScalars());
    PowerSeries<Expr> series = claim.series().part(Shape.PLAIN);
    int bound = claim.bound(Shape.PLAIN);
    if (!claim.series().parts().keySet().stream().allMatch(Shape.PLAIN::equals)
        || !series.vanishesBelow(0)) {
      throw new NoSeriesException("for a system only Taylor series can be checked");
    } else if (bound < unknown.order() || bound > HIGHEST_POWER + 1) {
      throw new NoSeriesException(
          "each series must give the initial state, and end by the power " + HIGHEST_POWER);
    }
    claimed.put(unknown.symbol(), IntStream.range(0, bound).mapToObj(series::coefficient).toList());
    start.put(problem.variable(), centre.point().orElseThrow());
    unknown
        .state()
        .forEach(
            part ->
                start.put(
                    part,
                    series.coefficient(part.primes()).times(Rational.factorial(part.primes()))));
  }

  private Finding finding() {
    Optional<Sentence> wrong =
        problem.symbols().stream().flatMap(y -> firstWrongTerm(y).stream()).findFirst();
    Optional<Condition> unmet =
        problem.conditions().stream().filter(each -> !isMet(each)).findFirst();
    if (wrong.isPresent()) {
      return fault(Reason.NOT_A_SOLUTION, List.of(wrong.get()));
    } else if (unmet.isPresent()) {
      return fault(
          Reason.CONDITION_FAILS,
          List.of(
              Sentence.of("Your series does not meet the condition {}.", unmet.get().sentence())));
    } else if (problem.unknowns().stream()
        .anyMatch(y -> coefficients(y.symbol()).size() == y.order())) {
      return new Finding.Open("its series is too short to show anything that the system decides");
    }
    List<Expr> state = problem.state().stream().map(this::atCentre).toList();
    List<Symbol> constants = LetterRoles.foreign(new Tuple(state), problem);
    int wanted = Freedom.of(problem).count();
    int found = SeriesRank.ofValues(state, constants);
    return found >= wanted
        ? new Finding.Holds(Evidence.PROVED, List.of(feedback.right()))
        : fault(
            constants.size() < wanted ? Reason.TOO_FEW_CONSTANTS : Reason.DEPENDENT_CONSTANTS,
            SeriesFeedback.notGeneral(wanted, found));
  }

  private List<Expr> coefficients(Symbol y) {
    return requireNonNull(claimed.get(y));
  }

  private Optional<Sentence> firstWrongTerm(Symbol y) {
    Expr derivative = y;
    for (int power = 1; power < coefficients(y).size(); power++) {
      derivative = differentiated(derivative);
      Expr typed = coefficients(y).get(power);
      Expr right = Simplifier.normal(atCentre(derivative).over(Rational.factorial(power)));
      if (!SeriesConstants.isZero(Simplifier.normal(typed.minus(right)))) {
        return Optional.of(
            Sentence.of(
                "The first wrong term of {} is {}: its coefficient is {}, but after your first"
                    + " terms the system needs {}.",
                y,
                feedback.name(Shape.PLAIN, power),
                typed,
                right));
      }
    }
    return Optional.empty();
  }

  /** The derivative along solutions of a function of the variable and the state. */
  private Expr differentiated(Expr function) {
    Expr total = function.derivative(problem.variable());
    for (int i = 0; i < form.size(); i++) {
      total = total.plus(function.derivative(form.state().get(i)).times(form.rates().get(i)));
    }
    return Expansion.of(total);
  }

  private Expr atCentre(Expr function) {
    return function.substitute(start);
  }

  private boolean isMet(Condition condition) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Expr derivative = value.function().withPrimes(0);
      for (int k = 0; k < value.function().primes(); k++) {
        derivative = differentiated(derivative);
      }
      values.put(value.expression(), atCentre(derivative));
    }
    return SeriesConstants.isZero(
        Simplifier.normal(condition.equation().difference().substitute(values)));
  }

  private static Finding fault(Reason reason, List<Sentence> why) {
    return new Finding.Fault(reason, Evidence.PROVED, decimals -> why);
  }
}
