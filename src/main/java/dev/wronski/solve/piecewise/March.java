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
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.JumpRule;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.StartingImpulse;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Existence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

  private final Problem problem;
  private final NumberLine line;
  private final Solver solver;
  private final Assumptions assumptions;
  private final Symbol x;
  private final Symbol y;
  private final Unknown unknown;
  private final Piecewise difference;
  private final List<Equation> equations = new ArrayList<>();
  private final StateSwitches stateSwitches;

  final List<Step> steps = new ArrayList<>();
  final List<Sentence> remarks = new ArrayList<>();

  /** The legs from the first piece outwards, those to its right first. */
  final List<Leg> legs = new ArrayList<>();

  /** The conditions that the first piece has not met. */
  final List<Condition> remaining = new ArrayList<>();

  /** The range on which the solution was found, as far as that is narrower than the line's. */
  Interval reach;

  /** The solution on the first piece, which {@link #run} finds. */
  Expr first = ZERO;

  March(Problem problem, NumberLine line, Solver solver, Assumptions assumptions) {
    this.line = line;
    this.solver = solver;
    this.assumptions = assumptions;
    this.x = problem.variable();
    this.y = problem.unknown();
    this.unknown = problem.general().unknowns().get(0);
    this.reach = Interval.WHOLE_LINE;
    Equation whole = problem.equation();
    List<Piecewise> cut =
        Piecewise.together(
            List.of(whole.difference(), whole.left(), whole.right()),
            line,
            call ->
                Switches.bend(whole.difference(), call::equals) || !whole.difference().has(call));
    this.difference = cut.get(0).canonical();
    for (int i = 0; i < difference.pieces().size(); i++) {
      int index = i == 0 ? 0 : cut.get(0).indexBeside(difference.junctions().get(i - 1), 1);
      equations.add(
          new Equation(
              cut.get(1).pieces().get(index).canonical().plus(ZERO),
              cut.get(2).pieces().get(index).canonical().plus(ZERO)));
    }
    if (!difference.pieces().stream().allMatch(piece -> piece.has(unknown.highest()))) {
      throw new DeadEndException("the equation loses its highest derivative on some piece");
    }
    this.problem = assuming(problem, line.assumed());
    this.stateSwitches = new StateSwitches(this.problem, line);
  }

  static Problem assuming(Problem problem, List<Assumption> more) {
    Problem narrower = problem;
    for (Assumption assumption : more) {
      narrower = assumption.addedTo(narrower);
    }
    return narrower;
  }

  /** The impulses of the solution itself, as y' + y = δ' has one. */
  List<Impulse> impulses() {
    return line.sorted(difference.impulses().stream().map(Impulse::at).toList()).stream()
        .filter(place -> !line.range().to().equals(Optional.of(place)))
        .flatMap(place -> JumpRule.at(place, difference, unknown).impulses().stream())
        .toList();
  }

  /** Where the march stands: on which piece, with which solution, found from which place. */
  private record Position(int piece, Expr formula, Problem solved, Optional<Expr> switchesAt) {}

  void run() {
    describePieces();
    StartingImpulse impulse = new StartingImpulse(problem.general(), difference);
    impulse.explanation().ifPresent(why -> steps.add(Step.of(why)));
    List<Condition> conditions = impulse.conditionsAfter();
    List<Expr> points = line.sorted(problem.general().conditionPoints());
    int home = points.isEmpty() ? 0 : difference.indexBeside(points.get(0), -1);
    if (!stateSwitches.in(problem.equation()).isEmpty()) {
      runFromState(home, conditions, points);
      return;
    }
    List<Condition> local = conditions.stream().filter(given -> liesIn(home, given)).toList();
    conditions.stream().filter(given -> !local.contains(given)).forEach(remaining::add);
    SmoothPart part =
        SmoothPart.of(onPiece(home, local, difference.interval(home)), solver, assumptions);
    begin(part, List.of());
    Position start = new Position(home, first.canonical(), part.problem(), Optional.empty());
    walk(start, 1);
    walk(start, -1);
  }

  /** With switches in the unknown, the solution is followed from a whole initial state. */
  private void runFromState(int home, List<Condition> conditions, List<Expr> points) {
    if (points.size() != 1 || problem.general().initialState().size() <= problem.order()) {
      throw new DeadEndException(
          "where the equation switches depends on the solution, so it needs all the initial"
              + " values");
    }
    Expr start = points.get(0);
    int side = line.range().from().equals(Optional.of(start)) ? 1 : -1;
    StateSwitches.Regime regime =
        stateSwitches.solve(
            onPiece(home, conditions, beyond(start, side, home)),
            start,
            side,
            smooth -> SmoothPart.of(smooth, solver, assumptions));
    begin(regime.part(), regime.signs());
    Expr formula = first.canonical();
    if (side < 0 && line.surrounds(start)) {
      walk(
          cross(new Position(home, formula, regime.part().problem(), Optional.empty()), start, 1),
          1);
    }
    walk(new Position(home, formula, regime.part().problem(), regime.end()), side);
  }

  private boolean liesIn(int piece, Condition condition) {
    return condition.values().stream()
        .allMatch(value -> difference.indexBeside(value.point().canonical(), -1) == piece);
  }

  private Problem onPiece(int piece, List<Condition> conditions, Interval range) {
    return problem.with(equations.get(piece), conditions).on(range);
  }

  /** The part of a piece on one side of a place. */
  private Interval beyond(Expr place, int side, int piece) {
    Interval whole = difference.interval(piece);
    return side > 0
        ? new Interval(Optional.of(place), whole.to())
        : new Interval(whole.from(), Optional.of(place));
  }

  private void describePieces() {
    if (!difference.junctions().isEmpty()) {
      List<Equation> places =
          difference.junctions().stream().map(place -> new Equation(x, place)).toList();
      steps.add(
          Step.of(
              Sentence.of(
                  "The equation changes at {}. Solve it on one piece after another.", places)));
    }
  }

  private void begin(SmoothPart part, List<Formula> signs) {
    first = part.formula();
    Interval range = part.problem().range();
    Sentence where =
        range.isWholeLine()
            ? Sentence.of("Throughout")
            : Sentence.of("For {}", range.around(List.of(x)));
    steps.add(
        Step.of(
            Sentence.of("{}{} the equation is", where, asLongAs(signs)),
            Formula.of(part.problem().equation())));
    steps.addAll(part.steps());
  }

  private static Sentence asLongAs(List<Formula> signs) {
    return signs.isEmpty() ? Sentence.of("") : Sentence.of(", as long as {},", signs);
  }

  private void walk(Position start, int side) {
    Position here = start;
    int switches = 0;
    while (true) {
      Interval piece = difference.interval(here.piece);
      Optional<Expr> end = side > 0 ? piece.to() : piece.from();
      Optional<Expr> next = here.switchesAt.or(() -> end.filter(line::surrounds));
      if (ends(here, next, side) || next.isEmpty()) {
        return;
      } else if (here.switchesAt.isPresent() && ++switches > MOST_SWITCHES) {
        throw new DeadEndException(
            "the solution makes the equation switch more than "
                + MOST_SWITCHES
                + " times; state a shorter range, such as 0 < "
                + x
                + " < 10");
      }
      here = cross(here, next.get(), side);
    }
  }

  /** Whether the solution of an initial value problem ends before the next junction. */
  private boolean ends(Position here, Optional<Expr> next, int side) {
    if (problem.general().conditionPoints().size() != 1) {
      return false;
    }
    Interval range = here.solved.range();
    Problem shorter =
        here.solved.on(
            side > 0
                ? new Interval(range.from(), next.or(range::to))
                : new Interval(next.or(range::from), range.to()));
    Optional<Sentence> ending =
        Tried.of(
                () ->
                    Existence.of(shorter, new Equation(y, here.formula), assumptions.premises())
                        .ending(side))
            .result();
    if (ending.isPresent()) {
      remarks.add(ending.get());
      reach = side > 0 ? new Interval(reach.from(), next) : new Interval(next, reach.to());
    }
    return ending.isPresent();
  }

  /** Solves the piece on this side of a place, from the state that the solution has there. */
  private Position cross(Position here, Expr place, int side) {
    int piece = difference.indexBeside(place, side);
    JumpRule rule = JumpRule.at(place, difference, unknown);
    Problem next = onPiece(piece, List.of(), beyond(place, side, piece));
    Optional<Equation> change =
        rule.jumps().stream().anyMatch(line::holdsUnknown)
            ? Optional.empty()
            : changeOfForcing(here.piece, piece);
    List<Expr> reached =
        change.isPresent()
            ? Collections.nCopies(unknown.order(), ZERO)
            : state(here.formula, place);
    List<Expr> state = side > 0 ? rule.after(reached, y) : rule.before(reached, y);
    List<Condition> conditions =
        unknown.state().stream()
            .map(
                part ->
                    SmoothPart.startingAt(
                        place, part, Simplifier.exactly(state.get(part.primes()))))
            .toList();
    StateSwitches.Regime regime =
        stateSwitches.solve(
            next.with(change.orElse(next.equation()), conditions),
            place,
            side,
            smooth -> SmoothPart.from(place, smooth, solver, assumptions));
    Expr found = regime.part().formula();
    Expr formula = change.isPresent() ? here.formula.plus(found.canonical()) : found.canonical();
    Expr gain = change.isPresent() ? found : new Delay(x, place).tidy(formula.minus(here.formula));
    if (!NormalForm.provesZero(gain.canonical())) {
      legs.add(new Leg(place, side, formula, gain));
      steps.addAll(new CrossingSteps(place, side, rule, regime).of(change.isPresent()));
    }
    Problem solved =
        change.isPresent() ? next.with(next.equation(), conditions) : regime.part().problem();
    return new Position(piece, formula, solved, regime.end());
  }

  /** L y = g - f, if the pieces are L y = f and L y = g with the same linear L. */
  private Optional<Equation> changeOfForcing(int from, int to) {
    Optional<LinearEquation> before =
        LinearEquation.of(difference.pieces().get(from), y, unknown.order());
    return LinearEquation.of(difference.pieces().get(to), y, unknown.order())
        .filter(
            after -> before.isPresent() && before.get().coefficients().equals(after.coefficients()))
        .map(
            after ->
                new Equation(
                    after.applyTo(y), after.forcing().minus(before.orElseThrow().forcing())));
  }

  private List<Expr> state(Expr formula, Expr place) {
    return Stream.iterate(formula, derivative -> derivative.derivative(x))
        .limit(unknown.order())
        .map(derivative -> Limits.at(derivative, x, place))
        .toList();
  }
}
