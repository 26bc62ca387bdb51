package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.SeriesConditions;
import dev.wronski.verify.sampling.Branch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Grades an answer that ends in dots or an O-term, by substituting it. In a linear equation the
 * series that multiplies each constant, and what is left, are judged one by one.
 */
public final class SeriesGrader {
  private final Problem problem;
  private final SeriesAnswer answer;
  private final Centre centre;
  private final SeriesFeedback feedback;
  private final ExactScalars scalars = new ExactScalars();
  private final List<SeriesClaim.Cut> cuts = new ArrayList<>();

  private SeriesGrader(Problem problem, SeriesAnswer answer, Centre centre) {
    this.centre = centre;
    this.problem = problem;
    this.answer = answer;
    this.feedback = new SeriesFeedback(centre);
  }

  /** The finding on an answer; empty if it has no remainder, and so is not a series. */
  public static Optional<Finding> grade(GeneralProblem general, List<Equation> branches) {
    if (branches.stream().noneMatch(branch -> branch.difference().anyMatch(Remainder::is))) {
      return Optional.empty();
    } else if (general.unknowns().size() > 1) {
      return Optional.of(
          Branch.formulas(general, branches)
              .map(formulas -> guarded(() -> TaylorComponents.grade(general, formulas)))
              .orElse(new Finding.Open("series are checked only as one formula for each unknown")));
    }
    Problem problem = general.scalar().orElseThrow();
    if (branches.size() > 1 || !branches.get(0).isExplicitFor(problem.unknown())) {
      return Optional.of(
          new Finding.Open("a series is checked only as one formula for " + problem.unknown()));
    }
    return Optional.of(
        guarded(() -> aboutAnyCentre(problem, new SeriesAnswer(problem, branches.get(0).right()))));
  }

  /** A series is wrong only if it is so about every point that it may be meant about. */
  private static Finding aboutAnyCentre(Problem problem, SeriesAnswer answer) {
    return answer.centres.stream()
        .filter(centre -> SeriesConditions.areAt(problem, centre))
        .map(centre -> guarded(new SeriesGrader(problem, answer, centre)::grade))
        .min(
            Comparator.comparingInt(
                found ->
                    found instanceof Finding.Holds ? 0 : found instanceof Finding.Open ? 1 : 2))
        .orElse(new Finding.Open("its series is not about the point of every condition"));
  }

  private static Finding guarded(Supplier<Finding> grading) {
    try {
      return grading.get();
    } catch (NoSeriesException | LimitExceededException stopped) {
      return new Finding.Open(requireNonNull(stopped.getMessage()));
    } catch (UndefinedException undefined) {
      return new Finding.Open("part of it is undefined");
    }
  }

  private Finding grade() {
    return LinearEquation.of(problem)
        .filter(any -> SeriesAnswer.isLinear(answer.written, answer.constants))
        .map(this::linear)
        .orElseGet(this::taylor);
  }

  private Finding taylor() {
    SeriesClaim claim = SeriesClaim.of(answer, centre, whole -> whole, scalars);
    cuts.addAll(claim.cuts());
    TermByTerm result = TermByTerm.taylor(problem, centre, claim);
    return result
        .wrong()
        .map(wrong -> fault(Reason.NOT_A_SOLUTION, wrong, Optional.empty()))
        .orElseGet(
            () ->
                conclusion(
                    result.telling(),
                    true,
                    () -> SeriesRank.ofInitialValues(claim, answer.constants, problem.order())));
  }

  private Finding linear(LinearEquation equation) {
    SeriesOperator operator = SeriesOperator.of(equation, centre, scalars);
    Map<Optional<Symbol>, SeriesClaim> claims = claims();
    claims.values().forEach(claim -> cuts.addAll(claim.cuts()));
    List<SeriesClaim> multiples = new ArrayList<>();
    boolean telling = false;
    boolean unfinished = false;
    for (Map.Entry<Optional<Symbol>, SeriesClaim> part : claims.entrySet()) {
      SeriesClaim claim = part.getValue();
      boolean forced = part.getKey().isEmpty() && !equation.isHomogeneous();
      if (claim.cuts().isEmpty() && isExact(equation, claim.written(), forced)) {
        claim = claim.withCuts(beyondAll(claim));
      } else {
        boolean ended = claim.cuts().isEmpty();
        claim = ended ? claim.withCuts(impliedCuts(operator, claim)) : claim;
        TermByTerm result = TermByTerm.linear(operator, claim, forced);
        if (result.wrong().isPresent()) {
          boolean unforced = forced && solvesHomogeneous(operator, claim);
          Reason reason = unforced ? Reason.MISSES_FORCING : Reason.NOT_A_SOLUTION;
          return fault(reason, result.wrong().get(), part.getKey());
        }
        telling |= result.telling();
        unfinished |= ended;
      }
      if (part.getKey().isPresent()) {
        multiples.add(claim);
      }
    }
    return unfinished
        ? new Finding.Open("a part of it that has no remainder is not an exact solution")
        : conclusion(telling, operator.isOrdinary(), () -> SeriesRank.ofMultiples(multiples));
  }

  /** The series with each constant, then under the empty key what has no constant. */
  private Map<Optional<Symbol>, SeriesClaim> claims() {
    Map<Optional<Symbol>, SeriesClaim> claims = new LinkedHashMap<>();
    for (Symbol constant : answer.constants) {
      claims.put(
          Optional.of(constant),
          SeriesClaim.of(answer, centre, e -> e.derivative(constant), scalars));
    }
    claims.put(Optional.empty(), SeriesClaim.of(answer, centre, this::withoutConstants, scalars));
    return claims;
  }

  private Expr withoutConstants(Expr expression) {
    return SeriesAnswer.withZeros(expression, answer.constants);
  }

  private boolean isExact(LinearEquation equation, Expr y, boolean forced) {
    return NormalForm.provesZero(
        equation.applyTo(y, problem.variable()).minus(forced ? equation.forcing() : ZERO));
  }

  /** Cuts for an exact solution: past its own first terms and all that the others claim. */
  private List<SeriesClaim.Cut> beyondAll(SeriesClaim exact) {
    int claimed = cuts.stream().mapToInt(SeriesClaim.Cut::power).max().orElse(0);
    return exact.series().parts().entrySet().stream()
        .map(
            part ->
                new SeriesClaim.Cut(
                    part.getKey(),
                    Math.max(claimed, part.getValue().start()) + problem.order(),
                    true))
        .toList();
  }

  /** How far a part without a remainder of its own is held to be right. */
  private List<SeriesClaim.Cut> impliedCuts(SeriesOperator operator, SeriesClaim claim) {
    if (claim.written().isZero()
        && answer.tails.stream().allMatch(tail -> withoutConstants(tail.multiplier()).isZero())) {
      return operator.negatedForcing().parts().entrySet().stream()
          .map(
              f ->
                  new SeriesClaim.Cut(
                      f.getKey(), f.getValue().valuation() - operator.shift(), true))
          .toList();
    }
    return claim.written().isZero() || !claim.isFinite() ? cuts : List.of();
  }

  private static boolean solvesHomogeneous(SeriesOperator operator, SeriesClaim claim) {
    try {
      return TermByTerm.linear(operator, claim, false).wrong().isEmpty();
    } catch (NoSeriesException unclear) {
      return false;
    }
  }

  private Finding fault(Reason reason, TermByTerm.WrongTerm wrong, Optional<Symbol> constant) {
    List<Sentence> sentences = new ArrayList<>();
    if (reason == Reason.MISSES_FORCING) {
      sentences.add(Sentence.of("Your series solves only the homogeneous equation."));
    }
    Optional<Sentence> unmet;
    try {
      unmet = reachesConditions() ? unmetCondition() : Optional.empty();
    } catch (LimitExceededException unclear) {
      unmet = Optional.empty();
    }
    unmet.ifPresent(sentences::add);
    sentences.add(feedback.wrongTerm(wrong, constant, unmet.isEmpty()));
    return new Finding.Fault(
        reason,
        Evidence.PROVED,
        decimals ->
            Stream.concat(sentences.stream(), SeriesFeedback.rounding(wrong, decimals).stream())
                .toList());
  }

  private boolean reachesConditions() {
    int needed = SeriesConditions.termsNeeded(problem, ZERO);
    return problem.conditions().isEmpty()
        || cuts.stream().allMatch(cut -> cut.bound(Shape.PLAIN) >= needed);
  }

  private Optional<Sentence> unmetCondition() {
    LogSeries<Expr> y = LogSeries.of(scalars, answer.written, centre);
    for (Condition condition : problem.conditions()) {
      if (!SeriesConditions.demands(condition, y, centre).stream()
          .allMatch(SeriesConstants::isZero)) {
        return Optional.of(feedback.unmet(condition, y));
      }
    }
    return Optional.empty();
  }

  /** The finding on a series in which no term contradicts the equation. */
  private Finding conclusion(boolean telling, boolean ordinary, IntSupplier rank) {
    Optional<Sentence> unmet = reachesConditions() ? unmetCondition() : Optional.empty();
    if (unmet.isPresent()) {
      return new Finding.Fault(
          Reason.CONDITION_FAILS, Evidence.PROVED, decimals -> List.of(unmet.get()));
    } else if (!telling || !reachesConditions()) {
      return new Finding.Open("its series is too short to show anything that the equation decides");
    }
    int wanted = problem.order() - problem.conditions().size();
    int found = wanted <= 0 ? 0 : rank.getAsInt();
    boolean tooFew = answer.constants.size() < wanted;
    if (found >= wanted) {
      return new Finding.Holds(Evidence.PROVED, List.of(feedback.right()));
    } else if (tooFew
        ? ordinary || problem.conditions().isEmpty()
        : ordinary && cuts.stream().allMatch(cut -> cut.bound(Shape.PLAIN) >= problem.order())) {
      return new Finding.Fault(
          tooFew ? Reason.TOO_FEW_CONSTANTS : Reason.DEPENDENT_CONSTANTS,
          Evidence.PROVED,
          decimals -> SeriesFeedback.notGeneral(wanted, found));
    }
    return new Finding.Open("its terms are right, but do not show that it has every solution");
  }
}
