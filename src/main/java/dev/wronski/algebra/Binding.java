package dev.wronski.algebra;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SUM;

import dev.wronski.api.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A definite integral or a sum, taken apart. Its letter is bound: it means something only in the
 * body, so it is not among the symbols of the whole, and no substitution reaches or captures it.
 * The name of a given function is hidden in the same way.
 *
 * @param function {@code DEFINITE_INTEGRAL} or {@code SUM}
 * @param body the integrand or the general term
 */
@Internal
public record Binding(Function function, Expr body, Symbol letter, Expr from, Expr to) {
  /** The letters that books use under an integral sign, the most usual first. */
  private static final String USUAL_LETTERS = "srvwuzξη";

  /** The parts of the node, if it is a definite integral or a sum. */
  public static Optional<Binding> of(Expr node) {
    if (!binds(node)) {
      return Optional.empty();
    }
    List<Expr> parts = node.parts();
    return Optional.of(
        new Binding(
            ((Call) node).function(),
            parts.get(0),
            (Symbol) parts.get(1),
            parts.get(2),
            parts.get(3)));
  }

  /** Whether the node is a definite integral or a sum. */
  public static boolean binds(Expr node) {
    return node instanceof Call call
        && (call.function() == DEFINITE_INTEGRAL || call.function() == SUM)
        && call.parts().get(1) instanceof Symbol;
  }

  /** A letter for an integral that occurs nowhere in the expressions, neither free nor bound. */
  public static Symbol unusedLetter(Expr... expressions) {
    Expr all = new Tuple(List.of(expressions));
    return Stream.concat(
            USUAL_LETTERS.chars().mapToObj(Character::toString),
            Stream.iterate(1, k -> k + 1).map(k -> "s" + k))
        .filter(name -> !all.anyMatch(node -> node instanceof Symbol s && s.name().equals(name)))
        .map(Symbol::of)
        .findFirst()
        .orElseThrow();
  }

  /** The canonical integral or sum. */
  public Expr expression() {
    return function.of(body, letter, from, to);
  }

  /** The same bounds and letter around another body. */
  public Binding with(Expr otherBody) {
    return new Binding(function, otherBody, letter, from, to);
  }

  /** The same body between other bounds. */
  public Binding between(Expr start, Expr end) {
    return new Binding(function, body, letter, start, end);
  }

  /** The same value, written in a letter that the body does not use. */
  public Binding in(Symbol other) {
    return new Binding(function, body.substituteAsGiven(Map.of(letter, other)), other, from, to);
  }

  /** The canonical body at one value of the letter. */
  public Expr at(Expr value) {
    return body.substitute(letter, value);
  }

  /**
   * The integral in the argument of its given function, if that is linear: ∫ k(s) f(x − s) ds
   * becomes ∫ k(x − s) f(s) ds, whose derivatives hold none of f.
   */
  public Binding inArgumentOfGiven() {
    List<Expr> arguments =
        body.findAnywhere(node -> node.is(GIVEN) && node.has(letter)).stream()
            .map(given -> given.parts().get(1))
            .distinct()
            .toList();
    if (function == SUM || isEndless() || arguments.size() != 1 || body.anyMatch(Binding::binds)) {
      return this;
    }
    Expr u = arguments.get(0);
    if (u.equals(letter) || !(u.derivative(letter) instanceof Rational slope) || slope.isZero()) {
      return this;
    }
    Expr old = letter.minus(u.substitute(letter, Rational.ZERO)).over(slope);
    return new Binding(
        function,
        body.substitute(Map.of(u, letter, letter, old)).over(slope),
        letter,
        u.substitute(letter, from),
        u.substitute(letter, to));
  }

  /** Whether a bound is ∞ or −∞. */
  public boolean isEndless() {
    return isInfinite(from) || isInfinite(to);
  }

  /** Whether this bound is ∞ or −∞. */
  public static boolean isInfinite(Expr bound) {
    return bound == Constant.INFINITY
        || (bound instanceof Product && bound.parts().stream().anyMatch(Binding::isInfinite));
  }

  /** Whether some symbol among the node's parts is not a quantity of the whole. */
  static boolean hidesName(Expr node) {
    return binds(node) || node.is(GIVEN);
  }

  /** The parts of a node that hides a name, in which something from outside can occur. */
  static List<Expr> partsOpenTo(Expr outsider, Expr node) {
    List<Expr> parts = node.parts();
    if (node.is(GIVEN)) {
      return parts.subList(1, 2);
    }
    return outsider.has(parts.get(1))
        ? parts.subList(2, 4)
        : List.of(parts.get(0), parts.get(2), parts.get(3));
  }

  /** Substitutes into a node that hides a name, and simplifies nothing. */
  static Expr substitute(Expr node, Map<? extends Expr, ? extends Expr> values) {
    return of(node)
        .map(binding -> binding.substitute(values))
        .orElseGet(() -> ((Call) node).at(((Call) node).argument().substituteAsGiven(values)));
  }

  private Call substitute(Map<? extends Expr, ? extends Expr> values) {
    Map<Expr, Expr> inside = new HashMap<>(values);
    inside.keySet().removeIf(old -> old.has(letter) || !body.has(old));
    Expr entering = new Tuple(List.copyOf(inside.values()));
    Binding safe = entering.has(letter) ? in(unusedLetter(body, entering)) : this;
    return Call.asGiven(
        function,
        safe.body.substituteAsGiven(inside),
        safe.letter,
        from.substituteAsGiven(values),
        to.substituteAsGiven(values));
  }
}
