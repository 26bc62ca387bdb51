package dev.wronski.solve.equilibria.location;

import static dev.wronski.solve.equilibria.location.CaseJournal.either;
import static dev.wronski.solve.equilibria.location.CaseJournal.zero;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Tried;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The moves on one case, whose equations are products of the factors that may vanish. */
record Moves(
    Subcase branch,
    List<Symbol> unknowns,
    SearchWindows windows,
    ExactSigns signs,
    CaseJournal journal) {

  /** The cases from the first move that applies. */
  Optional<List<Subcase>> first() {
    Eliminations together = new Eliminations(branch, unknowns, windows, signs, journal);
    return any(this::rationalRoots)
        .or(() -> Tried.of(together::determinant).result())
        .or(() -> any(equation -> linear(equation, false)))
        .or(() -> any(together::commonDivisor))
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
        .or(together::eliminant)
        .or(() -> new NumericalCases(branch, unknowns, windows, signs).cases(Map.of(), this::note));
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
            && equation.factors().stream()
                .allMatch(factor -> Eliminations.degree(factor, held.get(0)) == 1)
        ? roots(equation)
        : Optional.empty();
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
    if (separated(equation).sides().get(0).equals(x)) {
      journal.noteValue(branch, equation, separated(equation));
    } else {
      note(
          roots.isEmpty()
              ? Sentence.of("{} has no real solution.", zero(equation))
              : Sentence.of(
                  "{} gives {}.",
                  zero(equation),
                  either(roots.stream().map(root -> Formula.equal(x, root.quantity())).toList())));
    }
    return Optional.of(
        roots.stream()
            .filter(root -> windows.admits(x, root.quantity(), signs))
            .flatMap(
                root ->
                    branch
                        .replacing(equation)
                        .assuming(root.conditions())
                        .where(Map.of(x, root.quantity()), signs)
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
        boolean needsNoCase =
            signs.isConstant(line.get(1))
                || (signs.isConstant(line.get(0)) && !signs.isZero(line.get(0)));
        note(
            Sentence.of(
                needsNoCase ? "{} gives {}." : "{} gives {}, unless the divisor is zero.",
                zero(equation),
                Formula.equal(x, value)));
        List<Subcase> cases =
            new ArrayList<>(
                branch.replacing(equation).where(Map.of(x, value), signs).stream().toList());
        if (!needsNoCase) {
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
        Sentence.of(
            "{} holds if {}.",
            zero(equation),
            either(equation.factors().stream().map(CaseJournal::zero).toList())));
    return Optional.of(
        equation.factors().stream().map(factor -> branch.replacing(equation, factor)).toList());
  }

  private Optional<List<Subcase>> terms(Expr equation) {
    if (!new ZeroFactors(signs).hasTermsOfOneSign(equation)) {
      return Optional.empty();
    }
    note(Sentence.of("The terms of {} cannot cancel, so each is zero.", zero(equation)));
    return Optional.of(List.of(branch.replacing(equation, equation.terms().toArray(Expr[]::new))));
  }

  private Optional<List<Subcase>> inverse(Expr equation) {
    Optional<List<Alternative>> found = new Inversion(unknowns, windows, signs).of(equation);
    found.ifPresent(
        cases ->
            note(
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
                    next -> branch.replacing(equation, next.quantity()).assuming(next.conditions()))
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
                    (node.is(Function.ABS) || node.is(Function.SIGN) || node.is(Function.HEAVISIDE))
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
                Sentence.of(
                    "Clear the root from {}, and check the results at the end.", zero(equation)),
                zero(next)));
    return cleared.map(next -> List.of(branch.replacing(equation, next)));
  }

  private List<Symbol> held(Expr expression) {
    return Subcase.held(expression, unknowns);
  }

  private void note(Sentence sentence, Formula... formulas) {
    journal.note(branch, sentence, formulas);
  }
}
