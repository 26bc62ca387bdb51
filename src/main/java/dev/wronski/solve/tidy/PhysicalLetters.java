package dev.wronski.solve.tidy;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.form.Forms;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The letters of a physical problem, which are masses, rates and the like. Where their signs
 * matter, a book takes them all as positive, and tells cases apart only at a threshold such as c² =
 * 4km.
 *
 * @param letters none if the problem is not a physical one
 */
public record PhysicalLetters(Set<Symbol> letters) {
  /** What stands before the highest derivative in mechanics, in circuits, in beams and in tanks. */
  private static final Set<String> INERTIAS =
      Set.of("m", "M", "L", "R", "C", "E", "I", "J", "A", "V", "rho");

  /** What stands before the velocity of a damped oscillator. */
  private static final Set<String> FRICTIONS = Set.of("b", "c", "beta", "gamma", "R");

  private static final Set<String> FREQUENCIES = Set.of("w", "omega");

  /**
   * A problem is physical if it has an inertia, or if its variable is the time and it has a
   * friction, a frequency, or more letters than unknowns. So x'' + kx = 0 is not, and keeps its
   * three cases.
   */
  public static PhysicalLetters of(GeneralProblem problem) {
    Set<Symbol> letters = new LinkedHashSet<>(problem.differences().symbols());
    letters.retainAll(problem.parameters());
    boolean isInTime = problem.variable().name().equals("t");
    List<Symbol> highest =
        problem.unknowns().stream().map(GeneralProblem.Unknown::highest).toList();
    List<Symbol> velocities =
        highest.stream().filter(top -> top.primes() == 2).map(top -> top.withPrimes(1)).toList();
    boolean isPhysical =
        !letters.isEmpty()
            && (multiplies(INERTIAS, highest, problem)
                || (isInTime
                    && (letters.size() > highest.size()
                        || letters.stream().anyMatch(letter -> FREQUENCIES.contains(stem(letter)))
                        || multiplies(FRICTIONS, velocities, problem))));
    return new PhysicalLetters(isPhysical ? letters : Set.of());
  }

  private static boolean multiplies(
      Set<String> names, List<Symbol> derivatives, GeneralProblem problem) {
    return problem.equations().stream()
        .flatMap(equation -> equation.difference().canonical().terms().stream())
        .filter(term -> !Collections.disjoint(term.factors(), derivatives))
        .flatMap(term -> term.factors().stream())
        .anyMatch(
            factor ->
                factor instanceof Symbol letter
                    && problem.parameters().contains(letter)
                    && names.contains(stem(letter)));
  }

  private static String stem(Symbol letter) {
    return letter.name().replaceFirst("[\\d_].*", "");
  }

  /** Whether the assumption says that one of these letters is positive. */
  public boolean isUsual(Assumption made) {
    return made.sign() > 0 && letters.contains(made.quantity());
  }

  /**
   * Restates km &gt; 0 and w² - w0² ≠ 0 as a book does: k, m, w and w0 are positive, and w ≠ w0. If
   * nothing was needed but that single letters are not zero, that stands.
   */
  void takeAsPositive(Assumptions assumptions) {
    if (letters.isEmpty()) {
      return;
    }
    Premises positive = assumptions.given().withPositive(letters);
    List<Assumption> made = assumptions.made();
    Predicate<Assumption> isOwn = one -> letters.containsAll(one.quantity().symbols());
    if (made.stream()
            .filter(isOwn)
            .noneMatch(
                one -> one.sign() != 0 || (one.quantity() instanceof Sum && positive.imply(one)))
        || made.stream().anyMatch(one -> one.sign() * positive.sign(one.quantity()) < 0)) {
      return;
    }
    List<Symbol> used =
        made.stream()
            .filter(isOwn)
            .flatMap(one -> one.quantity().symbols().stream())
            .distinct()
            .sorted(Comparator.comparing(Symbol::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    Premises known = assumptions.given().withPositive(used);
    List<Assumption> thresholds =
        made.stream().filter(one -> !known.imply(one)).map(one -> reduced(one, known)).toList();
    // Beside a > 1, nobody says a > 0.
    Premises bounded =
        assumptions
            .given()
            .and(thresholds.stream().filter(one -> one.quantity().symbols().size() == 1).toList());
    assumptions.restate(
        used.stream().filter(letter -> bounded.sign(letter) == 0).toList(), thresholds);
  }

  /** Beside C &gt; 0, the assumption 4CL - C²R² &gt; 0 is 4L - CR² &gt; 0. */
  static Assumption reduced(Assumption made, Premises known) {
    Expr factored = Simplifier.factor(made.quantity());
    Expr settled =
        Forms.factorsWhere(factored, factor -> known.sign(factor) != 0 && known.isNonZero(factor));
    if (settled.symbols().isEmpty() || Forms.radicands(factored).size() > 0) {
      return made;
    }
    Expr rest = Expansion.of(factored.over(settled));
    int sign = made.sign() * known.sign(settled);
    return sign < 0 ? new Assumption(rest.negate(), 1) : new Assumption(rest, sign);
  }
}
