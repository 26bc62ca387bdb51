package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.JumpRule;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.StartingImpulse;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Existence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Solves the piece that holds the conditions, and goes outwards from it. At each junction the state
 * that the solution has reached, with the jump that an impulse adds, starts the next piece. Where
 * only the forcing of a linear equation changes, the solution gains the response to that change.
 */
final class March {
  /** How often the unknown itself may make the equation switch. */
  private static final int MOST_SWITCHES = 12;

  /**
   * Where the march stands.
   *
   * @param solved the smooth problem that the formula solves
   * @param switchesAt where the solution itself makes the equation switch next
   */
  private record Position(int piece, Expr formula, Problem solved, Optional<Expr> switchesAt) {}

  private final Problem problem;
  private final NumberLine line;
  private final Solver solver;
  private final Assumptions assumptions;
  private final Symbol x;
  private final PiecewiseEquation equation;
  private final StateSwitches stateSwitches;
  private final List<Expr> points;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();
  private final List<RouteLeg> legs = new ArrayList<>();

  /** For each side on which the solution ends, a place past which nothing is claimed. */
  private final Map<Integer, Expr> ends = new HashMap<>();

  /** For each such side, the very place at which it ends, if that has a closed form. */
  private final Map<Integer, Optional<Expr>> exactEnds = new HashMap<>();

  March(Problem problem, NumberLine line, Solver solver, Assumptions assumptions) {
    this.equation = PiecewiseEquation.of(problem, line);
    this.problem = Assumption.allAddedTo(problem, line.assumed());
    this.line = line;
    this.solver = solver;
    this.assumptions = assumptions;
    this.x = problem.variable();
    this.stateSwitches = new StateSwitches(this.problem, line);
    this.points = line.sorted(problem.general().conditionPoints());
  }

  /** One instance marches once. */
  Journey run() {
    Piecewise difference = equation.difference();
    if (!difference.junctions().isEmpty()) {
      List<Equation> places =
          difference.junctions().stream().map(place -> new Equation(x, place)).toList();
      steps.add(
          Step.of(
              Sentence.of(
                  "The equation changes at {}. Solve it on one piece after another.", places)));
    }
    StartingImpulse impulse = new StartingImpulse(problem.general(), difference);
    impulse.explanation().ifPresent(why -> steps.add(Step.of(why)));
    int home = points.isEmpty() ? 0 : difference.indexBeside(points.get(0), -1);
    List<Condition> local =
        impulse.conditionsAfter().stream().filter(given -> equation.holds(home, given)).toList();
    List<Condition> unmet =
        impulse.conditionsAfter().stream().filter(given -> !local.contains(given)).toList();
    SmoothPart first =
        stateSwitches.in(problem.equation()).isEmpty()
            ? fromPiece(home, local)
            : fromState(home, local);
    Interval range = problem.range();
    return new Journey(
        new Route(
            line,
            first.formula(),
            legs,
            JumpRule.impulsesOfSolution(difference, equation.unknown())),
        unmet,
        new Interval(
            Optional.ofNullable(ends.get(-1)).or(range::from),
            Optional.ofNullable(ends.get(1)).or(range::to)),
        reach(),
        first.singular(),
        steps,
        remarks);
  }

  private Optional<Interval> reach() {
    return exactEnds.containsValue(Optional.empty())
        ? Optional.empty()
        : Optional.of(
            new Interval(
                exactEnds.getOrDefault(-1, Optional.empty()),
                exactEnds.getOrDefault(1, Optional.empty())));
  }

  private SmoothPart fromPiece(int home, List<Condition> conditions) {
    Problem piece =
        problem
            .with(equation.pieces().get(home), conditions)
            .on(equation.difference().interval(home));
    SmoothPart part = SmoothPart.of(piece, solver, assumptions);
    steps.addAll(MarchSteps.opening(part, List.of()));
    Position start = new Position(home, part.formula().canonical(), piece, Optional.empty());
    walk(start, 1);
    walk(start, -1);
    return part;
  }

  /**
   * With switches in the unknown, the solution is followed to each side of a whole initial state.
   */
  private SmoothPart fromState(int home, List<Condition> conditions) {
    if (points.size() != 1 || problem.general().initialState().size() <= problem.order()) {
      throw new DeadEndException(
          "where the equation switches depends on the solution, so it needs all the initial"
              + " values");
    }
    Expr start = points.get(0);
    int side = line.range().from().equals(Optional.of(start)) ? 1 : -1;
    Problem piece =
        problem.with(equation.pieces().get(home), conditions).on(equation.beyond(start, side));
    StateSwitches.Regime regime =
        stateSwitches
            .solve(piece, start, side, smooth -> SmoothPart.of(smooth, solver, assumptions))
            .orElseThrow(
                () ->
                    new DeadEndException(
                        "the solution starts where the equation switches, and can leave on neither"
                            + " side"));
    SmoothPart part = regime.part();
    steps.addAll(MarchSteps.opening(part, regime.signs()));
    Position here = new Position(home, part.formula().canonical(), part.problem(), regime.end());
    if (side < 0 && line.surrounds(start)) {
      cross(here, start, 1).ifPresent(after -> walk(after, 1));
    }
    walk(here, side);
    return part;
  }

  private void walk(Position start, int side) {
    Optional<Position> position = Optional.of(start);
    int switches = 0;
    while (position.isPresent()) {
      Position here = position.get();
      Interval piece = equation.difference().interval(here.piece);
      Optional<Expr> next =
          here.switchesAt.or(() -> (side > 0 ? piece.to() : piece.from()).filter(line::surrounds));
      if (here.switchesAt.isPresent() && ++switches > MOST_SWITCHES) {
        throw new DeadEndException(
            "the solution makes the equation switch more than "
                + MOST_SWITCHES
                + " times; state a shorter range, such as 0 < "
                + x
                + " < 10");
      }
      Optional<Existence> existence = existence(here, next, side);
      Optional<Sentence> ending = existence.flatMap(found -> found.ending(side));
      if (ending.isPresent()) {
        remarks.add(ending.get());
        exactEnds.put(side, existence.flatMap(found -> found.exactEnd(side)));
        next.ifPresent(place -> ends.put(side, place));
        return;
      }
      position = next.flatMap(place -> cross(here, place, side));
    }
  }

  /** How far the solution of an initial value problem exists, short of the next junction. */
  private Optional<Existence> existence(Position here, Optional<Expr> next, int side) {
    Interval range = here.solved.range();
    Problem shorter =
        here.solved.on(
            side > 0
                ? new Interval(range.from(), next.or(range::to))
                : new Interval(next.or(range::from), range.to()));
    Equation solution = new Equation(problem.unknown(), here.formula);
    return points.size() == 1
        ? Tried.of(() -> Optional.of(Existence.of(shorter, solution, assumptions.premises())))
            .result()
        : Optional.empty();
  }

  /** Solves the piece on this side of a place; empty if the solution cannot enter it. */
  private Optional<Position> cross(Position here, Expr place, int side) {
    int piece = equation.difference().indexBeside(place, side);
    JumpRule rule = equation.ruleAt(place);
    boolean blowsUp = Tried.ifDefined(() -> stateAt(place, here.formula, problem)).isEmpty();
    if (points.size() == 1 && (blowsUp || equation.isSingularAt(place, here.piece))) {
      return stop(place, side, Sentence.of("The solution ends at {}.", new Equation(x, place)));
    }
    // A general solution need not go on across a pole, so there the next piece starts afresh.
    boolean startsAfresh = points.isEmpty() && blowsUp;
    Optional<Equation> change =
        equation
            .changeOfForcing(here.piece, piece)
            .filter(any -> !startsAfresh && rule.jumps().stream().noneMatch(line::holdsUnknown));
    List<Condition> conditions =
        startsAfresh
            ? List.of()
            : conditionsPast(place, side, rule, change.isPresent() ? ZERO : here.formula);
    Problem next =
        problem.with(equation.pieces().get(piece), conditions).on(equation.beyond(place, side));
    Optional<StateSwitches.Regime> regime =
        stateSwitches.solve(
            next.with(change.orElse(next.equation()), conditions),
            place,
            side,
            smooth -> SmoothPart.from(place, smooth, solver, assumptions));
    if (regime.isEmpty()) {
      return stop(place, side, MarchSteps.caught(new Equation(x, place)));
    }
    SmoothPart part = regime.get().part();
    Expr formula = part.formula().canonical().plus(change.isPresent() ? here.formula : ZERO);
    Expr gain =
        change.isPresent() ? part.formula() : new Delay(x, place).tidy(formula.minus(here.formula));
    if (!NormalForm.provesZero(gain.canonical())) {
      legs.add(new RouteLeg(place, side, formula, gain));
      steps.addAll(MarchSteps.crossing(place, side, rule, regime.get(), change.isPresent()));
    }
    return Optional.of(
        new Position(
            piece, formula, change.isPresent() ? next : part.problem(), regime.get().end()));
  }

  private Optional<Position> stop(Expr place, int side, Sentence why) {
    remarks.add(why);
    ends.put(side, place);
    exactEnds.put(side, Optional.of(place));
    return Optional.empty();
  }

  /** The values of a smooth formula, and of its derivatives below the order. */
  static List<Expr> stateAt(Expr place, Expr formula, Problem problem) {
    Symbol x = problem.variable();
    return Stream.iterate(formula, derivative -> derivative.derivative(x))
        .limit(problem.order())
        .map(derivative -> Limits.at(derivative, x, place))
        .toList();
  }

  /** The initial values on one side of a place, for a function that comes in from the other. */
  private List<Condition> conditionsPast(Expr place, int side, JumpRule rule, Expr formula) {
    List<Expr> reached = stateAt(place, formula, problem);
    List<Expr> state =
        side > 0 ? rule.after(reached, problem.unknown()) : rule.before(reached, problem.unknown());
    return equation.unknown().state().stream()
        .map(
            part ->
                SmoothPart.startingAt(place, part, Simplifier.exactly(state.get(part.primes()))))
        .toList();
  }
}
