package dev.wronski.solve.equilibria.location;

import static dev.wronski.solve.equilibria.location.CaseJournal.zero;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.generality.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@link Moves} that combine several equations of a case. */
record Eliminations(
    Subcase branch,
    List<Symbol> unknowns,
    SearchWindows windows,
    ExactSigns signs,
    CaseJournal journal) {
  private static final int HIGHEST_DEGREE = 10;

  /**
   * Homogeneous linear equations with letters are decided by their determinant, so that no single
   * coefficient is taken as not zero.
   */
  Optional<List<Subcase>> determinant() {
    Expr all = new Tuple(branch.equations());
    List<Symbol> held = held(all);
    if (held.size() < 2
        || held.size() != branch.equations().size()
        || held.containsAll(all.symbols())) {
      return Optional.empty();
    }
    List<List<Expr>> rows =
        branch.equations().stream()
            .map(equation -> held.stream().map(equation::derivative).toList())
            .toList();
    Map<Symbol, Expr> origin = new LinkedHashMap<>();
    held.forEach(x -> origin.put(x, Rational.ZERO));
    if (!held.containsAll(Atoms.holding(all, held))
        || !signs.isConstant(Tuple.matrix(rows))
        || !branch.equations().stream()
            .allMatch(equation -> equation.substitute(origin).isZero())) {
      return Optional.empty();
    }
    Expr determinant = signs.tidy(Matrix.ofRows(Arithmetic.expressions(), rows).determinant());
    if (signs.isZero(determinant)) {
      return Optional.empty();
    }
    journal.note(
        branch,
        Sentence.of(
            "These equations are linear, with the determinant {}. Unless that is zero, they give"
                + " {}.",
            determinant,
            held.stream().map(CaseJournal::zero).toList()));
    return Optional.of(branch.where(origin, signs).stream().toList());
  }

  /** Adds an equation in one unknown, if there is none yet. */
  Optional<List<Subcase>> eliminant() {
    List<Symbol> held = held(new Tuple(branch.equations()));
    if (held.size() < 2
        || branch.equations().size() < held.size()
        || held(branch.equations().get(0)).size() == 1) {
      return Optional.empty();
    }
    for (Symbol kept : held) {
      List<Symbol> others = held.stream().filter(other -> !other.equals(kept)).toList();
      Optional<Expr> found =
          Tried.of(() -> Eliminant.of(branch.equations(), others))
              .result()
              .filter(equation -> new ZeroFactors(signs).factors(equation).isPresent());
      if (found.isPresent()) {
        return Optional.of(withEliminant(found.get(), kept, others));
      }
    }
    return Optional.empty();
  }

  /**
   * Arithmetic with the roots of a factor of high degree costs too much, so those are left to a
   * search within bounds that the eliminants give.
   */
  private List<Subcase> withEliminant(Expr eliminant, Symbol kept, List<Symbol> others) {
    List<Expr> factors = new ZeroFactors(signs).factors(eliminant).orElseThrow();
    List<Expr> low =
        factors.stream().filter(factor -> degree(factor, kept) <= HIGHEST_DEGREE).toList();
    List<Subcase> cases = new ArrayList<>();
    if (low.size() == factors.size()) {
      journal.note(branch, Sentence.of("Eliminate {} with resultants.", others), zero(eliminant));
      return List.of(branch.replacing(eliminant, eliminant));
    } else if (!low.isEmpty()) {
      journal.note(
          branch,
          Sentence.of(
              "Eliminate {} with resultants, and take the factors of low degree first.", others),
          zero(Expr.product(low)));
      cases.add(branch.replacing(eliminant, Expr.product(low)));
    }
    Map<Symbol, Range> bounds = new HashMap<>();
    List<Symbol> held = held(new Tuple(branch.equations()));
    held.forEach(
        x ->
            Tried.of(() -> Eliminant.bound(branch.equations(), x, held))
                .result()
                .ifPresent(size -> bounds.put(x, Range.of(-size, size))));
    cases.addAll(
        new NumericalCases(branch, unknowns, windows, signs)
            .cases(bounds, sentence -> journal.note(branch, sentence))
            .orElseThrow());
    return cases;
  }

  /** Two polynomials in one unknown have the roots of their greatest common divisor in common. */
  Optional<List<Subcase>> commonDivisor(Expr equation) {
    List<Symbol> held = held(equation);
    Symbol x = held.get(0);
    Optional<Expr> other =
        branch.equations().stream()
            .filter(
                next -> !next.equals(equation) && held(next).equals(held) && degree(next, x) > 0)
            .findFirst();
    if (held.size() > 1
        || other.isEmpty()
        || degree(equation, x) < 0
        || !Set.of(x).containsAll(new Tuple(List.of(equation, other.get())).symbols())) {
      return Optional.empty();
    }
    List<List<Expr>> chain =
        new RemainderChain(signs)
            .of(
                Atoms.coefficients(equation, x).orElseThrow(),
                Atoms.coefficients(other.get(), x).orElseThrow());
    Expr divisor = Atoms.polynomial(chain.get(chain.size() - 1), x);
    journal.note(
        branch,
        Sentence.of(
            "{} and {} must both hold, so take their greatest common divisor.",
            zero(equation),
            zero(other.get())));
    return Optional.of(List.of(branch.replacing(other.get()).replacing(equation, divisor)));
  }

  static int degree(Expr equation, Symbol x) {
    return Atoms.coefficients(equation, x).map(List::size).orElse(0) - 1;
  }

  private List<Symbol> held(Expr expression) {
    return Subcase.held(expression, unknowns);
  }
}
