package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.forward.ForwardTransform;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The transformed equations, operators · images = initial + forcing, all canonical functions of s.
 *
 * @param images the names X(s), Y(s) and so on
 * @param initialValues the value at the start of each unknown and derivative that the transform
 *     needs. One that the conditions do not give outright is an arbitrary constant.
 */
record TransformedProblem(
    List<Expr> images,
    List<List<Expr>> operators,
    List<Expr> initial,
    List<Expr> forcing,
    Map<Symbol, Expr> initialValues) {

  /** The transform of one side: the terms with an unknown, and the rest. */
  private record Side(List<Expr> unknown, Expr known) {
    /** As a teacher writes it, with a bracket for each derivative. */
    Expr written(Map<Expr, Expr> values, List<Expr> images) {
      List<Expr> terms = new ArrayList<>();
      unknown.forEach(term -> terms.addAll(imagesFirst(term.substitute(values), images).terms()));
      terms.addAll(known.terms());
      terms.removeIf(Expr::isZero);
      return Sum.asGiven(terms);
    }
  }

  /** Transforms both sides of each equation, and writes that down. */
  static TransformedProblem of(TransformableProblem given, LaplaceSheet sheet) {
    List<Side> sides = transformedSides(given, sheet);
    List<Expr> images =
        given.unknowns().stream()
            .map(unknown -> GIVEN.of(sheet.partner(unknown), sheet.s()))
            .toList();
    List<Expr> lefts = new ArrayList<>();
    List<Expr> forcing = new ArrayList<>();
    for (int k = 0; k < sides.size(); k += 2) {
      lefts.add(Expr.sum(sides.get(k).unknown()).minus(Expr.sum(sides.get(k + 1).unknown())));
      forcing.add(sides.get(k + 1).known().canonical().minus(sides.get(k).known().canonical()));
    }
    Map<Symbol, Expr> initialValues = initialValues(given, new Tuple(lefts), sheet);
    Map<Expr, Expr> values = new LinkedHashMap<>();
    initialValues.forEach(
        (function, value) -> values.put(GIVEN.of(given.renamed(function), ZERO), value));
    write(sides, values, images, sheet);

    List<Symbol> letters = LinearSystem.unknowns(images.size());
    Map<Expr, Expr> inLetters = new HashMap<>(values);
    IntStream.range(0, images.size()).forEach(j -> inLetters.put(images.get(j), letters.get(j)));
    List<Expr> linear = lefts.stream().map(left -> left.substitute(inLetters)).toList();
    List<List<Expr>> operators = linear.stream().map(left -> coefficients(left, letters)).toList();
    Set<Expr> names =
        images.stream().map(image -> image.parts().get(0)).collect(Collectors.toSet());
    if (operators.stream().anyMatch(row -> new Tuple(row).anyMatch(letters::contains))
        || new Tuple(linear)
            .anyMatch(
                node ->
                    node.is(GIVEN)
                        && names.contains(((Symbol) node.parts().get(0)).withPrimes(0)))) {
      throw new DeadEndException("the transformed equation is not a linear algebraic one");
    }
    List<Expr> initial =
        linear.stream().map(left -> Expansion.of(Forms.without(letters, left).negate())).toList();
    return new TransformedProblem(images, operators, initial, forcing, initialValues);
  }

  /**
   * The left and the right side of each equation in turn. The table is cited for the unknowns
   * first.
   */
  private static List<Side> transformedSides(TransformableProblem given, LaplaceSheet sheet) {
    ForwardTransform transform = new ForwardTransform(sheet);
    List<Expr> sides =
        given.sides().stream().flatMap(both -> Stream.of(both.left(), both.right())).toList();
    if (given.unknowns().size() > 1) {
      // A derivative's rule also names the image, so the derivatives are cited before the rest.
      sides.stream()
          .flatMap(side -> given.unknownTerms(side).stream())
          .filter(TransformedProblem::hasDerivative)
          .forEach(transform::parts);
    }
    List<List<Expr>> unknown =
        sides.stream()
            .map(
                side ->
                    given.unknownTerms(side).stream()
                        .flatMap(term -> transform.parts(term).stream())
                        .toList())
            .toList();
    return IntStream.range(0, sides.size())
        .mapToObj(k -> new Side(unknown.get(k), transform.of(given.knownPart(sides.get(k)))))
        .toList();
  }

  private static boolean hasDerivative(Expr term) {
    return term.anyMatch(node -> node.is(GIVEN) && ((Symbol) node.parts().get(0)).primes() > 0);
  }

  private static void write(
      List<Side> sides, Map<Expr, Expr> values, List<Expr> images, LaplaceSheet sheet) {
    List<Formula> start =
        values.entrySet().stream()
            .map(value -> Formula.equal(value.getKey(), value.getValue()))
            .toList();
    sheet.step(
        Sentence.of(
            "Transform both sides of {} equation{}.",
            images.size() == 1 ? "the" : "each",
            start.isEmpty() ? "" : Sentence.of(", with {}", start)),
        IntStream.range(0, images.size())
            .mapToObj(
                i ->
                    Formula.equal(
                        sides.get(2 * i).written(values, images),
                        sides.get(2 * i + 1).written(values, images)))
            .toArray(Formula[]::new));
  }

  private static List<Expr> coefficients(Expr left, List<Symbol> letters) {
    List<Expr> terms = PartialExpansion.of(left, letters::contains);
    return letters.stream()
        .map(letter -> Expr.sum(terms.stream().map(term -> term.derivative(letter)).toList()))
        .toList();
  }

  private static Map<Symbol, Expr> initialValues(
      TransformableProblem given, Expr transformed, LaplaceSheet sheet) {
    Map<Symbol, Expr> values = new LinkedHashMap<>();
    for (GeneralProblem.Unknown unknown : given.problem().unknowns()) {
      Stream.iterate(unknown.symbol(), function -> function.withPrimes(function.primes() + 1))
          .takeWhile(function -> transformed.has(GIVEN.of(given.renamed(function), ZERO)))
          .forEachOrdered(
              function ->
                  values.put(
                      function,
                      prescribed(given, function).orElseGet(sheet.worksheet()::constant)));
    }
    return values;
  }

  private static Optional<Expr> prescribed(TransformableProblem given, Symbol function) {
    return given.problem().conditionValues().stream()
        .filter(value -> value.point().canonical().equals(given.start()))
        .flatMap(value -> given.problem().prescribed(function, value.point()).stream())
        .findFirst()
        .map(Expr::canonical);
  }

  private static Expr imagesFirst(Expr node, List<Expr> images) {
    return node instanceof Sum
        ? new Sum(
            node.terms().stream()
                .sorted(Comparator.comparing(term -> !term.anyMatch(images::contains)))
                .toList())
        : node instanceof Product ? node.mapAsGiven(factor -> imagesFirst(factor, images)) : node;
  }

  /** The same operators at rest, under another forcing. */
  TransformedProblem responseTo(List<Expr> input) {
    return new TransformedProblem(
        images, operators, Collections.nCopies(images.size(), ZERO), input, Map.of());
  }

  /** An equation for each image alone, by Cramer's rule. Their operator is the determinant. */
  List<TransformedEquation> separated() {
    int n = images.size();
    if (n == 1) {
      if (Simplifier.isZero(operators.get(0).get(0))) {
        throw new DeadEndException("the unknown drops out of the transformed equation");
      }
      return List.of(row(0));
    }
    Matrix<Expr> matrix =
        Matrix.of(
            Arithmetic.expressions(), n, n, (i, j) -> Simplifier.normal(operators.get(i).get(j)));
    Expr determinant = matrix.determinant();
    Matrix<Expr> cofactors =
        matrix
            .inverse()
            .orElseThrow(
                () -> new DeadEndException("the determinant of the transformed equations is zero"))
            .times(determinant);
    return IntStream.range(0, n)
        .mapToObj(
            j ->
                new TransformedEquation(
                    images.get(j),
                    determinant,
                    Expansion.of(weighted(cofactors.rows().get(j), initial)),
                    weighted(cofactors.rows().get(j), forcing)))
        .toList();
  }

  private TransformedEquation row(int i) {
    return new TransformedEquation(
        images.get(i), operators.get(i).get(i), initial.get(i), forcing.get(i));
  }

  /** Each term is weighted apart, since each may have a delay or a period of its own. */
  private static Expr weighted(List<Expr> weights, List<Expr> sums) {
    return Expr.sum(
        IntStream.range(0, sums.size())
            .boxed()
            .flatMap(i -> sums.get(i).terms().stream().map(weights.get(i)::times))
            .toList());
  }

  /** Solves for the images, and writes that down. The results are not canonical. */
  List<Expr> solved(LaplaceSheet sheet) {
    Symbol s = sheet.s();
    List<TransformedEquation> separated = separated();
    List<Expr> solutions = separated.stream().map(equation -> equation.solution(s)).toList();
    Formula[] results =
        Equations.paired(images, solutions).stream().map(Formula::of).toArray(Formula[]::new);
    Formula[] gathered =
        IntStream.range(0, images.size())
            .mapToObj(i -> Formula.equal(left(i), row(i).right(s)))
            .toArray(Formula[]::new);
    if (images.size() == 1) {
      sheet.step(
          Sentence.of("Gather the terms in {}, and solve for it.", images),
          gathered[0],
          results[0]);
    } else {
      sheet.step(Sentence.of("Gather the terms in {}.", images), gathered);
      sheet.step(
          Sentence.of(
              "Solve these linear equations by Cramer's rule. Their determinant is {}.",
              Simplifier.factor(separated.get(0).operator())),
          results);
    }
    return solutions;
  }

  private Expr left(int row) {
    List<Expr> entries = operators.get(row);
    return Sum.asGiven(
        IntStream.range(0, images.size())
            .filter(j -> !entries.get(j).isZero())
            .<Expr>mapToObj(j -> new Product(List.of(entries.get(j), images.get(j))))
            .toList());
  }
}
