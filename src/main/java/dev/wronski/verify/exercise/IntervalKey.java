package dev.wronski.verify.exercise;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.result.TypedInterval;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Marks an interval of existence.
 *
 * @param decimalEnds those of its ends that have no closed form, and are known only as decimals
 * @param start the point of the conditions
 */
public record IntervalKey(
    Interval right,
    Set<Expr> decimalEnds,
    Expr start,
    Set<Symbol> parameters,
    Premises premises,
    RoundedMatch rounding) {
  /** How far an answer may miss an end that has no closed form. */
  private static final Rational TOLERANCE = Rational.of(1, 1000);

  private enum Match {
    SAME,
    ROUNDED,
    NEAR,
    OPEN,
    DIFFERENT
  }

  public Comparison with(TypedInterval typed) {
    if (typed.pieces().isEmpty()) {
      return wrong("Your answer is no interval.");
    } else if (typed.pieces().size() > 1) {
      return inPieces();
    }
    TypedInterval.Piece piece = typed.pieces().get(0);
    Interval span = piece.span();
    Optional<Symbol> stranger =
        new Tuple(span.ends())
            .symbols().stream().filter(letter -> !parameters.contains(letter)).findFirst();
    if (stranger.isPresent()) {
      return Comparison.unreadable(
          "The letter "
              + Notation.TEXT.print(stranger.get())
              + " has no meaning in this exercise.");
    } else if (piece.gaps().stream().anyMatch(gap -> !isOutside(gap, span))) {
      return inPieces();
    }
    List<Match> ends = List.of(match(span.from(), right.from()), match(span.to(), right.to()));
    if (ends.contains(Match.DIFFERENT)) {
      return ofWrongEnds(span, ends);
    } else if (ends.contains(Match.OPEN)) {
      return Comparison.undecided("an end could not be evaluated precisely enough");
    } else if (piece.isClosed() && piece.gaps().isEmpty()) {
      return wrong("The ends are right, but they do not belong to the interval. It is open.");
    } else if (ends.contains(Match.NEAR)) {
      return Comparison.incorrect(Flaw.IMPRECISE, "An end is close, but not precise enough.");
    }
    return ends.contains(Match.ROUNDED)
        ? Comparison.incorrect(Flaw.ROUNDED, "An end is rounded. Give it exactly.")
        : Comparison.correct("This is the largest interval on which the solution exists.");
  }

  private static Comparison wrong(String template, Object... values) {
    return Comparison.incorrect(Flaw.WRONG_ANSWER, template, values);
  }

  private Comparison inPieces() {
    return wrong(
        "Your answer has a gap. A solution exists on one unbroken interval around {}, even if its"
            + " formula has values further out.",
        start);
  }

  private boolean isOutside(Expr point, Interval span) {
    return span.excludes(point)
        || span.ends().stream()
            .anyMatch(end -> NormalForm.provesZero(end.minus(point.canonical())));
  }

  private Comparison ofWrongEnds(Interval span, List<Match> ends) {
    if (span.excludes(start)) {
      return wrong("The interval must hold {}, the point of the conditions.", start);
    } else if (isOutside(start, span)) {
      return wrong(
          "The solution exists on both sides of {}. Follow it to the left and to the right.",
          start);
    } else if (span.isWholeLine()) {
      return wrong(
          "The solution does not exist everywhere. Look for a place where it grows without bound,"
              + " or where the equation is undefined.");
    }
    return ends.get(0) == ends.get(1)
        ? wrong("Neither end is right.")
        : wrong("The {} end is not right.", ends.get(0) == Match.DIFFERENT ? "left" : "right");
  }

  private Match match(Optional<Expr> typed, Optional<Expr> wanted) {
    if (typed.isEmpty() || wanted.isEmpty()) {
      return typed.isEmpty() && wanted.isEmpty() ? Match.SAME : Match.DIFFERENT;
    }
    Expr gap = typed.get().minus(wanted.get());
    if (decimalEnds.contains(wanted.get())) {
      return isWithin(gap, TOLERANCE)
          ? Match.SAME
          : isWithin(gap, TOLERANCE.times(10)) ? Match.NEAR : Match.DIFFERENT;
    }
    Evidence same = new Identity(List.of(), ONE).of(premises.opened(gap), ZERO);
    if (same != Evidence.REFUTED) {
      return Identity.holds(same) ? Match.SAME : Match.OPEN;
    }
    return rounding
        .of(typed.get(), wanted.get())
        .map(
            verdict ->
                switch (verdict.verdict()) {
                  case CORRECT -> Match.SAME;
                  case INCORRECT ->
                      verdict.flaw().orElseThrow() == Flaw.ROUNDED ? Match.ROUNDED : Match.NEAR;
                  case UNDECIDED, UNREADABLE -> Match.OPEN;
                })
        .orElse(Match.DIFFERENT);
  }

  private static boolean isWithin(Expr gap, Expr bound) {
    return gap.symbols().isEmpty() && Premises.NONE.sign(bound.pow(2).minus(gap.pow(2))) > 0;
  }
}
