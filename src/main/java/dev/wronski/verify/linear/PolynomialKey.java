package dev.wronski.verify.linear;

import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A polynomial equation in any letter, up to a constant factor.
 *
 * @param name what it is called, such as "characteristic equation"
 * @param parameters the letters that cannot be its unknown
 */
public record PolynomialKey(Polynomial polynomial, String name, Set<Symbol> parameters) {
  /** Whether another polynomial is a multiple of this one. */
  public Evidence isMultiple(Polynomial other) {
    return Proportion.of(other.coefficients(), polynomial.coefficients(), Proportion.anywhere());
  }

  public Comparison with(List<Equation> typed) {
    List<Comparison> found = new ArrayList<>();
    for (Equation equation : typed) {
      Comparison next = with(equation);
      // After the equation, "r - 3 = 0 or r + 3 = 0" is on the way to its roots.
      if (found.isEmpty()
          || next.verdict() == Verdict.CORRECT
          || degree(equation) >= degree(typed.get(0))) {
        found.add(next);
      }
    }
    return Proportion.ofAll(found);
  }

  /** The equation as a polynomial in each letter that could be its unknown. */
  private List<Polynomial> polynomials(Equation equation) {
    Combination typed = Combination.of(equation.difference(), parameters::contains);
    // The a0 that stands before an indicial polynomial is a constant factor.
    return typed.letters().stream()
        .filter(letter -> !letter.name().matches("[abc]0"))
        .flatMap(letter -> Polynomial.in(typed.formula(), letter).stream())
        .toList();
  }

  private int degree(Equation equation) {
    return polynomials(equation).stream().mapToInt(Polynomial::degree).max().orElse(0);
  }

  private Comparison with(Equation equation) {
    List<Polynomial> typed = polynomials(equation);
    List<Evidence> tests = typed.stream().map(this::isMultiple).toList();
    if (tests.stream().anyMatch(Identity::holds)) {
      return Comparison.correct("Your answer is the " + name + ".");
    } else if (tests.contains(Evidence.UNDECIDED) || typed.size() > 1) {
      return Comparison.undecided("it is not a polynomial equation in one letter");
    }
    return Comparison.incorrect(
        Flaw.WRONG_ANSWER,
        "Your answer is not the {}. {}",
        name,
        typed.isEmpty()
            ? "That is a polynomial equation in one letter."
            : hint(typed.get(0), equation));
  }

  private String hint(Polynomial typed, Equation equation) {
    if (equation.left() instanceof Symbol && typed.degree() == 1 && polynomial.degree() > 1) {
      return "Give the equation itself, and not its roots.";
    } else if (typed.degree() != polynomial.degree()) {
      return "Its degree is the order of the problem, and the root 0 counts too.";
    } else if (Identity.holds(
        isMultiple(
            Polynomial.in(typed.at(Symbol.of("root").negate()), Symbol.of("root"))
                .orElseThrow()))) {
      return "Its roots have the wrong sign.";
    } else if (!equation.right().isZero()
        && polynomials(new Equation(equation.left(), Rational.ZERO)).stream()
            .map(this::isMultiple)
            .anyMatch(Identity::holds)) {
      return "It belongs to the homogeneous equation, so its right side is 0.";
    }
    return name.startsWith("indicial")
        ? "The second derivative of a power brings the factor r(r - 1), and not r squared."
        : "Check each coefficient and its sign.";
  }
}
