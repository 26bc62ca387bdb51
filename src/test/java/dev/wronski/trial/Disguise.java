package dev.wronski.trial;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Rewrites an answer by identities that hold for every real x, so that its verdict cannot change.
 */
final class Disguise {
  private static final List<List<String>> LETTERS =
      List.of(
          List.of("C1", "C2", "C3", "C4"),
          List.of("A", "B", "F", "G"),
          List.of("c1", "c2", "c3", "c4"),
          List.of("k", "m", "alpha", "beta"));

  private final Random random;
  private int rewritesLeft;

  Disguise(Random random) {
    this.random = random;
    this.rewritesLeft = random.nextInt(5);
  }

  /** The answer as text, in another form and in one of the notations. */
  String of(Equation answer) {
    Map<Expr, Expr> constants = reparametrised(answer);
    Expr right = rewritten(answer.right()).substituteAsGiven(constants);
    Notation notation = oneOf(Notation.TEXT, Notation.PLAIN, Notation.LATEX);
    if (!answer.isExplicitFor(Y)) {
      Expr level = rewritten(answer.left());
      return notation.print(
          oneOf(
              new Equation(level, right),
              new Equation(right, level),
              new Equation(Sum.difference(level, right), ZERO),
              new Equation(call(ASINH, level), right),
              new Equation(times(Rational.of(-3, 7), level), right)));
    }
    return switch (random.nextInt(6)) {
      case 0 -> notation.print(right);
      case 1 -> notation.print(new Equation(Sum.difference(Y, right), ZERO));
      case 2 -> notation.print(new Equation(times(call(EXP, X), Y), times(call(EXP, X), right)));
      default -> notation.print(new Equation(Y, right));
    };
  }

  /** Other letters, each in a one-to-one function of itself and the one before. */
  private Map<Expr, Expr> reparametrised(Equation answer) {
    List<String> names = LETTERS.get(random.nextInt(LETTERS.size()));
    Map<Expr, Expr> values = new HashMap<>();
    Expr before = ONE;
    for (Symbol constant : answer.difference().symbols()) {
      if (constant.name().startsWith("C")) {
        Expr letter = Symbol.of(names.get(values.size()));
        values.put(
            constant,
            oneOf(
                letter,
                letter,
                times(Rational.of(-2, 3), letter),
                plus(letter, before),
                power(letter, 3),
                call(SINH, letter)));
        before = letter;
      }
    }
    return values;
  }

  private Expr rewritten(Expr node) {
    Expr inner =
        node instanceof Power
            ? new Power(rewritten(node.base()), node.exponent())
            : node.mapAsGiven(this::rewritten);
    if (inner instanceof Sum) {
      List<Expr> terms = new ArrayList<>(inner.parts());
      Collections.shuffle(terms, random);
      return new Sum(terms);
    } else if (rewritesLeft == 0 || random.nextInt(3) > 0) {
      return inner;
    }
    rewritesLeft--;
    return inner instanceof Call call
        ? function(call)
        : inner.equals(X) ? variable() : inner instanceof Rational number ? number(number) : inner;
  }

  private Expr function(Call call) {
    Expr u = call.argument();
    Expr half = times(HALF, u);
    Expr quarterTurn = times(HALF, PI);
    if (call.is(EXP)) {
      return oneOf(
          plus(call(COSH, u), call(SINH, u)),
          power(call(EXP, times(MINUS_ONE, u)), -1),
          power(call(EXP, half), 2),
          times(call(EXP, plus(u, ONE)), call(EXP, MINUS_ONE)),
          new Power(TWO, times(u, power(call(LOG, TWO), -1))));
    } else if (call.is(SIN)) {
      return oneOf(
          times(TWO, times(call(SIN, half), call(COS, half))),
          call(COS, Sum.difference(u, quarterTurn)),
          times(MINUS_ONE, call(SIN, plus(u, PI))));
    }
    Expr turn = times(Constant.I, u);
    return !call.is(COS)
        ? call
        : oneOf(
            Sum.difference(ONE, times(TWO, power(call(SIN, half), 2))),
            call(SIN, plus(u, quarterTurn)),
            times(HALF, plus(call(EXP, turn), call(EXP, times(MINUS_ONE, turn)))));
  }

  private Expr variable() {
    return oneOf(
        call(LOG, call(EXP, X)),
        call(TAN, call(ATAN, X)),
        call(SINH, call(ASINH, X)),
        times(plus(power(X, 3), X), power(plus(power(X, 2), ONE), -1)),
        times(
            Rational.of(1, 4),
            Sum.difference(power(plus(X, ONE), 2), power(plus(X, MINUS_ONE), 2))));
  }

  private Expr number(Rational number) {
    Expr huge = times(power(Rational.of(10), 20), PI);
    return oneOf(
        Sum.difference(plus(number, huge), huge),
        call(LOG, call(EXP, number)),
        times(number, plus(power(call(SIN, X), 2), power(call(COS, X), 2))),
        times(number, times(Rational.of(4), times(call(ATAN, ONE), power(PI, -1)))));
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Expr call(Function function, Expr argument) {
    return Call.asGiven(function, argument);
  }

  private static Expr plus(Expr a, Expr b) {
    return new Sum(List.of(a, b));
  }

  private static Expr times(Expr a, Expr b) {
    return new Product(List.of(a, b));
  }

  private static Expr power(Expr base, int exponent) {
    return new Power(base, Rational.of(exponent));
  }
}
