package dev.wronski.solve.transseries;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What came of looking for the transseries of an equation. */
public sealed interface Transseries {
  /**
   * What is asked for.
   *
   * @param terms how many terms of each series, not counting zeros
   * @param powers the last k for which Bₖ is wanted
   */
  record Request(boolean atInfinity, int terms, int powers) {
    public static final int USUAL_TERMS = 4;
    public static final int USUAL_POWERS = 2;
    public static final int MOST_TERMS = 500;
    public static final int MOST_POWERS = 50;

    public Request {
      if (terms < 1 || terms > MOST_TERMS) {
        throw new IllegalArgumentException(
            "The number of terms must be from 1 to " + MOST_TERMS + ".");
      } else if (powers < 1 || powers > MOST_POWERS) {
        throw new IllegalArgumentException(
            "The number of powers must be from 1 to " + MOST_POWERS + ".");
      }
    }

    int omega() {
      return atInfinity ? 1 : -1;
    }
  }

  /** Families that were substituted back, and all that is outside the method. */
  record Found(
      Request request,
      Expr cleared,
      NewtonPolygon polygon,
      List<Family> families,
      List<Sentence> outside,
      List<Sentence> remarks,
      List<Step> steps)
      implements Transseries {}

  /**
   * A power series solution with its exponential additions.
   *
   * @param critical each critical exponent of x with its free constant, or none for a logarithm
   * @param residual the order in t of the residual
   */
  record Family(
      Puiseux phi,
      Map<Rational, Optional<Symbol>> critical,
      Rational residual,
      List<Addition> additions,
      List<Sentence> notes) {
    /** The depth μ, among the additions that were found. */
    public int depth() {
      return additions.stream().mapToInt(Addition::depth).max().orElse(0);
    }
  }

  /**
   * The addition ψᵢ = cᵢ·exp∫φᵢ of a level i.
   *
   * @param height that of the lower edge from which it comes
   * @param rate φᵢ
   * @param sectors Eᵢ
   * @param common Dᵢ
   * @param powers B₂, B₃, …, on level 1
   * @param residuals the order in t of the residual at 1, ψ, ψ², …, on level 1
   * @param next the additions to φᵢ
   */
  record Addition(
      int level,
      int height,
      Puiseux rate,
      Sectors sectors,
      Sectors common,
      List<Puiseux> powers,
      List<Rational> residuals,
      List<Addition> next,
      List<Sentence> notes) {
    /** The last level, from this one on, whose common sectors are not empty. */
    public int depth() {
      return common.arcs().isEmpty()
          ? level - 1
          : next.stream().mapToInt(Addition::depth).max().orElse(level);
    }
  }

  /** No transseries is given, for the reason stated. */
  record Unsolved(Sentence reason) implements Transseries {}

  /** The wall-clock limit ended the work. */
  record TimedOut(Duration limit) implements Transseries {}
}
