package dev.wronski.solve.system;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.form.Forms;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A linear system as X' = AX + f, where X is the state of its first-order form. */
public record StateEquation(FirstOrderForm form, Matrix<Expr> matrix, List<Expr> forcing) {
  public StateEquation {
    forcing = List.copyOf(forcing);
  }

  /** Empty if the form is not linear, or has no state. */
  public static Optional<StateEquation> of(FirstOrderForm form) {
    List<Symbol> state = form.state();
    Predicate<Expr> hasState = node -> node.anyMatch(state::contains);
    Expr rates = new Tuple(form.rates());
    if (state.isEmpty()
        || rates.anyMatch(
            node -> (node instanceof Call || node instanceof Power) && hasState.test(node))) {
      return Optional.empty();
    }
    List<List<Expr>> jacobian = form.jacobian();
    if (jacobian.stream().flatMap(List::stream).anyMatch(hasState)) {
      return Optional.empty();
    }
    return Optional.of(
        new StateEquation(
            form,
            Matrix.of(
                Arithmetic.expressions(),
                state.size(),
                state.size(),
                (i, j) -> Simplifier.normal(jacobian.get(i).get(j))),
            form.rates().stream().map(rate -> Forms.without(state, rate)).toList()));
  }

  public Symbol variable() {
    return form.variable();
  }

  public int size() {
    return form.size();
  }

  public boolean isHomogeneous() {
    return forcing.stream().allMatch(Expr::isZero);
  }

  public boolean hasConstantMatrix() {
    return !matrix.anyMatch(entry -> entry.has(variable()));
  }

  /** The equation with its vectors and its matrix written out. */
  public Formula shown() {
    List<Symbol> state = form.state();
    Expr product = new Product(List.of(Tuple.matrix(matrix.rows()), Tuple.column(state)));
    return Formula.equal(
        Tuple.column(state.stream().map(entry -> entry.withPrimes(entry.primes() + 1)).toList()),
        isHomogeneous() ? product : new Sum(List.of(product, Tuple.column(forcing))));
  }

  /** A formula for each of the problem's unknowns, from one for each entry of the state. */
  public List<Expr> unknownsFrom(List<Expr> state) {
    Map<Symbol, Expr> values = new HashMap<>();
    IntStream.range(0, size()).forEach(k -> values.put(form.state().get(k), state.get(k)));
    return form.problem().symbols().stream()
        .map(unknown -> form.inState(unknown).substitute(values))
        .toList();
  }

  /**
   * The same for a solution of X' = AX. An unknown that is no part of the state loses its forcing
   * too.
   */
  public List<Expr> unforcedUnknownsFrom(List<Expr> state) {
    List<Expr> unknowns = unknownsFrom(state);
    if (form.eliminated().isEmpty()) {
      return unknowns;
    }
    List<Expr> forced = unknownsFrom(Collections.nCopies(size(), ZERO));
    return IntStream.range(0, unknowns.size())
        .mapToObj(i -> Simplifier.exactly(unknowns.get(i).minus(forced.get(i))))
        .toList();
  }
}
