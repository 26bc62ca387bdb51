package dev.wronski.verify.identity;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tests that a function of x, y and v = y' is constant along the solutions of y'' = acceleration.
 * It differentiates along the equation, so it needs no solver.
 */
public record Conservation(
    Symbol x, Symbol y, Symbol v, Expr acceleration, Set<Symbol> parameters) {
  private static final int REACH = 3;

  /** An equation stands for the constant in it. A function may have a constant added. */
  public Comparison with(Expr typed, boolean isEquation) {
    List<Symbol> constants =
        typed.symbols().stream()
            .filter(symbol -> !List.of(x, y, v).contains(symbol))
            .filter(symbol -> !parameters.contains(symbol))
            .toList();
    List<Expr> functions =
        !isEquation
            ? List.of(typed)
            : constants.size() == 1 ? Isolation.solve(typed, constants.get(0)) : List.of();
    return functions.stream()
        .map(this::ofFunction)
        .reduce(Comparison::or)
        .filter(mark -> isEquation || constants.isEmpty() || mark.verdict() == Verdict.CORRECT)
        .orElse(
            Comparison.unreadable(
                "Type one formula in " + x + ", " + y + " and " + y + "', with no other letters."));
  }

  public Comparison ofFunction(Expr function) {
    Expr change =
        function
            .derivative(x)
            .plus(function.derivative(y).times(v))
            .plus(function.derivative(v).times(acceleration));
    Expr domain = Sum.asGiven(List.of(function, acceleration));
    Identity everywhere = new Identity(box(-REACH), domain);
    Evidence constant = everywhere.of(change, ZERO);
    if (constant == Evidence.REFUTED) {
      return new Identity(box(0), domain).of(change, ZERO) == Evidence.REFUTED
          ? Comparison.incorrect(Flaw.NOT_A_SOLUTION, "Your function changes along a solution.")
          : Comparison.undecided(
              "it may be constant along solutions only for some signs of its letters");
    }
    Evidence flat = everywhere.of(function.derivative(v), ZERO);
    if (constant == Evidence.UNDECIDED || flat == Evidence.UNDECIDED) {
      return Comparison.undecided("it could not be evaluated at enough points");
    }
    return Identity.holds(flat)
        ? Comparison.incorrect(Flaw.TRIVIAL, "Your function is the same on all solutions.")
        : Comparison.correct("Your answer is constant along every solution.");
  }

  private List<Identity.Range> box(int from) {
    return Stream.of(x, y, v)
        .map(letter -> new Identity.Range(letter, Rational.of(from), Rational.of(REACH)))
        .toList();
  }
}
