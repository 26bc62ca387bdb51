package dev.wronski.solve.equilibria.location;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Solves a system as one does by hand. Each equation is factored, and the first move that applies
 * splits the system into simpler cases, which together have all its solutions. Example: x(3 − x −
 * 2y) = 0 splits into x = 0 and y = (3 − x)/2, and each is put into the other equation.
 */
final class CaseSplitting {
  private static final int MOST_CASES = 5000;
  private static final int DEEPEST = 60;
  private static final int MOST_STEPS = 24;

  private final List<Symbol> unknowns;
  private final SearchWindows windows;
  private final ExactSigns general;
  private final Budget budget = new Budget(MOST_CASES);
  private final List<Subcase> ends = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  CaseSplitting(List<Symbol> unknowns, SearchWindows windows, ExactSigns signs) {
    this.unknowns = unknowns;
    this.windows = windows;
    this.general = signs;
  }

  /** The cases to which no move applies: points, and sets with fewer equations than unknowns. */
  List<Subcase> solve(List<Expr> equations) {
    follow(new Subcase(equations, Map.of(), List.of()), 0);
    return ends;
  }

  List<Step> steps() {
    return steps.size() <= MOST_STEPS
        ? steps
        : Stream.concat(
                steps.stream().limit(MOST_STEPS),
                Stream.of(Step.of(Sentence.of("The other cases go in the same way."))))
            .toList();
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
        note(
            given,
            Sentence.of(
                "{} has no real solution.", Formula.equal(signs.tidy(equation), Rational.ZERO)));
        return;
      }
      factors.map(Product::asGiven).ifPresent(products::add);
    }
    Subcase branch =
        new Subcase(
            products.stream()
                .sorted(
                    Comparator.comparingInt((Expr equation) -> held(equation).size())
                        .thenComparing(equation -> equation.anyMatch(Call.class::isInstance)))
                .toList(),
            given.values(),
            given.conditions());
    Optional<List<Subcase>> cases = new Moves(branch, signs).first();
    if (cases.isEmpty()) {
      ends.add(branch);
    }
    cases.orElse(List.of()).forEach(next -> follow(next, depth + 1));
  }

  private List<Symbol> held(Expr expression) {
    return unknowns.stream().filter(expression::has).toList();
  }

  private void note(Subcase branch, Sentence sentence, Formula... formulas) {
    List<Formula> known =
        branch.values().entrySet().stream()
            .map(value -> Formula.equal(value.getKey(), value.getValue()))
            .toList();
    steps.add(
        Step.of(
            known.isEmpty() ? sentence : Sentence.of("With {}: {}", known, sentence), formulas));
  }

  private static Formula zero(Expr quantity) {
    return Formula.equal(quantity, Rational.ZERO);
  }

  private static Sentence either(List<Formula> cases) {
    return Sentence.of(
        String.join(" or ", Collections.nCopies(cases.size(), "{}")), cases.toArray());
  }

  /** The moves on one case, whose equations are products of the factors that may vanish. */
  private final class Moves {
    private final Subcase branch;
    private final ExactSigns signs;

    Moves(Subcase branch, ExactSigns signs) {
      this.branch = branch;
      this.signs = signs;
    }

    /** The cases from the first move that applies. */
    Optional<List<Subcase>> first() {
      return any(this::rationalRoots)
          .or(() -> any(equation -> linear(equation, false)))
          .or(() -> any(this::factors))
          .or(() -> any(this::terms))
          .or(() -> any(this::roots))
          .or(() -> any(this::inverse))
          .or(() -> any(this::corner))
          .or(() -> any(this::radical))
          .or(
              () ->
                  branch.equations().size() > 1
                      ? any(equation -> linear(equation, true))
                      : Optional.empty())
          .or(this::eliminant)
          .or(
              () ->
                  new NumericalCases(branch, unknowns, windows, signs)
                      .cases(sentence -> note(branch, sentence)));
    }

    private Optional<List<Subcase>> any(
        java.util.function.Function<Expr, Optional<List<Subcase>>> move) {
      for (Expr equation : branch.equations()) {
        Optional<List<Subcase>> cases = Tried.of(() -> move.apply(equation)).result();
        if (cases.isPresent()) {
          return cases;
        }
      }
      return Optional.empty();
    }

    /** An equation in one unknown whose factors are all linear. */
    private Optional<List<Subcase>> rationalRoots(Expr equation) {
      List<Symbol> held = held(equation);
      return held.size() == 1
              && equation.factors().stream().allMatch(factor -> degree(factor, held.get(0)) == 1)
          ? roots(equation)
          : Optional.empty();
    }

    private int degree(Expr equation, Symbol x) {
      return Atoms.coefficients(equation, x).map(List::size).orElse(0) - 1;
    }

    private Optional<List<Subcase>> roots(Expr equation) {
      List<Symbol> held = held(equation);
      List<Alternative> roots = new ArrayList<>();
      for (Expr factor : equation.factors()) {
        Optional<List<Alternative>> found =
            held.size() > 1
                ? Optional.empty()
                : Atoms.coefficients(factor, held.get(0)).flatMap(new RealRoots(signs)::of);
        if (found.isEmpty()) {
          return Optional.empty();
        }
        roots.addAll(found.get());
      }
      Symbol x = held.get(0);
      if (!separated(equation).sides().get(0).equals(x)) {
        note(
            branch,
            roots.isEmpty()
                ? Sentence.of("{} has no real solution.", zero(equation))
                : Sentence.of(
                    "{} gives {}.",
                    zero(equation),
                    either(
                        roots.stream().map(root -> Formula.equal(x, root.quantity())).toList())));
      }
      return Optional.of(
          roots.stream()
              .filter(root -> windows.admits(x, root.quantity(), signs))
              .flatMap(
                  root ->
                      branch
                          .replacing(equation)
                          .assuming(root.conditions())
                          .where(Map.of(x, root.quantity()), general)
                          .stream())
              .toList());
    }

    /**
     * Solves cx + d = 0 for the last unknown that allows it. Where c varies, c = d = 0 is another
     * case.
     */
    private Optional<List<Subcase>> linear(Expr equation, boolean mayVary) {
      List<Symbol> held = held(equation);
      for (int i = held.size() - 1; i >= 0 && !(equation instanceof Product); i--) {
        Symbol x = held.get(i);
        List<Expr> line = Atoms.coefficients(equation, x).orElse(List.of());
        if (line.size() == 2
            && (signs.isConstant(line.get(1)) ? !signs.isZero(line.get(1)) : mayVary)) {
          Expr value = signs.tidy(line.get(0).over(line.get(1)).negate());
          note(
              branch,
              Sentence.of(
                  signs.isConstant(line.get(1))
                      ? "{} gives {}."
                      : "{} gives {}, unless the divisor is zero.",
                  zero(equation),
                  Formula.equal(x, value)));
          List<Subcase> cases =
              new ArrayList<>(
                  branch.replacing(equation).where(Map.of(x, value), general).stream().toList());
          if (!signs.isConstant(line.get(1))) {
            cases.add(branch.replacing(equation, line.get(1), line.get(0)));
          }
          return Optional.of(cases);
        }
      }
      return Optional.empty();
    }

    private Optional<List<Subcase>> factors(Expr equation) {
      if (!(equation instanceof Product)) {
        return Optional.empty();
      }
      note(
          branch,
          Sentence.of(
              "{} holds if {}.",
              zero(equation),
              either(equation.factors().stream().map(CaseSplitting::zero).toList())));
      return Optional.of(
          equation.factors().stream().map(factor -> branch.replacing(equation, factor)).toList());
    }

    private Optional<List<Subcase>> terms(Expr equation) {
      if (!new ZeroFactors(signs).hasTermsOfOneSign(equation)) {
        return Optional.empty();
      }
      note(branch, Sentence.of("The terms of {} cannot cancel, so each is zero.", zero(equation)));
      return Optional.of(
          List.of(branch.replacing(equation, equation.terms().toArray(Expr[]::new))));
    }

    private Optional<List<Subcase>> inverse(Expr equation) {
      Optional<List<Alternative>> found = new Inversion(unknowns, windows, signs).of(equation);
      found.ifPresent(
          cases ->
              note(
                  branch,
                  cases.isEmpty()
                      ? Sentence.of("{} has no solution.", zero(equation))
                      : Sentence.of(
                          "{} gives {}{}.",
                          zero(equation),
                          either(cases.stream().map(next -> separated(next.quantity())).toList()),
                          scope(equation))));
      return found.map(
          cases ->
              cases.stream()
                  .map(
                      next ->
                          branch.replacing(equation, next.quantity()).assuming(next.conditions()))
                  .toList());
    }

    /** Where the solutions of an equation were listed, if it repeats. */
    private String scope(Expr equation) {
      return !equation.anyMatch(node -> node instanceof Call call && call.function().isCircular())
          ? ""
          : windows.periods().keySet().containsAll(held(equation))
              ? ", in one period"
              : ", in the range";
    }

    /** The equation with its constant terms on the right. */
    private Formula separated(Expr equation) {
      Expr constant = Expr.sum(equation.terms().stream().filter(signs::isConstant).toList());
      return Formula.equal(equation.minus(constant), constant.negate());
    }

    /** Tries each formula that |u|, sgn u or a step of u can have. */
    private Optional<List<Subcase>> corner(Expr equation) {
      Optional<Expr> found =
          equation
              .find(
                  node ->
                      (node.is(Function.ABS)
                              || node.is(Function.SIGN)
                              || node.is(Function.HEAVISIDE))
                          && !signs.isConstant(node))
              .stream()
              .findFirst();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      Call call = (Call) found.get();
      Expr u = call.argument();
      List<Expr> values =
          call.is(Function.ABS)
              ? List.of(u, u.negate())
              : List.of(Rational.ONE, call.is(Function.SIGN) ? Rational.MINUS_ONE : Rational.ZERO);
      note(
          branch,
          Sentence.of(
              "Try {}, and check the results at the end.",
              either(values.stream().map(value -> Formula.equal(call, value)).toList())));
      List<Subcase> cases = new ArrayList<>();
      values.forEach(
          value ->
              Tried.ifDefined(() -> equation.substitute(call, value))
                  .ifPresent(piece -> cases.add(branch.replacing(equation, piece))));
      if (call.is(Function.SIGN)) {
        cases.add(branch.replacing(equation, u, equation.substitute(call, Rational.ZERO)));
      }
      return Optional.of(cases);
    }

    private Optional<List<Subcase>> radical(Expr equation) {
      Optional<Expr> cleared =
          Radical.outermost(equation, root -> !signs.isConstant(root))
              .map(root -> Radical.eliminated(equation, root));
      cleared.ifPresent(
          next ->
              note(
                  branch,
                  Sentence.of(
                      "Clear the root from {}, and check the results at the end.", zero(equation)),
                  zero(next)));
      return cleared.map(next -> List.of(branch.replacing(equation, next)));
    }

    /** Adds an equation in one unknown, if there is none yet. */
    private Optional<List<Subcase>> eliminant() {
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
          note(branch, Sentence.of("Eliminate {} with resultants.", others), zero(found.get()));
          return Optional.of(List.of(branch.replacing(found.get(), found.get())));
        }
      }
      return Optional.empty();
    }
  }
}
