package dev.wronski.picture;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Decimals;
import dev.wronski.picture.flow.TimeCourse;
import dev.wronski.plot.DirectionField;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The unknowns of a system against its variable, from formulas or computed from the conditions. */
public final class Components {
  private static final int COMPUTED_INTERVALS = 1200;

  private final GeneralProblem problem;
  private final Viewport view;
  private final Optional<FirstOrderForm> form;

  public Components(Viewport view) {
    this.problem = view.problem();
    this.view = view;
    this.form = FirstOrderForm.of(problem);
  }

  /**
   * One solution of a family: that in which every constant is 1.
   *
   * @param remark says which it is, if there was a choice
   */
  public record Member(Map<Symbol, Expr> formulas, String remark) {}

  /** The member of the first solution in a list of equations, if it gives each unknown outright. */
  public Optional<Member> member(List<Equation> solutions) {
    Map<Symbol, Expr> formulas = new LinkedHashMap<>();
    for (Symbol unknown : problem.symbols()) {
      solutions.stream()
          .filter(line -> line.left().equals(unknown))
          .findFirst()
          .filter(line -> !line.right().anyMatch(problem::isUnknown))
          .ifPresent(line -> formulas.put(unknown, line.right()));
    }
    if (formulas.size() < problem.unknowns().size()) {
      return Optional.empty();
    }
    Map<Symbol, Expr> ones = new LinkedHashMap<>();
    new Tuple(List.copyOf(formulas.values()))
        .symbols().stream()
            .filter(letter -> !letter.equals(problem.variable()))
            .sorted(Comparator.comparing(Symbol::name))
            .forEach(constant -> ones.put(constant, Rational.ONE));
    formulas.replaceAll((unknown, formula) -> formula.substituteAsGiven(ones));
    String names = ones.keySet().stream().map(Symbol::name).collect(Collectors.joining(" = "));
    return Optional.of(new Member(formulas, ones.isEmpty() ? "" : " for " + names + " = 1"));
  }

  /** The graphs of a member's formulas. */
  public List<Curve> of(Member member) {
    Function<Extent, List<Curve>> rough =
        span -> labelled(member.formulas(), "", true, formula -> sketch(formula, span));
    double pace = 0;
    try {
      pace =
          form.map(first -> new TimeCourse(first, startTime(), start(member)).pace()).orElse(0.0);
    } catch (IllegalArgumentException impulses) {
      // The usual interval is then made to hold the impulses.
    }
    return view.evolving(span -> graphs(member.formulas(), "", true, span), rough, pace);
  }

  /** The curve of a member in the phase plane, over the times of a plot and while it is real. */
  public List<Point> path(Member member, DirectionField.Window times) {
    List<DoubleUnaryOperator> coordinates =
        problem.state().stream()
            .map(part -> Trace.estimate(formula(member, part), problem.variable()))
            .toList();
    return IntStream.rangeClosed(0, COMPUTED_INTERVALS)
        .mapToDouble(k -> times.x((double) k / COMPUTED_INTERVALS))
        .mapToObj(
            time ->
                new Point(
                    coordinates.get(0).applyAsDouble(time), coordinates.get(1).applyAsDouble(time)))
        .dropWhile(at -> !Double.isFinite(at.x() + at.y()))
        .takeWhile(at -> Double.isFinite(at.x() + at.y()))
        .toList();
  }

  /** The formula of an unknown or of one of its derivatives. */
  private Expr formula(Member member, Symbol part) {
    return part.primes() == 0
        ? requireNonNull(member.formulas().get(part)).canonical()
        : formula(member, part.withPrimes(part.primes() - 1)).derivative(problem.variable());
  }

  /** The state of a member at the problem's start, or else at 0. */
  public double[] start(Member member) {
    Rational time = Decimals.fraction(startTime(), 15);
    return problem.state().stream()
        .mapToDouble(part -> Trace.enclosed(formula(member, part), problem.variable(), time))
        .toArray();
  }

  /** The state that the conditions give outright at one point, if they do. */
  public Optional<double[]> start() {
    return form.flatMap(FirstOrderForm::start)
        .map(start -> start.values().stream().mapToDouble(Trace::number).toArray());
  }

  private double startTime() {
    return Viewport.places(problem).min().orElseGet(() -> Math.max(0, view.usual().from()));
  }

  /** The solution that the conditions pick, for as long as there is something to see. */
  public List<Curve> computed() {
    return view.evolving(this::computed, this::computed, course().pace());
  }

  /** The same on an interval. */
  public List<Curve> computed(Extent span) {
    double[] times =
        IntStream.rangeClosed(0, COMPUTED_INTERVALS)
            .mapToDouble(k -> span.from() + (span.to() - span.from()) * k / COMPUTED_INTERVALS)
            .toArray();
    double[][] states = course().at(times);
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < problem.order(); i++) {
      int index = i;
      Symbol member = problem.state().get(i);
      if (member.primes() == 0) {
        curves.add(
            new Curve(
                member.name() + ", the solution",
                IntStream.range(0, times.length)
                    .mapToObj(k -> new Point(times[k], states[k][index]))
                    .toList(),
                true));
      }
    }
    return curves;
  }

  /** Partial sums about a centre, beside the solution if the conditions pick one. */
  public List<Curve> partialSums(Map<Symbol, Expr> sums, Expr centre) {
    Member member =
        member(
                problem.symbols().stream()
                    .filter(sums::containsKey)
                    .map(unknown -> new Equation(unknown, requireNonNull(sums.get(unknown))))
                    .toList())
            .orElseThrow(() -> new IllegalArgumentException("there is no series for some unknown"));
    boolean alone = start().isEmpty();
    return view.about(
        Signs.roughly(centre),
        span ->
            Stream.concat(
                    alone ? Stream.empty() : computed(span).stream(),
                    graphs(member.formulas(), ", partial sum" + member.remark(), alone, span)
                        .stream())
                .toList());
  }

  private TimeCourse course() {
    if (form.isEmpty()) {
      throw new IllegalArgumentException(
          "the equations cannot be solved for their highest derivatives");
    }
    return new TimeCourse(
        form.get(),
        startTime(),
        start()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no formula for each unknown, so give initial conditions for"
                            + " all")));
  }

  private List<Curve> graphs(
      Map<Symbol, Expr> formulas, String suffix, boolean setsScale, Extent span) {
    return labelled(
        formulas, suffix, setsScale, formula -> Curves.points(formula, problem.variable(), span));
  }

  private static List<Curve> labelled(
      Map<Symbol, Expr> formulas,
      String suffix,
      boolean setsScale,
      Function<Expr, List<Point>> points) {
    return formulas.entrySet().stream()
        .map(
            each ->
                new Curve(each.getKey().name() + suffix, points.apply(each.getValue()), setsScale))
        .toList();
  }

  private List<Point> sketch(Expr formula, Extent span) {
    DoubleUnaryOperator height = Trace.estimate(formula, problem.variable());
    return span.places().stream()
        .map(place -> new Point(place.doubleValue(), height.applyAsDouble(place.doubleValue())))
        .toList();
  }
}
