package dev.wronski.verify.sampling;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import java.util.List;
import java.util.Optional;

/**
 * An expression a·y + b, taken apart as it was typed. Nothing is simplified, so the numerical test
 * still does not rest on the exact algebra.
 */
public record LinearInUnknown(Expr slope, Expr rest) {
  /** The equation as y = f(x) if it is linear in y, as eˣy = x + C is; else as it stands. */
  public static Equation solved(Equation equation, Symbol y) {
    return equation.isExplicitFor(y)
        ? equation
        : of(equation.difference(), y)
            .filter(line -> !NormalForm.provesZero(line.slope.canonical()))
            .map(line -> new Equation(y, line.zero()))
            .orElse(equation);
  }

  Expr zero() {
    return new Product(List.of(MINUS_ONE, rest, new Power(slope, MINUS_ONE)));
  }

  static Optional<LinearInUnknown> of(Expr node, Symbol y) {
    if (node.equals(y)) {
      return Optional.of(new LinearInUnknown(ONE, ZERO));
    } else if (!node.has(y)) {
      return Optional.of(new LinearInUnknown(ZERO, node));
    }
    List<LinearInUnknown> parts =
        node.parts().stream().flatMap(part -> of(part, y).stream()).toList();
    if (parts.size() < node.parts().size()) {
      return Optional.empty();
    }
    List<Expr> rests = parts.stream().map(LinearInUnknown::rest).toList();
    List<Expr> slopes =
        parts.stream().map(LinearInUnknown::slope).filter(slope -> !slope.isZero()).toList();
    if (node instanceof Sum) {
      return Optional.of(new LinearInUnknown(Sum.asGiven(slopes), new Sum(rests)));
    } else if (node instanceof Product && slopes.size() == 1) {
      List<Expr> factors =
          parts.stream().map(part -> part.slope.isZero() ? part.rest : part.slope).toList();
      return Optional.of(new LinearInUnknown(new Product(factors), new Product(rests)));
    }
    return Optional.empty();
  }
}
