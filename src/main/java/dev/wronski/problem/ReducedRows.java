package dev.wronski.problem;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Linear equations, combined with each other's derivatives until no combination can lower the order
 * of any of them. They have the same solutions, and as many constants as their orders add up to.
 *
 * <p>The equations x' + y' = x and x' + y' = y seem to have two constants. Their difference is x =
 * y, so the orders are 1 and 0, and there is one.
 *
 * @param rows what is to be zero, in the unknowns and the letters of {@link #forcing}
 */
@Internal
public record ReducedRows(GeneralProblem problem, List<Expr> rows) {
  public ReducedRows {
    rows = List.copyOf(rows);
  }

  /** The letter that stands for the forcing of one of the given equations. No text can spell it. */
  public static Symbol forcing(int equation) {
    return Symbol.of("forcing " + equation);
  }

  /** Empty if a combination of the equations has no unknown left. */
  public static Optional<ReducedRows> of(OperatorMatrix system) {
    ReducedRows sofar =
        new ReducedRows(
            system.problem(),
            IntStream.range(0, system.size())
                .mapToObj(i -> collected(system.leftSide(i).minus(forcing(i)), system.problem()))
                .toList());
    while (IntStream.range(0, system.size()).map(sofar::order).allMatch(order -> order >= 0)) {
      List<List<Expr>> dependences =
          sofar.leading().transpose().echelon(system.size(), NormalForm::provesZero).nullSpace();
      if (dependences.isEmpty()) {
        return Optional.of(sofar);
      }
      sofar = sofar.lowered(dependences.get(0));
    }
    return Optional.empty();
  }

  /** The highest derivative of any unknown in a row, or -1 if it has no unknown. */
  public int order(int row) {
    return rows.get(row).symbols().stream()
        .filter(problem::isUnknown)
        .mapToInt(Symbol::primes)
        .max()
        .orElse(-1);
  }

  public int dimension() {
    return IntStream.range(0, rows.size()).map(this::order).sum();
  }

  /** The coefficients, in each row, of the derivatives of that row's order. */
  public Matrix<Expr> leading() {
    return Matrix.of(
        Arithmetic.expressions(),
        rows.size(),
        rows.size(),
        (i, j) -> rows.get(i).derivative(problem.unknowns().get(j).symbol().withPrimes(order(i))));
  }

  /** A row, differentiated until it has this order. */
  public Expr raised(int row, int order) {
    Set<String> functions =
        rows.get(row).symbols().stream()
            .filter(symbol -> isFunction(symbol, problem))
            .map(Symbol::name)
            .collect(Collectors.toSet());
    Expr raised = rows.get(row);
    for (int k = order(row); k < order; k++) {
      raised = collected(Derivatives.total(raised, problem.variable(), functions), problem);
    }
    return raised;
  }

  /** With these weights the leading terms cancel, so the highest row among them can be replaced. */
  private ReducedRows lowered(List<Expr> weights) {
    List<Integer> involved =
        IntStream.range(0, rows.size()).filter(i -> !weights.get(i).isZero()).boxed().toList();
    int highest = Collections.max(involved, Comparator.comparingInt(this::order));
    Expr combination =
        Expr.sum(
            involved.stream().map(i -> weights.get(i).times(raised(i, order(highest)))).toList());
    List<Expr> changed = new ArrayList<>(rows);
    changed.set(highest, collected(combination, problem));
    ReducedRows lowered = new ReducedRows(problem, changed);
    if (lowered.order(highest) >= order(highest)) {
      throw new LimitExceededException("the coefficients of the system could not be simplified");
    }
    return lowered;
  }

  /** The row with one coefficient in normal form for each function, and none that is zero. */
  private static Expr collected(Expr row, GeneralProblem problem) {
    List<Expr> terms = new ArrayList<>();
    for (Symbol symbol : row.symbols()) {
      Expr coefficient = isFunction(symbol, problem) ? row.derivative(symbol) : ZERO;
      if (!NormalForm.provesZero(coefficient)) {
        terms.add(Simplifier.normal(coefficient).times(symbol));
      }
    }
    return Expr.sum(terms);
  }

  private static boolean isFunction(Symbol symbol, GeneralProblem problem) {
    return problem.isUnknown(symbol)
        || IntStream.range(0, problem.unknowns().size())
            .anyMatch(i -> forcing(i).name().equals(symbol.name()));
  }
}
