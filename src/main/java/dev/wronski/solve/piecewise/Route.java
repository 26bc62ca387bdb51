package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.Layout;
import dev.wronski.solve.conditions.Hazard;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A solution in pieces: the one that was found first, and the legs from there outwards.
 *
 * @param first as its method laid it out
 * @param legs those to the right, from left to right, and then those to the left, from right to
 *     left
 * @param impulses those of the solution itself, as y' + y = δ' has one
 */
record Route(NumberLine line, Expr first, List<RouteLeg> legs, List<Impulse> impulses) {
  /** The formula just before a point that lies at or to the right of the first piece. */
  Expr before(Expr point) {
    return legs.stream()
        .filter(leg -> leg.side() > 0 && line.compare(leg.junction(), point) < 0)
        .map(RouteLeg::formula)
        .reduce(first.canonical(), (earlier, later) -> later);
  }

  /** The solution with values for its constants. */
  Route with(Map<Symbol, Expr> values) {
    Symbol x = line.variable();
    List<RouteLeg> fitted = new ArrayList<>();
    for (RouteLeg leg : legs) {
      Expr gain =
          leg.gain().anyMatch(values::containsKey)
              ? new Delay(x, leg.junction()).tidy(leg.gain().substitute(values))
              : leg.gain();
      if (!gain.isZero()) {
        fitted.add(
            new RouteLeg(leg.junction(), leg.side(), leg.formula().substitute(values), gain));
      }
    }
    return new Route(
        line, Layout.tidy(Expansion.of(first.substitute(values)), x), fitted, impulses);
  }

  /**
   * The first piece with each gain switched on. If a formula may have no value beyond its piece,
   * each piece is switched on and off again instead.
   *
   * @param onlyForcingChanges whether the equation is linear, with the same left side throughout
   */
  Expr asSteps(boolean onlyForcingChanges) {
    boolean staysDefined =
        onlyForcingChanges
            ? legs.stream().noneMatch(leg -> leg.gain().anyMatch(this::mayStopBeingReal))
            : Hazard.in(new Tuple(formulas()), node -> node.has(line.variable())).isEmpty();
    return withImpulses(staysDefined || legs.isEmpty() ? gains(legs) : windows());
  }

  /** The same for a forcing whose changes recur, of which the legs cover the first period. */
  Expr asSteps(RecurringForcing forcing, Symbol index) {
    List<Expr> terms = gains(legs.stream().filter(leg -> !forcing.recurs(leg)).toList());
    terms.addAll(forcing.sums(legs, index));
    return withImpulses(terms);
  }

  private List<Expr> formulas() {
    return Stream.concat(Stream.of(first.canonical()), legs.stream().map(RouteLeg::formula))
        .toList();
  }

  private boolean mayStopBeingReal(Expr node) {
    return (Forms.isRoot(node) || node.is(LOG)) && node.has(line.variable());
  }

  private List<Expr> gains(List<RouteLeg> chosen) {
    Symbol x = line.variable();
    List<Expr> terms = new ArrayList<>(first.terms());
    chosen.forEach(
        leg -> terms.add(times(new Delay(x, leg.junction()).gathered(leg.gain()), leg.step(x))));
    return terms;
  }

  private List<Expr> windows() {
    Symbol x = line.variable();
    List<Expr> terms =
        new ArrayList<>(times(first, ONE.minus(nextStep(0, 1)).minus(nextStep(0, -1))).terms());
    for (int i = 0; i < legs.size(); i++) {
      RouteLeg leg = legs.get(i);
      Expr window = leg.step(x).minus(nextStep(i + 1, leg.side()));
      terms.add(times(new Delay(x, leg.junction()).tidy(leg.formula()), window));
    }
    return terms;
  }

  /** The step of the first leg on a side, from this number on; 0 if there is none. */
  private Expr nextStep(int from, int side) {
    return legs.stream()
        .skip(from)
        .filter(leg -> leg.side() == side)
        .map(leg -> leg.step(line.variable()))
        .findFirst()
        .orElse(ZERO);
  }

  private static Expr times(Expr formula, Expr step) {
    return formula instanceof Rational
        ? formula.times(step)
        : new Product(Stream.concat(formula.factors().stream(), Stream.of(step)).toList());
  }

  private Expr withImpulses(List<Expr> terms) {
    Stream<Expr> spikes = impulses.stream().map(impulse -> impulse.expression(line.variable()));
    return Sum.asGiven(
        Stream.concat(terms.stream(), spikes).filter(term -> !term.isZero()).toList());
  }
}
