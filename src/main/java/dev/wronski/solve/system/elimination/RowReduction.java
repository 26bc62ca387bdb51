package dev.wronski.solve.system.elimination;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.canonical.Calls;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Brings linear equations to triangular form, by Euclid's algorithm on the operators of one unknown
 * after another. Each step can be undone, so no solution is gained and no constant is too many.
 * Where an equation holds an unknown without its derivatives, the step is a plain substitution.
 */
final class RowReduction {
  /** An equation that gives an unknown, once those of the later pivots are known. */
  record Pivot(OperatorRow row, int unknown) {}

  private final Worksheet sheet;
  private final List<Symbol> unknowns;
  private final List<Pivot> pivots = new ArrayList<>();
  private final List<OperatorRow> open;
  private Optional<Symbol> operator = Optional.empty();

  /** Does the reduction, and writes it down. */
  RowReduction(List<OperatorRow> rows, Worksheet sheet) {
    this.sheet = sheet;
    this.open = new ArrayList<>(rows);
    this.unknowns = rows.get(0).problem().symbols();
    for (Optional<Integer> next = easiest(); next.isPresent(); next = easiest()) {
      eliminate(next.get());
    }
  }

  List<Pivot> pivots() {
    return List.copyOf(pivots);
  }

  /** The equations in which no unknown is left. There are none if the equations are independent. */
  List<OperatorRow> leftovers() {
    return List.copyOf(open);
  }

  /**
   * The unknown to remove next. Of equally easy ones it is the last, so that the first is found
   * first.
   */
  private Optional<Integer> easiest() {
    return IntStream.range(0, unknowns.size())
        .boxed()
        .filter(unknown -> !holders(unknown).isEmpty())
        .min(
            Comparator.comparing((Integer unknown) -> holders(unknown).size() > 1)
                .thenComparing(
                    unknown -> open.get(holders(unknown).get(0)).entry(unknown),
                    RowReduction::compare)
                .thenComparing(Comparator.reverseOrder()));
  }

  /** The places of the equations that hold the unknown, the best pivot first. */
  private List<Integer> holders(int unknown) {
    return IntStream.range(0, open.size())
        .filter(i -> !open.get(i).entry(unknown).isZero())
        .boxed()
        .sorted(Comparator.comparing(i -> open.get(i).entry(unknown), RowReduction::compare))
        .toList();
  }

  /**
   * A low order is best, and then a coefficient that is a number, since dividing by it assumes
   * nothing.
   */
  private static int compare(Polynomial one, Polynomial other) {
    return Comparator.comparingInt(Polynomial::degree)
        .thenComparing(entry -> !(entry.leading() instanceof Rational))
        .compare(one, other);
  }

  private void eliminate(int unknown) {
    while (holders(unknown).size() > 1
        && open.get(holders(unknown).get(0)).entry(unknown).degree() > 0) {
      lower(unknown);
    }
    List<Integer> holders = holders(unknown);
    int place = holders.get(0);
    OperatorRow pivot = open.get(place);
    assumeNonZero(pivot.entry(unknown).leading());
    holders.stream()
        .skip(1)
        .forEach(i -> open.set(i, primitive(open.get(i).dividedBy(pivot, unknown).remainder())));
    open.remove(place);
    pivots.add(new Pivot(pivot, unknown));
    Symbol y = unknowns.get(unknown);
    if (holders.size() > 1) {
      sheet.explain("Solve equation {} for {}.", place + 1, y).show(y, pivot.solvedFor(unknown));
      showOpen(
          Sentence.of(
              "Substitute that into the other {}.", open.size() == 1 ? "equation" : "equations"));
    } else if (!open.isEmpty()) {
      showOpen(
          Sentence.of(
              "Only equation {} holds {}, so keep it for later. That leaves", place + 1, y));
    }
  }

  /** One round of Euclid's algorithm. */
  private void lower(int unknown) {
    Symbol d = operator.orElseGet(this::introduceOperator);
    List<Integer> holders = holders(unknown);
    OperatorRow pivot = open.get(holders.get(0));
    assumeNonZero(pivot.entry(unknown).leading());
    List<Sentence> moves = new ArrayList<>();
    for (int i : holders.subList(1, holders.size())) {
      OperatorRow.Division division = open.get(i).dividedBy(pivot, unknown);
      open.set(i, primitive(division.remainder()));
      moves.add(move(division.quotient(), d, holders.get(0) + 1, i + 1));
    }
    showOpen(
        Sentence.of(
            "To {} {}, {}.",
            holders(unknown).size() > 1 ? "lower the order in" : "eliminate",
            unknowns.get(unknown),
            moves));
  }

  private static Sentence move(Polynomial quotient, Symbol d, int from, int to) {
    boolean adds = Calls.looksNegative(quotient.leading());
    Expr weight = (adds ? quotient.times(MINUS_ONE) : quotient).at(d);
    Sentence source =
        weight.equals(ONE)
            ? Sentence.of("equation {}", from)
            : Sentence.of(
                quotient.degree() == 0 ? "{} times equation {}" : "{} applied to equation {}",
                weight,
                from);
    return Sentence.of(adds ? "add {} to equation {}" : "subtract {} from equation {}", source, to);
  }

  private Symbol introduceOperator() {
    Symbol d = sheet.letter("D");
    operator = Optional.of(d);
    showOpen(
        Sentence.of(
            "Write the equations with the operator {}, which differentiates with respect to {}.",
            d,
            open.get(0).problem().variable()));
    return d;
  }

  private void showOpen(Sentence explanation) {
    sheet
        .explain("{}", explanation)
        .show(
            open.stream()
                .map(
                    row ->
                        operator
                            .filter(d -> open.size() > 1)
                            .map(row::inOperators)
                            .orElseGet(row::inDerivatives))
                .toList());
  }

  private OperatorRow primitive(OperatorRow row) {
    Expr content = row.content();
    assumeNonZero(content);
    return row.times(content.pow(-1));
  }

  /** A factor that varies is zero only at singular points, so only the others are an assumption. */
  private void assumeNonZero(Expr divisor) {
    if (!(divisor instanceof Rational)) {
      Symbol t = open.get(0).problem().variable();
      if (divisor.anyMatch(Switches::isStep)) {
        throw new DeadEndException("it divides by a coefficient with a step");
      } else if (sheet
          .assumptions()
          .isZero(Forms.factorsWhere(Simplifier.factor(divisor), factor -> !factor.has(t)))) {
        throw new DeadEndException("the coefficients could not be simplified");
      }
    }
  }
}
