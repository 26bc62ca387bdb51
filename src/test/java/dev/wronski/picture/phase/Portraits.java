package dev.wronski.picture.phase;

import dev.wronski.SystemGraphs;
import dev.wronski.Wronski;
import dev.wronski.notation.ProblemReader;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot.Point;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** The pictures of typed problems, and their points. */
final class Portraits {
  private Portraits() {}

  static SystemGraphs graphs(String problem) {
    return new SystemGraphs(
        new Wronski(Duration.ofMinutes(1)), ProblemReader.readSystem(problem), Optional.empty());
  }

  static Diagram of(String problem) {
    return graphs(problem).equilibria();
  }

  static List<Point> points(Diagram diagram, Ink ink) {
    return diagram.lines(ink).stream().flatMap(List::stream).toList();
  }

  static Point last(List<Point> line) {
    return line.get(line.size() - 1);
  }

  /** By how much a function varies along a line. */
  static double variation(List<Point> line, DoubleBinaryOperator function) {
    DoubleSummaryStatistics values =
        line.stream().mapToDouble(at -> function.applyAsDouble(at.x(), at.y())).summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
