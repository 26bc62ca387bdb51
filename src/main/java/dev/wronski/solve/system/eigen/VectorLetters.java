package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.Worksheet;
import java.util.List;

/** The letters of X' = AX + f and of A − λI, none of which the problem uses. */
record VectorLetters(
    Symbol state,
    Symbol matrix,
    Symbol eigenvalue,
    Symbol identity,
    Symbol vector,
    Symbol forcing,
    Symbol fundamental) {
  static VectorLetters on(Worksheet sheet) {
    return new VectorLetters(
        sheet.letter("X", "Y", "Z", "U"),
        sheet.letter("A", "B", "P"),
        sheet.letter("lambda", "mu", "r"),
        sheet.letter("I", "E"),
        sheet.letter("v", "w", "z"),
        sheet.letter("f", "g", "h"),
        sheet.letter("Phi", "Psi"));
  }

  /** A − λI for this value of λ. */
  Expr shifted(Expr value) {
    return value.isZero()
        ? matrix
        : new Sum(
            List.of(
                matrix,
                new Product(
                    List.of(
                        value instanceof Sum
                            ? new Product(List.of(MINUS_ONE, value))
                            : value.negate(),
                        identity))));
  }

  /** The letter with its next free index, such as v2. */
  static Symbol next(Symbol stem, Worksheet sheet) {
    return sheet.letter(stem.name() + 1);
  }

  /** A matrix to the power −1, which is not to be printed as a fraction. */
  static Expr inverse(Expr matrix) {
    return new Power(matrix, new Sum(List.of(MINUS_ONE)));
  }

  /** The name of the particular solution. */
  Symbol particular() {
    return Symbol.of(state.name() + "_p");
  }
}
