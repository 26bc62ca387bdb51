package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.linear.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether some functions are linearly independent. A Wronskian other than 0 shows that they are,
 * and a relation between them that they are not. A Wronskian of 0 shows nothing: x² and x|x| have
 * one.
 *
 * @param wronskian as a formula in the variable
 */
@Internal
public record Dependence(boolean isIndependent, Expr wronskian, List<Step> steps) {
  /** The places at which values are compared, where the Wronskian says nothing. */
  private static final List<Rational> PLACES =
      Stream.of(2, -2, 4, -4, 6, -6, 1, -1, 0, 3, -3, 8, -8, 10, -10, 20, -20)
          .map(halves -> Rational.of(halves, 2))
          .toList();

  /** Empty if exact algebra and the values of the functions do not agree on a verdict. */
  public static Optional<Dependence> of(List<Expr> typed, Span span) {
    Symbol x = span.x();
    Premises premises =
        span.range().isWholeLine()
            ? Premises.NONE
            : Premises.of(List.of(span.range().around(List.of(x))));
    List<Expr> functions =
        typed.stream().map(function -> premises.opened(function.canonical()).canonical()).toList();
    Formula shown = wronskian(functions, x);
    Expr wronskian = shown.sides().get(shown.sides().size() - 1);
    Optional<Integer> dimension = span.dimension(functions);
    if (dimension.isEmpty()) {
      return Optional.empty();
    } else if (dimension.get() < functions.size()) {
      return relation(functions, span)
          .map(weights -> new Dependence(false, ZERO, List.of(dependent(typed, weights))));
    }
    Sentence rows =
        Sentence.of(
            "Put the functions in the first row of a matrix, and their derivatives below. Its"
                + " determinant is the Wronskian.");
    if (!span.vanishes(wronskian)) {
      return Optional.of(
          new Dependence(
              true,
              wronskian,
              List.of(
                  Step.of(rows, shown),
                  Step.of(
                      Sentence.of(
                          "Dependent functions would have a Wronskian that is 0 throughout the"
                              + " interval. This one is not, so they are independent.")))));
    }
    return byValues(functions, span)
        .map(
            step ->
                new Dependence(
                    true,
                    ZERO,
                    List.of(
                        Step.of(
                            Sentence.of(
                                "The Wronskian of the functions is 0 wherever it is defined. That"
                                    + " alone proves nothing.")),
                        step)));
  }

  /** The chain W = det(…) = its value. */
  public static Formula wronskian(List<Expr> functions, Symbol x) {
    return determinant(Wronskian.rows(functions, x));
  }

  /** The same for the matrix with these rows. */
  public static Formula determinant(List<List<Expr>> rows) {
    Matrix<Expr> matrix = Matrix.ofRows(Arithmetic.expressions(), rows);
    Expr shown = Tuple.matrix(matrix.map(matrix.field(), Simplifier::exactly).rows());
    return Formula.equal(
        Symbol.of("W"),
        new Product(List.of(Symbol.of("det"), shown)),
        Simplifier.exactly(expanded(rows)));
  }

  /** By minors, since elimination would divide by functions that have zeros. */
  private static Expr expanded(List<List<Expr>> rows) {
    if (rows.isEmpty()) {
      return ONE;
    }
    return Expr.sum(
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    rows.get(i)
                        .get(0)
                        .times(i % 2 == 0 ? 1 : -1)
                        .times(
                            expanded(
                                IntStream.range(0, rows.size())
                                    .filter(other -> other != i)
                                    .mapToObj(other -> rows.get(other).subList(1, rows.size()))
                                    .toList())))
            .toList());
  }

  /**
   * The weights of a combination that vanishes: from like terms, or else from the values at some
   * places.
   */
  private static Optional<List<Expr>> relation(List<Expr> functions, Span span) {
    List<Symbol> weights = LinearSystem.unknowns(functions.size());
    Expr combination = Trigonometry.expand(Forms.combination(weights, functions).canonical());
    Stream<Supplier<List<List<Expr>>>> routes =
        Stream.of(
            () ->
                Expansion.collect(Simplifier.numerator(combination), factor -> factor.has(span.x()))
                    .values()
                    .stream()
                    .map(sum -> weights.stream().map(sum::derivative).toList())
                    .toList(),
            () ->
                places(functions, span)
                    .limit(functions.size())
                    .map(place -> values(functions, span.x(), place))
                    .toList());
    return routes
        .flatMap(
            route ->
                Tried.of(
                    () ->
                        Optional.of(
                            new Matrix<>(Arithmetic.expressions(), functions.size(), route.get())
                                .nullSpace()))
                    .result()
                    .stream())
        .flatMap(List::stream)
        .filter(found -> span.vanishes(Forms.combination(found, functions)))
        .findFirst();
  }

  private static Step dependent(List<Expr> functions, List<Expr> weights) {
    Rational content = Forms.content(weights);
    Expr scale =
        content.times(
            weights.stream()
                .filter(weight -> !weight.isZero())
                .findFirst()
                .orElseThrow()
                .coefficient()
                .signum());
    List<Expr> terms =
        IntStream.range(0, functions.size())
            .filter(k -> !weights.get(k).isZero())
            .mapToObj(
                k ->
                    Written.product(
                        Simplifier.simplify(weights.get(k).over(scale)), functions.get(k)))
            .toList();
    return Step.of(
        Sentence.of(
            "A Wronskian of 0 would not prove that the functions are dependent, so look for a"
                + " relation between them. This combination is 0 throughout the interval, and its"
                + " weights are not all 0. So they are dependent."),
        Formula.equal(Sum.asGiven(terms), ZERO));
  }

  private static Stream<Rational> places(List<Expr> functions, Span span) {
    return PLACES.stream()
        .filter(
            place ->
                !span.range().excludes(place)
                    && Tried.passes(
                        () ->
                            values(functions, span.x(), place).stream()
                                .noneMatch(value -> value.has(Constant.I))));
  }

  private static List<Expr> values(List<Expr> functions, Symbol x, Rational place) {
    return functions.stream().map(function -> function.substitute(x, place)).toList();
  }

  /**
   * A step that finds as many places as functions, at which no combination but the trivial one
   * vanishes.
   */
  private static Optional<Step> byValues(List<Expr> functions, Span span) {
    List<List<Expr>> rows = new ArrayList<>();
    List<Equation> chosen = new ArrayList<>();
    for (Rational place : places(functions, span).toList()) {
      rows.add(values(functions, span.x(), place));
      if (Matrix.ofRows(Arithmetic.expressions(), rows).rank() < rows.size()) {
        rows.remove(rows.size() - 1);
      } else {
        chosen.add(new Equation(span.x(), place));
      }
    }
    List<Symbol> weights =
        IntStream.rangeClosed(1, functions.size()).mapToObj(k -> Symbol.of("c" + k)).toList();
    return Optional.of(
            new Step(
                Sentence.of(
                    "Suppose that a combination with the weights {} is 0 throughout, and put {}."
                        + " These equations force every weight to be 0, so the functions are"
                        + " independent.",
                    weights,
                    chosen),
                rows.stream()
                    .map(row -> Formula.equal(Forms.combination(row, List.copyOf(weights)), ZERO))
                    .toList()))
        .filter(any -> rows.size() == functions.size());
  }
}
