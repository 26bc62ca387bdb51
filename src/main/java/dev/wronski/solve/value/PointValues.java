package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Tried;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The values of the unknowns at one point. They share each continuation, and its failure too. */
final class PointValues {
  private static final int SCOUTING_BITS = 64;

  /** A continuation to just before (side -1) or just after (side 1) the point. */
  private record Run(int side, int precision) {}

  private final GeneralProblem problem;
  private final Once<Expr> point;
  private final int digits;
  private final FormulaValue formula;
  private final Once<EnclosedSolution> solution;
  private final Map<Run, Supplier<List<Enclosure>>> runs = new HashMap<>();

  /** The last enclosure of each unknown. */
  private final Map<Symbol, Enclosure> latest = new HashMap<>();

  PointValues(GeneralProblem problem, Expr typed, int digits, Supplier<Outcome> closedForm) {
    this.problem = problem;
    this.digits = digits;
    point = new Once<>(() -> admitted(typed.canonical()));
    formula = new FormulaValue(problem, closedForm);
    solution =
        new Once<>(
            () -> EnclosedSolution.of(problem, List.of(point.get()), new Budget(Digits.WORK)));
  }

  private Expr admitted(Expr at) {
    if (!at.symbols().isEmpty()) {
      throw new UnsuitableException("The point must be a number, such as 2, 0.5 or pi/2.");
    }
    Optional<Sentence> outside = problem.range().objection(Centre.at(problem.variable(), at));
    if (outside.isPresent()) {
      throw new UnsuitableException(Notation.TEXT.print(outside.get()));
    }
    return at;
  }

  Approximation of(Symbol unknown) {
    return Digits.reported(
        digits,
        "value",
        () ->
            formula.isNeeded()
                ? formula.at(unknown, point.get(), digits)
                : continuedIfPossible(unknown));
  }

  /**
   * The size of an unknown whose value was asked for, if it is zero to as many places as there are
   * digits.
   */
  Optional<SystemValues.Bound> bound(Symbol unknown) {
    return Optional.ofNullable(latest.get(unknown))
        .filter(
            value ->
                value.ball().containsZero()
                    && value.ball().magnitude() < -Decimals.bits(digits)
                    && !solution.get().stretches().moves(unknown, point.get()))
        .map(
            value ->
                new SystemValues.Bound(
                    Digits.powerOfTen(value.ball().magnitude()), value.evidence()));
  }

  private Approximation continuedIfPossible(Symbol unknown) {
    try {
      return Tried.of(
              () ->
                  formula.isShortcutTo(point.get())
                      ? Optional.of(formula.at(unknown, point.get(), digits))
                      : Optional.empty())
          .result()
          .orElseGet(() -> continued(unknown));
    } catch (UndecidedException doubt) {
      if (doubt.magnitude() == Long.MAX_VALUE && formula.mayStandIn(point.get())) {
        return formula.at(unknown, point.get(), digits);
      }
      throw doubt;
    } catch (DeadEndException stopped) {
      if (formula.mayStandIn(point.get())) {
        return formula.at(unknown, point.get(), digits);
      }
      throw Signpost.in(problem.differences()).equals(Optional.of(Signpost.SUM))
          ? new DeadEndException(
              stopped.getMessage()
                  + ". A sum counts as singular where it converges as slowly as a Fourier series;"
                  + " put its first terms in its place")
          : stopped;
    }
  }

  private Approximation continued(Symbol unknown) {
    if (solution.get().evidence() != Evidence.PROVED && digits > SCOUTING_BITS) {
      scout();
    }
    boolean mayJump = solution.get().stretches().moves(unknown, point.get());
    Approximation before = beside(unknown, -1);
    return mayJump
        ? Digits.ofBothSides(
            unknown + " jumps at " + problem.variable() + " = " + Places.of(point.get()),
            before,
            beside(unknown, 1))
        : before;
  }

  /** Meets a singular point on the way while that is still cheap. */
  private List<Enclosure> scout() {
    try {
      return result(new Run(-1, SCOUTING_BITS));
    } catch (UndecidedException | IndeterminateException needsMore) {
      return List.of();
    }
  }

  private Approximation beside(Symbol unknown, int side) {
    int index = problem.symbols().indexOf(unknown);
    return Digits.of(
        digits,
        Digits.depth(solution.get().evidence()),
        precision -> {
          Enclosure value = result(new Run(side, precision)).get(index);
          latest.put(unknown, value);
          return value;
        },
        () ->
            (side < 0 && isPrescribedZero(unknown)) || formula.isZero(unknown, point.get(), side));
  }

  private List<Enclosure> result(Run run) {
    return runs.computeIfAbsent(run, this::attempt).get();
  }

  private Supplier<List<Enclosure>> attempt(Run run) {
    try {
      List<Enclosure> values =
          run.side < 0
              ? solution.get().at(point.get(), run.precision)
              : solution.get().after(point.get(), run.precision);
      return () -> values;
    } catch (DeadEndException
        | UndecidedException
        | IndeterminateException
        | LimitExceededException failure) {
      return () -> {
        throw failure;
      };
    }
  }

  private boolean isPrescribedZero(Symbol unknown) {
    return LinearCondition.of(problem).stream()
        .filter(condition -> condition.constant().isZero() && condition.terms().size() == 1)
        .map(condition -> condition.terms().get(0))
        .anyMatch(
            term ->
                term.function().equals(unknown)
                    && !term.coefficient().isZero()
                    && Places.coincide(term.point(), point.get()));
  }
}
