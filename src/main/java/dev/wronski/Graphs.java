package dev.wronski;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.picture.Curves;
import dev.wronski.picture.Extent;
import dev.wronski.picture.GreenCurves;
import dev.wronski.picture.IntegralCurves;
import dev.wronski.picture.ParametricCurves;
import dev.wronski.picture.PartialSums;
import dev.wronski.picture.Slopes;
import dev.wronski.picture.Viewport;
import dev.wronski.plot.DirectionField;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.solve.nimage.ImageResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Plots of results. Each method throws an {@link IllegalArgumentException} that says why if there
 * is nothing to draw.
 */
public final class Graphs {
  private final Problem problem;
  private final TimeLimit limit;
  private final Viewport view;
  private final Curves sampled;

  /** The interval of the horizontal axis. */
  public record Span(double from, double to) {
    public Span {
      var unused = new Extent(from, to); // It refuses an interval that cannot be drawn.
    }
  }

  Graphs(Problem problem, Optional<Span> asked, TimeLimit limit) {
    this(
        new Curves(problem),
        new Viewport(problem.general(), asked.map(span -> new Extent(span.from(), span.to()))),
        limit);
  }

  private Graphs(Curves sampled, Viewport view, TimeLimit limit) {
    this.problem = sampled.problem();
    this.limit = limit;
    this.view = view;
    this.sampled = sampled;
  }

  /** The same, with the formulas of its legends in a style, such as with decimals. */
  @Internal
  public Graphs styled(UnaryOperator<Sentence> style) {
    return new Graphs(new Curves(problem, style), view, limit);
  }

  /**
   * The solutions; of a family, a few members. Without a formula for y, the values are computed.
   */
  public Plot solution(Outcome outcome) {
    Outcome best =
        outcome instanceof Outcome.Unsolved open && open.indirect().isPresent()
            ? open.indirect().get()
            : outcome;
    if (best instanceof Outcome.Solved solved
        && ParametricCurves.fit(problem, solved.solutions())) {
      return plot(() -> new ParametricCurves(problem, view.usual()).of(solved.solutions()));
    }
    refuseParameters();
    List<Expr> formulas =
        best instanceof Outcome.Solved solved
            ? solved.solutions().stream()
                .filter(one -> one.isExplicitFor(problem.unknown()))
                .map(Equation::right)
                .toList()
            : List.of();
    return scene(
        problem.unknown().name(),
        () -> view.solutions(formulas, span -> sampled.solutions(best, span)));
  }

  /** Formulas in the variable as they are; of a family, a few members. */
  @Internal
  public Plot formulas(List<Expr> formulas) {
    return plot(() -> sampled.members(formulas, view.usual()));
  }

  /** Formulas in the variable alone, by their labels. The problem may have parameters. */
  @Internal
  public Plot curves(Map<String, Expr> labelled) {
    return drawn(problem.unknown().name(), () -> sampled.labelled(labelled, view.usual()));
  }

  /** The direction field of a first-order equation, behind the curves of a plot if there is one. */
  public DirectionField directionField(Optional<Plot> curves) {
    return inTime(
        () ->
            DirectionField.of(
                curves.orElseGet(() -> frame(List.of())),
                curves.map(DirectionField.Window::of).orElseGet(this::window),
                Slopes.of(problem)));
  }

  /**
   * The direction field with solutions on it, in the window of the bare field unless they mostly
   * miss that. If the function has no plot for the interval, integral curves are computed.
   */
  @Internal
  public DirectionField solvedField(Function<Span, Optional<Plot>> solutions) {
    DirectionField.Window window = inTime(this::window);
    Optional<Plot> given = solutions.apply(new Span(view.usual().from(), view.usual().to()));
    if (given.isPresent() && Slopes.mostlyMisses(given.get(), window)) {
      return directionField(given);
    }
    return inTime(
        () -> {
          DoubleBinaryOperator slope = Slopes.of(problem);
          return DirectionField.of(
              given.orElseGet(() -> frame(List.of(IntegralCurves.of(problem, window).spread()))),
              window,
              slope);
        });
  }

  private DirectionField.Window window() {
    return Slopes.window(problem, view.usual());
  }

  private Plot frame(List<Curve> curves) {
    return new Plot(title(), problem.variable().name(), problem.unknown().name(), curves, false);
  }

  private <T> T inTime(Callable<T> work) {
    return limit
        .run(work)
        .orElseThrow(() -> new IllegalArgumentException("the time limit ran out"));
  }

  /** The computed solution, from the conditions as far as a point. */
  public Plot values(Expr point) {
    return plot(() -> List.of(sampled.computed(view.reaching(point))));
  }

  /** Partial sums against the solution; for a basis, each member against a much longer sum. */
  public Plot partialSums(SeriesOutcome.Found found) {
    return plot(() -> view.series(found, new PartialSums(sampled, found)::curves));
  }

  /** Likewise for one member of the basis, counted from 0. */
  @Internal
  public Plot partialSums(SeriesOutcome.Found found, int member) {
    PartialSums sums = new PartialSums(sampled, found);
    return plot(() -> view.series(found, span -> sums.member(member, span)));
  }

  /** G against x for three places of ξ, from formulas if the result has them. */
  public Plot green(GreenResult result) {
    return plot("G", () -> new GreenCurves(problem, result).on(view.asked()));
  }

  /** The relative residuals of the n-image method, on a logarithmic axis. */
  public Plot residuals(ImageResult.Found found) {
    Plot plot = plot("relative residual, N = " + found.terms(), () -> Curves.residuals(found));
    return new Plot(plot.title(), plot.horizontal(), plot.vertical(), plot.curves(), true);
  }

  private Plot plot(Callable<List<Curve>> curves) {
    return plot(problem.unknown().name(), curves);
  }

  private Plot plot(String vertical, Callable<List<Curve>> curves) {
    refuseParameters();
    return drawn(vertical, curves);
  }

  private void refuseParameters() {
    if (!problem.parameters().isEmpty()) {
      throw new IllegalArgumentException("put numbers for the parameters");
    }
  }

  private Plot drawn(String vertical, Callable<List<Curve>> curves) {
    return scene(vertical, () -> new Viewport.Scene(curves.call(), List.of()));
  }

  private Plot scene(String vertical, Callable<Viewport.Scene> drawing) {
    try {
      Viewport.Scene scene = inTime(drawing);
      Plot plot =
          new Plot(
              title(), problem.variable().name(), vertical, scene.whole(), false, scene.closeUp());
      if (plot.isEmpty()) {
        throw new IllegalArgumentException("there are no real values on this interval");
      }
      return plot;
    } catch (DeadEndException | LimitExceededException stuck) {
      throw new IllegalArgumentException(stuck.getMessage(), stuck);
    }
  }

  private String title() {
    return Notation.TEXT.print(problem);
  }
}
