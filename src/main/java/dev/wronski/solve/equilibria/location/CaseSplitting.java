package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Solves a system as one does by hand. Each equation is factored, and the first move that applies
 * splits the system into simpler cases, which together have all its solutions. Example: x(3 − x −
 * 2y) = 0 splits into x = 0 and y = (3 − x)/2, and each is put into the other equation.
 */
final class CaseSplitting {
  private static final int MOST_CASES = 5000;
  private static final int DEEPEST = 60;

  private final List<Symbol> unknowns;
  private final SearchWindows windows;
  private final ExactSigns general;
  private final Budget budget = new Budget(MOST_CASES);
  private final List<Subcase> ends = new ArrayList<>();
  private final CaseJournal journal;

  CaseSplitting(List<Symbol> unknowns, SearchWindows windows, ExactSigns signs) {
    this.unknowns = unknowns;
    this.windows = windows;
    this.general = signs;
    this.journal = new CaseJournal(signs.numbers());
  }

  /** The cases to which no move applies: points, and sets with fewer equations than unknowns. */
  List<Subcase> solve(List<Expr> equations) {
    follow(new Subcase(equations, Map.of(), List.of()), 0);
    return ends;
  }

  List<Step> steps() {
    return journal.steps();
  }

  private void follow(Subcase given, int depth) {
    budget.spend(1);
    if (depth > DEEPEST) {
      throw new DeadEndException("the equations do not become simpler");
    }
    ExactSigns signs = general.assuming(given.conditions());
    Set<Expr> products = new LinkedHashSet<>();
    for (Expr equation : given.equations()) {
      Optional<List<Expr>> factors = new ZeroFactors(signs).factors(equation);
      if (factors.filter(List::isEmpty).isPresent()) {
        journal.note(
            given,
            Sentence.of(
                signs.isConstant(equation) && !given.values().isEmpty()
                    ? "another equation becomes {}, which is false."
                    : "{} has no real solution.",
                Formula.equal(signs.tidy(equation), Rational.ZERO)));
        return;
      }
      factors
          .map(Product::asGiven)
          .filter(products::add)
          .ifPresent(product -> journal.reduced(equation, product));
    }
    Subcase branch =
        new Subcase(
            products.stream()
                .sorted(
                    Comparator.comparingInt(
                            (Expr equation) -> Subcase.held(equation, unknowns).size())
                        .thenComparing(equation -> equation.anyMatch(Call.class::isInstance)))
                .toList(),
            given.values(),
            given.conditions());
    Optional<List<Subcase>> cases = new Moves(branch, unknowns, windows, signs, journal).first();
    if (cases.isEmpty()) {
      ends.add(branch);
    }
    cases.orElse(List.of()).forEach(next -> follow(next, depth + 1));
  }
}
