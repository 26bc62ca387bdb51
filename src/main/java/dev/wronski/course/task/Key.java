package dev.wronski.course.task;

import dev.wronski.Graphs;
import dev.wronski.SystemGraphs;
import dev.wronski.plot.Figure;
import dev.wronski.plot.Plot;
import java.util.Optional;
import java.util.function.Function;

/**
 * What solving a task gives.
 *
 * @param marking marks an answer against the solution
 * @param plot draws the solution of one equation
 * @param figure draws what is no such plot: a system's solution, a portrait, a method's steps
 */
record Key(
    Solution solution,
    Function<String, Mark> marking,
    Function<Graphs, Optional<Plot>> plot,
    Optional<Function<SystemGraphs, Figure>> figure) {
  Key(Solution solution, Function<String, Mark> marking, Function<Graphs, Optional<Plot>> plot) {
    this(solution, marking, plot, Optional.empty());
  }

  Key(Solution solution, Function<String, Mark> marking) {
    this(solution, marking, graphs -> Optional.empty());
  }

  Key drawn(Function<SystemGraphs, Figure> drawing) {
    return new Key(solution, marking, plot, Optional.of(drawing));
  }
}
