package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes sums out term by term. Of an infinite sum of shifted steps or impulses, such as Σ H(t -
 * n), only finitely many terms are switched on within a bounded range.
 */
final class Unrolling {
  /** The terms that may be written out in all, since sums may stand inside sums. */
  private static final int MOST_TERMS = 1000;

  private final NumberLine line;
  private int written;

  Unrolling(NumberLine line) {
    this.line = line;
  }

  /** The expression with each sum written out that can be, and otherwise as it was typed. */
  Expr of(Expr node) {
    if (!node.calls(SUM)) {
      return node;
    } else if (!node.is(SUM)) {
      return node.mapAsGiven(this::of);
    }
    Symbol index = (Symbol) node.parts().get(1);
    Expr term = node.parts().get(0);
    Optional<Rational> first = bound(node.parts().get(2), term, index, -1);
    Optional<Rational> last = bound(node.parts().get(3), term, index, 1);
    if (first.isEmpty() || last.isEmpty()) {
      return node;
    } else if (last.get().subtract(first.get()).compareTo(Rational.of(Splitting.MOST_JUNCTIONS))
        > 0) {
      if (Switches.occurIn(term, line.variable())) {
        throw Splitting.tooMany();
      }
      return node;
    }
    List<Expr> terms = new ArrayList<>();
    for (Rational n = first.get(); n.compareTo(last.get()) <= 0; n = n.add(ONE)) {
      if (++written > MOST_TERMS) {
        throw new LimitExceededException("its sums have more than " + MOST_TERMS + " terms");
      }
      terms.add(of(term.substituteAsGiven(Map.of(index, n))));
    }
    return Sum.asGiven(terms);
  }

  private Optional<Rational> bound(Expr typed, Expr term, Symbol index, int direction) {
    if (typed.has(Constant.INFINITY)) {
      return lastThatCounts(term, index, direction);
    }
    return typed.canonical() instanceof Rational whole && whole.isInteger()
        ? Optional.of(whole)
        : Optional.empty();
  }

  /** The index beyond which, in this direction, every term is zero on the whole range. */
  private Optional<Rational> lastThatCounts(Expr term, Symbol index, int direction) {
    Map<Expr, Expr> farValues = new HashMap<>();
    List<Rational> lasts = new ArrayList<>();
    for (Expr node : term.find(part -> Switches.isSwitch(part) && part.has(index))) {
      Call call = (Call) node;
      if (!call.has(line.variable())) {
        continue;
      }
      Linear argument =
          Linear.of(call.argument().canonical(), line.variable())
              .filter(found -> !call.is(FLOOR) && !found.slope().has(index))
              .orElseThrow(SignChanges::notExact);
      Linear junction = Linear.of(argument.reaches(ZERO), index).orElseThrow(SignChanges::notExact);
      int drift = line.sign(junction.slope()) * direction;
      Expr end =
          (drift > 0 ? line.range().to() : line.range().from()).orElseThrow(Splitting::endless);
      lasts.add(line.wholePart(junction.reaches(end).times(direction)));
      farValues.put(call, Switches.value(call, -drift * line.sign(argument.slope())));
    }
    if (lasts.isEmpty()) {
      return Optional.empty();
    } else if (!NormalForm.provesZero(Switches.set(term, farValues).canonical())) {
      throw new LimitExceededException("infinitely many terms of its sum of steps act at once");
    }
    return Optional.of(Collections.max(lasts).multiply(Rational.of(direction)));
  }
}
