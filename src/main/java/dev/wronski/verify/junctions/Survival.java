package dev.wronski.verify.junctions;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LeadingMatrix;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Place;
import dev.wronski.verify.sampling.Point;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which pieces of an answer count. With conditions, the solution is followed from their points from
 * piece to piece. It ends where it blows up or the equation is singular, and no piece beyond
 * counts.
 */
public final class Survival {
  private static final int DRAWS = 3;

  /** The functions without a singular point. A given function is taken to have none. */
  private static final Set<Function> ENTIRE =
      EnumSet.of(EXP, SIN, COS, SINH, Function.COSH, Function.ERF, GIVEN);

  private final Branch branch;
  private final Map<GeneralProblem, Boolean> endless = new HashMap<>();

  public Survival(Branch branch) {
    this.branch = branch;
  }

  /** The number of the outermost piece that the solution reaches on a side, which is 1 or −1. */
  public int outermost(int side) {
    int last = side > 0 ? branch.pieces().size() - 1 : 0;
    if (branch.pieces().size() == 1 || branch.setting().problem.conditions().isEmpty()) {
      return last;
    }
    int piece =
        side
            * branch.setting().conditionPoints().stream()
                .mapToInt(point -> side * branch.indexAt(point, side, branch.draw(0)))
                .max()
                .orElseThrow();
    while (piece != last && !endsIn(piece, side)) {
      piece += side;
    }
    return piece;
  }

  /**
   * Whether no solution can end on this piece: its equations are linear, with no singular point.
   */
  public boolean isEndless(int piece) {
    return endless.computeIfAbsent(branch.pieces().get(piece).setting.problem, Survival::isEndless);
  }

  private static boolean isEndless(GeneralProblem problem) {
    Symbol x = problem.variable();
    return !problem.differences().anyMatch(node -> mayBeSingular(node, x))
        && OperatorMatrix.of(problem)
            .filter(linear -> linear.hasConstantCoefficients() || hasConstantLead(problem))
            .isPresent();
  }

  private static boolean hasConstantLead(GeneralProblem problem) {
    Expr lead = LeadingMatrix.of(problem).determinant();
    return !lead.isZero() && !lead.has(problem.variable());
  }

  private static boolean mayBeSingular(Expr node, Symbol x) {
    return node instanceof Call call
        ? !ENTIRE.contains(call.function()) && call.has(x)
        : node.base().has(x)
            && !(node.exponent() instanceof Rational power
                && power.isInteger()
                && power.signum() > 0);
  }

  private boolean endsIn(int piece, int side) {
    if (isEndless(piece)) {
      return false;
    }
    Family family = branch.followed(piece);
    Lifespan lifespan = new Lifespan(family);
    return IntStream.range(0, DRAWS)
        .mapToObj(branch::draw)
        .distinct()
        .allMatch(
            drawn ->
                end(family, side, drawn)
                    .filter(end -> family.isAskedAt(end.justBeside(-side)))
                    .filter(
                        end ->
                            !lifespan.contains(end.justBeside(-side))
                                || lifespan.crossing(end).isSingularOn(-side))
                    .isPresent());
  }

  /** Whether a junction is a singular point, across which a general solution need not go on. */
  public boolean isSingular(int junction) {
    return isSingularAtEnd(junction, 1) || isSingularAtEnd(junction + 1, -1);
  }

  private boolean isSingularAtEnd(int piece, int side) {
    Family family = branch.pieces().get(piece);
    return !isEndless(piece)
        && end(family, side, branch.draw(0))
            .filter(end -> new Lifespan(family).crossing(end).isSingularOn(-side))
            .isPresent();
  }

  private static Optional<Place> end(Family family, int side, Point drawn) {
    Interval interval = family.domain.interval();
    Expr end = (side > 0 ? interval.to() : interval.from()).orElseThrow();
    return family
        .domain
        .at(end, drawn)
        .map(point -> new Place(family.setting, Sum.difference(family.setting.x, end), point));
  }
}
