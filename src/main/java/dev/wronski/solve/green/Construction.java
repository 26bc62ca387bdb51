package dev.wronski.solve.green;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Evaluator;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds G from a basis. For the second order with one condition at each end it is u₁(x)u₂(ξ)/(pW)
 * below the diagonal; in general it is a solution on each side, fixed by the jump and the
 * conditions.
 */
final class Construction {
  /** G on each side of the diagonal. */
  record Sides(Expr below, Expr above) {}

  private final BoundaryProblem problem;
  private final Symbol x;
  private final Symbol xi;
  private final List<Expr> basis;
  private final Assumptions assumptions;
  private final boolean truncated;
  private final List<Step> steps;

  /** exp(-∫a): by Abel's formula, every Wronskian is a constant times it. */
  private final Expr abel;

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
    this.abel =
        problem
            .inside()
            .exponential(
                Integrator.own()
                    .integrate(
                        problem.equation().monic().coefficient(problem.order() - 1).negate(), x));
  }

  /** G, or nothing if the problem is resonant. */
  Optional<Sides> build() {
    boolean separated =
        problem.order() == 2
            && problem.rows().stream().allMatch(row -> row.involves(0) != row.involves(1))
            && problem.rows().get(0).involves(0) != problem.rows().get(1).involves(0);
    return separated ? fromEndSolutions() : fromJump();
  }

  private Optional<Sides> fromEndSolutions() {
    Expr left = endSolution(0);
    Expr right = endSolution(1);
    steps.add(
        Step.of(
            Sentence.of(
                "Combine it into {}, which meets the left condition, and {}, which meets the right"
                    + " one.",
                Symbol.of("u1"),
                Symbol.of("u2")),
            Formula.equal(Symbol.of("u1"), left),
            Formula.equal(Symbol.of("u2"), right)));
    Expr constant = withKnownWronskian(wronskianOverAbel(List.of(left, right)));
    if (assumptions.isZero(constant)) {
      return Optional.empty();
    }
    Expr weight = Simplifier.simplify(problem.leading().times(abel));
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

  private Expr endSolution(int end) {
    Row row =
        problem.rows().stream()
            .filter(candidate -> candidate.involves(end))
            .findFirst()
            .orElseThrow();
    if (row.boundedAt().isPresent()) {
      return bounded(end).stream()
          .reduce(
              (first, second) -> {
                throw new DeadEndException(
                    "every solution is bounded at "
                        + Notation.TEXT.print(problem.ends().get(end))
                        + ", so that condition says nothing");
              })
          .orElseThrow(
              () ->
                  new DeadEndException(
                      "no member of the basis is bounded at "
                          + Notation.TEXT.print(problem.ends().get(end))));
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
                truncated
                    ? Simplifier.factor(combination)
                    : combination.anyMatch(node -> node.is(GAMMA))
                        ? Simplifier.factor(combination)
                        : Layout.tidy(Simplifier.simplify(combination), x).canonical());
    return shifts ? tidy.substitute(x, distance) : tidy;
  }

  private List<Expr> bounded(int end) {
    return basis.stream()
        .filter(member -> Finiteness.at(member, x, problem.ends().get(end), assumptions))
        .toList();
  }

  private Expr wronskianOverAbel(List<Expr> functions) {
    Expr ratio = determinant(jets(functions, functions.size())).over(abel);
    if (truncated) {
      // At the centre the truncation does not show, and the terms with a logarithm vanish.
      Expr plain =
          Expr.sum(
              Expansion.of(ratio).terms().stream()
                  .filter(
                      term ->
                          term.factors().stream()
                              .noneMatch(factor -> factor.base().is(LOG) && factor.has(x)))
                  .toList());
      return Simplifier.normal(Limits.at(plain, x, problem.ends().get(0)));
    }
    Stream<Expr> places =
        Stream.concat(
            IntStream.range(0, 2)
                .filter(end -> !problem.isBoundedAt(end))
                .mapToObj(problem.ends()::get),
            Stream.of(Expr.sum(problem.ends()).over(2)));
    Expr constant = Simplifier.exactly(Limits.at(ratio, x, places.findFirst().orElseThrow()));
    Expr simple = Simplifier.simplify(ratio);
    return !simple.has(x) && Simplifier.length(simple) < Simplifier.length(constant)
        ? simple
        : constant;
  }

  /**
   * Bessel's and Airy's functions have Wronskians such as 2/π. That is guessed from a number here,
   * and verified with G.
   */
  private Expr withKnownWronskian(Expr constant) {
    Expr own = truncated ? ONE : wronskianOverAbel(basis);
    return Stream.of(ONE, Constant.PI)
        .flatMap(
            unit -> {
              double twelfths =
                  own.symbols().isEmpty()
                      ? 12
                          * new Evaluator(new Budget(1_000_000))
                              .value(own.times(unit), 96)
                              .re()
                              .doubleValue()
                      : 0;
              return Math.abs(twelfths - Math.rint(twelfths)) < 1e-11
                      && Math.abs(twelfths) > 0.5
                      && Math.abs(twelfths) < 1000
                      && !(own instanceof Rational)
                  ? Stream.of(
                      Simplifier.factor(Simplifier.factor(constant).over(Simplifier.factor(own)))
                          .times(Math.round(twelfths))
                          .over(unit.times(12)))
                  : Stream.<Expr>empty();
            })
        .filter(known -> Simplifier.length(known) < Simplifier.length(constant))
        .findFirst()
        .orElse(constant);
  }

  private List<List<Expr>> jets(List<Expr> functions, int count) {
    return Stream.iterate(
            functions,
            row -> row.stream().map(function -> Expansion.of(function.derivative(x))).toList())
        .limit(count)
        .toList();
  }

  /** By cofactors along the first row, which needs no division. */
  private static Expr determinant(List<List<Expr>> rows) {
    if (rows.isEmpty()) {
      return ONE;
    }
    return Expr.sum(
        IntStream.range(0, rows.size())
            .filter(j -> !rows.get(0).get(j).isZero())
            .mapToObj(
                j ->
                    rows.get(0)
                        .get(j)
                        .times(determinant(without(rows.subList(1, rows.size()), j)))
                        .times(j % 2 == 0 ? 1 : -1))
            .toList());
  }

  private static List<List<Expr>> without(List<List<Expr>> rows, int column) {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size()).filter(j -> j != column).mapToObj(row::get).toList())
        .toList();
  }

  private Optional<Sides> fromJump() {
    int n = problem.order();
    Expr divisor = wronskianOverAbel(basis).times(abel).times(problem.leading());
    List<Expr> jump =
        IntStream.range(0, n)
            .mapToObj(
                j ->
                    Simplifier.simplify(
                            determinant(without(jets(basis, n - 1), j))
                                .times((n - 1 + j) % 2 == 0 ? 1 : -1)
                                .over(divisor))
                        .substitute(x, xi))
            .toList();
    Expr kernel = combination(jump);
    steps.add(
        Step.of(
            Sentence.of(
                "Across the diagonal, G changes by the solution that vanishes at {} with its lower"
                    + " derivatives, and whose derivative of order {} is {} there.",
                xi,
                n - 1,
                problem.leading().substitute(x, xi).pow(-1)),
            Formula.equal(Symbol.of("K"), tidy(kernel))));
    Optional<List<Expr>> below = fitted(row -> problem.apply(row, 1, kernel).negate(), jump);
    below.ifPresent(
        weights ->
            steps.add(
                Step.of(
                    Sentence.of(
                        "Below the diagonal G is a combination of the basis, and above it that plus"
                            + " {}. The conditions fix the combination.",
                        Symbol.of("K")))));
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

  private static Expr shortest(Expr formula) {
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
  private Optional<List<Expr>> fitted(
      java.util.function.Function<Row, Expr> value, List<Expr> jump) {
    List<Symbol> weights = LinearSystem.unknowns(basis.size());
    List<Expr> equations = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      for (int j = 0; j < basis.size() && problem.isBoundedAt(end); j++) {
        if (!bounded(end).contains(basis.get(j))) {
          equations.add(weights.get(j).plus(end == 0 ? ZERO : jump.get(j)));
        }
      }
    }
    for (Row row : problem.rows().stream().filter(row -> row.boundedAt().isEmpty()).toList()) {
      equations.add(
          Expr.sum(
                  IntStream.range(0, basis.size())
                      .mapToObj(
                          j ->
                              weights
                                  .get(j)
                                  .times(
                                      problem
                                          .apply(row, 0, basis.get(j))
                                          .plus(problem.apply(row, 1, basis.get(j)))))
                      .toList())
              .minus(value.apply(row)));
    }
    if (equations.size() != basis.size()) {
      throw new DeadEndException("the bounded solutions could not be picked out of the basis");
    }
    // What a pivot assumes is not kept: the divisors of the result say what matters.
    Map<Symbol, Expr> fixed =
        LinearSystem.solve(
                equations, weights, entry -> !entry.has(xi) && new Assumptions().isZero(entry))
            .values();
    return fixed.size() < basis.size()
        ? Optional.empty()
        : Optional.of(weights.stream().map(weight -> requireNonNull(fixed.get(weight))).toList());
  }

  private Expr combination(List<Expr> weights) {
    return Expr.sum(
        IntStream.range(0, basis.size())
            .mapToObj(j -> weights.get(j).times(basis.get(j)))
            .toList());
  }
}
