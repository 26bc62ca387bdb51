package dev.wronski.web;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Task;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.Reading;
import dev.wronski.notation.UnreadableException;
import dev.wronski.picture.Viewport;
import dev.wronski.plot.Figure;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import java.util.List;
import java.util.Optional;

/**
 * The student's own curves, over the direction field if the equation has one. Both come from what
 * the student already sees; nothing is solved.
 */
final class AnswerPlot {
  private AnswerPlot() {}

  /** A figure, or a sentence on why there is none, or nothing if none is to be expected. */
  static String html(Topic question, String answer, Wronski wronski) {
    Optional<ReadProblem> read = question.task().problem();
    List<Expr> formulas =
        read.map(typed -> formulas(question.task(), typed, answer, wronski)).orElse(List.of());
    if (formulas.isEmpty() && question instanceof Topic.FromSheet) {
      return "";
    }
    Problem problem = read.orElseThrow().problem();
    Graphs graphs = wronski.graphs(problem, question.range().or(() -> onwards(problem)));
    Optional<Plot> curves = Optional.empty();
    String why = "";
    try {
      curves = formulas.isEmpty() ? curves : Optional.of(graphs.formulas(formulas));
    } catch (IllegalArgumentException nothingToDraw) {
      why = "Your answer is not drawn: " + nothingToDraw.getMessage() + ". ";
    }
    if (question.hidesProblem()) {
      return curves.map(plot -> Markup.of(plot.titled("Your answer"), "Your answer.")).orElse("");
    }
    Optional<Figure> field = field(graphs, curves);
    if (field.isPresent()) {
      return Markup.of(
          field.get(),
          why
              + (curves.isPresent()
                  ? "Your answer over the direction field."
                  : "The direction field.")
              + " A solution follows the strokes.");
    }
    return curves.isPresent()
        ? Markup.of(curves.get(), "Your answer.")
        : why.isEmpty() ? "" : Markup.ofStudent("d", Prose.of(why.strip()));
  }

  /** An initial value problem is drawn forwards: backwards, any decay would dwarf the rest. */
  private static Optional<Graphs.Span> onwards(Problem problem) {
    return new Viewport(problem.general(), Optional.empty())
        .onwards()
        .map(span -> new Graphs.Span(span.from(), span.to()));
  }

  private static Optional<Figure> field(Graphs graphs, Optional<Plot> curves) {
    try {
      return Optional.of(graphs.directionField(curves));
    } catch (IllegalArgumentException noOneSlope) {
      return Optional.empty();
    }
  }

  /**
   * The answer's formulas for the unknown. It has some only if the task reads it as it would be
   * read as a solution: an eigenvalue of 4 is not the line y = 4.
   */
  private static List<Expr> formulas(Task task, ReadProblem read, String answer, Wronski wronski) {
    try {
      Prose.Formula asSolution = Task.solving(read, wronski).preview(answer);
      Reading reading = new AnswerReader(read, answer).usual();
      if (reading.isParametric(read.problem())
          || !task.preview(answer).equals(asSolution)
          || !asSolution.equals(Prose.Formula.printed(reading::readAs))) {
        return List.of();
      }
      return reading.branches().stream()
          .filter(branch -> branch.isExplicitFor(read.problem().unknown()))
          .map(Equation::right)
          .filter(formula -> !formula.anyMatch(Remainder::is) && !formula.calls(Function.INTEGRAL))
          .toList();
    } catch (UnreadableException malformed) {
      return List.of();
    }
  }
}
