package dev.wronski.notation.statement;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.print.Repetition;
import dev.wronski.problem.Interval;
import dev.wronski.problem.piecewise.Switches;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The formulas that a text gives for its functions, as in "f(t) = t for 0 &lt; t &lt; 1, f(t + 1) =
 * f(t)". A function that has none stays a name.
 */
public final class GivenFunctions {
  /** How many definitions may lie inside one another. */
  private static final int DEEPEST = 4;

  private final Symbol variable;
  private final java.util.function.Function<String, UnreadableException> fault;
  private final Map<String, Expr> formulas = new LinkedHashMap<>();
  private Optional<Expr> period = Optional.empty();

  /**
   * @param fault makes the error for a message
   */
  public GivenFunctions(
      Symbol variable, java.util.function.Function<String, UnreadableException> fault) {
    this.variable = variable;
    this.fault = fault;
  }

  /** Takes the sides of a statement if it gives a formula or a period, and tells whether it did. */
  public boolean take(List<Expr> sides) {
    Expr left = sides.get(0);
    Expr right = sides.get(sides.size() - 1);
    if (sides.size() < 2) {
      return false;
    } else if (left.equals(Symbol.of(Periods.MARK))) {
      period = period.filter(stated -> right.isZero()).or(() -> Optional.of(right.canonical()));
      return true;
    } else if (!left.is(Function.GIVEN) || left.parts().get(1).symbols().isEmpty()) {
      return false;
    }
    Call function = (Call) left;
    Symbol name = (Symbol) function.parts().get(0);
    if (right instanceof Call other
        && other.is(Function.GIVEN)
        && other.parts().get(0).equals(name)) {
      Expr shift = Expansion.of(Sum.difference(function.argument(), other.argument()).canonical());
      if (shift.has(variable) || shift.isZero()) {
        throw fault.apply(
            "Give a period as in "
                + name
                + "("
                + variable
                + " + 2) = "
                + name
                + "("
                + variable
                + ").");
      }
      period = Optional.of(shift.coefficient().signum() < 0 ? shift.negate() : shift);
    } else if (!(function.argument() instanceof Symbol letter)
        || name.primes() > 0
        || formulas.containsKey(name.name())) {
      throw fault.apply(
          "Give "
              + name.name()
              + " one formula, as in "
              + name.name()
              + "("
              + variable
              + ") = {1 for "
              + variable
              + " < 2; 0 otherwise}.");
    } else {
      formulas.put(name.name(), right.substituteAsGiven(Map.of(letter, variable)));
    }
    return true;
  }

  /** Whether a period was stated. The range of the text is then that of one period. */
  public boolean arePeriodic() {
    return period.isPresent();
  }

  /** The names that have a formula. */
  public Set<String> names() {
    return formulas.keySet();
  }

  /** Continues each formula from this interval to the whole line. */
  public void repeat(Interval first) {
    formulas.replaceAll((name, formula) -> repeated(formula, first));
  }

  /** The formula, continued from this interval to the whole line. */
  public Expr repeated(Expr formula, Interval first) {
    if (first.ends().size() < 2) {
      throw fault.apply(
          "A periodic function needs the interval of one period, as in f("
              + variable
              + ") = "
              + variable
              + " for 0 < "
              + variable
              + " < 1.");
    }
    Expr length = Expansion.of(first.ends().get(1).minus(first.ends().get(0)));
    Expr stated = period.orElseThrow();
    if (!stated.isZero() && !NormalForm.provesZero(stated.minus(length))) {
      throw fault.apply(
          "The period is "
              + Notation.TEXT.print(stated)
              + ", but the formula is given on an interval of length "
              + Notation.TEXT.print(length)
              + ".");
    }
    return Repetition.of(variable, first.ends().get(0), length).of(formula);
  }

  /** The formula with each function written out that has a formula. */
  public Expr writtenOut(Expr formula) {
    return formulas.isEmpty() ? formula : writtenOut(formula, 0);
  }

  private Expr writtenOut(Expr node, int depth) {
    Expr inner = node.mapAsGiven(part -> writtenOut(part, depth));
    if (!inner.is(Function.GIVEN)
        || !formulas.containsKey(((Symbol) inner.parts().get(0)).name())) {
      return inner;
    } else if (depth == DEEPEST) {
      throw fault.apply(
          "Functions are defined by one another more than "
              + DEEPEST
              + " deep, which is the limit.");
    }
    Symbol name = (Symbol) inner.parts().get(0);
    Expr formula = writtenOut(requireNonNull(formulas.get(name.name())), depth + 1);
    return applied(formula, variable, (Call) inner);
  }

  /** A formula in a letter, put in the place of a call such as f'(t − 1). */
  static Expr applied(Expr formula, Symbol letter, Call call) {
    Expr value = formula;
    for (int order = 0; order < ((Symbol) call.parts().get(0)).primes(); order++) {
      value = Switches.derivative(value.canonical(), letter, Set.of());
    }
    if ((long) value.size() * call.size() > Names.LARGEST) {
      throw new LimitExceededException("it is too long with its functions written out");
    }
    return value.substituteAsGiven(Map.of(letter, call.argument()));
  }
}
