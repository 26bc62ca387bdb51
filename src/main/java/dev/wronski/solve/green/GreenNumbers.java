package dev.wronski.solve.green;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.green.BoundaryProblem.Row;
import dev.wronski.solve.value.Flow;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * G at given points, to any number of digits, with no closed form. The unknowns are the jets of the
 * two sides at the two ends; the conditions and the jump at ξ are linear equations for them.
 */
public final class GreenNumbers {
  /** The most digits that can be asked for. */
  public static final int MOST_DIGITS = 1000;

  private final BoundaryProblem problem;
  private final Flow flow;
  private final Stretches stretches;
  private final Evaluator evaluator = new Evaluator(new Budget(1_000_000_000));

  private GreenNumbers(BoundaryProblem problem) {
    this.problem = problem;
    this.stretches = Stretches.of(problem.homogeneous(List.of()), problem.ends(), List.of());
    this.flow =
        Flow.between(problem.equation(), problem.x(), problem.ends().get(0), problem.ends().get(1));
  }

  /**
   * G(x, ξ). Where numbers cannot tell a value or a determinant from zero, the closed form is
   * asked.
   *
   * @throws IllegalArgumentException if the problem or a point does not fit; the message says why
   */
  public static GreenResult value(Problem problem, Solver solver, Expr x, Expr xi, int digits) {
    BoundaryProblem boundary = BoundaryProblem.of(problem);
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "The number of digits must be from 1 to " + MOST_DIGITS + ".");
    } else if (new Tuple(boundary.equation().coefficients()).calls(Function.GIVEN)) {
      throw new IllegalArgumentException("For a number, each coefficient needs a formula.");
    } else if (!problem.parameters().isEmpty()
        || !x.symbols().isEmpty()
        || !xi.symbols().isEmpty()) {
      throw new IllegalArgumentException(
          "For a number, the problem and the points may have no parameters.");
    } else if (Stream.of(x, xi)
        .anyMatch(
            point ->
                compare(point, boundary.ends().get(0)) < 0
                    || compare(point, boundary.ends().get(1)) > 0)) {
      throw new IllegalArgumentException(
          "Both points must lie between "
              + Notation.TEXT.print(boundary.ends().get(0))
              + " and "
              + Notation.TEXT.print(boundary.ends().get(1))
              + ".");
    } else if (boundary.order() == 1 && compare(x, xi) == 0) {
      throw new IllegalArgumentException(
          "For a first-order equation G jumps on the diagonal, and has no value there.");
    }
    GreenResult numerical = Green.guarded(() -> new GreenNumbers(boundary).value(x, xi, digits));
    if (numerical instanceof GreenResult.Value) {
      return numerical;
    }
    GreenResult exact = Green.closedForm(problem, solver);
    if (exact instanceof GreenResult.Formulas g && g.cases().isEmpty()) {
      Expr side = compare(x, xi) <= 0 ? g.below() : g.above();
      Supplier<Expr> height = () -> Limits.at(Limits.at(side, problem.variable(), x), g.xi(), xi);
      GreenResult evaluated = Green.guarded(() -> evaluate(height.get(), g.evidence(), digits));
      return evaluated instanceof GreenResult.Value ? evaluated : numerical;
    }
    return exact instanceof GreenResult.Resonant ? exact : numerical;
  }

  private static int compare(Expr a, Expr b) {
    try {
      return new Assumptions().sign(a.minus(b));
    } catch (DeadEndException tooClose) {
      throw new IllegalArgumentException(
          "The points "
              + Notation.TEXT.print(a)
              + " and "
              + Notation.TEXT.print(b)
              + " cannot be told apart. Write them in the same way.",
          tooClose);
    }
  }

  static GreenResult evaluate(Expr constant, Evidence evidence, int digits) {
    return NormalForm.provesZero(constant)
        ? new GreenResult.Value("0", evidence)
        : refined(
            digits,
            evidence,
            precision -> new Evaluator(new Budget(1_000_000_000)).value(constant, precision));
  }

  private static GreenResult refined(int digits, Evidence evidence, IntFunction<Complex> value) {
    int wanted = digits * 10 / 3 + 24;
    String obstacle = "its value there cannot be told from zero";
    int raises = evidence == Evidence.PROVED ? 6 : 2;
    for (int raise = 0, precision = wanted + 64;
        raise <= raises;
        raise++, precision = 2 * precision + 64) {
      try {
        Complex found = value.apply(precision);
        if (found.isExactZero()
            || (found.re().accurateBits() >= wanted && found.im().containsZero())) {
          return new GreenResult.Value(
              Decimals.rounded(found.re(), digits)
                  .or(() -> Decimals.rounded(found.re(), digits + 1))
                  .orElseThrow(() -> new IndeterminateException("the rounding is in doubt")),
              evidence);
        }
      } catch (IndeterminateException singular) {
        obstacle =
            "the problem is resonant, or so near to it that working with "
                + precision * 3 / 10
                + " digits cannot tell the difference";
      }
    }
    throw new DeadEndException(obstacle);
  }

  private GreenResult value(Expr x, Expr xi, int digits) {
    boolean inside = problem.ends().stream().allMatch(end -> compare(xi, end) != 0);
    if (stretches.movesUnknownAt(x)) {
      throw new IllegalArgumentException(
          "G jumps at " + Notation.TEXT.print(x) + ". Choose a point to one side of it.");
    } else if (inside
        && stretches.leadingJumpsAt(xi)
        && (!stretches.hasImpulseAt(xi) || stretches.movesUnknownAt(xi))) {
      throw new IllegalArgumentException(
          "The leading coefficient jumps at "
              + Notation.TEXT.print(xi)
              + ", and so does G as ξ passes that point. Choose ξ to one side of it.");
    }
    return refined(
        digits,
        flow.evidence(),
        precision -> {
          List<List<Complex>> weights = weights(xi, precision);
          return isPinned(x) ? Complex.ZERO : height(x, xi, weights, precision);
        });
  }

  /** Whether a condition says outright that y vanishes at this point. */
  private boolean isPinned(Expr x) {
    return IntStream.range(0, 2)
        .anyMatch(
            end ->
                compare(x, problem.ends().get(end)) == 0
                    && problem.rows().stream().anyMatch(row -> row.pins(end)));
  }

  /**
   * G(x, ξ) in floating point at each of the places, for a plot.
   *
   * @throws DeadEndException if it cannot be computed
   */
  public static double[] profile(Problem problem, List<Expr> places, Expr xi) {
    GreenNumbers numbers = new GreenNumbers(BoundaryProblem.of(problem));
    try {
      int precision = 192;
      List<List<Complex>> weights = numbers.weights(xi, precision);
      return places.stream()
          .mapToDouble(
              x -> {
                try {
                  return numbers.height(x, xi, weights, precision).re().doubleValue();
                } catch (DeadEndException atASingularEnd) {
                  return Double.NaN;
                }
              })
          .toArray();
    } catch (IndeterminateException singular) {
      throw new DeadEndException("the problem is resonant, or nearly so");
    }
  }

  private Complex height(Expr x, Expr xi, List<List<Complex>> weights, int precision) {
    int end = compare(x, xi) <= 0 ? 0 : 1;
    List<Complex> values = List.of(jets(end, x, precision)[0]);
    return Matrix.ofRows(new ComplexBalls(precision), List.of(values))
        .apply(weights.get(end))
        .get(0);
  }

  /** The jets at a point of the solutions that one end allows, one in each column. */
  private Complex[][] jets(int end, Expr point, int precision) {
    return problem.isBoundedAt(end)
        ? flow.boundedSolutions(problem.ends().get(end), point, precision)
        : flow.transition(problem.ends().get(end), point, precision);
  }

  /** The weights of those solutions in the lower side of G, and in the upper. */
  private List<List<Complex>> weights(Expr xi, int precision) {
    int n = problem.order();
    Complex[][] lower = jets(0, xi, precision);
    Complex[][] upper = jets(1, xi, precision);
    Complex jump = evaluator.value(jumpAt(xi), precision);
    List<List<Complex>> rows = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      rows.add(
          equation(
              Stream.of(lower[k]).map(Complex::negate),
              Stream.of(upper[k]),
              k < n - 1 ? Complex.ZERO : jump));
    }
    int below = lower[0].length;
    int above = upper[0].length;
    for (Row row : problem.rowsOfValues()) {
      rows.add(
          equation(
              entries(row, 0, below, precision), entries(row, 1, above, precision), Complex.ZERO));
    }
    int unknowns = below + above;
    if (rows.size() != unknowns) {
      throw new DeadEndException("being bounded does not rule out exactly one solution there");
    }
    BallEchelon echelon =
        new BallEchelon(Matrix.ofRows(new ComplexBalls(precision), rows), unknowns);
    if (echelon.rank() < unknowns) {
      throw new IndeterminateException("the determinant may be zero");
    }
    List<Complex> solution = echelon.combination(unknowns);
    return List.of(solution.subList(0, below), solution.subList(below, unknowns));
  }

  /** One over the leading coefficient just before ξ, which is where the jets are taken. */
  private Expr jumpAt(Expr xi) {
    LinearEquation equation = stretches.linear(stretches.indexOf(xi)).orElseThrow();
    return equation.coefficient(problem.order()).substitute(problem.x(), xi).pow(-1);
  }

  private static List<Complex> equation(
      Stream<Complex> lower, Stream<Complex> upper, Complex value) {
    return Stream.concat(Stream.concat(lower, upper), Stream.of(value)).toList();
  }

  private Stream<Complex> entries(Row row, int end, int columns, int precision) {
    if (problem.isBoundedAt(end) && row.involves(end)) {
      throw new DeadEndException("a value is prescribed at a singular end");
    }
    return problem.isBoundedAt(end)
        ? Collections.nCopies(columns, Complex.ZERO).stream()
        : row.weights().get(end).stream().map(weight -> evaluator.value(weight, precision));
  }
}
