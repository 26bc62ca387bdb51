package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.DefinedFunction;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Interval;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.verify.identity.Identity;
import java.util.List;

/** Asks for transforms and inverses, and compares functions piece by piece. */
final class Pairs {
  static final Symbol T = Symbol.of("t");
  static final Symbol S = Symbol.of("s");

  private Pairs() {}

  static Expr inTime(String text) {
    return DefinedFunction.read(text, T).typed().canonical();
  }

  static Expr inS(String text) {
    return DefinedFunction.read(text, S).typed().canonical();
  }

  static Computed<TransformPair> forward(Expr function) {
    return Transforms.forward(new TransformRequest(function, T, S, List.of(), true));
  }

  static Computed<TransformPair> inverse(Expr image) {
    return Transforms.inverse(new TransformRequest(image, T, S, List.of(), true));
  }

  static TransformPair found(Computed<TransformPair> result) {
    assertThat(result).isInstanceOf(Computed.Found.class);
    return result.found().orElseThrow();
  }

  static String reason(Computed<TransformPair> result) {
    assertThat(result).isInstanceOf(Computed.GaveUp.class);
    return Notation.TEXT.print(((Computed.GaveUp<?>) result).reason());
  }

  /** Asserts that two functions have the same pieces and impulses for 0 ≤ t ≤ 12. */
  static void assertSameFunction(Expr found, Expr expected) {
    NumberLine line = NumberLine.of(T).on(Interval.between(ZERO, Rational.of(12)));
    assertThat(Piecewise.of(Sum.difference(found, expected), line).isZero())
        .as("%s is %s", Notation.TEXT.print(found), Notation.TEXT.print(expected))
        .isTrue();
  }

  static void assertSameImage(Expr found, Expr expected) {
    assertThat(
            Identity.holds(
                new Identity(List.of(new Identity.Range(S, Rational.of(6), Rational.of(9))), ONE)
                    .of(found, expected)))
        .as("%s is %s", Notation.TEXT.print(found), Notation.TEXT.print(expected))
        .isTrue();
  }
}
