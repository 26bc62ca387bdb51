package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.forward.ForwardTransform;
import dev.wronski.solve.laplace.table.ImageLayout;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The transformed equation operator · Y = initial + forcing, all canonical functions of s.
 *
 * @param image the name Y(s)
 * @param initialValues the value at the start of each derivative that the transform needs. One that
 *     the conditions do not give outright is an arbitrary constant.
 */
record TransformedEquation(
    Expr image, Expr operator, Expr initial, Expr forcing, Map<Integer, Expr> initialValues) {
  /** Transforms both sides, and writes that down. */
  static TransformedEquation of(TransformableEquation equation, LaplaceSheet sheet) {
    Symbol s = sheet.s();
    List<Expr> sides = equation.sides();

    ForwardTransform transform = new ForwardTransform(sheet);
    List<List<Expr>> unknown =
        sides.stream()
            .map(
                side ->
                    equation.unknownTerms(side).stream()
                        .flatMap(term -> transform.parts(term).stream())
                        .toList())
            .toList();
    Expr image = GIVEN.of(sheet.partner(equation.unknown()), s);
    List<Expr> known = sides.stream().map(side -> transform.of(equation.knownPart(side))).toList();
    Map<Integer, Expr> initialValues =
        initialValues(equation, Expr.sum(unknown.get(0)).minus(Expr.sum(unknown.get(1))), sheet);
    Map<Expr, Expr> values = new LinkedHashMap<>();
    initialValues.forEach(
        (order, value) -> values.put(GIVEN.of(equation.unknown().withPrimes(order), ZERO), value));
    List<Expr> written =
        IntStream.range(0, 2)
            .mapToObj(k -> side(unknown.get(k), values, known.get(k), image))
            .toList();
    sheet.step(
        values.isEmpty()
            ? Sentence.of("Transform both sides of the equation.")
            : Sentence.of(
                "Transform both sides of the equation, with {}.",
                values.entrySet().stream()
                    .map(value -> Formula.equal(value.getKey(), value.getValue()))
                    .toList()),
        Formula.equal(written.get(0), written.get(1)));
    Expr left = Expr.sum(unknown.get(0)).minus(Expr.sum(unknown.get(1))).substitute(values);
    Symbol y = Symbol.of("the image of the unknown");
    Expr inY = left.substitute(image, y);
    Expr operator =
        Expr.sum(
            PartialExpansion.of(inY, y::equals).stream().map(term -> term.derivative(y)).toList());
    if (operator.has(y)
        || inY.anyMatch(
            node ->
                node.is(GIVEN)
                    && ((Symbol) node.parts().get(0)).withPrimes(0).equals(image.parts().get(0)))) {
      throw new DeadEndException("the transformed equation is not a linear algebraic one");
    } else if (Simplifier.isZero(operator)) {
      throw new DeadEndException("the unknown drops out of the transformed equation");
    }
    return new TransformedEquation(
        image,
        operator,
        Expansion.of(inY.substitute(y, ZERO).negate()),
        known.get(1).canonical().minus(known.get(0).canonical()),
        initialValues);
  }

  private static Map<Integer, Expr> initialValues(
      TransformableEquation equation, Expr transformed, LaplaceSheet sheet) {
    Map<Integer, Expr> values = new LinkedHashMap<>();
    for (int order = 0;
        transformed.has(GIVEN.of(equation.unknown().withPrimes(order), ZERO));
        order++) {
      values.put(order, prescribed(equation, order).orElseGet(sheet.worksheet()::constant));
    }
    return values;
  }

  private static Optional<Expr> prescribed(TransformableEquation equation, int order) {
    return equation.problem().conditionValues().stream()
        .filter(value -> value.point().canonical().equals(equation.start()))
        .flatMap(value -> equation.problem().prescribed(order, value.point()).stream())
        .findFirst()
        .map(Expr::canonical);
  }

  /** One side as a teacher writes it, with a bracket for each derivative. */
  private static Expr side(List<Expr> unknown, Map<Expr, Expr> values, Expr known, Expr image) {
    List<Expr> terms = new ArrayList<>();
    unknown.forEach(term -> terms.addAll(imageFirst(term.substitute(values), image).terms()));
    terms.addAll(known.terms());
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  private static Expr imageFirst(Expr node, Expr image) {
    return node instanceof Sum
        ? new Sum(
            node.terms().stream().sorted(Comparator.comparing(term -> !term.has(image))).toList())
        : node instanceof Product ? node.mapAsGiven(factor -> imageFirst(factor, image)) : node;
  }

  /**
   * Solves for Y(s), and writes that down. Each delay gets one fraction, unless letters make
   * separate ones easier to read. The result is not canonical.
   */
  Expr solved(LaplaceSheet sheet) {
    Symbol s = sheet.s();
    List<Expr> right = new ArrayList<>(List.of(initial));
    right.addAll(byDelay(node -> node.is(EXP) || node.is(GIVEN)));
    right.removeIf(Expr::isZero);
    Map<Expr, Expr> fractions = new LinkedHashMap<>();
    for (Expr term : right) {
      Expr kind =
          Forms.factorsWhere(
              term,
              factor ->
                  !RationalFunction.isRational(factor, s)
                      || (!term.equals(initial) && isLetter(factor, s)));
      fractions.merge(kind, term.over(kind), Expr::plus);
    }
    boolean lettered = new Tuple(List.of(initial, operator, forcing)).symbols().size() > 1;
    List<Expr> terms = new ArrayList<>();
    fractions.forEach(
        (kind, top) -> {
          boolean apart = lettered && kind.equals(ONE) && !initial.isZero();
          for (Expr part : apart ? List.of(initial, top.minus(initial)) : List.of(top)) {
            terms.add(quotient(part, s).times(kind));
          }
        });
    terms.removeIf(Expr::isZero);
    Expr solution = ImageLayout.inBookOrder(Sum.asGiven(terms), s);
    Expr collected =
        Sum.asGiven(
            Stream.of(
                    initial,
                    ImageLayout.arranged(byDelay(node -> node.is(EXP) || Forms.isDivisor(node)), s))
                .flatMap(part -> part.terms().stream())
                .filter(term -> !term.isZero())
                .toList());
    sheet.step(
        Sentence.of("Gather the terms in {}, and solve for it.", image),
        Formula.equal(new Product(List.of(operator, image)), collected),
        Formula.equal(image, solution));
    return solution;
  }

  /**
   * The forcing with the marked brackets opened. The image of a periodic function stays one
   * fraction.
   */
  private List<Expr> byDelay(Predicate<Expr> marked) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : forcing.terms()) {
      boolean periodic =
          term.factors().stream().anyMatch(factor -> Forms.isDivisor(factor) && factor.calls(EXP));
      terms.addAll(periodic ? List.of(term) : PartialExpansion.of(term, marked));
    }
    return terms;
  }

  private static boolean isLetter(Expr factor, Symbol s) {
    return !factor.has(s) && !factor.symbols().isEmpty();
  }

  /**
   * The quotient by the operator, with its denominator factored and its numerator multiplied out.
   */
  Expr quotient(Expr top, Symbol s) {
    Expr factored = Simplifier.factor(top.over(operator));
    Predicate<Expr> isAbove = factor -> factor.has(s) && !Forms.isDivisor(factor);
    return Expansion.of(Forms.factorsWhere(factored, isAbove))
        .times(Forms.factorsWhere(factored, isAbove.negate()));
  }
}
