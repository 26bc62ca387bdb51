package dev.wronski.trial;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes a right answer to one of the test kit's problems wrong, by as little as 10^-60. Each way is
 * wrong by an argument of its own, not because the checker says so.
 */
final class Spoiler {
  /** No operator of the kit takes one of these to zero, and none is constant. */
  private static final List<Expr> STRANGERS =
      Stream.of("x^7", "sin(5x)", "sqrt(x^2 + 1)", "atan(x)", "cosh(4x)")
          .map(Formulas::read)
          .toList();

  record Spoiled(String problem, Equation answer) {}

  private Spoiler() {}

  static Spoiled of(String problem, Equation answer, Random random) {
    int digits = 1 + random.nextInt(random.nextBoolean() ? 4 : 60);
    Expr small = new Power(Rational.of(10), Rational.of(-digits));
    Expr error = new Product(List.of(small, STRANGERS.get(random.nextInt(STRANGERS.size()))));
    List<Symbol> constants =
        answer.right().symbols().stream().filter(symbol -> !symbol.equals(X)).toList();
    if (!answer.isExplicitFor(Y)) {
      return new Spoiled(
          problem, new Equation(new Sum(List.of(answer.left(), error)), answer.right()));
    }
    List<Spoiled> ways =
        new ArrayList<>(List.of(explicit(problem, new Sum(List.of(answer.right(), error)))));
    if (constants.isEmpty()) {
      ways.add(
          new Spoiled(problem.replace(", y(0) = ", ", y(0) = 10^(-" + digits + ") + "), answer));
    } else {
      ways.add(explicit(problem, answer.right().substituteAsGiven(Map.of(constants.get(0), TWO))));
    }
    if (constants.size() > 1) {
      Expr both = new Sum(constants.subList(0, 2).stream().map(Expr.class::cast).toList());
      ways.add(
          explicit(
              problem,
              answer
                  .right()
                  .substituteAsGiven(
                      Map.of(constants.get(0), both, constants.get(1), new Power(both, TWO)))));
    }
    // The rates and frequencies of the kit are whole numbers, and a stretched one is not.
    for (Expr term : answer.right().terms()) {
      if (term.anyMatch(constants::contains)
          && term.anyMatch(node -> node instanceof Call && node.has(X))) {
        Expr stretched =
            term.substituteAsGiven(
                Map.of(X, new Product(List.of(new Sum(List.of(ONE, small)), X))));
        ways.add(explicit(problem, answer.right().substituteAsGiven(Map.of(term, stretched))));
        break;
      }
    }
    return ways.get(random.nextInt(ways.size()));
  }

  private static Spoiled explicit(String problem, Expr formula) {
    return new Spoiled(problem, new Equation(Y, formula));
  }
}
