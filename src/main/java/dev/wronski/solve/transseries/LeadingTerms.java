package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The terms c·t^e with which a solution can start, face by face of the side of the Newton polygon
 * that looks towards the point. A vertex gives e and leaves c free; an edge gives both.
 */
final class LeadingTerms {
  private static final Rational FAR = Puiseux.EXACT;

  /**
   * The dominant monomials of one degree, which turn x^r into symbol(r)·t^(order + degree·e).
   *
   * @param known false if a remainder could be among them
   */
  record Row(int degree, Rational order, boolean known, List<Algebraic> symbol) {
    Rational at(Rational exponent) {
      return order.add(exponent.multiply(Rational.of(degree)));
    }
  }

  /** A leading term; without a coefficient, that is free. */
  record Lead(Rational exponent, Optional<Algebraic> coefficient) {}

  /** What the face from one row to another gives, and what of it is outside the method. */
  record Face(Row low, Row high, List<Lead> leads, List<Sentence> outside) {}

  private final int omega;
  private final Symbol x;
  private final List<Row> rows = new ArrayList<>();

  LeadingTerms(DifferentialSum sum, Symbol x) {
    this.omega = sum.omega();
    this.x = x;
    sum.terms().keySet().stream()
        .map(DifferentialSum::degree)
        .distinct()
        .sorted()
        .forEach(degree -> rows.add(row(degree, sum.ofDegree(degree).terms())));
  }

  private Rational order(Map.Entry<List<Integer>, Puiseux> term) {
    return term.getValue()
        .valuation()
        .add(Rational.of((long) omega * DifferentialSum.weight(term.getKey())));
  }

  private Row row(int degree, Map<List<Integer>, Puiseux> terms) {
    Rational least =
        terms.entrySet().stream().map(this::order).min(Rational::compareTo).orElseThrow();
    boolean known = true;
    List<Algebraic> symbol = new ArrayList<>();
    for (var term : terms.entrySet()) {
      if (order(term).equals(least)) {
        known &= !term.getValue().terms().isEmpty();
        List<Algebraic> part = new ArrayList<>(List.of(term.getValue().leading()));
        for (int l = 1; l < term.getKey().size(); l++) {
          for (int j = 0; j < l * term.getKey().get(l); j++) {
            part.add(0, Algebraic.NOUGHT);
            for (int k = 0; k + 1 < part.size(); k++) {
              part.set(k, part.get(k).minus(part.get(k + 1).times(Rational.of(j % l))));
            }
          }
        }
        for (int k = 0; k < part.size(); k++) {
          if (symbol.size() == k) {
            symbol.add(Algebraic.NOUGHT);
          }
          symbol.set(k, symbol.get(k).plus(part.get(k)));
        }
      }
    }
    return new Row(degree, least, known, symbol);
  }

  Rational inX(Rational exponent) {
    return omega > 0 ? exponent.negate() : exponent;
  }

  Algebraic symbol(Row row, Rational exponent) {
    return AlgebraicRoots.at(row.symbol(), Algebraic.of(inX(exponent)));
  }

  /** The linear row, if beyond this exponent it dominates all rows of higher degree. */
  Optional<Row> linearBeyond(Rational after) {
    return rows.stream()
        .filter(row -> row.degree() == 1 && row.known())
        .filter(
            row ->
                rows.stream()
                    .allMatch(o -> o.degree() < 2 || o.at(after).compareTo(row.at(after)) >= 0))
        .findFirst();
  }

  /** The faces whose cones hold exponents of t strictly between two bounds. */
  List<Face> faces(Rational after, Rational before, List<Algebraic> guesses) {
    List<Face> faces = new ArrayList<>();
    for (Row row : rows) {
      Rational from = FAR.negate();
      Rational to = FAR;
      for (Row other : rows) {
        if (other.degree() != row.degree()) {
          Rational tie =
              row.order()
                  .subtract(other.order())
                  .divide(Rational.of(other.degree() - row.degree()));
          from = other.degree() > row.degree() ? from.max(tie) : from;
          to = other.degree() < row.degree() ? to.min(tie) : to;
        }
      }
      if (from.compareTo(to) > 0 || from.compareTo(before) >= 0 || to.compareTo(after) <= 0) {
        continue;
      }
      if (!row.known()) {
        faces.add(
            new Face(
                row,
                row,
                List.of(),
                List.of(
                    Sentence.of(
                        "A coefficient is zero as far as it was computed, so some terms could not"
                            + " be decided."))));
      } else if (from.compareTo(to) < 0) {
        faces.add(vertex(row, from.max(after), to.min(before)));
        if (from.compareTo(after) > 0) {
          edge(row, from, guesses).ifPresent(faces::add);
        }
      }
    }
    return faces;
  }

  /** The exponents between two bounds at which a row vanishes, in ascending order. */
  Face vertex(Row row, Rational from, Rational to) {
    List<Lead> leads = new ArrayList<>();
    List<Sentence> outside = new ArrayList<>();
    if (row.symbol().stream().allMatch(Algebraic::isZero)) {
      return new Face(
          row,
          row,
          leads,
          List.of(
              Sentence.of(
                  "Every power {} solves the truncated equation; series with a free exponent are"
                      + " outside the method.",
                  x.pow(Symbol.of("r")))));
    }
    try {
      for (Algebraic root : AlgebraicRoots.of(row.symbol(), List.of())) {
        Optional<Rational> exponent = root.rational().map(this::inX);
        if (exponent.isPresent()) {
          if (from.compareTo(exponent.get()) < 0 && exponent.get().compareTo(to) < 0) {
            leads.add(new Lead(exponent.get(), Optional.empty()));
          }
        } else if (Approximate.of(root.expression())
            .map(r -> -omega * r.re())
            .map(e -> from.doubleValue() - 1e-12 <= e && e <= to.doubleValue() + 1e-12)
            .orElse(true)) {
          outside.add(
              Sentence.of(
                  "A free multiple of {} may enter; its exponent is not a rational number, so it is"
                      + " outside the method and is left out.",
                  new Power(x, root.expression())));
        }
      }
    } catch (NoSeriesException beyond) {
      outside.add(
          Sentence.of(
              "The critical exponents were not found: {}.", String.valueOf(beyond.getMessage())));
    }
    leads.sort(Comparator.comparing(Lead::exponent));
    return new Face(row, row, leads, outside);
  }

  private Optional<Face> edge(Row low, Rational exponent, List<Algebraic> guesses) {
    List<Row> on = rows.stream().filter(row -> row.at(exponent).equals(low.at(exponent))).toList();
    if (!on.stream().allMatch(Row::known)) {
      return Optional.empty();
    }
    Row high = on.get(on.size() - 1);
    List<Algebraic> p =
        new ArrayList<>(Collections.nCopies(high.degree() - low.degree() + 1, Algebraic.NOUGHT));
    on.forEach(row -> p.set(row.degree() - low.degree(), symbol(row, exponent)));
    List<Lead> leads = new ArrayList<>();
    List<Sentence> outside = new ArrayList<>();
    Expr power = x.pow(inX(exponent));
    if (p.get(0).isZero() || p.get(p.size() - 1).isZero()) {
      outside.add(
          Sentence.of(
              "Terms that are {} times a function of {} may enter; they are outside the method.",
              power,
              LOG.of(x)));
    }
    try {
      if (p.stream().allMatch(Algebraic::isZero)) {
        leads.add(new Lead(exponent, Optional.empty()));
      } else {
        AlgebraicRoots.of(p, guesses).stream()
            .filter(root -> !root.isZero())
            .forEach(root -> leads.add(new Lead(exponent, Optional.of(root))));
      }
    } catch (NoSeriesException beyond) {
      outside.add(
          Sentence.of(
              "The coefficients of {} were not found: {}.",
              power,
              String.valueOf(beyond.getMessage())));
    }
    return Optional.of(new Face(low, high, leads, outside));
  }
}
