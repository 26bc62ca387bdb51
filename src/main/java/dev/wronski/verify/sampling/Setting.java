package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Function.GIVEN;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.StandIn;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One problem under verification: its symbols, and the budget that all its evaluations share. */
public final class Setting {
  public static final int PRECISION = 160;
  private static final int COMPARISON_BITS = 4096;

  /** Where values may be complex although the arguments they come from are real. */
  public enum Reach {
    NOWHERE,
    /** In parts that do not depend on the variable, such as √(-k²). */
    IN_CONSTANTS,
    EVERYWHERE
  }

  public final GeneralProblem problem;
  public final Symbol x;
  public final Set<Symbol> parameters;
  public final Budget budget;

  /** The parameters that the problem's assumptions speak of. */
  private final Set<Symbol> assumed = new HashSet<>();

  /** The letters that only give a condition its value, as in y(0) = a. They have either sign. */
  public final Set<Symbol> initialValues = new LinkedHashSet<>();

  private final Evaluator evaluator;
  private final Map<List<Object>, Point> draws = new HashMap<>();
  private final Supplier<Integer> placeBits =
      new Once<>(() -> Math.min(Math.max(256, 4 * longestNumber()), COMPARISON_BITS));

  public Setting(GeneralProblem problem, Budget budget) {
    this.problem = problem;
    this.x = problem.variable();
    this.parameters = problem.parameters();
    this.budget = budget;
    this.evaluator = new Evaluator(budget);
    problem.assumptions().forEach(stated -> assumed.addAll(new Tuple(stated.sides()).symbols()));
    problem
        .conditions()
        .forEach(
            condition ->
                condition.prescribed().ifPresent(value -> initialValues.addAll(value.symbols())));
    problem
        .equations()
        .forEach(equation -> initialValues.removeAll(equation.difference().symbols()));
    problem.conditionValues().forEach(value -> initialValues.removeAll(value.point().symbols()));
  }

  private Setting(Setting whole, GeneralProblem piece) {
    this.problem = piece;
    this.x = whole.x;
    this.parameters = whole.parameters;
    this.budget = whole.budget;
    this.evaluator = whole.evaluator;
    assumed.addAll(whole.assumed);
    initialValues.addAll(whole.initialValues);
  }

  /** The setting for one piece of the problem, with the same letters, values and budget. */
  public Setting forPiece(GeneralProblem piece) {
    return piece.equals(problem) ? this : new Setting(this, piece);
  }

  /** The parameters of which nothing is stated, and which a textbook would take as positive. */
  public List<Symbol> tacitlyPositive() {
    return parameters.stream()
        .filter(parameter -> !assumed.contains(parameter) && !initialValues.contains(parameter))
        .toList();
  }

  /**
   * The binary places to which a breakpoint is located. Two that agree to half as many count as
   * one. A long number in the problem asks for more: y' = y², y(0) = 10¹⁰⁰ blows up at 10⁻¹⁰⁰.
   */
  public int placeBits() {
    return placeBits.get();
  }

  private int longestNumber() {
    return Stream.concat(
            problem.equations().stream(), problem.conditions().stream().map(Condition::equation))
        .flatMap(
            equation -> equation.difference().canonical().find(Rational.class::isInstance).stream())
        .mapToInt(number -> ((Rational) number).bitLength())
        .max()
        .orElse(0);
  }

  /** The distinct points of the conditions, in the order in which they are stated. */
  public List<Expr> conditionPoints() {
    return problem.conditionValues().stream()
        .map(value -> value.point().canonical())
        .distinct()
        .toList();
  }

  /**
   * Whether the problem asks about the line beyond its conditions' points on a side, which is 1 or
   * −1. Unless a range says so, a boundary value problem does not, and the time t has no past.
   */
  public boolean asksBeyond(int side) {
    return (side < 0 ? problem.range().from() : problem.range().to()).isPresent()
        || (conditionPoints().size() < 2 && (side > 0 || !x.name().equals("t")));
  }

  /** Whether the variable is at or beyond all the conditions' points on a side. */
  public boolean isBeyond(Point point, int side) {
    return conditionPoints().stream().allMatch(end -> compare(x, end, point) * side >= 0);
  }

  /** An evaluation at the point, in which the variable has a slope. */
  public Evaluation at(Point point, int terms, int precision, Reach reach) {
    Map<Expr, Series> values = new HashMap<>();
    point
        .values()
        .forEach(
            (symbol, value) -> {
              Complex ball = Complex.of(value, precision);
              values.put(symbol, symbol.equals(x) ? Series.variable(ball) : Series.constant(ball));
            });
    values.putIfAbsent(StandIn.SHAPE, Series.constant(Complex.ONE));
    return evaluator.at(
        values,
        terms,
        precision,
        node ->
            reach == Reach.EVERYWHERE || (reach == Reach.IN_CONSTANTS && !problem.varies(node)));
  }

  /** Encloses a quantity at the point, at a precision that may rise to so many bits. */
  public Probe probe(
      Point point, Reach reach, int mostBits, Function<Evaluation, Complex> quantity) {
    return Probe.of(precision -> at(point, 1, precision, reach), quantity, mostBits);
  }

  /** The sign of a − b at the point, or 0 unless balls show that it is real and not zero. */
  public int compare(Expr a, Expr b, Point point) {
    Complex gap =
        probe(point, Reach.NOWHERE, COMPARISON_BITS, at -> at.of(Sum.difference(a, b)).value())
            .value();
    return gap.isReal() ? gap.re().certainSign() : 0;
  }

  public DoubleUnaryOperator estimate(Expr expression, Symbol variable, Point point) {
    boolean lacksShape = !point.values().containsKey(StandIn.SHAPE) && expression.calls(GIVEN);
    Point shaped = lacksShape ? point.with(StandIn.SHAPE, Rational.ONE) : point;
    return Estimate.of(expression, variable, shaped.values(), budget);
  }

  /** A floating-point value of an expression that is free of the variable. */
  public double estimate(Expr constant, Point point) {
    return estimate(constant, x, point).applyAsDouble(Double.NaN);
  }

  /**
   * The place of an interval that is nearest to zero, from which a search for zeros works outwards.
   */
  public double centre(Interval interval, Point point) {
    double from = interval.from().map(end -> estimate(end, point)).orElse(0.0);
    double to = interval.to().map(end -> estimate(end, point)).orElse(0.0);
    return from > 0 ? from : to < 0 ? to : 0;
  }

  /**
   * Seeded values for the parameters and constants. The first round is all positive and the second
   * has negative constants; the fourth has large negative ones; parameters are positive in three
   * rounds of four; later rounds go wider. Each round has its own {@link StandIn} for given
   * functions. An initial value is drawn as a constant is. A parameter with an assumption is tried
   * with each sign in turn, and {@link Domain#draw} then makes it meet the assumption.
   */
  Point draw(List<Symbol> constants, int round) {
    return draws.computeIfAbsent(List.of(constants, round), key -> freshDraw(constants, round));
  }

  private Point freshDraw(List<Symbol> constants, int round) {
    SplittableRandom random = new SplittableRandom(round);
    Point point = new Point(Map.of(), false);
    for (Symbol symbol : Stream.concat(parameters.stream(), constants.stream()).toList()) {
      double size =
          random.nextDouble(0.3, 2.5)
              * (round < 4 ? 1 : StrictMath.pow(10, random.nextInt(-round / 4, round / 4 + 2)));
      boolean physical = parameters.contains(symbol) && !initialValues.contains(symbol);
      size *= round == 3 && !physical ? 7 : 1;
      boolean negative =
          physical
              ? round % 4 == 3 && (round == 3 || random.nextBoolean())
              : round == 1 || round == 3 || (round > 1 && random.nextBoolean());
      boolean minus = assumed.contains(symbol) ? round % 2 == 1 : negative;
      point = point.with(symbol, minus ? -size : size);
    }
    return givenFunctions().isEmpty()
        ? point
        : point.with(StandIn.SHAPE, random.nextDouble(0.4, 1.2));
  }

  /** The functions that the problem gives only by name, each at the variable. */
  public List<Call> givenFunctions() {
    return Stream.concat(
            problem.equations().stream(), problem.conditions().stream().map(Condition::equation))
        .flatMap(equation -> equation.difference().findAnywhere(node -> node.is(GIVEN)).stream())
        .map(given -> Call.asGiven(GIVEN, ((Symbol) given.parts().get(0)).withPrimes(0), x))
        .distinct()
        .toList();
  }
}
