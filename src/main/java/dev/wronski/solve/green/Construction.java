package dev.wronski.solve.green;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Echelon;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Finiteness;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Region;
import dev.wronski.solve.green.BoundaryProblem.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds G from a basis. For the second order with one condition at each end it is u₁(x)u₂(ξ)/(pW)
 * below the diagonal; in general it is a solution on each side, fixed by the jump and the
 * conditions.
 */
final class Construction {
  /** G on each side of the diagonal. */
  record Sides(Expr below, Expr above) {
    Sides with(Symbol xi, Expr place) {
      return place.equals(xi)
          ? this
          : new Sides(below.substitute(xi, place), above.substitute(xi, place));
    }
  }

  private final BoundaryProblem problem;
  private final Symbol x;
  private final Symbol xi;
  private final List<Expr> basis;
  private final Assumptions assumptions;
  private final boolean truncated;
  private final List<Step> steps;

  private final Wronskians wronskians;

  /** A truncated basis is one of series about the lower end. */
  Construction(
      BoundaryProblem problem,
      Symbol xi,
      List<Expr> basis,
      boolean truncated,
      Assumptions assumptions,
      List<Step> steps) {
    this.problem = problem;
    this.x = problem.x();
    this.xi = xi;
    this.basis = basis;
    this.truncated = truncated;
    this.assumptions = assumptions;
    this.steps = steps;
    this.wronskians = Wronskians.of(problem, basis, truncated);
  }

  /** G, or nothing if the problem is resonant. */
  Optional<Sides> build() {
    return problem.isSeparated() ? fromEndSolutions() : fromJump();
  }

  private Optional<Sides> fromEndSolutions() {
    Expr left = endSolution(0);
    Expr right = endSolution(1);
    steps.add(endSolutions(left, right));
    Expr constant = wronskianConstant(left, right);
    if (assumptions.isZero(constant)) {
      return Optional.empty();
    }
    Expr weight = weight();
    steps.add(
        Step.of(
            Sentence.of(
                "Their Wronskian times the leading coefficient is {}{}. Divide the product of the"
                    + " two by it, taken at {}.",
                constant.times(weight),
                truncated ? ", from its value at the left end" : "",
                xi)));
    Expr scale = constant.times(weight.substitute(x, xi)).pow(-1);
    return Optional.of(
        new Sides(
            left.times(right.substitute(x, xi)).times(scale),
            left.substitute(x, xi).times(right).times(scale)));
  }

  static Step endSolutions(Expr left, Expr right) {
    return Step.of(
        Sentence.of(
            "Combine it into {}, which meets the left condition, and {}, which meets the right"
                + " one.",
            Symbol.of("u1"),
            Symbol.of("u2")),
        Formula.equal(Symbol.of("u1"), left),
        Formula.equal(Symbol.of("u2"), right));
  }

  /** The Wronskian of two solutions, over Abel's exponential. */
  Expr wronskianConstant(Expr left, Expr right) {
    return wronskians.withKnown(wronskians.overAbel(List.of(left, right)));
  }

  Expr leadingTimesWronskian(Expr left, Expr right) {
    return wronskianConstant(left, right).times(weight());
  }

  private Expr weight() {
    return Simplifier.simplify(problem.leading().times(wronskians.abel()));
  }

  List<Expr> basis() {
    return basis;
  }

  Expr endSolution(int end) {
    Row row = problem.rows().get(problem.rows().get(0).involves(end) ? 0 : 1);
    if (row.boundedAt().isPresent()) {
      List<Expr> bounded = bounded(end);
      String place = Notation.TEXT.print(problem.ends().get(end));
      if (bounded.isEmpty()) {
        throw new DeadEndException("no member of the basis is bounded at " + place);
      } else if (bounded.size() > 1) {
        throw new DeadEndException(
            "every solution is bounded at " + place + ", so that condition says nothing");
      }
      return bounded.get(0);
    }
    // With constant coefficients a shifted solution is one too, and sin(x - 1) reads better than
    // its expansion.
    boolean shifts =
        !truncated
            && problem.equation().monic().coefficients().stream()
                .noneMatch(coefficient -> coefficient.has(x));
    Expr distance = x.minus(problem.ends().get(end));
    List<Expr> members =
        basis.stream().map(member -> shifts ? member.substitute(x, distance) : member).toList();
    Expr combination =
        basis
            .get(0)
            .times(problem.apply(row, end, members.get(1)))
            .minus(basis.get(1).times(problem.apply(row, end, members.get(0))));
    Expr tidy =
        new Region(x, Double.NaN)
            .withoutConstantFactor(
                truncated || combination.calls(GAMMA)
                    ? Simplifier.factor(combination)
                    : Layout.tidy(Simplifier.simplify(combination), x).canonical());
    return shifts ? tidy.substitute(x, distance) : tidy;
  }

  List<Expr> bounded(int end) {
    return basis.stream()
        .filter(member -> Finiteness.at(member, x, problem.ends().get(end), assumptions))
        .toList();
  }

  /** The weights of the basis in the solution by which G changes across the diagonal. */
  private List<Expr> jump() {
    int n = problem.order();
    Expr divisor = wronskians.overAbel(basis).times(wronskians.abel()).times(problem.leading());
    return IntStream.range(0, n)
        .mapToObj(j -> Simplifier.simplify(wronskians.cofactor(j).over(divisor)).substitute(x, xi))
        .toList();
  }

  Expr changeAcrossDiagonal() {
    return combination(jump());
  }

  private Optional<Sides> fromJump() {
    int n = problem.order();
    List<Expr> jump = jump();
    Expr kernel = combination(jump);
    steps.add(
        Step.of(
            Sentence.of(
                "Across the diagonal, G changes by the solution that {} is {} there.",
                n == 1
                    ? Sentence.of("starts at {} and", xi)
                    : Sentence.of(
                        "vanishes at {} with its lower derivatives, and whose derivative of order"
                            + " {}",
                        xi,
                        n - 1),
                problem.jumpAt(xi)),
            Formula.equal(Symbol.of("K"), tidy(kernel))));
    Optional<List<Expr>> below = fitted(row -> problem.apply(row, 1, kernel).negate(), jump);
    if (below.isPresent()) {
      steps.add(
          Step.of(
              Sentence.of(
                  "Below the diagonal G is a combination of the basis, and above it that plus {}."
                      + " The conditions fix the combination.",
                  Symbol.of("K"))));
    }
    return below.map(
        weights -> new Sides(tidy(combination(weights)), tidy(combination(weights).plus(kernel))));
  }

  private Expr tidy(Expr side) {
    Expr simple = shortest(Simplifier.simplify(side));
    if (simple.has(x) && NormalForm.provesZero(simple.derivative(x).plus(simple.derivative(xi)))) {
      // It depends on x - ξ alone, as with periodic conditions, and is written so.
      return shortest(Simplifier.simplify(simple.substitute(xi, ZERO))).substitute(x, x.minus(xi));
    }
    return simple;
  }

  static Expr shortest(Expr formula) {
    return Stream.of(formula, Simplifier.factor(formula))
        .min(Comparator.comparingInt(Simplifier::length))
        .orElseThrow();
  }

  /** The solution of the homogeneous equation that takes the problem's end values. */
  Expr endValues() {
    return combination(fitted(Row::value, Collections.nCopies(basis.size(), ZERO)).orElseThrow());
  }

  /**
   * The weights for which each condition takes the value given; at the upper end they grow by the
   * jump.
   */
  private Optional<List<Expr>> fitted(Function<Row, Expr> value, List<Expr> jump) {
    int n = basis.size();
    // Each equation lists the factors of the weights, and then a constant.
    List<List<Expr>> equations = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      for (int j = 0; j < n && problem.isBoundedAt(end); j++) {
        if (!bounded(end).contains(basis.get(j))) {
          List<Expr> absent = new ArrayList<>(Collections.nCopies(n, ZERO));
          absent.set(j, ONE);
          equations.add(equation(absent.stream(), end == 0 ? ZERO : jump.get(j)));
        }
      }
    }
    for (Row row : problem.rowsOfValues()) {
      Stream<Expr> factors =
          basis.stream().map(y -> problem.apply(row, 0, y).plus(problem.apply(row, 1, y)));
      equations.add(equation(factors, value.apply(row).negate()));
    }
    if (equations.size() != n) {
      throw new DeadEndException("the bounded solutions could not be picked out of the basis");
    }
    // What a pivot assumes is not kept: the divisors of the result say what matters.
    Echelon<Expr> echelon =
        Matrix.ofRows(Arithmetic.expressions(), equations)
            .echelon(n, entry -> !entry.has(xi) && new Assumptions().isZero(entry));
    return echelon.rank() < n
        ? Optional.empty()
        : Optional.of(echelon.rows().stream().map(row -> row.get(n).negate()).toList());
  }

  private static List<Expr> equation(Stream<Expr> factors, Expr constant) {
    return Stream.concat(factors, Stream.of(constant)).map(Simplifier::normal).toList();
  }

  private Expr combination(List<Expr> weights) {
    return Expr.sum(
        IntStream.range(0, basis.size())
            .mapToObj(j -> weights.get(j).times(basis.get(j)))
            .toList());
  }
}
