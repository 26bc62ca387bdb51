package dev.wronski.web;

import dev.wronski.SystemGraphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Function;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Task;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.Reading;
import dev.wronski.notation.UnreadableException;
import dev.wronski.picture.phase.ChosenTrajectory;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Remainder;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The page's pictures of systems and of equilibria. The marks on equilibria could answer an
 * exercise, so they wait for a right answer unless no solution on the server is hidden.
 */
record PhasePlot(Topic topic, Wronski wronski, boolean hidesSolutions) {
  /** A place on a picture is given in so many parts of its frame. */
  private static final int PARTS = 1000;

  /**
   * A figure, or why there is none, or an empty text; nothing if this is for {@link AnswerPlot}.
   */
  Optional<String> html(String answer) {
    Task task = topic.task();
    if (task.system().isEmpty()
        || (topic.hidesProblem() && task.problem().isPresent() && !task.asksForEquilibria())) {
      return Optional.empty();
    }
    if (topic.hidesProblem()) {
      return Optional.of("");
    }
    ReadSystem read = task.system().get();
    try {
      if (task.asksForEquilibria()) {
        boolean isRight = !answer.isEmpty() && topic.check(answer).verdict() == Verdict.CORRECT;
        return Optional.of(
            isRight || topic instanceof Topic.Typed
                ? picture(read, isRight || (!hidesSolutions && !answer.isEmpty()))
                : "");
      }
      List<Equation> formulas = read.scalar().isPresent() ? List.of() : formulas(read, answer);
      if (!formulas.isEmpty()) {
        return Optional.of(Markup.of(graphs(read).formulas(formulas), "Your answer."));
      } else if (answer.isEmpty() && topic instanceof Topic.Typed && graphs(read).isPlane()) {
        return Optional.of(picture(read, !hidesSolutions));
      }
      return read.scalar().isPresent() ? Optional.empty() : Optional.of("");
    } catch (IllegalArgumentException nothingToDraw) {
      return Optional.of(
          Markup.ofStudent(
              "d", Prose.of("There is no picture: " + nothingToDraw.getMessage() + ".")));
    }
  }

  /** The conditions are left out, or the picture would show their solution. */
  private String picture(ReadSystem read, boolean isMarked) {
    GeneralProblem bare = read.problem().with(read.problem().equations(), List.of());
    Diagram whole = graphs(new ReadSystem(bare, false, read.decimals(), List.of())).equilibria();
    if (isMarked) {
      return Markup.of(whole);
    }
    String caption =
        topic.task().asksForEquilibria()
            ? "The equilibria are marked once you have found them."
            : "To have the equilibria marked, choose them under “What to find”, and find them.";
    return Markup.of(whole.unmarked("A picture of the flow, with no equilibria marked."), caption);
  }

  /** The answer's equations, if the task reads it as it would be read as a solution. */
  private List<Equation> formulas(ReadSystem read, String answer) {
    try {
      Reading reading = new AnswerReader(read, answer).usual();
      boolean isDrawable =
          topic.task().preview(answer).equals(Prose.Formula.printed(reading::readAs))
              && reading.branches().stream()
                  .noneMatch(
                      line ->
                          line.right().anyMatch(Remainder::is)
                              || line.right().calls(Function.INTEGRAL));
      return isDrawable ? reading.branches() : List.of();
    } catch (UnreadableException malformed) {
      return List.of();
    }
  }

  /** The trajectory through the place that a query names. */
  ChosenTrajectory trajectory(Query query) {
    ReadSystem read =
        topic
            .task()
            .system()
            .filter(system -> !topic.hidesProblem() || hasFigure())
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.FORBIDDEN_403, "This problem has no picture to draw on."));
    if (query.number("across") > PARTS || query.number("up") > PARTS) {
      throw Refusal.malformed("'across' and 'up' must be at most " + PARTS + ".");
    }
    Canvas canvas = canvas(query.text("view"));
    Plot.Point place =
        new Plot.Point(
            canvas.window().x((double) query.number("across") / PARTS),
            canvas.window().y((double) query.number("up") / PARTS));
    try {
      return graphs(read).trajectory(canvas, place);
    } catch (IllegalArgumentException unfit) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_ENTITY_422, "Nothing was drawn: " + unfit.getMessage() + ".");
    }
  }

  private boolean hasFigure() {
    return topic instanceof Topic.FromSheet set
        && (set.variant().exercise().showsSolution() || set.variant().questionInset().isPresent());
  }

  private static Canvas canvas(String view) {
    try {
      return Canvas.named(view);
    } catch (IllegalArgumentException none) {
      throw Refusal.malformed("'view' must be the attribute data-view of a picture.");
    }
  }

  private SystemGraphs graphs(ReadSystem read) {
    return new SystemGraphs(wronski, read, topic.range());
  }
}
