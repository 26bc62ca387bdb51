package dev.wronski.solve.equilibria.result;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The equilibria of a system, each of which has been substituted back.
 *
 * @param points the isolated ones, in ascending order of their coordinates
 * @param periods the coordinates in which the system repeats and which have no range, with their
 *     periods. The points are those of one period, and each stands for a family such as (π + 2nπ,
 *     0).
 * @param sets those that are not isolated
 * @param remarks such as what was assumed of the letters
 */
public record Equilibria(
    AutonomousSystem system,
    List<Equilibrium> points,
    Map<Symbol, Expr> periods,
    List<EquilibriumSet> sets,
    Completeness completeness,
    Evidence evidence,
    List<Sentence> remarks,
    List<Step> steps) {
  public Equilibria {
    points = List.copyOf(points);
    periods = Collections.unmodifiableMap(new LinkedHashMap<>(periods));
    sets = List.copyOf(sets);
    remarks = List.copyOf(remarks);
    steps = List.copyOf(steps);
  }
}
