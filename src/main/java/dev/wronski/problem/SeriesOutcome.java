package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.series.Centre;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What came of looking for series solutions about a point. */
public sealed interface SeriesOutcome {
  int USUAL_TERMS = 8;
  int MOST_TERMS = 3_000;

  /** What a point is to an equation. */
  enum Kind {
    ORDINARY,
    REGULAR_SINGULAR,
    IRREGULAR_SINGULAR;

    /** The words used in output. */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * Series that were substituted back.
   *
   * @param basis all of a basis of the homogeneous equation; empty if the equation is nonlinear
   * @param particular series whose sum solves the forced equation; empty without forcing
   * @param solution series whose sum meets the conditions, if there are conditions
   * @param radicals the value in radicals of each numbered root in the series that has one
   * @param verification what the evidence rests on
   * @param remarks assumptions and whatever else must be shown beside the series
   */
  record Found(
      Centre centre,
      Kind kind,
      List<TruncatedSeries> basis,
      List<TruncatedSeries> particular,
      Optional<List<TruncatedSeries>> solution,
      Map<Expr, Expr> radicals,
      Evidence evidence,
      Sentence verification,
      List<Sentence> remarks,
      List<Step> steps)
      implements SeriesOutcome {
    public Found {
      basis = List.copyOf(basis);
      particular = List.copyOf(particular);
      solution = solution.map(List::copyOf);
      radicals = Collections.unmodifiableMap(new LinkedHashMap<>(radicals));
      remarks = List.copyOf(remarks);
      steps = DeferredSteps.copyOf(steps);
    }
  }

  /** The point is an irregular singular point, so no basis of such series exists. */
  record Irregular(Sentence reason) implements SeriesOutcome {}

  /** No series is given, for the reason stated. */
  record Unsolved(Sentence reason) implements SeriesOutcome {}

  /** The wall-clock limit ended the work. */
  record TimedOut(Duration limit) implements SeriesOutcome {}
}
