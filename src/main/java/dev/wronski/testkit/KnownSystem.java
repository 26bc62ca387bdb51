package dev.wronski.testkit;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The system X' = AX in the unknowns x1, x2, … of t, built from its Jordan form.
 *
 * @param matrix the rows of A, whose entries are whole numbers
 * @param basis a fundamental set: each member lists its components as formulas in t
 */
public record KnownSystem(List<List<Rational>> matrix, List<List<Expr>> basis) {
  static final Symbol T = Symbol.of("t");

  public KnownSystem {
    matrix = matrix.stream().map(List::copyOf).toList();
    basis = basis.stream().map(List::copyOf).toList();
  }

  /** The equations in the notation of the command line. */
  public String problem() {
    return equations(Collections.nCopies(matrix.size(), ZERO));
  }

  /** The general solution, with the constants C1, C2, …. */
  public String answer() {
    return general(Collections.nCopies(matrix.size(), ZERO));
  }

  /** The system with the forcing for which these functions are a particular solution. */
  KnownProblem forcedBy(List<Expr> particular) {
    return new KnownProblem(equations(particular), general(particular));
  }

  /** The same with the initial values at 0 of these functions plus a combination of the basis. */
  KnownProblem startedOn(List<Expr> particular, List<Integer> constants) {
    IntFunction<Expr> solution =
        i -> Expansion.of(member(i, j -> Rational.of(constants.get(j)), particular).canonical());
    String conditions =
        each(
            i -> new Condition.Value(unknown(i), ZERO).expression(),
            i -> solution.apply(i).substitute(T, ZERO));
    return new KnownProblem(
        equations(particular) + ", " + conditions, each(KnownSystem::unknown, solution));
  }

  private String equations(List<Expr> particular) {
    return each(
        i -> unknown(i).withPrimes(1),
        i -> {
          Expr forcing =
              Expansion.of(particular.get(i).derivative(T).minus(row(i, particular::get)));
          return inOrder(
              Stream.of(row(i, KnownSystem::unknown), forcing)
                  .flatMap(part -> part.terms().stream()));
        });
  }

  private Expr row(int i, IntFunction<Expr> vector) {
    return Expr.sum(
        IntStream.range(0, matrix.size())
            .mapToObj(j -> matrix.get(i).get(j).times(vector.apply(j)))
            .toList());
  }

  private String general(List<Expr> particular) {
    return each(KnownSystem::unknown, i -> member(i, j -> Symbol.of("C" + (j + 1)), particular));
  }

  private Expr member(int i, IntFunction<Expr> constants, List<Expr> particular) {
    return inOrder(
        Stream.concat(
            IntStream.range(0, basis.size())
                .mapToObj(j -> constants.apply(j).times(basis.get(j).get(i))),
            particular.get(i).terms().stream()));
  }

  private static Expr inOrder(Stream<Expr> terms) {
    return Sum.asGiven(terms.filter(term -> !term.isZero()).toList());
  }

  private static Symbol unknown(int i) {
    return Symbol.of("x" + (i + 1));
  }

  private String each(IntFunction<Expr> left, IntFunction<Expr> right) {
    return IntStream.range(0, matrix.size())
        .mapToObj(i -> Operators.text(left.apply(i), right.apply(i)))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String toString() {
    return new KnownProblem(problem(), answer()).toString();
  }
}
