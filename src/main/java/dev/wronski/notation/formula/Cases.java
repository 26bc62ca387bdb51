package dev.wronski.notation.formula;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.print.Windows;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts the pieces of a formula in cases into their order, and sees that they neither overlap nor
 * leave a gap. A later case may enclose earlier ones, as in "t &lt; 1, else t &lt; 2", and then
 * takes what is left.
 *
 * @param conditions for each piece, where it applies; nothing for "otherwise"
 * @param subject what the conditions compare with numbers, which is usually the variable
 * @param fault makes the error for a message
 */
record Cases(
    List<Expr> pieces,
    List<List<Span>> conditions,
    Expr subject,
    Scope scope,
    java.util.function.Function<String, UnreadableException> fault) {
  /** The letter that counts the periods in 2n &lt; t &lt; 2n + 1. */
  private static final Symbol COUNT = Symbol.of("n");

  /** An interval, or a single point. An end that is missing is infinite. */
  record Span(Optional<Expr> from, Optional<Expr> to) {
    Span {
      from = from.map(Expr::canonical);
      to = to.map(Expr::canonical);
    }

    /** The common part of two half-lines that face each other. */
    Optional<Span> within(Span other) {
      return (from.isPresent() && other.from.isPresent())
              || (to.isPresent() && other.to.isPresent())
          ? Optional.empty()
          : Optional.of(new Span(from.or(other::from), to.or(other::to)));
    }

    boolean isPoint() {
      return from.isPresent() && from.equals(to);
    }

    Stream<Expr> ends() {
      return Stream.concat(from.stream(), to.stream());
    }

    Span map(UnaryOperator<Expr> change) {
      return new Span(from.map(change), to.map(change));
    }
  }

  /** The formula. Its outer pieces go on for ever, and where they were said to end is noted. */
  Expr formula(Gathered gathered) {
    if (spans().flatMap(Span::ends).anyMatch(end -> end.has(COUNT))
        && (!scope.declares(COUNT.name()) || scope.defined().contains(COUNT.name()))) {
      return periodic();
    }
    List<Expr> ends = ends();
    // Stretch k lies between the ends k − 1 and k.
    int[] owners = owners(ends);
    int first = owners[0] < 0 ? 1 : 0;
    int last = owners[ends.size()] < 0 ? ends.size() - 1 : ends.size();
    if (first > last) {
      throw fault.apply("The cases cover no interval.");
    }
    List<Expr> formulas = new ArrayList<>();
    for (int stretch = first; stretch <= last; stretch++) {
      if (owners[stretch] < 0) {
        throw fault.apply(
            "The cases say nothing between "
                + Notation.TEXT.print(ends.get(stretch - 1))
                + " and "
                + Notation.TEXT.print(ends.get(stretch))
                + ". Add a case, or \"0 otherwise\".");
      }
      formulas.add(pieces.get(owners[stretch]));
    }
    if (subject.equals(Symbol.of(scope.variable()))) {
      if (first > 0) {
        gathered.ranges().add(Sentence.Formula.of(ends.get(0), Sentence.Relation.AT_MOST, subject));
      }
      if (last < ends.size()) {
        gathered
            .ranges()
            .add(Sentence.Formula.of(subject, Sentence.Relation.AT_MOST, ends.get(last)));
      }
    } else if (first == last) {
      throw fault.apply("There is only one case. Add the rest, as in {…; 0 otherwise}.");
    }
    checkPoints(formulas);
    return Windows.sum(formulas, ends.subList(first, last), subject);
  }

  private Stream<Span> spans() {
    return conditions.stream().flatMap(List::stream);
  }

  /** The cases of 2n &lt; t &lt; 2n + 1 are those of n = 0, for t less its whole periods. */
  private Expr periodic() {
    Set<Expr> periods =
        spans().flatMap(Span::ends).map(end -> end.derivative(COUNT)).collect(Collectors.toSet());
    Expr period = periods.iterator().next();
    if (periods.size() > 1
        || period.has(COUNT)
        || spans().anyMatch(span -> span.ends().count() < 2)) {
      throw fault.apply(
          "Periodic cases need ends of one period, as in 2n < " + scope.variable() + " < 2n + 1.");
    }
    List<List<Span>> base =
        conditions.stream()
            .map(
                spans ->
                    spans.stream()
                        .map(span -> span.map(end -> Expansion.of(end.substitute(COUNT, ZERO))))
                        .toList())
            .toList();
    List<Expr> ends = new Cases(pieces, base, subject, scope, fault).ends();
    Expr start = ends.get(0);
    Expr rest = start.plus(period).minus(ends.get(ends.size() - 1));
    if (Signs.roughly(rest) < 0 || (!rest.isZero() && !conditions.contains(List.of()))) {
      throw fault.apply(
          "The cases must fill one period, from "
              + Notation.TEXT.print(start)
              + " to "
              + Notation.TEXT.print(start.plus(period))
              + ".");
    }
    Map<Symbol, Expr> count = Map.of(COUNT, Waves.periods(subject, start, period));
    return new Cases(
            pieces.stream().map(piece -> piece.substituteAsGiven(count)).toList(),
            base.stream()
                .map(
                    spans ->
                        spans.stream()
                            .map(
                                span ->
                                    span.from().orElseThrow().equals(start)
                                        ? new Span(Optional.empty(), span.to())
                                        : span)
                            .toList())
                .toList(),
            Waves.reduced(subject, start, period),
            scope,
            fault)
        .formula(new Gathered());
  }

  /** The ends of all intervals, ascending. Where letters leave that open, they stay as typed. */
  private List<Expr> ends() {
    List<Expr> ends = new ArrayList<>();
    for (Expr end : spans().flatMap(Span::ends).distinct().toList()) {
      int place = 0;
      while (place < ends.size() && !isBelow(end, ends.get(place))) {
        place++;
      }
      ends.add(place, end);
    }
    return ends;
  }

  private boolean isBelow(Expr one, Expr other) {
    Expr gap = Expansion.of(other.minus(one));
    if (gap.symbols().isEmpty()) {
      return Signs.roughly(gap) > 0;
    }
    return spans().anyMatch(new Span(Optional.of(one), Optional.of(other))::equals)
        || (gap.terms().stream().allMatch(term -> term.coefficient().signum() > 0)
            && spans().noneMatch(new Span(Optional.of(other), Optional.of(one))::equals));
  }

  /** For each stretch between the ends, the piece that applies there, or −1 if none does. */
  private int[] owners(List<Expr> ends) {
    int[] owners = new int[ends.size() + 1];
    Arrays.fill(owners, -1);
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (Span span : conditions.get(piece)) {
        int first = span.from().map(end -> ends.indexOf(end) + 1).orElse(0);
        int last = span.to().map(ends::indexOf).orElse(ends.size());
        boolean cuts =
            first <= last
                && ((owners[first] >= 0 && span.from().isPresent())
                    || (owners[last] >= 0 && span.to().isPresent()));
        if (!span.isPoint() && (cuts || !take(owners, first, last, piece))) {
          throw fault.apply(
              first > last
                  ? "One of the cases has an empty interval."
                  : "Two of the cases overlap. Give each its own interval.");
        }
      }
    }
    if (conditions.indexOf(List.of()) != conditions.lastIndexOf(List.of())) {
      throw fault.apply("Only one case can be \"otherwise\".");
    } else if (conditions.contains(List.of())) {
      take(owners, 0, ends.size(), conditions.indexOf(List.of()));
    }
    return owners;
  }

  /**
   * Gives a piece the stretches in a range that are still free, and tells whether there were any.
   */
  private static boolean take(int[] owners, int first, int last, int piece) {
    int[] free =
        IntStream.rangeClosed(first, last).filter(stretch -> owners[stretch] < 0).toArray();
    IntStream.of(free).forEach(stretch -> owners[stretch] = piece);
    return free.length > 0;
  }

  /** A value at a single point changes no problem, but in an answer it may be wrong. */
  private void checkPoints(List<Expr> formulas) {
    for (int piece = 0; piece < pieces.size() && scope.isAnswer(); piece++) {
      Expr value = pieces.get(piece);
      for (Span span : conditions.get(piece)) {
        if (span.isPoint()
            && formulas.stream()
                .noneMatch(formula -> agree(formula, value, span.from().orElseThrow()))) {
          throw fault.apply(
              "A value at a single point cannot be checked. Leave it out, if the formulas beside it"
                  + " tend to it.");
        }
      }
    }
  }

  private boolean agree(Expr one, Expr other, Expr point) {
    try {
      return NormalForm.provesZero(Sum.difference(one, other).substitute(subject, point));
    } catch (UndefinedException undefined) {
      return false;
    }
  }
}
