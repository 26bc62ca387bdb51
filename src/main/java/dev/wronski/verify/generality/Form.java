package dev.wronski.verify.generality;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A family of curves, seen for the way in which its constants enter. They enter through its
 * <i>slots</i>, the largest parts that hold a constant and do not vary: A²x + sin B has the slots
 * A² and sin B. A slot that cannot take every value may cut the family short.
 *
 * @param body the tuple of the unknowns' formulas, or the F of an implicit answer F = 0
 */
record Form(Setting setting, Expr body) {

  /** Whether the expression is of degree one at most in the chosen symbols, as it stands. */
  static boolean isLinear(Expr node, Predicate<Expr> chosen) {
    if (Binding.binds(node)) {
      return isLinear(node.parts().get(0), chosen)
          && node.parts().stream().skip(2).noneMatch(bound -> bound.anyMatch(chosen));
    } else if (node instanceof Power || node instanceof Call) {
      return chosen.test(node) || !node.anyMatch(chosen);
    }
    int holding = 0;
    for (Expr part : node.parts()) {
      holding += node instanceof Product && part.anyMatch(chosen) ? 1 : 0;
      if (holding > 1 || !isLinear(part, chosen)) {
        return false;
      }
    }
    return true;
  }

  boolean isExplicit() {
    return body instanceof Tuple;
  }

  boolean isConstant(Expr node) {
    return node instanceof Symbol
        && !varies(node)
        && !setting.parameters.contains(node)
        && !isHidden(node);
  }

  /** Whether it is the letter of an integral or a sum, or the name of a given function. */
  private boolean isHidden(Expr symbol) {
    return !body.has(symbol) && body.anyMatch(symbol::equals);
  }

  boolean varies(Expr node) {
    return setting.problem.varies(node);
  }

  List<Symbol> constants() {
    return constantsOf(body);
  }

  List<Symbol> constantsOf(Expr node) {
    return node.symbols().stream().filter(this::isConstant).toList();
  }

  Form with(Expr other) {
    return new Form(setting, other);
  }

  List<Equation> equations() {
    return isExplicit()
        ? IntStream.range(0, body.parts().size())
            .mapToObj(
                i -> new Equation(setting.problem.unknowns().get(i).symbol(), body.parts().get(i)))
            .toList()
        : List.of(new Equation(body, ZERO));
  }

  /** The families whose relations are multiplied in this one, each taken once. */
  List<Form> factors() {
    return isExplicit()
        ? List.of(this)
        : body.factors().stream()
            .filter(factor -> factor.anyMatch(setting.problem::isUnknown))
            .filter(factor -> !(factor.exponent() instanceof Rational p && p.signum() < 0))
            .map(factor -> with(factor.exponent() instanceof Rational ? factor.base() : factor))
            .toList();
  }

  /** Whether the constant occurs nowhere but in these parts. */
  boolean isConfined(Symbol constant, Collection<Expr> parts) {
    Map<Expr, Expr> blanks = new HashMap<>();
    parts.forEach(part -> blanks.put(part, ONE));
    return !body.substituteAsGiven(blanks).has(constant);
  }

  List<Expr> slotsOf(Symbol constant) {
    Set<Expr> slots = new LinkedHashSet<>();
    mapSlots(
        body,
        slot -> {
          slots.add(slot);
          return slot;
        });
    return slots.stream().filter(slot -> slot.has(constant)).toList();
  }

  Form replacing(Expr slot, Expr value) {
    return with(mapSlots(body, other -> other.equals(slot) ? value : other));
  }

  private Expr mapSlots(Expr node, UnaryOperator<Expr> change) {
    if (!node.anyMatch(this::isConstant)) {
      return node;
    } else if (!(node instanceof Sum || node instanceof Product)) {
      return varies(node) || node instanceof Tuple
          ? node.map(part -> mapSlots(part, change))
          : change.apply(node);
    }
    List<Expr> slot = new ArrayList<>();
    List<Expr> parts = new ArrayList<>();
    for (Expr part : node.parts()) {
      if (!varies(part) && part.anyMatch(this::isConstant)) {
        slot.add(part);
      } else {
        parts.add(mapSlots(part, change));
      }
    }
    if (!slot.isEmpty()) {
      parts.add(change.apply(node instanceof Sum ? Expr.sum(slot) : Expr.product(slot)));
    }
    return node instanceof Sum ? Expr.sum(parts) : Expr.product(parts);
  }

  /**
   * The constants that have no slot which they carry through all values: in the whole family, or in
   * a component of a system that has no other constant.
   */
  List<Symbol> narrowed() {
    return constants().stream()
        .filter(
            constant ->
                isNarrowed(constant)
                    || (isExplicit()
                        && body.parts().stream()
                            .map(this::with)
                            .anyMatch(
                                component ->
                                    component.constants().equals(List.of(constant))
                                        && component.isNarrowed(constant))))
        .toList();
  }

  private boolean isNarrowed(Symbol constant) {
    return slotsOf(constant).stream().noneMatch(slot -> isOnto(slot, constant));
  }

  /** The form multiplied out, if that brings a narrow slot to light, as in (x − C)(x + C). */
  Form exposed() {
    try {
      Form expanded =
          with(body.rewrite(node -> node.anyMatch(this::isConstant) ? Expansion.of(node) : node));
      return expanded.narrowed().size() > narrowed().size() ? expanded : this;
    } catch (LimitExceededException tooLong) {
      return this;
    }
  }

  /** Whether its shape shows that a slot takes all real values but isolated ones, as 1/C does. */
  static boolean isOnto(Expr slot, Symbol constant) {
    List<Expr> holding = slot.parts().stream().filter(part -> part.has(constant)).toList();
    if (holding.size() != 1) {
      return slot.equals(constant);
    }
    Expr inner = holding.get(0);
    if (slot instanceof Call call) {
      return switch (call.function()) {
        case LOG -> isOnto(inner.is(ABS) ? inner.parts().get(0) : inner, constant);
        case TAN, COT, SINH, ASINH, ATANH -> isOnto(inner, constant);
        default -> false;
      };
    }
    return isOnto(inner, constant)
        && (!(slot instanceof Power)
            || (slot.exponent() instanceof Rational p
                && p.numerator().testBit(0)
                && p.denominator().testBit(0)));
  }
}
