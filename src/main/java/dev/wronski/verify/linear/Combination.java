package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.GeneralProblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A formula as a function of some letters. For A x + B + eˣ the members are x and 1, and the rest
 * is eˣ.
 *
 * @param formula canonical
 */
public record Combination(Expr formula, List<Symbol> letters) {
  /** The formula in all its letters but the known ones. */
  public static Combination of(Expr formula, Predicate<Symbol> isKnown) {
    Expr canonical = formula.canonical();
    return new Combination(
        canonical,
        formula.symbols().stream().filter(isKnown.negate()).filter(canonical::has).toList());
  }

  /** The formula in the letters that are not the problem's. */
  public static Combination of(Expr formula, GeneralProblem problem) {
    return of(
        formula,
        letter -> letter.equals(problem.variable()) || problem.parameters().contains(letter));
  }

  /** Whether a letter is one that books use for an arbitrary constant, such as C1, k2 or A. */
  public static boolean isUsualConstant(Symbol letter) {
    return letter.name().matches("[CcKk]\\d|[A-E]\\d?");
  }

  /** The derivative with respect to each letter. That of a tuple is taken entry by entry. */
  public List<Expr> members() {
    return letters.stream()
        .map(
            letter ->
                formula instanceof Tuple
                    ? formula.map(entry -> entry.derivative(letter))
                    : formula.derivative(letter))
        .toList();
  }

  public boolean isLinear() {
    return !new Tuple(members()).anyMatch(letters::contains);
  }

  /** What is left of a linear formula when every letter is 0. */
  public Expr rest() {
    return formula.substitute(LinearSystem.particular(Map.of(), letters));
  }

  /**
   * The functions that the formula stands for: itself if it has no letters, and its members if it
   * is a sum of their multiples.
   */
  public Optional<List<Expr>> spanning() {
    if (letters.isEmpty()) {
      return Optional.of(List.of(formula));
    }
    return isLinear()
            && (formula instanceof Tuple ? rest().parts() : List.of(rest()))
                .stream().allMatch(NormalForm::provesZero)
        ? Optional.of(members())
        : Optional.empty();
  }
}
