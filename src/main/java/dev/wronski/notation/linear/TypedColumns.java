package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.VectorArithmetic;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the solutions of a system in some entries: as vectors, as a formula for each unknown, or as
 * the columns of a matrix.
 */
record TypedColumns(Jottings jottings, List<Symbol> unknowns, Lists lists, Choices choices) {
  private static final Pattern MATRIX_NAME = Pattern.compile("Phi|Psi|[XMFYU]");

  /** What the brackets of an answer say of a list of lists. */
  enum Lists {
    /** LaTeX and [a, b; c, d] show the rows of a matrix. */
    ROWS,
    /** [[a, b], [c, d]] is a matrix by its rows, unless that is a slip. */
    LIKELY_ROWS,
    ROWS_OR_VECTORS;

    static Lists of(String text) {
      return text.contains("\\begin") || text.matches("(?s).*\\[[^\\[\\]]*;.*")
          ? ROWS
          : text.matches("(?s).*\\[ *\\[.*") ? LIKELY_ROWS : ROWS_OR_VECTORS;
    }
  }

  List<Expr> of(List<Entry> claims) {
    int size = unknowns.size();
    List<Expr> columns = new ArrayList<>();
    List<Expr> components = new ArrayList<>();
    for (Entry entry : claims) {

      for (Expr formula : jottings.read(Jottings.result(entry))) {
        if (!VectorArithmetic.occurIn(formula) && namesComponent(entry, components.size())) {
          components.add(formula);
        } else if (VectorArithmetic.isColumn(formula)) {
          columns.add(Tuple.column(column(formula, entry)));
        } else if (claims.size() == 1 || columns.isEmpty()) {
          columns.addAll(ofMatrix(formula, entry));
        }
      }
      if (components.size() == size) {
        columns.add(Tuple.column(List.copyOf(components)));
        components.clear();
      }
    }
    if (!components.isEmpty()) {
      throw notAColumn(claims.get(claims.size() - 1));
    }
    return columns;
  }

  private List<Expr> column(Expr formula, Entry entry) {
    if (!VectorArithmetic.occurIn(formula) && !formula.isZero()) {
      throw notAColumn(entry);
    }
    return new VectorArithmetic(why -> jottings.error(entry, why)).column(formula, unknowns.size());
  }

  private UnreadableException notAColumn(Entry entry) {
    return jottings.error(
        entry,
        "Type each solution as a vector with "
            + unknowns.size()
            + " entries, as in e^t (1, 2), or type a fundamental matrix.");
  }

  /** Whether the label is that of this unknown, as y and y2 are for y. */
  private boolean namesComponent(Entry entry, int place) {
    return place < unknowns.size()
        && entry
            .name()
            .filter(name -> name.matches(Pattern.quote(unknowns.get(place).name()) + "\\d?"))
            .isPresent();
  }

  /** The columns of a list of lists, which a name such as Φ shows to be a matrix. */
  private List<Expr> ofMatrix(Expr formula, Entry entry) {
    int size = unknowns.size();
    List<List<Expr>> columns =
        IntStream.range(0, size)
            .mapToObj(
                j ->
                    Tuple.column(
                        IntStream.range(0, size)
                            .mapToObj(i -> Rational.of(i == j ? 1 : 0))
                            .toList()))
            .map(unit -> column(new Product(List.of(formula, unit)), entry))
            .toList();
    Statement.Side side = Jottings.result(entry);
    boolean isMatrix =
        lists == Lists.ROWS
            || entry.name().filter(MATRIX_NAME.asMatchPredicate()).isPresent()
            || choices.decide(
                new Choices.Site(
                    "matrix",
                    side.from(),
                    side.to(),
                    lists == Lists.LIKELY_ROWS ? Choices.Doubt.SLIP : Choices.Doubt.RARE),
                true);
    return IntStream.range(0, size)
        .mapToObj(
            j ->
                Tuple.column(
                    isMatrix
                        ? columns.get(j)
                        : columns.stream().map(column -> column.get(j)).toList()))
        .toList();
  }
}
