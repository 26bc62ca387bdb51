package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A candidate as the verifier works with it: one family of curves on each piece. An answer such as
 * y = ±√(x + C) has two branches.
 */
public record Branch(Candidate typed, List<Family> pieces) {
  /** Empty if a system or an answer in pieces lacks a formula for some unknown. */
  public static Optional<Branch> of(Setting setting, Candidate typed) {
    return of(
        setting, typed, Collections.nCopies(typed.pieces().size(), setting.problem.equations()));
  }

  /** Likewise, for a problem whose equations take these forms on the answer's pieces. */
  public static Optional<Branch> of(
      Setting setting, Candidate typed, List<List<Equation>> equations) {
    List<List<Equation>> solved = new ArrayList<>();
    for (List<Equation> piece : typed.pieces()) {
      Optional<List<Equation>> formulas = formulas(setting.problem, piece);
      if (formulas.isEmpty()) {
        return setting.problem.unknowns().size() == 1
                && typed.pieces().size() == 1
                && piece.size() == 1
            ? Optional.of(implicit(with(setting, equations.get(0)), typed, piece.get(0)))
            : Optional.empty();
      }
      solved.add(formulas.get());
    }
    List<Family> pieces = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      Domain domain = domain(with(setting, equations.get(i)), typed, solved, i);
      pieces.add(new ExplicitFamily(domain, solved.get(i)));
    }
    return Optional.of(new Branch(typed, pieces));
  }

  private static Setting with(Setting setting, List<Equation> equations) {
    return setting.forPiece(setting.problem.with(equations, setting.problem.conditions()));
  }

  private static Branch implicit(Setting setting, Candidate typed, Equation relation) {
    Domain domain = domain(setting, typed, typed.pieces(), 0);
    return new Branch(typed, List.of(new ImplicitFamily(domain, relation)));
  }

  /**
   * The piece's equations as unknown = formula, in the problem's order of the unknowns. One unknown
   * after another is eliminated, so x = Ceᵗ, y = 2x gives two formulas.
   */
  public static Optional<List<Equation>> formulas(GeneralProblem problem, List<Equation> piece) {
    List<Equation> open = new ArrayList<>(piece);
    List<Equation> formulas = new ArrayList<>();
    for (Symbol y : problem.symbols()) {
      Optional<Equation> source =
          open.stream()
              .filter(each -> each.isExplicitFor(y))
              .findFirst()
              .or(
                  () ->
                      open.stream()
                          .filter(each -> LinearInUnknown.solved(each, y).isExplicitFor(y))
                          .findFirst());
      if (source.isEmpty()) {
        return Optional.empty();
      }
      Equation formula = LinearInUnknown.solved(source.get(), y);
      open.remove(source.get());
      open.replaceAll(each -> inserted(formula, each));
      formulas.replaceAll(each -> inserted(formula, each));
      formulas.add(formula);
    }
    return open.isEmpty()
            && formulas.stream().noneMatch(each -> each.right().anyMatch(problem::isUnknown))
        ? Optional.of(formulas)
        : Optional.empty();
  }

  /** An equation with a formula put in for its unknown, and nothing simplified. */
  public static Equation inserted(Equation formula, Equation into) {
    Map<Expr, Expr> value = Map.of(formula.left(), formula.right());
    return into.difference().has(formula.left())
        ? new Equation(into.left().substituteAsGiven(value), into.right().substituteAsGiven(value))
        : into;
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
    return pieces.get(indexAt(place, side, drawn));
  }

  /** The number of that piece, from 0. */
  public int indexAt(Expr place, int side, Point drawn) {
    int index = 0;
    for (Expr junction : typed.junctions()) {
      int beyond = setting().compare(place, junction, drawn);
      index += beyond > 0 || (beyond == 0 && side > 0) ? 1 : 0;
    }
    return index;
  }

  /**
   * One of several pieces as a smooth problem of its own, whose solution is followed from the
   * conditions' point, or else from the end at which it comes in. So the piece need hold only as
   * far as the solution exists.
   */
  public Family followed(int index) {
    Family piece = pieces.get(index);
    GeneralProblem problem = piece.setting.problem;
    if (pieces.size() == 1 || problem.conditions().isEmpty()) {
      return piece;
    }
    List<Expr> points = piece.setting.conditionPoints();
    int before = indexAt(points.get(0), -1, draw(0));
    int after = indexAt(points.get(0), 1, draw(0));
    Interval interval = piece.domain.interval();
    List<Condition> start = problem.conditions();
    if (points.size() > 1 || index < before || index > after) {
      boolean comesFromRight =
          interval.from().isEmpty() || (index < before && interval.to().isPresent());
      Expr end = (comesFromRight ? interval.to() : interval.from()).orElseThrow();
      Expr value = new Condition.Value(problem.unknowns().get(0).symbol(), end).expression();
      start = List.of(new Condition(new Equation(value, value), true));
    }
    Setting own = piece.setting.forPiece(problem.with(problem.equations(), start).on(interval));
    return new ExplicitFamily(
        new Domain(own, constants(), piece.domain.premises(), interval),
        formulas(problem, typed.pieces().get(index)).orElseThrow());
  }
}
