package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.SeriesLayout;
import dev.wronski.verify.series.SeriesFeedback;
import dev.wronski.verify.series.SeriesKey;
import dev.wronski.verify.series.TermList;
import java.util.List;
import java.util.Optional;

/**
 * A series solution to so many terms: the general one, one that meets conditions, or one member.
 */
final class SeriesTask extends Task {
  static final int USUAL_TERMS = 6;
  static final int MOST_TERMS = 40;

  /** The key is longer than is asked for, since an answer may be. */
  static final int SPARE_TERMS = 12;

  private final Centre centre;
  private final int terms;
  private final Optional<Expr> exponent;
  private final Roundings roundings;

  SeriesTask(Given given) {
    super(given);
    centre = given.centre();
    roundings = new Roundings(given, centre.variable());
    terms = given.whole("terms", Math.max(2, equation().order()), MOST_TERMS, USUAL_TERMS);
    exponent = given.number("exponent").map(Expr::canonical);
    if (equation().equation().difference().calls(Function.GIVEN)) {
      throw TaskException.at(
          "problem",
          "The task 'series' needs a formula for each function. The task 'solve' takes one that is"
              + " given by name.");
    } else if (exponent.isPresent()
        && (!equation().conditions().isEmpty()
            || LinearEquation.of(equation()).filter(LinearEquation::isHomogeneous).isEmpty())) {
      throw TaskException.at(
          "exponent",
          "'exponent' picks a solution of a homogeneous linear equation without conditions.");
    }
  }

  /** The task for an equation or for a system. */
  static Task of(Given given) {
    return given.problem().isPresent() ? new SeriesTask(given) : new SystemSeriesTask(given);
  }

  static SeriesOutcome.Found found(SeriesOutcome outcome) {
    if (outcome instanceof SeriesOutcome.Found found) {
      return found;
    } else if (outcome instanceof SeriesOutcome.Irregular irregular) {
      throw TaskException.at(
          "problem", Notation.TEXT.print(irregular.reason()) + " Use the task 'asymptotic'.");
    }
    throw outcome instanceof SeriesOutcome.Unsolved unsolved
        ? TaskException.unsolved(unsolved.reason())
        : TaskException.outOfTime();
  }

  @Override
  public Sentence instruction() {
    return exponent
        .map(
            r ->
                Sentence.of(
                    "Find the series solution about {} that starts with {}.",
                    SeriesFeedback.point(centre),
                    centre.power(r)))
        .orElseGet(
            () ->
                Sentence.of(
                    "Find the {}solution as a series about {}.",
                    equation().conditions().isEmpty() ? "general " : "",
                    SeriesFeedback.point(centre)));
  }

  @Override
  public Optional<Sentence> demand() {
    return roundings.after(Optional.of(extent()));
  }

  private Sentence extent() {
    if (exponent.isPresent() || isOrdinary()) {
      Expr last = centre.power(exponent.orElse(ZERO).plus(Rational.of(terms - 1L)));
      return Sentence.of(
          "Give {} coefficients, through the power {}.", roundings.exactOrThe(), last);
    }
    return Sentence.of(
        "Give {} coefficients, and take each series through {} times its first term.",
        roundings.exactOrThe(),
        centre.power(Rational.of(terms - 1L)));
  }

  /**
   * The kind of point takes little work and gives no answer away. In doubt the question gets the
   * wording for a singular point, which asks for no fewer terms.
   */
  private boolean isOrdinary() {
    return wronski.series(equation(), centre, equation().order())
            instanceof SeriesOutcome.Found found
        && found.kind() == SeriesOutcome.Kind.ORDINARY;
  }

  @Override
  Key solve() {
    SeriesOutcome.Found found = found(wronski.series(equation(), centre, terms));
    SeriesOutcome.Found longer =
        wronski.series(equation(), centre, terms + SPARE_TERMS) instanceof SeriesOutcome.Found more
            ? more
            : found;
    if (found.basis().stream().anyMatch(member -> Double.isNaN(Signs.roughly(member.exponent())))) {
      throw TaskException.unsolved(
          "Its exponents are not all real numbers, so a typed series cannot be compared with it.");
    }
    Optional<Integer> member =
        exponent.map(
            r ->
                SeriesLayout.member(found, r)
                    .orElseThrow(
                        () ->
                            TaskException.at(
                                "exponent", "No series solution starts with that exponent.")));
    Expr shown =
        member
            .map(i -> SeriesLayout.sum(List.of(found.basis().get(i))))
            .orElseGet(() -> SeriesLayout.solution(found, terms));
    SeriesKey key =
        SeriesKey.of(
            equation(),
            longer,
            terms,
            longer.kind() == SeriesOutcome.Kind.ORDINARY && exponent.isEmpty());
    Optional<TermList.Place> start =
        exponent.map(r -> TermList.of(centre.power(r).canonical(), centre).first());
    String heading =
        exponent.isEmpty() && found.solution().isEmpty() ? "General solution" : "Solution";
    return new Key(
        new Solution(
            found.steps(),
            List.of(
                Step.of(Sentence.of(heading), Sentence.Formula.equal(equation().unknown(), shown))),
            found.remarks(),
            found.verification(),
            Notation.PLAIN.print(shown)),
        answer -> mark(answer, key.with(roundings.in(answer)), start),
        graphs ->
            Optional.of(
                member
                    .map(i -> graphs.partialSums(found, i))
                    .orElseGet(() -> graphs.partialSums(found))));
  }

  private Mark mark(String answer, SeriesKey key, Optional<TermList.Place> start) {
    return new Typed(answer, scope())
        .mark(
            typed ->
                start.isPresent() && typed.items().size() == 1
                    ? key.single(typed.formulas().get(0), start.get())
                    : key.general(typed.formulas()),
            false);
  }
}
