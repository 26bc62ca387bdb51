package dev.wronski.verify.junctions;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Equation;
import dev.wronski.verify.sampling.Breakpoints;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Place;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an answer does at one of its breakpoints. Its derivatives are enclosed on both sides, at two
 * distances far below the smallest size that its formula meets there, and the limits are compared.
 */
final class Crossing {
  private static final int LEAST_CLOSENESS = 96;
  private static final int MOST_SPREAD = 4096;

  /** What happens to one who follows the answer up to the place. */
  sealed interface Event {}

  /** An event about which there is no more to say. */
  enum Plain implements Event {
    /** The state is continuous. */
    PASSES,
    /** The solution blows up, or the equation is singular or stops being real. */
    ENDS,
    /** The solution goes on, but the formula has no finite value. */
    BREAKS_OFF,
    /** The solution goes on, but the formula has no real value. */
    STOPS_BEING_REAL,
    UNCLEAR
  }

  /** The function jumps by this much, from left to right, where the equation is regular. */
  record Jump(Symbol function, Complex size) implements Event {}

  /** The values on one side: near the place, and much nearer. */
  private record Side(Evaluation near, Evaluation nearer) {
    Approach of(Expr quantity) {
      return Approach.of(near.of(quantity).value(), nearer.of(quantity).value());
    }
  }

  private final Family family;
  private final Setting setting;
  private final Linearisation linearisation;
  private final long spread;
  private final int closeness;
  private final Point point;

  Crossing(Family family, Linearisation linearisation, Place place) {
    this.family = family;
    this.setting = family.setting;
    this.linearisation = linearisation;
    this.spread = Math.max(spread(place, 1), spread(place, -1));
    this.closeness = LEAST_CLOSENESS + (int) Math.min(spread, MOST_SPREAD);
    int bits = 2 * closeness + 32;
    this.point = (bits > setting.placeBits() ? place.located(bits).orElse(place) : place).point();
  }

  /** The range of sizes in the formula at an ordinary distance. A jump may be as small as any. */
  private long spread(Place place, int side) {
    Evaluation at =
        setting.at(place.point().beside(setting.x, side, 4), 1, Setting.PRECISION, Reach.NOWHERE);
    try {
      (family instanceof ExplicitFamily ? family.typed().parts() : List.of(family.typed()))
          .forEach(at::of);
    } catch (NotRealException | IndeterminateException noValue) {
      // The sizes that were met until then still count.
    }
    return at.scale().spread();
  }

  /** The event for one who walks towards this side, which is 1 or −1. */
  Event towards(int direction) {
    try {
      Side before = side(-direction);
      if (!isRegular(before)) {
        return Plain.ENDS;
      }
      Plain failure = Plain.BREAKS_OFF;
      try {
        Side after = side(direction);
        if (isRegular(after)) {
          return direction > 0 ? compare(before, after) : compare(after, before);
        } else if (linearisation.functions.stream()
            .noneMatch(function -> after.of(function).isUnbounded())) {
          return Plain.ENDS;
        }
      } catch (NotRealException outside) {
        // Either the formula stops here or the equation does.
        failure = Plain.STOPS_BEING_REAL;
      }
      return linearisation.holdsAround(before.nearer, closeness) ? failure : Plain.ENDS;
    } catch (NotRealException noValue) {
      return Plain.ENDS;
    } catch (IndeterminateException noValue) {
      // An integral or a sum may be out of reach where nothing is singular.
      return family.typed().anyMatch(Binding::binds) ? Plain.UNCLEAR : Plain.ENDS;
    }
  }

  /** Whether the answer or the equation is seen to be singular on the way in from a side. */
  boolean isSingularOn(int direction) {
    try {
      return !isRegular(side(direction));
    } catch (NotRealException outside) {
      return true;
    } catch (IndeterminateException unknown) {
      return false;
    }
  }

  /** Whether an expression in the variable grows without bound on the way to the place. */
  boolean isPoleOf(Expr expression) {
    try {
      return side(1).of(expression).isUnbounded() || side(-1).of(expression).isUnbounded();
    } catch (NotRealException | IndeterminateException noValue) {
      return false;
    }
  }

  /** Whether all these quantities are seen to have finite limits other than zero on a side. */
  boolean keepsClearOfZero(List<Expr> quantities, int direction) {
    try {
      Side side = side(direction);
      return quantities.stream()
          .map(side::of)
          .allMatch(value -> value.isBounded() && value.limit().is(Probe.Outcome.DIFFERS));
    } catch (NotRealException | IndeterminateException noValue) {
      return false;
    }
  }

  /**
   * Whether the answer solves an equation with a root of the unknown on one side only, although the
   * root has no branch point here. It must be known to have values on both sides.
   */
  boolean switchesBranch() {
    return setting.problem.equations().stream()
        .map(Equation::difference)
        .filter(
            equation ->
                equation.anyMatch(
                    node ->
                        Family.mayBend(node)
                            && !Family.takesSign(node)
                            && node.anyMatch(setting.problem::isUnknown)))
        .anyMatch(
            equation ->
                vanishesBeside(equation, 1) != vanishesBeside(equation, -1)
                    && keepsClearOfZero(Breakpoints.criticalParts(setting, equation), 1));
  }

  /** Whether the expression is seen to vanish along the answer, right next to the place. */
  boolean vanishesBeside(Expr expression, int direction) {
    try {
      return along(direction, closeness).of(expression).value().containsZero();
    } catch (NotRealException | IndeterminateException noValue) {
      return false;
    }
  }

  private Side side(int side) {
    return new Side(along(side, closeness), along(side, 2 * closeness));
  }

  /** The nearer to the place, the more digits cancel, so the precision is higher. */
  private Evaluation along(int side, int bits) {
    Point beside = point.beside(setting.x, side, bits);
    try {
      return family.along(setting.at(beside, 1, Setting.PRECISION + 3 * bits, Reach.NOWHERE));
    } catch (IndeterminateException atMultipleZero) {
      return family.along(
          setting.at(beside, 1, Setting.PRECISION + Place.MULTIPLICITY * bits, Reach.NOWHERE));
    }
  }

  private boolean isRegular(Side side) {
    if (!linearisation.functions.stream().allMatch(function -> side.of(function).isBounded())) {
      return false;
    }
    List<Complex> near = linearisation.coefficients(side.near);
    List<Complex> nearer = linearisation.coefficients(side.nearer);
    return IntStream.range(0, near.size())
        .allMatch(k -> Approach.of(near.get(k), nearer.get(k)).isBounded());
  }

  private Event compare(Side left, Side right) {
    boolean clear = spread <= MOST_SPREAD;
    for (Symbol function : continuous()) {
      Complex near = gap(left.near, right.near, function);
      Complex nearer = gap(left.nearer, right.nearer, function);
      // A jump stays as it is on the way in, and is far larger than the error in the place.
      if (!nearer.containsZero()
          && nearer.magnitude() >= -closeness
          && near.subtract(nearer, Setting.PRECISION).magnitude() < nearer.magnitude() - 16) {
        return new Jump(function, nearer);
      }
      clear &=
          nearer.magnitude() < -closeness
              || Approach.of(near, nearer).limit().is(Probe.Outcome.VANISHES);
    }
    return clear ? Plain.PASSES : Plain.UNCLEAR;
  }

  private static Complex gap(Evaluation left, Evaluation right, Symbol function) {
    return right.of(function).value().subtract(left.of(function).value(), left.precision());
  }

  /**
   * The state, and a highest derivative that the equation leaves a choice: |x| is no solution of
   * y'² = 1. It may jump only if the equation does.
   */
  private List<Symbol> continuous() {
    List<Symbol> functions = new ArrayList<>(setting.problem.state());
    setting
        .problem
        .scalar()
        .ifPresent(
            problem -> {
              Symbol highest = linearisation.functions.get(0);
              Expr equation = problem.equation().difference().canonical();
              if (equation.derivative(highest).has(highest)
                  && !equation.anyMatch(node -> Family.mayBend(node) && !node.has(highest))) {
                functions.add(highest);
              }
            });
    return functions;
  }
}
