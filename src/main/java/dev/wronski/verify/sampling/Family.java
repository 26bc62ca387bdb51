package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ACOSH;
import static dev.wronski.algebra.Function.ACSC;
import static dev.wronski.algebra.Function.ASEC;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LeadingMatrix;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The curves that an answer describes on one piece, with a formula or relation for each unknown.
 */
public abstract sealed class Family permits ExplicitFamily, ImplicitFamily {
  private static final int TIDIED_ABOVE = 300;
  private static final int LARGEST_DERIVATIVE = 20_000;

  public final Setting setting;
  public final Domain domain;
  private final Map<Symbol, Expr> derivatives = new HashMap<>();

  Family(Domain domain) {
    this.setting = domain.setting();
    this.domain = domain;
  }

  /** All that was typed for this piece, with nothing simplified. */
  public abstract Expr typed();

  /** An unknown in exact terms: its formula, or the unknown itself if the answer is implicit. */
  abstract Expr height(Symbol unknown);

  /** The exact derivative of an expression along the curves. */
  abstract Expr differentiate(Expr expression);

  /** The derivative of an unknown with respect to a constant. */
  public abstract Expr sensitivity(Symbol unknown, Symbol constant);

  /** Whether exact algebra shows that the expression vanishes along the curves. */
  public abstract boolean provesZero(Expr expression);

  /** The Taylor series of an unknown, with as many terms as asked, from the answer as typed. */
  public abstract Series series(Evaluation at, Symbol unknown, int terms);

  /** Points on the curves with the drawn constants, or near them; lazily, the plainest first. */
  abstract Stream<Point> points(Point drawn, SplittableRandom random);

  /**
   * The points of the curve that passes closest to {@code height} when the variable is {@code x}.
   */
  public abstract List<Point> pointsAt(Point drawn, double x, double height);

  /** The breakpoints of the answer and of the equation along it. */
  public abstract Breakpoints breakpoints();

  /**
   * Whether it need hold only as far as the solution reaches from the conditions' points. A general
   * solution, and each of several pieces, must hold throughout its domain.
   */
  public boolean isLocal() {
    return !setting.problem.conditions().isEmpty()
        && domain.interval().equals(setting.problem.range());
  }

  /**
   * Whether the point lies in the domain, and on a part of the line that the problem asks about.
   */
  public boolean isAskedAt(Point point) {
    return domain.contains(point)
        && (!isLocal()
            || IntStream.of(1, -1)
                .allMatch(side -> setting.asksBeyond(side) || !setting.isBeyond(point, side)));
  }

  /**
   * Points further out on the solution that passes through the conditions, past its breakpoints.
   */
  abstract Stream<Point> pointsFurtherOut(Point drawn, double start, SplittableRandom random);

  /** What multiplies the highest derivatives. At its zeros the equations are singular. */
  Expr leadingCoefficient() {
    return LeadingMatrix.of(setting.problem).determinant();
  }

  /** Whether the node is an absolute value or a sign, which shows that signs were thought of. */
  public static boolean takesSign(Expr node) {
    return node.is(ABS) || node.is(SIGN);
  }

  /** Whether the node may have a corner where it has a value on both sides, as √(x²) has. */
  public static boolean mayBend(Expr node) {
    return takesSign(node)
        || Breakpoints.isRoot(node)
        || Stream.of(ASIN, ACOS, ASEC, ACSC, ACOSH).anyMatch(node::is);
  }

  /** An unknown or one of its derivatives, such as y'', in exact terms. */
  public Expr exact(Symbol function) {
    Expr known = derivatives.get(function);
    if (known == null) {
      known =
          function.primes() == 0
              ? height(function)
              : tidied(differentiate(exact(function.withPrimes(function.primes() - 1))));
      if (known.size() > LARGEST_DERIVATIVE) {
        throw new LimitExceededException("its derivatives are too long to write out");
      }
      derivatives.put(function, known);
    }
    return known;
  }

  private static Expr tidied(Expr derivative) {
    return derivative.size() <= TIDIED_ABOVE
        ? derivative
        : NormalForm.of(derivative)
            .map(NormalForm::expression)
            .filter(normal -> normal.size() < derivative.size())
            .orElse(derivative);
  }

  /** The expression with the answer put in for the unknowns; empty if too long or undefined. */
  public Optional<Expr> substituteInto(Expr expression) {
    try {
      Map<Symbol, Expr> jet = new HashMap<>();
      expression.symbols().stream()
          .filter(setting.problem::isUnknown)
          .forEach(function -> jet.put(function, exact(function)));
      return Optional.of(expression.substitute(jet));
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return Optional.empty();
    }
  }

  /**
   * The expression with the answer put in for the values of the unknowns at other points, which
   * stand under the integral of a Volterra equation. An implicit answer does not give them.
   */
  public Expr withValuesElsewhere(Expr expression) {
    return expression;
  }

  /** The evaluation in which the unknowns and their derivatives have their values on the curve. */
  public Evaluation along(Evaluation at) {
    Map<Symbol, Series> values = new HashMap<>();
    for (GeneralProblem.Unknown unknown : setting.problem.unknowns()) {
      List<Complex> jet =
          series(at, unknown.symbol(), unknown.order() + 1).jet(unknown.order(), at.precision());
      for (int k = 0; k < jet.size(); k++) {
        values.put(unknown.symbol().withPrimes(k), Series.constant(jet.get(k)));
      }
    }
    return at.with(values, 1);
  }

  /** Encloses an expression in the unknowns and their derivatives, on the curve at the point. */
  public Probe probe(Expr quantity, Point point, Reach reach, int mostBits) {
    return setting.probe(point, reach, mostBits, at -> along(at).of(quantity).value());
  }

  /**
   * Ordinary places on either side of zero, then a small one and far ones, carried into the
   * interval.
   */
  Stream<Double> plainPlaces(Point drawn, SplittableRandom random) {
    double side = random.nextBoolean() ? 1 : -1;
    return Stream.of(
            random.nextDouble(0.2, 0.9),
            -random.nextDouble(0.2, 2.5),
            random.nextDouble(1.1, 3),
            side * StrictMath.pow(10, -random.nextDouble(1, random.nextBoolean() ? 4 : 14)),
            side * random.nextDouble(4, 20),
            -side * StrictMath.pow(10, random.nextDouble(1.5, 5)))
        .map(place -> domain.inside(place, drawn));
  }
}
