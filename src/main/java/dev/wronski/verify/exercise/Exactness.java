package dev.wronski.verify.exercise;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;

/** The equation M + Ny' = 0, and the test whether a factor makes it exact: (μM)_y = (μN)_x. */
public record Exactness(Problem problem, Expr m, Expr n) {
  /** The sizes of the boxes that are tried in turn, until a formula is real in one. */
  private static final List<Integer> REACHES = List.of(3, -3, 40, -40, 2000);

  /** The equation as it is written, if that is linear in y'. */
  public static Optional<Exactness> of(Problem problem) {
    Symbol slope = problem.unknown().withPrimes(1);
    Expr difference = problem.equation().difference().canonical();
    Expr n = difference.derivative(slope);
    return problem.order() != 1 || n.has(slope) || difference.calls(VALUE_AT)
        ? Optional.empty()
        : Optional.of(new Exactness(problem, difference.substitute(slope, ZERO), n));
  }

  /** The same equation with 1 in front of y'. */
  public Exactness standard() {
    return new Exactness(problem, m.over(n), ONE);
  }

  /** The same equation with no denominators, and no common factor in M and N. */
  public Exactness cleared() {
    Simplifier.Ratio ratio = Simplifier.ratio(m.over(n));
    return new Exactness(problem, ratio.numerator(), ratio.denominator());
  }

  /** M_y - N_x after the multiplication. */
  public Expr curl(Expr factor) {
    return factor
        .times(m)
        .derivative(problem.unknown())
        .minus(factor.times(n).derivative(problem.variable()));
  }

  /** Whether the canonical factor makes it exact. */
  public Evidence madeBy(Expr factor) {
    return vanishes(curl(factor), problem);
  }

  /**
   * Whether a canonical function of x and y is 0 on the problem's range, in the first box in which
   * it is real.
   */
  public static Evidence vanishes(Expr quantity, Problem problem) {
    if (NormalForm.provesZero(quantity)) {
      return Evidence.PROVED;
    }
    return REACHES.stream()
        .map(
            reach ->
                new Identity(
                        List.of(
                            along(problem.variable(), problem.range(), reach),
                            along(problem.unknown(), Interval.WHOLE_LINE, reach)),
                        ONE)
                    .of(quantity, ZERO))
        .filter(evidence -> evidence != Evidence.UNDECIDED)
        .findFirst()
        .orElse(Evidence.UNDECIDED);
  }

  private static Identity.Range along(Symbol letter, Interval range, int reach) {
    Expr length = Rational.of(Math.abs(reach));
    Expr from =
        range
            .from()
            .or(() -> range.to().map(end -> end.minus(length)))
            .orElse(Rational.of(Math.min(0, reach)));
    return new Identity.Range(letter, from, range.to().orElse(from.plus(length)));
  }
}
