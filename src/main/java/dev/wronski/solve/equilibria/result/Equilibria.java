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
import java.util.stream.Stream;

/**
 * The equilibria of a system, each of which has been substituted back.
 *
 * @param points the isolated ones, in ascending order of their coordinates
 * @param periods the coordinates in which the system repeats and which have no range, with their
 *     periods. The points are those of one period, and each stands for a family such as (π + 2nπ,
 *     0).
 * @param sets those that are not isolated
 * @param assumed what was assumed of the letters beyond what the problem states
 * @param notes such as that a point was not counted
 */
public record Equilibria(
    AutonomousSystem system,
    List<Equilibrium> points,
    Map<Symbol, Expr> periods,
    List<EquilibriumSet> sets,
    Completeness completeness,
    Evidence evidence,
    List<Sentence.Formula> assumed,
    List<Sentence> notes,
    List<Step> steps) {
  public Equilibria {
    points = List.copyOf(points);
    periods = Collections.unmodifiableMap(new LinkedHashMap<>(periods));
    sets = List.copyOf(sets);
    assumed = List.copyOf(assumed);
    notes = List.copyOf(notes);
    steps = List.copyOf(steps);
  }

  /** What was assumed, if anything, and then the notes. */
  public List<Sentence> remarks() {
    return assumed.isEmpty()
        ? notes
        : Stream.concat(Stream.of(Sentence.of("This assumes {}.", assumed)), notes.stream())
            .toList();
  }
}
