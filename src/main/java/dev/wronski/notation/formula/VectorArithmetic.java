package dev.wronski.notation.formula;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.InputLimits;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out a typed formula that holds columns and matrices, such as C1 e^t (1, 2) + (t, 0) or A X,
 * entry by entry. Nothing is simplified but the 0s and 1s of a matrix, so each entry still reads as
 * it was typed.
 *
 * @param refusal makes the error for a formula whose sizes do not fit
 */
public record VectorArithmetic(java.util.function.Function<String, UnreadableException> refusal) {

  /** The column of these entries, or the matrix that has them as its rows. */
  static Expr listed(
      List<Expr> entries, java.util.function.Function<String, UnreadableException> refusal) {
    if (entries.size() > InputLimits.UNKNOWNS) {
      throw refusal.apply(
          "This list has more than " + InputLimits.UNKNOWNS + " entries, which is the limit.");
    }
    if (entries.stream().noneMatch(VectorArithmetic::occurIn)) {
      return Tuple.column(entries);
    }
    List<List<Expr>> rows =
        entries.stream()
            .map(
                row ->
                    row.is(Function.MATRIX) && rows(row).get(0).size() == 1
                        ? firstColumn(rows(row))
                        : List.<Expr>of())
            .toList();
    if (rows.stream().anyMatch(row -> row.isEmpty() || row.size() != rows.get(0).size())) {
      throw refusal.apply(
          "The rows of a matrix must have the same length, as in [[0, 1], [-1, 0]].");
    }
    return Tuple.matrix(rows);
  }

  public static boolean occurIn(Expr formula) {
    return formula.calls(Function.MATRIX);
  }

  /** Whether a formula holds no matrix of several columns. */
  public static boolean isColumn(Expr formula) {
    return !formula.anyMatch(node -> node.is(Function.MATRIX) && rows(node).get(0).size() > 1);
  }

  /** The rows of a matrix as it stands. */
  static List<List<Expr>> rows(Expr matrix) {
    return matrix.parts().get(0).parts().stream().map(Expr::parts).toList();
  }

  private static List<Expr> firstColumn(List<List<Expr>> rows) {
    return rows.stream().map(row -> row.get(0)).toList();
  }

  /**
   * The entries of a formula that must come to a column of this length. A lone 0 is the zero
   * column.
   */
  public List<Expr> column(Expr formula, int length) {
    if (formula.isZero()) {
      return Collections.nCopies(length, formula);
    }
    List<List<Expr>> rows = value(formula);
    if (rows.get(0).size() > 1) {
      throw refusal.apply(
          "This is a matrix, where a column of "
              + length
              + " entries is needed. Multiply it by a column, such as that of the unknowns or of"
              + " the constants.");
    } else if (rows.size() != length) {
      throw refusal.apply(
          "This column has " + rows.size() + " entries, where " + length + " are needed.");
    }
    return firstColumn(rows);
  }

  /**
   * The c after a matrix, as in Φ(t)c, is the column (c1, c2).
   *
   * @param free whether the initial values are free, so that X(0) is such a column too
   */
  public static Expr withConstantColumn(Expr formula, boolean free) {
    if (formula instanceof Sum) {
      return formula.mapAsGiven(term -> withConstantColumn(term, free));
    }
    List<Expr> factors = formula.factors();
    int last =
        IntStream.range(0, factors.size())
            .filter(i -> factors.get(i).is(Function.MATRIX))
            .max()
            .orElse(-1);
    int width = last < 0 ? 1 : rows(factors.get(last)).get(0).size();
    String rest =
        factors.stream().skip(last + 1L).map(Notation.PLAIN::print).collect(Collectors.joining());
    if (width == 1 || !rest.matches(free ? "[CcKk]|[Xx]\\(?0\\)?" : "[CcKk]")) {
      return formula;
    }
    Expr column =
        Tuple.column(
            IntStream.rangeClosed(1, width)
                .mapToObj(k -> Symbol.of((rest.length() > 1 ? "C" : rest) + k))
                .toList());
    return new Product(
        Stream.concat(factors.stream().limit(last + 1L), Stream.of(column)).toList());
  }

  /** The number of rows of a formula. */
  int length(Expr formula) {
    return value(formula).size();
  }

  private List<List<Expr>> value(Expr formula) {
    if (formula.is(Function.MATRIX)) {
      return rows(formula);
    }
    if (!occurIn(formula)) {
      throw refusal.apply(
          "The term "
              + Notation.TEXT.print(formula)
              + " is no vector, but the terms beside it are. Put it into their entries.");
    }
    if (formula instanceof Sum) {
      return formula.parts().stream()
          .filter(term -> !term.isZero())
          .map(this::value)
          .reduce(this::sum)
          .orElseThrow();
    }
    if (formula instanceof Product) {
      return product(formula.parts());
    }
    if (formula.is(Function.RE)
        || formula.is(Function.IM)
        || formula.is(Function.DERIVATIVE)
        || formula.is(Function.INTEGRAL)
        || formula.is(Function.DEFINITE_INTEGRAL)) {
      Expr operand = formula.parts().get(0);
      return entrywise(
          value(operand), entry -> formula.mapAsGiven(part -> part.equals(operand) ? entry : part));
    }
    throw refusal.apply(
        "A power or a function of a vector or a matrix is not read. Work it out, and type its"
            + " entries.");
  }

  private List<List<Expr>> sum(List<List<Expr>> a, List<List<Expr>> b) {
    if (a.size() != b.size() || a.get(0).size() != b.get(0).size()) {
      throw mismatch(a, "added to", b);
    }
    return table(
        a.size(), a.get(0).size(), (i, j) -> added(Stream.of(a.get(i).get(j), b.get(i).get(j))));
  }

  private List<List<Expr>> product(List<Expr> factors) {
    List<Expr> before = factors.stream().takeWhile(factor -> !occurIn(factor)).toList();
    List<Expr> after =
        factors.stream().skip(before.size()).filter(factor -> !occurIn(factor)).toList();
    List<List<Expr>> matrix =
        factors.stream()
            .filter(VectorArithmetic::occurIn)
            .map(this::value)
            .reduce(this::times)
            .orElseThrow();
    return entrywise(
        matrix,
        entry ->
            multiplied(Stream.of(before, List.of(entry), after).flatMap(List::stream).toList()));
  }

  private List<List<Expr>> times(List<List<Expr>> a, List<List<Expr>> b) {
    if (a.get(0).size() != b.size()) {
      throw mismatch(a, "multiplied by", b);
    }
    List<List<Expr>> product =
        table(
            a.size(),
            b.get(0).size(),
            (i, j) ->
                added(
                    IntStream.range(0, b.size())
                        .mapToObj(k -> multiplied(List.of(a.get(i).get(k), b.get(k).get(j))))));
    if (product.get(0).stream().mapToInt(Expr::size).sum() > InputLimits.PARTS) {
      throw refusal.apply(
          "Multiplied out, a row has more than "
              + InputLimits.PARTS
              + " parts, which is the limit.");
    }
    return product;
  }

  private UnreadableException mismatch(List<List<Expr>> a, String verb, List<List<Expr>> b) {
    return refusal.apply(
        "The sizes do not fit: " + shape(a) + " cannot be " + verb + " " + shape(b) + ".");
  }

  private static String shape(List<List<Expr>> rows) {
    return rows.get(0).size() == 1
        ? "a column of " + rows.size()
        : "a " + rows.size() + " × " + rows.get(0).size() + " matrix";
  }

  private static List<List<Expr>> table(
      int rows, int columns, BiFunction<Integer, Integer, Expr> entry) {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> entry.apply(i, j)).toList())
        .toList();
  }

  private static List<List<Expr>> entrywise(List<List<Expr>> rows, UnaryOperator<Expr> change) {
    return rows.stream().map(row -> row.stream().map(change).toList()).toList();
  }

  private static Expr added(Stream<Expr> terms) {
    List<Expr> kept =
        terms.flatMap(term -> term.terms().stream()).filter(term -> !term.isZero()).toList();
    return kept.isEmpty() ? Rational.ZERO : Sum.asGiven(kept);
  }

  /**
   * The product with its numbers in front. Two of them stay apart, so that a typed decimal is still
   * seen.
   */
  private static Expr multiplied(List<Expr> factors) {
    List<Expr> kept =
        factors.stream()
            .flatMap(factor -> factor.factors().stream())
            .filter(factor -> !factor.equals(Rational.ONE))
            .sorted(Comparator.comparing(factor -> !(factor instanceof Rational)))
            .toList();
    return kept.isEmpty()
        ? Rational.ONE
        : kept.stream().anyMatch(Expr::isZero) ? Rational.ZERO : Product.asGiven(kept);
  }
}
