package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.DeadEndException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear equation with junctions: the operator of each stretch, made when it is first needed. */
public final class LinearStretches {
  private final Stretches stretches;
  private final BiFunction<LinearEquation, Symbol, Operator> clearing;
  private final Map<Integer, Operator> operators = new ConcurrentHashMap<>();
  private final Map<Passing, List<List<Expr>>> jumps = new ConcurrentHashMap<>();

  private record Passing(Expr point, int direction) {}

  /** For work that starts only at the points of the conditions. The stretches must be linear. */
  public LinearStretches(Stretches stretches) {
    this(stretches, (linear, x) -> Operator.of(linear, x, stretches.starts()));
  }

  public LinearStretches(
      Stretches stretches, BiFunction<LinearEquation, Symbol, Operator> clearing) {
    this.stretches = stretches;
    this.clearing = clearing;
  }

  public Stretches stretches() {
    return stretches;
  }

  public int order() {
    return stretches.unknown().order();
  }

  public Operator on(int stretch) {
    return operators.computeIfAbsent(
        stretch,
        key ->
            clearing.apply(
                stretches.linear(key).orElseThrow(), stretches.equation().line().variable()));
  }

  public Operator at(Expr point) {
    return on(stretches.indexOf(point));
  }

  /** The operators of the stretches that lie between the points. */
  public List<Operator> all() {

    return IntStream.rangeClosed(
            stretches.indexOf(stretches.lowest()), stretches.indexOf(stretches.highest()))
        .mapToObj(this::on)
        .toList();
  }

  public Evidence evidence() {
    return all().stream().map(Operator::evidence).reduce(Evidence.PROVED, Evidence::and);
  }

  /** The exponents at a singular point of a condition; empty at an ordinary one. */
  public Optional<BoundedExponents> exponentsAt(Expr point) {
    if (!at(point).isSingularAt(point)) {
      return Optional.empty();
    } else if (stretches.hasImpulseAt(point)) {
      throw new DeadEndException("an impulse acts at the singular point " + Places.of(point));
    }
    return Optional.of(BoundedExponents.at(point, at(point)));
  }

  /** The rows that give the jet just past a point from the jet just short of it and a 1. */
  public List<List<Expr>> jump(Expr point, int direction) {
    return jumps.computeIfAbsent(
        new Passing(point, direction),
        key -> stretches.passed(point, direction).stream().map(this::row).toList());
  }

  /** The rows of each jump on the way from the lowest point to the highest. */
  public List<List<List<Expr>>> jumps() {
    NumberLine line = stretches.equation().line();
    return stretches.junctions().stream()
        .filter(stretches::hasImpulseAt)
        .filter(
            place ->
                line.compare(stretches.lowest(), place) <= 0
                    && line.compare(place, stretches.highest()) < 0)
        .map(place -> jump(place, 1))
        .toList();
  }

  private List<Expr> row(Expr form) {
    LinearEquation linear =
        LinearEquation.of(form, stretches.unknown().symbol(), order() - 1).orElseThrow();
    return Stream.concat(linear.coefficients().stream(), Stream.of(linear.forcing().negate()))
        .toList();
  }
}
