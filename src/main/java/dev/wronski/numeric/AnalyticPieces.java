package dev.wronski.numeric;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.DIRAC_DERIVATIVE;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Integrates a function with steps, bars or odd roots. Bisection cuts the range into pieces, on
 * each of which one analytic formula holds, and slivers around the jumps, on which a bound will do.
 */
final class AnalyticPieces {
  private static final int MOST_SLIVERS = 128;

  /** A part of the range, with its analytic formula unless it is a sliver. */
  private record Part(Stretch stretch, Optional<Expr> formula) {}

  private final Evaluation at;
  private final Expr integrand;
  private final Symbol letter;
  private final List<Expr> switches;
  private final List<Part> parts = new ArrayList<>();

  AnalyticPieces(Evaluation at, Expr integrand, Symbol letter) {
    this.at = at;
    this.integrand = integrand;
    this.letter = letter;
    this.switches = List.copyOf(integrand.find(node -> isSwitch(node) && node.has(letter)));
    boolean beyondReach =
        integrand.anyMatch(
            node ->
                node.has(letter)
                    && ((isSwitch(node) && !switches.contains(node))
                        || node.is(Function.INTEGRAL)
                        || node.is(Function.RE)
                        || node.is(Function.IM)));
    if (beyondReach) {
      throw new IndeterminateException("an integrand is not known to be analytic");
    }
  }

  /** Whether the node changes its analytic formula at some real value of its argument. */
  static boolean isSwitch(Expr node) {
    return node instanceof Call call
        ? call.function().jumps() || call.is(ABS)
        : node instanceof Power
            && node.exponent().symbols().isEmpty()
            && node.exponent().canonical() instanceof Rational p
            && !p.isInteger()
            && p.denominator().testBit(0);
  }

  static Expr argument(Expr node) {
    return node instanceof Call call ? call.argument() : node.base();
  }

  /** The analytic formula of a switch, for all arguments on the same side of its jumps as this. */
  static Expr branch(Expr node, Complex argument) {
    if (node.is(FLOOR)) {
      return Call.asGiven(FLOOR, Rational.of(StepValues.floor(argument)).add(HALF));
    }
    Rational sign = Rational.of(StepValues.sign(argument));
    Expr size = new Product(List.of(sign, argument(node)));
    if (node instanceof Call call) {
      return call.is(ABS) ? size : call.at(sign);
    }
    Rational p = (Rational) node.exponent().canonical();
    // As an exponential, the root is no longer a switch.
    Expr root =
        Call.asGiven(Function.EXP, new Product(List.of(p, Call.asGiven(Function.LOG, size))));
    return sign.signum() < 0 && p.numerator().testBit(0)
        ? new Product(List.of(MINUS_ONE, root))
        : root;
  }

  /**
   * The integral to about so many bits. The way runs from midpoint to midpoint along the real line,
   * and from there to any point of each end.
   */
  Series integral(Complex from, Complex to, int bits) {
    Series total = at.arithmetic().add(fromMidpoint(to), fromMidpoint(from).map(Complex::negate));
    Stretch range = new Stretch(from.re().midpoint(), to.re().midpoint());
    if (!range.half().isExactZero()) {
      cut(range, bits);
    }
    for (Part part : parts) {
      Stretch stretch = part.stretch();
      total =
          at.arithmetic()
              .add(
                  total,
                  part.formula().isPresent()
                      ? Panels.integral(at, part.formula().get(), letter, stretch, bits)
                      : over(
                          Complex.of(stretch.whole()),
                          Complex.of(stretch.half().scaleByPowerOfTwo(1))));
    }
    return total;
  }

  private Series fromMidpoint(Complex end) {
    Complex box = new Complex(end.re(), Ball.ZERO.widen(end.im()));
    return over(box, new Complex(Ball.ZERO.widen(end.re().radius()), end.im()));
  }

  /** The integral along a way of this length that stays inside the box. */
  Series over(Complex box, Complex length) {
    if (length.isExactZero()) {
      return Series.constant(Complex.ZERO);
    }
    Evaluation there = at.where(letter, Series.constant(box));
    Map<Expr, Series> enclosures = new HashMap<>();
    Expr formula = enclosed(integrand, there, enclosures);
    return there
        .with(enclosures, at.terms())
        .of(formula)
        .map(c -> c.multiply(length, at.precision()));
  }

  private void cut(Stretch stretch, int depth) {
    Optional<Expr> formula = formulaOn(stretch);
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (formula.isEmpty() && depth > 0) {
      stretch.halves().forEach(half -> cut(half, depth - 1));
    } else if (formula.isPresent() && last != null && last.formula().equals(formula)) {
      parts.set(
          parts.size() - 1, new Part(new Stretch(last.stretch().from(), stretch.to()), formula));
    } else if (parts.size() < 2 * MOST_SLIVERS) {
      parts.add(new Part(stretch, formula));
    } else {
      throw new IndeterminateException("an integrand jumps too often");
    }
  }

  private Optional<Expr> formulaOn(Stretch stretch) {
    Evaluation there = at.where(letter, Series.constant(Complex.of(stretch.whole())));
    try {
      return Optional.of(resolved(integrand, there));
    } catch (IndeterminateException mayJump) {
      return Optional.empty();
    }
  }

  private Expr resolved(Expr node, Evaluation there) {
    if (switches.isEmpty() || !node.has(letter)) {
      return node;
    }
    Expr inner = node.mapAsGiven(part -> resolved(part, there));
    return switches.contains(node) ? branch(inner, there.of(argument(inner)).value()) : inner;
  }

  /** The formula with each switch that may jump replaced by a name for all its values. */
  private Expr enclosed(Expr node, Evaluation there, Map<Expr, Series> enclosures) {
    if (switches.isEmpty() || !node.has(letter)) {
      return node;
    }
    Expr inner = node.mapAsGiven(part -> enclosed(part, there, enclosures));
    if (!switches.contains(node)) {
      return inner;
    }
    Series u = there.with(enclosures, at.terms()).of(argument(inner));
    try {
      return branch(inner, u.value());
    } catch (IndeterminateException mayJump) {
      boolean bounded = node instanceof Call && !node.is(DIRAC) && !node.is(DIRAC_DERIVATIVE);
      if (u.varies() || !u.isReal() || !bounded) {
        throw mayJump;
      }
      Symbol name = Symbol.of("switch " + enclosures.size() + " in " + letter);
      enclosures.put(name, Series.constant(Complex.of(allValues(node, u.value().re()))));
      return name;
    }
  }

  private static Ball allValues(Expr node, Ball argument) {
    return node.is(ABS)
        ? Ball.ZERO.widen(argument)
        : (node.is(FLOOR) ? argument : Ball.ZERO).widen(Bound.ONE);
  }
}
