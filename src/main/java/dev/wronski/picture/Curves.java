package dev.wronski.picture;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.Plot;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.nimage.ImageResult;
import dev.wronski.solve.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples formulas and computed solutions of one problem.
 *
 * @param style puts the formula of a legend into the form that the text around the plot has
 */
public record Curves(Problem problem, UnaryOperator<Sentence> style) {

  private static final int LONGEST_FORMULA = 56;

  public Curves(Problem problem) {
    this(problem, UnaryOperator.identity());
  }

  /** The curves of formulas; of one with constants, its curves for a few values of them. */
  public List<Curve> members(List<Expr> formulas, Extent span) {
    return members(formulas, (formula, choice) -> points(formula.substituteAsGiven(choice), span));
  }

  /** One curve for each formula in the variable alone, under its label. */
  public List<Curve> labelled(Map<String, Expr> formulas, Extent span) {
    if (!formulas.values().stream().allMatch(formula -> constants(formula).isEmpty())) {
      throw new IllegalArgumentException("put numbers for the parameters");
    }
    return formulas.entrySet().stream()
        .map(each -> new Curve(each.getKey(), points(each.getValue(), span), true))
        .toList();
  }

  private List<Curve> members(
      List<Expr> formulas, BiFunction<Expr, Map<Symbol, Expr>, List<Plot.Point>> points) {
    boolean alone = formulas.stream().filter(formula -> !constants(formula).isEmpty()).count() < 2;
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      Expr formula = formulas.get(i);
      String text =
          Notation.TEXT.print(
              style.apply(Sentence.of("{}", new Equation(problem.unknown(), formula))));
      String name = formulas.size() == 1 ? "the solution" : "solution " + (i + 1);
      for (Map<Symbol, Expr> choice : choices(constants(formula), alone)) {
        String label =
            choice.isEmpty()
                ? (text.length() <= LONGEST_FORMULA ? text : name)
                : describe(choice) + (alone ? "" : " in " + name);
        curves.add(new Curve(label, points.apply(formula, choice), true));
      }
    }
    curves.removeIf(curve -> curve.points().stream().noneMatch(at -> Double.isFinite(at.y())));
    return curves;
  }

  /** The solutions, each only as far as it is one. Without a formula for y, they are computed. */
  public List<Curve> solutions(Outcome outcome, Extent span) {
    Predicate<Equation> explicit = solution -> solution.isExplicitFor(problem.unknown());
    if (!(outcome instanceof Outcome.Solved solved)
        || !solved.solutions().stream().allMatch(explicit)
        || solved.solutions().stream()
            .anyMatch(
                solution ->
                    solution.right().calls(Function.INTEGRAL) && !problem.conditions().isEmpty())) {
      return List.of(computed(span));
    }
    List<Expr> formulas =
        Stream.concat(solved.solutions().stream(), solved.singular().stream())
            .filter(explicit)
            .map(Equation::right)
            .toList();
    return members(formulas, (formula, choice) -> solution(formula, choice, span));
  }

  /** The relative residuals of the n-image method, without those that are zero. */
  public static List<Curve> residuals(ImageResult.Found found) {
    List<Curve> curves = new ArrayList<>();
    for (List<Double> residuals : found.residuals()) {
      double[] heights = residuals.stream().mapToDouble(r -> r > 0 ? r : Double.NaN).toArray();
      curves.add(through(found.name(curves.size()).name(), found.places(), heights));
    }
    return curves;
  }

  private List<Symbol> constants(Expr formula) {
    return formula.symbols().stream().filter(symbol -> !symbol.equals(problem.variable())).toList();
  }

  static List<Map<Symbol, Expr>> choices(List<Symbol> constants, boolean alone) {
    if (constants.isEmpty()) {
      return List.of(Map.of());
    } else if (constants.size() == 1) {
      return (alone ? Stream.of(1, 2, 0, -1) : Stream.of(1, 4))
          .map(value -> Map.<Symbol, Expr>of(constants.get(0), Rational.of(value)))
          .toList();
    }
    List<Map<Symbol, Expr>> choices = new ArrayList<>();
    for (Symbol one : constants) {
      Map<Symbol, Expr> choice = new LinkedHashMap<>();
      constants.forEach(
          constant -> choice.put(constant, Rational.of(constant.equals(one) ? 1 : 0)));
      choices.add(choice);
    }
    return choices;
  }

  static String describe(Map<Symbol, Expr> choice) {
    return choice.entrySet().stream()
        .map(value -> value.getKey().name() + " = " + Notation.TEXT.print(value.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** The solution of an initial value problem ends at the first gap on each side of its start. */
  private List<Plot.Point> solution(Expr formula, Map<Symbol, Expr> choice, Extent span) {
    List<Plot.Point> points = solving(formula, choice, span);
    OptionalDouble initial = Viewport.initialPoint(problem.general());
    if (initial.isEmpty()) {
      return points;
    }
    double start = initial.getAsDouble();
    Extent whole = new Extent(Math.min(start, span.from()), Math.max(start, span.to()));
    double near = 1e-9 * (whole.to() - whole.from());
    List<Plot.Point> all = whole.equals(span) ? points : solving(formula, choice, whole);
    double[] gaps =
        IntStream.range(0, all.size())
            .filter(k -> !Double.isFinite(all.get(k).y()) && !Plot.isJump(all, k))
            .mapToDouble(k -> all.get(k).x())
            .toArray();
    double from =
        Arrays.stream(gaps).filter(x -> x < start - near).reduce(NEGATIVE_INFINITY, Math::max);
    double to =
        Arrays.stream(gaps).filter(x -> x > start + near).reduce(POSITIVE_INFINITY, Math::min);
    return points.stream().map(at -> at.x() > from && at.x() < to ? at : gap(at)).toList();
  }

  /** Leaves out a branch that fails the equation, as (x + 1)² fails y' = 2√y for x below −1. */
  private List<Plot.Point> solving(Expr formula, Map<Symbol, Expr> choice, Extent span) {
    List<Plot.Point> points = points(formula.substituteAsGiven(choice), span);
    Expr both = new Tuple(List.of(formula, problem.equation().difference()));
    if (LinearEquation.of(problem).isPresent()
        || both.anyMatch(
            node ->
                Switches.isStep(node)
                    || node.is(Function.DEFINITE_INTEGRAL)
                    || node.is(Function.SUM))) {
      return points;
    }
    Expr residual = residual(formula).substituteAsGiven(choice);
    return points.stream()
        .map(
            at ->
                Double.isFinite(at.y()) && Math.abs(height(residual, at.x())) < 1e-30
                    ? at
                    : gap(at))
        .toList();
  }

  private static Plot.Point gap(Plot.Point at) {
    return new Plot.Point(at.x(), Double.NaN);
  }

  private Expr residual(Expr formula) {
    Map<Symbol, Expr> derivatives = new HashMap<>();
    Expr derivative = formula;
    for (int order = 0; order <= problem.order(); order++) {
      derivative = order == 0 ? formula : derivative.derivative(problem.variable());
      derivatives.put(problem.unknown().withPrimes(order), derivative);
    }
    return problem.equation().difference().substituteAsGiven(derivatives);
  }

  /** The solution that the conditions pick, from its values. */
  public Curve computed(Extent span) {
    if (problem.conditions().isEmpty()) {
      throw new IllegalArgumentException(
          "there is no formula for " + problem.unknown().name() + ", so give conditions");
    }
    try {
      UnaryOperator<double[]> heights = places -> Values.table(problem, places);
      List<Double> junctions =
          Junctions.split(problem.general(), span).map(Junctions::places).orElse(List.of());
      List<Plot.Point> points = CurvePoints.resolved(heights, span, junctions);
      return new Curve(
          "the solution, computed",
          Corner.inserted(points, Corner.at(junctions, heights, span), span),
          true);
    } catch (DeadEndException stuck) {
      throw new IllegalArgumentException(stuck.getMessage(), stuck);
    }
  }

  private List<Plot.Point> points(Expr formula, Extent span) {
    return points(formula, problem.variable(), span);
  }

  /** The graph of a formula in one variable, with its corners, jumps and gaps. */
  static List<Plot.Point> points(Expr formula, Symbol variable, Extent span) {
    if (formula.calls(Function.GIVEN)) {
      throw new IllegalArgumentException("put a formula for each function that is given by name");
    }
    Trace trace = Trace.of(formula, variable, span);
    List<Corner> corners =
        Corner.at(
            trace.junctions(), places -> Arrays.stream(places).map(trace::at).toArray(), span);
    return Corner.inserted(CurvePoints.of(trace::at, span, trace.junctions()), corners, span);
  }

  /** At the short fraction that the place stands for. */
  double height(Expr formula, double place) {
    return height(formula, Decimals.fraction(place, 15));
  }

  static Curve through(String label, List<Rational> places, double[] heights) {
    List<Plot.Point> points =
        IntStream.range(0, heights.length)
            .mapToObj(k -> new Plot.Point(places.get(k).doubleValue(), heights[k]))
            .toList();
    return new Curve(label, points, true);
  }

  double height(Expr formula, Rational place) {
    return Trace.enclosed(formula, problem.variable(), place);
  }
}
