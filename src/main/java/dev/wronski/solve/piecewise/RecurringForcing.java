package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.solve.Layout;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A forcing whose changes recur with a period T, such as a square wave, a staircase or a train of
 * impulses. With constant coefficients each change has the same response a period later, so the
 * responses of one period, each summed over all its delays, are the rest of the solution.
 *
 * @param start the place after which the changes recur
 */
record RecurringForcing(NumberLine line, Expr start, Expr period) {
  private static final int[] MULTIPLES = {1, 2, 4};

  /** Empty unless the problem is of this kind. The line has a start. */
  static Optional<RecurringForcing> of(Problem problem, NumberLine line) {
    Symbol x = problem.variable();
    Optional<Expr> forcing =
        LinearEquation.of(problem)
            .filter(linear -> linear.hasConstantCoefficients(x))
            .map(LinearEquation::forcing);
    Optional<Shift> spacing = forcing.flatMap(f -> Shift.ofJunctions(f, line));
    for (int multiple : spacing.isPresent() ? MULTIPLES : new int[0]) {
      Shift shift = spacing.orElseThrow().times(multiple);
      Expr change = shift.difference(forcing.orElseThrow());
      if (!Shift.recursIn(change, x)) {
        List<Expr> places = new ArrayList<>(Piecewise.of(change, line).junctions());
        line.range().from().ifPresent(places::add);
        places.addAll(problem.general().conditionPoints());
        List<Expr> sorted = line.sorted(places);
        return Optional.of(
            new RecurringForcing(line, sorted.get(sorted.size() - 1), shift.period()));
      }
    }
    return Optional.empty();
  }

  /** A stretch that has the first whole period inside it. */
  NumberLine firstPeriod() {
    return line.on(
        new Interval(
            line.range().from(), Optional.of(start.plus(period.times(Rational.of(129, 128))))));
  }

  boolean recurs(RouteLeg leg) {
    return line.compare(leg.junction(), start) > 0;
  }

  /** The sums of the responses that recur, from the legs of the first period. */
  List<Expr> sums(List<RouteLeg> legs, Symbol n) {
    List<RouteLeg> recurring =
        legs.stream()
            .filter(leg -> recurs(leg) && line.compare(leg.junction(), start.plus(period)) <= 0)
            .toList();
    int half = recurring.size() / 2;
    for (int sign : new int[] {1, -1}) {
      if (recurring.size() % 2 == 0
          && IntStream.range(0, half)
              .allMatch(k -> echoes(recurring.get(k), recurring.get(k + half), sign))) {
        return recurring.stream()
            .limit(half)
            .map(leg -> sum(leg, period.over(2), sign, n))
            .toList();
      }
    }
    return recurring.stream().map(leg -> sum(leg, period, 1, n)).toList();
  }

  /**
   * Whether the second response comes half a period after the first, and is the same but for a
   * sign.
   */
  private boolean echoes(RouteLeg one, RouteLeg other, int sign) {
    return line.compare(one.junction().plus(period.over(2)), other.junction()) == 0
        && NormalForm.provesZero(response(one).times(sign).minus(response(other)));
  }

  private Expr response(RouteLeg leg) {
    return Expansion.of(new Delay(line.variable(), leg.junction()).toDistance(leg.gain()));
  }

  /** The terms are numbered as in Σ from n = 1 of H(t - nT), if the junction is a multiple of T. */
  private Expr sum(RouteLeg leg, Expr spacing, int sign, Symbol n) {
    Symbol x = line.variable();
    Rational first =
        Simplifier.normal(leg.junction().over(spacing)) instanceof Rational k && k.isInteger()
            ? k
            : ZERO;
    Expr place = Expansion.of(leg.junction().plus(n.minus(first).times(spacing)));
    Expr response = Expansion.of(response(leg).times(Rational.of(sign).pow(first)));
    Rational size =
        Forms.content(response.terms())
            .multiply(Rational.of(response.terms().get(0).coefficient().signum()));
    List<Expr> factors = new ArrayList<>(sign < 0 ? List.of(MINUS_ONE.pow(n)) : List.of());
    factors.addAll(
        new Delay(x, place).delayed(Layout.tidy(Expansion.of(response.over(size)), x)).factors());
    factors.add(HEAVISIDE.of(x.minus(place)));
    factors.removeIf(ONE::equals);
    Expr sum = Call.asGiven(SUM, Product.asGiven(factors), n, first, Constant.INFINITY);
    return size.isOne() ? sum : new Product(List.of(size, sum));
  }
}
