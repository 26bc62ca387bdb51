package dev.wronski.solve.transseries;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Algebraic;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.transseries.LeadingTerms.Face;
import dev.wronski.solve.transseries.LeadingTerms.Lead;
import dev.wronski.solve.transseries.LeadingTerms.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Continues leading terms to series. Each term is subtracted from the unknown, and the polygon of
 * what is left gives the next. Once the linear part dominates, the series no longer branches.
 */
final class LaterTerms {
  /** Below every exponent. */
  static final Rational START = Puiseux.EXACT.negate();

  private static final int MOST_BRANCHINGS = 12;

  /** An exponent of x at which a constant is free or, without one, a logarithm enters. */
  record Critical(Rational exponent, Optional<Symbol> constant) {}

  /**
   * A series that solves the equation.
   *
   * @param stopped whether the method, and not the precision, ended it
   */
  record Branch(Puiseux series, List<Critical> criticals, List<Sentence> notes, boolean stopped) {}

  private final Symbol x;
  private final int count;
  private int countWithConstants;
  private final Rational until;
  private final Optional<String> letter;
  private final List<Branch> branches = new ArrayList<>();
  private final List<Sentence> outside = new ArrayList<>();

  /**
   * Series end after a count of terms, or before an exponent of t once every critical exponent is
   * passed.
   *
   * @param letter names the free constants; without it they are taken as 0
   */
  LaterTerms(Symbol x, int count, Rational until, Optional<String> letter) {
    this.x = x;
    this.count = count;
    this.countWithConstants = count;
    this.until = until;
    this.letter = letter;
  }

  /** Ends series with free constants sooner, since their coefficients grow fastest. */
  void limitWithConstants(int most) {
    countWithConstants = most;
  }

  List<Branch> branches() {
    return branches;
  }

  /** What was met after a leading term and could not be followed. */
  List<Sentence> outside() {
    return outside;
  }

  /** Follows the leading terms of these faces of the equation. */
  void follow(DifferentialSum equation, List<Face> faces) {
    branch(equation, faces, Puiseux.constant(equation.omega(), 0), List.of());
  }

  /** Follows every solution, zero included. */
  void followAll(DifferentialSum equation) {
    next(equation, Puiseux.constant(equation.omega(), 0), List.of());
  }

  private void branch(
      DifferentialSum rest, List<Face> faces, Puiseux head, List<Critical> criticals) {
    for (Lead lead : faces.stream().flatMap(face -> face.leads().stream()).toList()) {
      List<Critical> more = new ArrayList<>(criticals);
      if (lead.coefficient().isEmpty() && letter.isEmpty()) {
        outside.add(takenAsZero(head.inX(lead.exponent())));
        continue;
      }
      Algebraic coefficient =
          lead.coefficient().orElseGet(() -> constant(head.inX(lead.exponent()), more));
      Puiseux term = Puiseux.term(rest.omega(), lead.exponent(), coefficient);
      next(rest.shifted(term, 0), head.plus(term), more);
    }
  }

  private Sentence takenAsZero(Rational power) {
    return Sentence.of("The coefficient of {} is free, and is taken as 0.", new Power(x, power));
  }

  private Algebraic constant(Rational power, List<Critical> criticals) {
    Symbol name = Symbol.of(letter.orElseThrow() + (criticals.size() + 1));
    criticals.add(new Critical(power, Optional.of(name)));
    return Algebraic.of(name);
  }

  private void next(DifferentialSum rest, Puiseux head, List<Critical> criticals) {
    Rational after = head.isZero() ? START : head.terms().lastKey();
    LeadingTerms polygon = new LeadingTerms(rest, x);
    Optional<Row> linear = polygon.linearBeyond(after);
    if (linear.isPresent()) {
      branches.add(regular(rest, head, new ArrayList<>(criticals), polygon, linear.get(), after));
      return;
    }
    List<Sentence> notes = new ArrayList<>();
    List<Face> faces = List.of();
    if (head.terms().size() >= MOST_BRANCHINGS) {
      notes.add(Sentence.of("The solution is still a multiple one, and is not followed further."));
    } else {
      faces = polygon.faces(after, Puiseux.EXACT, List.of());
      faces.forEach(face -> notes.addAll(face.outside()));
    }
    if (rest.free().isZero()) {
      branches.add(new Branch(head, criticals, List.of(), false));
    } else if (notes.isEmpty() && faces.stream().allMatch(face -> face.leads().isEmpty())) {
      notes.add(Sentence.of("No power can follow."));
    }
    notes.forEach(
        note ->
            outside.add(
                head.isZero()
                    ? note
                    : Sentence.of("After {}: {}", Wording.series(head.cut(3), x), note)));
    branch(rest, faces, head, criticals);
  }

  private Branch regular(
      DifferentialSum equation,
      Puiseux head,
      List<Critical> criticals,
      LeadingTerms polygon,
      Row linear,
      Rational after) {
    Face vertex = polygon.vertex(linear, after, Puiseux.EXACT);
    Deque<Rational> free = new ArrayDeque<>(vertex.leads().stream().map(Lead::exponent).toList());
    List<Sentence> notes = new ArrayList<>(vertex.outside());
    DifferentialSum rest = equation;
    Puiseux series = head;
    while (true) {
      Puiseux residual = rest.free();
      Rational forced =
          residual.isZero() ? Puiseux.EXACT : residual.valuation().subtract(linear.order());
      boolean isFree = !free.isEmpty() && free.getFirst().compareTo(forced) < 0;
      Rational exponent = isFree ? free.removeFirst() : forced;
      Rational power = series.inX(exponent);
      if (series.terms().size() >= (criticals.isEmpty() ? count : countWithConstants)
          || (exponent.compareTo(until) >= 0 && !isFree && free.isEmpty())
          || (!isFree && residual.terms().isEmpty())) {
        if (isFree) {
          free.addFirst(exponent);
        }
        free.forEach(
            later ->
                notes.add(
                    Sentence.of(
                        "Beyond these terms, a free constant or a logarithm enters at {}.",
                        new Power(x, polygon.inX(later)))));
        return new Branch(series.before(exponent), criticals, notes, false);
      } else if (isFree && letter.isEmpty()) {
        notes.add(takenAsZero(power));
        continue;
      } else if (!isFree && exponent.equals(free.peekFirst())) {
        criticals.add(new Critical(power, Optional.empty()));
        notes.add(
            Sentence.of(
                "A logarithm enters at {}, with a free constant; the series is outside the method"
                    + " from there on.",
                new Power(x, power)));
        return new Branch(series.before(exponent), criticals, notes, true);
      }
      try {
        Algebraic coefficient =
            isFree
                ? constant(power, criticals)
                : residual
                    .leading()
                    .times(polygon.symbol(linear, exponent).inverse())
                    .negate()
                    .reduced();
        Puiseux term = Puiseux.term(rest.omega(), exponent, coefficient);
        rest = rest.shifted(term, 0);
        series = series.plus(term);
      } catch (NoSeriesException | LimitExceededException beyond) {
        notes.add(
            Sentence.of(
                "The series stops before {}: {}.",
                new Power(x, power),
                String.valueOf(beyond.getMessage())));
        return new Branch(series.before(exponent), criticals, notes, true);
      }
    }
  }
}
