package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.OpenSignException;
import dev.wronski.verify.equilibria.RestCheck;
import java.util.List;

/**
 * All real solutions of some equations within their windows, each substituted back.
 *
 * @param points those that are isolated, in ascending order as far as that is known
 * @param sets cases that leave an unknown free
 * @param undefined points that were found, but at which an equation has no value
 */
public record ZeroSet(
    List<Subcase> points,
    List<Subcase> sets,
    List<List<Expr>> undefined,
    SearchWindows windows,
    Evidence evidence,
    List<Step> steps) {
  /**
   * Solves {@code equations = 0}.
   *
   * @param range an interval for each of the first unknowns
   * @throws DeadEndException if they cannot be solved
   */
  public static ZeroSet of(
      List<Expr> equations,
      List<Symbol> unknowns,
      List<Interval> range,
      RestCheck check,
      ExactSigns signs) {
    SearchWindows windows = new SearchWindows(equations, unknowns, range);
    ZeroSet zeros = asFarAsSolved(equations, unknowns, windows, check, signs);
    windows.completeness().requireSolved();
    return zeros;
  }

  /**
   * The same, but cases that have no formula in their letters are noted in the windows, and the
   * others are given.
   */
  public static ZeroSet asFarAsSolved(
      List<Expr> equations,
      List<Symbol> unknowns,
      SearchWindows windows,
      RestCheck check,
      ExactSigns signs) {
    CaseSplitting splitting = new CaseSplitting(unknowns, windows, signs);
    try {
      Screening screening = new Screening(equations, unknowns, windows, check, signs);
      List.copyOf(splitting.solve(equations)).forEach(screening::add);
      return screening.result(splitting.steps());
    } catch (OpenSignException open) {
      throw new DeadEndException("a number on the way could not be told from zero");
    }
  }

  /** The same for equations that are their own check. */
  public static ZeroSet of(
      List<Expr> equations, List<Symbol> unknowns, List<Interval> range, ExactSigns signs) {
    return of(equations, unknowns, range, new RestCheck(equations), signs);
  }
}
