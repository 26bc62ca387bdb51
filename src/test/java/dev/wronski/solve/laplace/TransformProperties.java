package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.solve.laplace.Pairs.S;
import static dev.wronski.solve.laplace.Pairs.T;
import static dev.wronski.solve.laplace.Pairs.assertSameFunction;
import static dev.wronski.solve.laplace.Pairs.assertSameImage;
import static dev.wronski.solve.laplace.Pairs.forward;
import static dev.wronski.solve.laplace.Pairs.found;
import static dev.wronski.solve.laplace.Pairs.inverse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("Laws of the Laplace transform")
class TransformProperties {
  private static final Symbol Y = Symbol.of("y");
  private static final Symbol TAU = Symbol.of("tau");

  /** Terms c tᵏ eᵃᵗ cos bt and c tᵏ eᵃᵗ sin bt. */
  @Provide
  Arbitrary<Expr> terms() {
    return Combinators.combine(
            Arbitraries.of(-3, -1, 1, 2),
            whole(0, 2),
            whole(-2, 1),
            whole(0, 3),
            Arbitraries.of(true, false))
        .as(
            (c, k, a, b, sine) ->
                T.pow(k)
                    .times(c)
                    .times(EXP.of(T.times(a)))
                    .times((sine && b > 0 ? SIN : COS).of(T.times(b))));
  }

  @Provide
  Arbitrary<Expr> delays() {
    return Arbitraries.of(HALF, ONE, Rational.of(3), PI);
  }

  /** Products of linear and quadratic factors, which may repeat. */
  @Provide
  Arbitrary<Expr> denominators() {
    Arbitrary<Expr> line = whole(-2, 2).map(root -> S.minus(Rational.of(root)));
    Arbitrary<Expr> quadratic =
        Combinators.combine(whole(-2, 2), whole(-2, 5))
            .as((b, c) -> S.pow(2).plus(S.times(b)).plus(Rational.of(c)));
    return Arbitraries.oneOf(line, quadratic).list().ofMinSize(1).ofMaxSize(3).map(Expr::product);
  }

  private static Arbitrary<Integer> whole(int least, int most) {
    return Arbitraries.integers().between(least, most);
  }

  private static Expr image(Expr function) {
    return found(forward(function)).image().canonical();
  }

  private static Expr delayed(Expr function, Expr delay) {
    return function.substitute(T, T.minus(delay)).times(HEAVISIDE.of(T.minus(delay)));
  }

  @Property(seed = "1", tries = 20)
  @Label("The inverse undoes the transform, for functions with steps and impulses")
  void inverseUndoesTheTransform(
      @ForAll("terms") Expr first,
      @ForAll("terms") Expr later,
      @ForAll("delays") Expr delay,
      @ForAll("delays") Expr kick) {
    Expr function =
        first
            .plus(later.times(HEAVISIDE.of(T.minus(delay))))
            .plus(DIRAC.of(T.minus(kick.plus(ONE).times(2))));
    assertSameFunction(found(inverse(image(function))).function(), function);
  }

  @Property(seed = "2", tries = 15)
  @Label(
      "The transform undoes the inverse of a fraction with repeated, complex or irrational poles")
  void transformUndoesTheInverse(
      @ForAll("denominators") Expr denominator, @ForAll("denominators") Expr numerator) {
    Expr fraction = Expansion.of(numerator).plus(ONE).over(Expansion.of(denominator));
    assertSameImage(image(found(inverse(fraction)).function()), fraction);
  }

  @Property(seed = "3", tries = 10)
  @Label("The transform of f' is sF(s) - f(0)")
  void differentiationMultipliesByS(@ForAll("terms") Expr function) {
    assertSameImage(
        image(function.derivative(T)),
        image(function).times(S).minus(function.substitute(T, ZERO)));
  }

  @Property(seed = "4", tries = 8)
  @Label(
      "The transform of a convolution that is worked out by integration is the product of the"
          + " transforms")
  void convolutionBecomesAProduct(@ForAll("terms") Expr function) {
    Expr kernel = T.times(EXP.of(T.negate()));
    assertSameImage(image(convolution(kernel, function)), image(function).over(S.plus(ONE).pow(2)));
  }

  private static Expr convolution(Expr kernel, Expr function) {
    Expr body = kernel.substitute(T, T.minus(TAU)).times(function.substitute(T, TAU));
    Expr primitive = Integrator.own().integrate(Expansion.of(body), TAU);
    return Expansion.of(primitive.substitute(TAU, T).minus(primitive.substitute(TAU, ZERO)));
  }

  @Property(seed = "5", tries = 6)
  @Label("A periodic function comes back from its transform")
  void inverseRestoresAPeriodicFunction(@ForAll("terms") Expr piece) {
    Expr function = piece.substitute(T, T.minus(FLOOR.of(T.over(3)).times(3)));
    assertSameFunction(found(inverse(image(function))).function(), function);
  }

  @Property(seed = "6", tries = 8)
  @Label("The Laplace method recovers a solution with a corner from the forcing that it leaves")
  void methodRecoversAKnownSolution(
      @ForAll("terms") Expr first, @ForAll("terms") Expr later, @ForAll("delays") Expr delay) {
    // The later part starts from 0, so only its slope jumps, by the weight of the impulse.
    Expr onset = later.times(T);
    LinearEquation left = new LinearEquation(List.of(Rational.of(5), TWO, ONE), ZERO);
    Expr forcing =
        left.applyTo(first, T)
            .plus(delayed(left.applyTo(onset, T), delay))
            .plus(DIRAC.of(T.minus(delay)).times(later.substitute(T, ZERO)));
    List<Condition> conditions = List.of(at(0, first), at(1, first.derivative(T)));
    assertSameFunction(
        solution(new Problem(new Equation(left.applyTo(Y), forcing), Y, T, conditions)),
        first.plus(delayed(onset, delay)));
  }

  @Property(seed = "7", tries = 6)
  @Label("The Laplace method recovers the solution of a Volterra equation of convolution type")
  void methodSolvesAVolterraEquation(@ForAll("terms") Expr function) {
    Expr integral = DEFINITE_INTEGRAL.of(T.minus(TAU).times(VALUE_AT.of(Y, TAU)), TAU, ZERO, T);
    Equation equation = new Equation(Y.plus(integral), function.plus(convolution(T, function)));
    assertSameFunction(solution(new Problem(equation, Y, T, List.of())), function);
  }

  private static Condition at(int order, Expr function) {
    return new Condition(
        new Equation(VALUE_AT.of(Y.withPrimes(order), ZERO), function.substitute(T, ZERO)));
  }

  private static Expr solution(Problem problem) {
    Outcome outcome = new Wronski().solve(problem, LaplaceMethods.NAME);
    assertThat(outcome).isInstanceOf(Outcome.Solved.class);
    return ((Outcome.Solved) outcome).solutions().get(0).right();
  }
}
