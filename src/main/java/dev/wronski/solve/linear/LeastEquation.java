package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear homogeneous equation of least order that has given solutions. Example: x and x² solve
 * x²y'' − 2xy' + 2y = 0, and with constant coefficients they need y''' = 0.
 */
@Internal
public record LeastEquation(LinearEquation equation, List<Step> steps) {
  /** The equation for independent functions: their Wronskian with the unknown is 0. */
  public static LeastEquation of(List<Expr> basis, Symbol y, Symbol x) {
    int n = basis.size();
    List<List<Expr>> rows =
        Wronskian.rows(Stream.concat(basis.stream(), Stream.of(ZERO)).toList(), x);
    List<List<Expr>> jets =
        rows.stream()
            .map(row -> row.subList(0, n).stream().map(Simplifier::normal).toList())
            .toList();
    List<Expr> lower =
        Matrix.ofColumns(Arithmetic.expressions(), jets.subList(0, n))
            .solve(jets.get(n).stream().map(Expr::negate).toList())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The Wronskian of the functions is 0, so they are no basis of an"
                            + " equation."));
    LinearEquation equation = cleared(Stream.concat(lower.stream(), Stream.of(ONE)).toList());
    Expr matrix =
        Tuple.matrix(
            IntStream.rangeClosed(0, n)
                .mapToObj(
                    k ->
                        Stream.concat(
                                jets.get(k).stream().map(Simplifier::exactly),
                                Stream.of(y.withPrimes(k)))
                            .toList())
                .toList());
    return new LeastEquation(
        equation,
        List.of(
            Step.of(
                Sentence.of(
                    "With {} independent {}, the order is at least {}. Every solution {} is then a"
                        + " combination of {}, so the Wronskian of all together is 0.",
                    n,
                    n == 1 ? "solution" : "solutions",
                    n,
                    y,
                    basis),
                Formula.equal(new Product(List.of(Symbol.of("det"), matrix)), ZERO)),
            Step.of(
                Sentence.of(
                    "Expand the determinant along its last column, and cancel common factors."),
                Formula.equal(Written.leftSide(equation, y), ZERO))));
  }

  /**
   * The equation with constant coefficients; empty unless the functions are made of powers,
   * exponentials, sines and cosines.
   */
  public static Optional<LeastEquation> withConstantCoefficients(
      List<Expr> solutions, Symbol y, Symbol x) {
    Map<List<Expr>, Integer> multiplicities = new LinkedHashMap<>();
    for (Expr solution : solutions) {
      Optional<QuasiPolynomial> waves = QuasiPolynomial.of(solution, x);
      if (waves.isEmpty()) {
        return Optional.empty();
      }
      waves
          .get()
          .waves()
          .forEach(
              wave ->
                  multiplicities.merge(
                      List.of(wave.growth(), wave.frequency()),
                      wave.amplitude().degree() + 1,
                      Math::max));
    }
    Symbol r = Symbol.of(new Tuple(solutions).has(Symbol.of("r")) ? "s" : "r");
    List<Step> steps = new ArrayList<>();
    List<Expr> factors = new ArrayList<>();
    multiplicities.forEach(
        (rate, count) -> {
          Expr growth = rate.get(0);
          Expr frequency = rate.get(1);
          Expr factor =
              frequency.isZero() ? r.minus(growth) : r.minus(growth).pow(2).plus(frequency.pow(2));
          Expr written = Written.falling(Polynomial.in(factor, r).orElseThrow(), r);
          factors.add(count == 1 ? written : new Power(written, Rational.of(count)));
          steps.add(
              Step.of(
                  Sentence.of(
                      "A term like {} needs the {} {}{}. So the characteristic polynomial has the"
                          + " factor",
                      x.pow(count - 1L)
                          .times(EXP.of(growth.times(x)))
                          .times(Function.COS.of(frequency.times(x))),
                      frequency.isZero() ? "root" : "roots",
                      new Root(growth, frequency)
                          .written().stream().map(value -> new Equation(r, value)).toList(),
                      count == 1 ? "" : count == 2 ? ", twice" : ", " + count + " times"),
                  Formula.equal(factors.get(factors.size() - 1))));
        });
    Expr product = Product.asGiven(factors);
    Polynomial polynomial = Polynomial.in(product.canonical(), r).orElseThrow();
    LinearEquation equation = cleared(polynomial.coefficients());
    steps.add(
        Step.of(
            Sentence.of(
                "Multiply out, and put the derivative of order {} for each power {}.",
                Symbol.of("k"),
                r.pow(Symbol.of("k"))),
            Written.chain(product, Written.falling(polynomial, r)),
            Formula.equal(Written.leftSide(equation, y), ZERO)));
    return Optional.of(new LeastEquation(equation, steps));
  }

  private static LinearEquation cleared(List<Expr> monic) {
    List<Expr> coefficients = monic;
    for (int k = 0; k < monic.size(); k++) {
      Expr denominator = Simplifier.ratio(coefficients.get(k)).denominator();
      coefficients =
          coefficients.stream()
              .map(coefficient -> Simplifier.normal(coefficient.times(denominator)))
              .toList();
    }
    return new LinearEquation(coefficients.stream().map(Simplifier::simplify).toList(), ZERO);
  }
}
