package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A candidate as the verifier works with it: one family of curves on each piece. An answer such as
 * y = ±√(x + C) has two branches.
 */
public record Branch(Candidate typed, List<Family> pieces) {
  /** Empty if a system or an answer in pieces lacks a formula for some unknown. */
  public static Optional<Branch> of(Setting setting, Candidate typed) {
    List<List<Equation>> solved = new ArrayList<>();
    for (List<Equation> piece : typed.pieces()) {
      Optional<List<Equation>> formulas = formulas(setting, piece);
      if (formulas.isEmpty()) {
        return setting.problem.unknowns().size() == 1
                && typed.pieces().size() == 1
                && piece.size() == 1
            ? Optional.of(implicit(setting, typed, piece.get(0)))
            : Optional.empty();
      }
      solved.add(formulas.get());
    }
    List<Family> pieces = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      pieces.add(new ExplicitFamily(domain(setting, typed, solved, i), solved.get(i)));
    }
    return Optional.of(new Branch(typed, pieces));
  }

  private static Branch implicit(Setting setting, Candidate typed, Equation relation) {
    Domain domain = domain(setting, typed, typed.pieces(), 0);
    return new Branch(typed, List.of(new ImplicitFamily(domain, relation)));
  }

  /** The piece's equations as unknown = formula, in the problem's order of the unknowns. */
  private static Optional<List<Equation>> formulas(Setting setting, List<Equation> piece) {
    List<Equation> formulas = new ArrayList<>();
    for (Unknown unknown : setting.problem.unknowns()) {
      piece.stream()
          .map(equation -> LinearInUnknown.solved(equation, unknown.symbol()))
          .filter(equation -> equation.isExplicitFor(unknown.symbol()))
          .filter(equation -> !equation.right().anyMatch(setting.problem::isUnknown))
          .findFirst()
          .ifPresent(formulas::add);
    }
    return formulas.size() == setting.problem.unknowns().size() && formulas.size() == piece.size()
        ? Optional.of(formulas)
        : Optional.empty();
  }

  private static Domain domain(
      Setting setting, Candidate typed, List<List<Equation>> equations, int piece) {
    List<Expr> parts = new ArrayList<>();
    equations.forEach(each -> each.forEach(equation -> parts.add(equation.difference())));
    parts.addAll(typed.junctions());
    List<Symbol> constants =
        new Tuple(parts)
            .symbols().stream()
                .filter(
                    symbol ->
                        !setting.problem.varies(symbol) && !setting.parameters.contains(symbol))
                .toList();
    Interval range = setting.problem.range();
    List<Formula> premises = new ArrayList<>(setting.problem.assumptions());
    premises.add(range.around(typed.junctions()));
    return new Domain(setting, constants, premises, typed.interval(piece, range));
  }

  public Setting setting() {
    return pieces.get(0).setting;
  }

  /** The letters that the problem does not have, in order of appearance. */
  public List<Symbol> constants() {
    return pieces.get(0).domain.constants();
  }

  /** The values of the letters for one round, which are the same on every piece. */
  public Point draw(int round) {
    return pieces.get(0).domain.draw(round);
  }

  /** The curves of the answer, if it is implicit. */
  public Optional<ImplicitFamily> implicit() {
    return pieces.get(0) instanceof ImplicitFamily curves ? Optional.of(curves) : Optional.empty();
  }

  /**
   * The piece that holds a place. At a junction it is the left one, unless the side is positive.
   */
  public Family pieceAt(Expr place, int side, Point drawn) {
    int index = 0;
    for (Expr junction : typed.junctions()) {
      int beyond = setting().compare(place, junction, drawn);
      index += beyond > 0 || (beyond == 0 && side > 0) ? 1 : 0;
    }
    return pieces.get(index);
  }
}
