package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import java.util.List;
import java.util.Optional;

/** The functions that are abbreviations, written out in terms of the basic ones. */
public final class Definitions {
  private Definitions() {}

  /**
   * The call in terms of exp, log, sin, cos, atan, roots, erf and Ei, possibly through another
   * abbreviation. It is real exactly where the call is, and nothing in it is simplified.
   */
  public static Optional<Expr> of(Call call) {
    Expr u = call.argument();
    return Optional.ofNullable(
        switch (call.function()) {
          case TAN -> quotient(at(SIN, u), at(COS, u));
          case COT -> quotient(at(COS, u), at(SIN, u));
          case SEC -> reciprocal(at(COS, u));
          case CSC -> reciprocal(at(SIN, u));
          case SINH -> product(HALF, Sum.difference(at(EXP, u), at(EXP, product(MINUS_ONE, u))));
          case COSH -> product(HALF, sum(at(EXP, u), at(EXP, product(MINUS_ONE, u))));
          case TANH -> quotient(at(SINH, u), at(COSH, u));
          case COTH -> quotient(at(COSH, u), at(SINH, u));
          case SECH -> reciprocal(at(COSH, u));
          case CSCH -> reciprocal(at(SINH, u));
          case ASIN ->
              product(
                  TWO,
                  at(ATAN, quotient(u, sum(ONE, root(Sum.difference(ONE, new Power(u, TWO)))))));
          case ACOS -> Sum.difference(product(HALF, PI), at(ASIN, u));
          case ACOT -> at(ATAN, reciprocal(u));
          case ASEC -> at(ACOS, reciprocal(u));
          case ACSC -> at(ASIN, reciprocal(u));
          case ASINH -> at(LOG, sum(u, root(sum(new Power(u, TWO), ONE))));
          case ACOSH -> at(LOG, sum(u, product(root(sum(u, MINUS_ONE)), root(sum(u, ONE)))));
          case ATANH ->
              product(HALF, Sum.difference(at(LOG, sum(ONE, u)), at(LOG, Sum.difference(ONE, u))));
          case ACOTH -> at(ATANH, reciprocal(u));
          case ERFC -> Sum.difference(ONE, at(ERF, u));
          case LI -> at(EI, at(LOG, u));
          default -> null;
        });
  }

  private static Expr at(Function function, Expr u) {
    return Call.asGiven(function, u);
  }

  private static Expr sum(Expr a, Expr b) {
    return new Sum(List.of(a, b));
  }

  private static Expr product(Expr a, Expr b) {
    return new Product(List.of(a, b));
  }

  private static Expr quotient(Expr a, Expr b) {
    return product(a, reciprocal(b));
  }

  private static Expr reciprocal(Expr u) {
    return new Power(u, MINUS_ONE);
  }

  private static Expr root(Expr u) {
    return new Power(u, HALF);
  }
}
