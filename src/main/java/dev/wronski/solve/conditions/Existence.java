package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Extension.End;
import dev.wronski.solve.conditions.RealZeros.Locus;
import dev.wronski.solve.form.Forms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The interval on which a solution that meets the conditions exists, as far as it is known. When
 * the variable is t, only the time from the start onwards counts.
 *
 * @param unlocated what is known of the interval, as a predicate, if its ends could not be located
 * @param forks places inside it at which other solutions may branch off
 */
public record Existence(
    Problem problem,
    Optional<End> left,
    Optional<End> right,
    Optional<Sentence> unlocated,
    List<Locus> forks) {

  /** Follows the solution from the conditions to both sides. */
  public static Existence of(Problem problem, Equation solution, Premises premises) {
    Existence whole =
        new Existence(problem, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    return solution.isExplicitFor(problem.unknown())
        ? whole.along(solution.right(), premises)
        : whole.along(solution, premises);
  }

  private Existence along(Expr solution, Premises premises) {
    Extension extension = new Extension(problem, solution);
    if (!problem.parameters().isEmpty() || !Set.of(x()).containsAll(solution.symbols())) {
      return withLetters(solution, extension, premises);
    }
    Locus start = Locus.of(start());
    Existence found = between(side -> extension.end(start, side));
    List<Locus> inside =
        extension.forks().stream()
            .filter(this::isInRange)
            .sorted(Comparator.comparingDouble(fork -> Math.abs(fork.near() - start.near())))
            .toList();
    return new Existence(problem, found.left, found.right, unlocated, inside);
  }

  /**
   * On a curve G(y) = H(x) with a polynomial G, the solution ends where y reaches a zero of G',
   * since the tangent is vertical there.
   */
  private Existence along(Equation curve, Premises premises) {
    Symbol y = problem.unknown();
    Expr relation = curve.difference().canonical();
    Expr steep = relation.derivative(y);
    Optional<Expr> height = problem.prescribed(0, problem.conditionValues().get(0).point());
    if (steep.has(x())
        || height.isEmpty()
        || problem.order() > 1
        || !problem.parameters().isEmpty()
        || Polynomial.in(steep, y).isEmpty()
        || !Hazard.in(relation, node -> node.has(x())).isEmpty()
        || !Hazard.in(problem.equation().difference().canonical(), node -> node.has(x())).stream()
            .allMatch(hazard -> !hazard.vanishing().has(x()))) {
      Expr slope =
          Forms.factorsWhere(
              Simplifier.factor(steep),
              factor -> !Forms.isDivisor(factor) && !premises.isNonZero(factor));
      return described(
          Sentence.of(
              "is the arc of this curve that meets the conditions, for as long as that is the graph"
                  + " of a function.{}",
              slope.equals(ONE)
                  ? ""
                  : Sentence.of(
                      " The tangent turns vertical where {}.", new Equation(slope, ZERO))));
    }
    Locus start = Locus.of(start());
    List<Locus> ends = new ArrayList<>();
    for (Locus turn : RealZeros.of(steep, y, 0)) {
      Expr level = turn.exact().orElseGet(() -> Rational.of(new BigDecimal(turn.near())));
      ends.addAll(reaching(relation, level, turn, height.get(), steep, start));
    }
    return between(
        side ->
            ends.stream()
                .filter(end -> side * (end.near() - start.near()) > 0)
                .min(Comparator.comparingDouble(end -> side * end.near()))
                .map(end -> new End(end, true, false)));
  }

  /** Where the curve is at a turning height; nowhere if another lies before it. */
  private List<Locus> reaching(
      Expr relation, Expr level, Locus turn, Expr height, Expr steep, Locus start) {
    double from = Locus.of(height).near();
    if (RealZeros.of(steep, problem.unknown(), 0).stream()
        .anyMatch(
            other ->
                !turn.isAt(other.near())
                    && (other.near() - from) * (other.near() - turn.near()) < 0)) {
      return List.of();
    }
    return RealZeros.of(relation.substitute(problem.unknown(), level), x(), start.near()).stream()
        .map(end -> turn.exact().isPresent() ? end : new Locus(end.near(), Optional.empty()))
        .toList();
  }

  /** With parameters, the ends are found only if the premises put the zeros in order. */
  private Existence withLetters(Expr solution, Extension extension, Premises premises) {
    Premises onwards =
        isTime() ? premises.and(List.of(new Assumption(x().minus(start()), 1))) : premises;
    List<Hazard> hazards =
        extension.hazards().stream()
            .filter(hazard -> !hazard.source().is(ABS) && !hazard.source().is(SIGN))
            .filter(hazard -> !onwards.isNonZero(hazard.vanishing()))
            .filter(
                hazard -> !Tried.passes(() -> hazard.vanishing().substitute(x(), start()).isZero()))
            .toList();
    Map<Integer, End> ends = new HashMap<>();
    if (hazards.stream().allMatch(hazard -> locate(hazard, extension, premises, ends))) {
      return between(side -> Optional.ofNullable(ends.get(side)));
    }
    List<Expr> distinct = new ArrayList<>();
    hazards.stream()
        .map(Hazard::vanishing)
        .forEach(
            next -> {
              if (!distinct.contains(next) && !distinct.contains(next.negate())) {
                distinct.add(next);
              }
            });
    // A single divisor is named as the solution writes it.
    Set<Expr> written = solution.find(node -> Forms.isDivisor(node) && node.has(x()));
    if (distinct.size() == 1
        && written.size() == 1
        && hazards.stream().allMatch(Hazard::isPole)
        && written.iterator().next().base() instanceof Sum divisor
        && !divisor.anyMatch(
            node -> node.has(x()) && (Forms.isCircular(node) || Forms.isRoot(node) || node.is(LOG)))
        && Hazard.in(problem.equation().difference().canonical(), problem.general()::varies)
            .isEmpty()) {
      distinct.set(0, divisor);
    }
    return described(
        Sentence.of(
            isTime()
                ? "holds from {} onwards, as long as {}."
                : "holds on the interval around {} on which {}.",
            new Equation(x(), start()),
            distinct.stream()
                .map(divisor -> Formula.of(divisor, Relation.UNEQUAL, ZERO))
                .toList()));
  }

  private Existence described(Sentence predicate) {
    return new Existence(problem, left, right, Optional.of(predicate), forks);
  }

  /** Notes each zero of the hazard that is the nearest on its side; false if that is not known. */
  private boolean locate(
      Hazard hazard, Extension extension, Premises premises, Map<Integer, End> ends) {
    Expr vanishing = hazard.vanishing();
    List<Expr> zeros =
        vanishing.anyMatch(node -> Forms.isCircular(node) && node.has(x()))
            ? List.of()
            : Isolation.solve(vanishing, x());
    for (Expr root : zeros) {
      Expr zero = Simplifier.exactly(root);
      int side = premises.sign(zero.minus(start()));
      if (side == 0 || Forms.radicands(zero).stream().anyMatch(base -> premises.sign(base) <= 0)) {
        return false;
      }
      End known = ends.get(side);
      Expr gap = known == null ? ONE.times(side) : known.place().exact().orElseThrow().minus(zero);
      if (!gap.isZero() && premises.sign(gap) == 0) {
        return false;
      } else if (premises.sign(gap) == side
          || (known != null && gap.isZero() && !known.isFinal())) {
        ends.put(side, new End(Locus.of(zero), extension.breaksAt(hazard, zero), hazard.isPole()));
      }
    }
    return !zeros.isEmpty();
  }

  /** With the ends on the sides that count, as far as they lie inside the problem's range. */
  private Existence between(IntFunction<Optional<End>> ends) {
    return new Existence(
        problem,
        isTime() ? Optional.empty() : ends.apply(-1).filter(end -> isInRange(end.place())),
        ends.apply(1).filter(end -> isInRange(end.place())),
        unlocated,
        forks);
  }

  private boolean isInRange(Locus place) {
    return problem.range().from().stream().allMatch(from -> isPast(place, from, 1))
        && problem.range().to().stream().allMatch(to -> isPast(place, to, -1));
  }

  private boolean isPast(Locus place, Expr end, int side) {
    return place.exact().isPresent()
        ? Premises.of(problem).sign(place.exact().get().minus(end.canonical())) == side
        : side * (place.near() - Locus.of(end).near()) > 0;
  }

  private Symbol x() {
    return problem.variable();
  }

  private boolean isTime() {
    return x().name().equals("t");
  }

  /** The first of the conditions' points. */
  private Expr start() {
    return new Conditions(problem)
        .points().stream()
            .map(Expr::canonical)
            .min(Comparator.comparingDouble(Signs::roughly))
            .orElseThrow();
  }

  private List<End> ends() {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  /** Whether its ends, if it has any, are known as numbers. */
  boolean isLocated() {
    return unlocated.isEmpty()
        && ends().stream().allMatch(end -> Double.isFinite(end.place().near()));
  }

  /**
   * The part of the interval that lies in another. Of two ends at one place, a final one counts.
   */
  Existence within(Existence other) {
    return new Existence(
        problem, nearer(left, other.left, -1), nearer(right, other.right, 1), unlocated, forks);
  }

  private static Optional<End> nearer(Optional<End> one, Optional<End> other, int side) {
    return Stream.concat(one.stream(), other.stream())
        .reduce(
            (a, b) ->
                (a.place().isAt(b.place().near())
                        ? a.isFinal()
                        : side * (b.place().near() - a.place().near()) > 0)
                    ? a
                    : b);
  }

  /** Whether the formula stops being the solution before it reaches the last condition. */
  boolean fallsShort() {
    return right
        .map(End::place)
        .filter(
            end ->
                new Conditions(problem)
                    .points().stream()
                        .mapToDouble(Signs::roughly)
                        .anyMatch(point -> point > end.near() && !end.isAt(point)))
        .isPresent();
  }

  /** Where the formula stops being the solution on a side, which is 1 or -1, if it does. */
  public Optional<Sentence> ending(int side) {
    return (side > 0 ? right : left)
        .map(
            end ->
                Sentence.of(
                    end.isFinal()
                        ? "The solution ends at {}."
                        : "The formula holds as far as {}. Past that the solution may go on by"
                            + " another.",
                    inWords(end.place())));
  }

  /** The place of which {@link #ending} speaks, if it has a closed form. */
  public Optional<Expr> exactEnd(int side) {
    return (side > 0 ? right : left).flatMap(end -> end.place().exact());
  }

  private Sentence inWords(Locus place) {
    return place
        .exact()
        .map(exact -> Sentence.of("{}", new Equation(x(), exact)))
        .orElseGet(
            () -> Sentence.of("about {} = {}", x(), Ball.exactly(place.near()).toDecimal(6)));
  }

  /** Whether it has just one end, past which the solution may go on by another formula. */
  public boolean isCutOnce() {
    return ends().size() == 1 && !ends().get(0).isFinal();
  }

  /** The problem on the range that the formula serves, if the solution may go on beyond that. */
  Optional<Problem> narrowed() {
    Function<Optional<End>, Optional<Expr>> cut =
        end -> end.filter(found -> !found.isFinal()).flatMap(found -> found.place().exact());
    Interval range = problem.range();
    Interval served = new Interval(cut.apply(left).or(range::from), cut.apply(right).or(range::to));
    return served.equals(range) ? Optional.empty() : problem.general().on(served).scalar();
  }

  /**
   * What there is to say, unless the solution exists everywhere.
   *
   * @param subject what the sentence is about, such as "the solution"
   */
  public Optional<Sentence> remark(Sentence subject) {
    if (ends().isEmpty()) {
      return unlocated.map(predicate -> Sentence.of("{} {}", subject, predicate));
    }
    List<Sentence> decimals = new ArrayList<>();
    Optional<Expr> from = left.map(end -> named(end, decimals));
    Optional<Expr> to = right.map(end -> named(end, decimals));
    Interval range = problem.range();
    Formula interval = new Interval(from.or(range::from), to.or(range::to)).around(List.of(x()));
    List<Equation> open = new ArrayList<>();
    left.filter(end -> !end.isFinal())
        .flatMap(end -> from)
        .ifPresent(end -> open.add(new Equation(x(), end)));
    right
        .filter(end -> !end.isFinal())
        .flatMap(end -> to)
        .ifPresent(end -> open.add(new Equation(x(), end)));
    if (interval.sides().size() == 2 && isCutOnce() && !ends().get(0).isPole()) {
      interval =
          new Formula(interval.sides(), left.isPresent() ? Relation.AT_LEAST : Relation.AT_MOST);
    }
    return Optional.of(
        Sentence.of(
            "{} {} {}{}.{}",
            subject,
            open.isEmpty() ? "exists" : "has this formula",
            isTime()
                ? Sentence.of(
                    "from {} until {}",
                    new Equation(x(), start()),
                    new Equation(x(), to.orElseThrow()))
                : Sentence.of("for {}", interval),
            decimals.isEmpty() ? "" : Sentence.of(", where {}", decimals),
            open.isEmpty() ? "" : Sentence.of(" Past {} it may go on by another formula.", open)));
  }

  /** That the solution need not be unique past the nearest fork, if there is one. */
  public Optional<Sentence> remarkOnForks() {
    return forks.stream()
        .findFirst()
        .map(
            fork ->
                Sentence.of(
                    "The uniqueness theorem fails where the solution reaches {}, so others may"
                        + " branch off there.",
                    inWords(fork)));
  }

  /** The end itself, or a name for it, whose value is then added to the decimals. */
  private Expr named(End end, List<Sentence> decimals) {
    if (end.place().exact().isPresent()) {
      return end.place().exact().get();
    }
    Symbol name = Symbol.of(x().name() + (decimals.size() + 1));
    decimals.add(
        Sentence.of("{} is about {}", name, Ball.exactly(end.place().near()).toDecimal(6)));
    return name;
  }
}
