package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.JumpRule;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Equations between some points, as smooth ones on the stretches between their junctions. At a
 * junction itself, the state of a solution is the one just before it. So conditions hold just
 * before an impulse at their point.
 *
 * @param equations the left side less the right side of each, all cut at the same junctions
 * @param starts the points of the conditions
 * @param lowest the least of all the points, as {@code highest} is the greatest
 */
public record Stretches(
    List<Piecewise> equations,
    List<Unknown> unknowns,
    List<Expr> starts,
    Expr lowest,
    Expr highest) {
  /** How far from a point one looks to see the pieces on both its sides. */
  public static final Rational MARGIN = Rational.of(1, 1 << 20);

  /** The same for a scalar equation. */
  public static Stretches of(Problem problem, List<Expr> starts, List<Expr> targets) {
    return of(problem.general(), starts, targets);
  }

  /**
   * The problem's equations, from the least to the greatest of the points, which are numbers.
   *
   * @throws LimitExceededException if their junctions cannot be listed
   */
  public static Stretches of(GeneralProblem problem, List<Expr> starts, List<Expr> targets) {
    Expr typed = problem.differences();
    List<Unknown> unknowns = problem.unknowns();
    NumberLine line = NumberLine.of(problem);
    Expr first = starts.get(0);
    if (!Switches.occurIn(typed, problem.variable())) {
      return new Stretches(smooth(typed, line), unknowns, starts, first, first);
    }
    List<Expr> places = line.sorted(Stream.concat(starts.stream(), targets.stream()).toList());
    Expr from = places.get(0);
    Expr to = places.size() > 1 ? places.get(places.size() - 1) : from.plus(MARGIN);
    try {
      Stretches split = new Stretches(cut(typed, line, from, to), unknowns, starts, from, to);
      return split.hasImpulseAt(from) || split.hasImpulseAt(to)
          ? new Stretches(
              cut(typed, line, from.minus(MARGIN), to.plus(MARGIN)), unknowns, starts, from, to)
          : split;
    } catch (LimitExceededException unlisted) {
      if (typed.anyMatch(
              node -> Switches.isStep(node) && !(node.is(Function.HEAVISIDE) && starts.size() == 1))
          || typed.calls(Function.SUM)) {
        throw unlisted;
      }
      // The switches stay. The steps from initial values find them, and others stop short of them.
      return new Stretches(smooth(typed, line), unknowns, starts, from, to);
    }
  }

  private static List<Piecewise> cut(Expr typed, NumberLine line, Expr from, Expr to) {
    return Piecewise.of(typed.parts(), line.on(Interval.between(from, to)));
  }

  private static List<Piecewise> smooth(Expr typed, NumberLine line) {
    return typed.parts().stream()
        .map(each -> new Piecewise(line, List.of(), List.of(each.canonical()), List.of()))
        .toList();
  }

  /** The equation, if there is only one, and else the first. */
  public Piecewise equation() {
    return equations.get(0);
  }

  /** The unknown, if there is only one, and else the first. */
  public Unknown unknown() {
    return unknowns.get(0);
  }

  /** What is zero on one stretch, for each equation. */
  public List<Expr> pieces(int stretch) {
    return equations.stream().map(each -> each.pieces().get(stretch)).toList();
  }

  private List<Symbol> state() {
    return unknowns.stream().flatMap(unknown -> unknown.state().stream()).toList();
  }

  public List<Expr> junctions() {
    return equation().junctions();
  }

  /**
   * The number of the stretch that a point belongs to: the one before it, unless it is the lowest.
   */
  public int indexOf(Expr point) {
    return junctions().isEmpty()
        ? 0
        : equation().indexBeside(point, coincide(point, lowest) ? 1 : -1);
  }

  /** The junction that is this point however it is written, or else the point. */
  public Expr exact(Expr point) {
    int position = junctions().isEmpty() ? -1 : equation().line().position(junctions(), point);
    return position < 0 ? point : junctions().get(position);
  }

  private boolean coincide(Expr a, Expr b) {
    return equation().line().compare(a, b) == 0;
  }

  /** The linear equation on one stretch, if it is linear. */
  public Optional<LinearEquation> linear(int stretch) {
    return LinearEquation.of(
        equation().pieces().get(stretch), unknown().symbol(), unknown().order());
  }

  /** Whether a switch in the variable is left, since its places could not be listed. */
  public boolean hasUnlistedJunctions() {
    return Switches.occurIn(equation().first(), equation().line().variable());
  }

  /** Whether the one equation is linear on each stretch and at each impulse. */
  public boolean isLinear() {
    int anyOrder = Operator.HIGHEST_ORDER;
    return IntStream.rangeClosed(0, junctions().size()).allMatch(k -> linear(k).isPresent())
        && equation().impulses().stream()
            .allMatch(
                each -> LinearEquation.of(each.weight(), unknown().symbol(), anyOrder).isPresent());
  }

  public boolean hasImpulseAt(Expr point) {
    return equations.stream().anyMatch(each -> !each.impulsesAt(point).isEmpty());
  }

  /** Whether the coefficient of the highest derivative has two values at a point. */
  public boolean leadingJumpsAt(Expr point) {
    if (junctions().isEmpty()) {
      return false;
    }
    Expr rise = equation().beside(point, 1).minus(equation().beside(point, -1));
    Expr leading = rise.derivative(unknown().symbol().withPrimes(unknown().order()));
    return !NormalForm.provesZero(Limits.at(leading, equation().line().variable(), point));
  }

  private JumpRule rule(Expr point) {
    if (unknowns.size() > 1) {
      return JumpRule.at(point, equations, unknowns);
    } else if (unknown().order() == 1 || !isFirstStart(point) || !leadingJumpsAt(point)) {
      return JumpRule.at(point, equation(), unknown());
    }
    // In (p y')' with a p that begins at the lower end, the conditions speak of the inside.
    List<Impulse> impulses =
        equation().impulsesAt(point).stream()
            .map(each -> new Impulse(point, each.order(), withoutDerivatives(each.weight())))
            .toList();
    Piecewise inside =
        new Piecewise(equation().line(), List.of(), List.of(equation().beside(point, 1)), impulses);
    return JumpRule.at(point, inside, unknown());
  }

  private boolean isFirstStart(Expr point) {
    return coincide(point, equation().line().sorted(starts).get(0));
  }

  private Expr withoutDerivatives(Expr weight) {
    return weight.rewrite(
        node ->
            node instanceof Symbol y && y.primes() > 0 && equation().line().holdsUnknown(y)
                ? Rational.ZERO
                : node);
  }

  /** Whether the unknown itself, and not only a derivative, may jump at a point. */
  public boolean movesUnknownAt(Expr point) {
    return moves(unknown().symbol(), point);
  }

  /** Whether a member of the state may jump at a point. */
  public boolean moves(Symbol member, Expr point) {
    if (!hasImpulseAt(point)) {
      return false;
    }
    JumpRule rule = rule(point);
    if (!rule.impulses().isEmpty()) {
      throw new DeadEndException("the solution itself has an impulse at " + Places.of(point));
    }
    return !rule.jumps().get(state().indexOf(member)).isZero();
  }

  /** The state after passing a point to the right (1) or the left (-1), in terms of that before. */
  public List<Expr> passed(Expr point, int direction) {
    List<Expr> state = List.copyOf(state());
    if (!hasImpulseAt(point)) {
      return state;
    }
    JumpRule rule = rule(point);
    List<Expr> jumps = direction > 0 ? rule.jumps() : rule.jumpsFromAfter();
    return IntStream.range(0, state.size())
        .mapToObj(
            i -> direction > 0 ? state.get(i).plus(jumps.get(i)) : state.get(i).minus(jumps.get(i)))
        .toList();
  }
}
