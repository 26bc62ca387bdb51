package dev.wronski.notation.statement;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names that an answer defines and then uses, as in "y1 = 1 + x, y2 = y1 ln x" or "where ω =
 * √(k/m)". Left alone, such a name would be taken for an arbitrary constant.
 */
public final class Names {
  /** How many definitions may lie inside one another. */
  private static final int DEEPEST = 4;

  /** The most nodes that a formula may have with its names written out. */
  static final long LARGEST = 200_000;

  private final Source source;
  private final Map<Symbol, Supplier<Expr>> meanings = new LinkedHashMap<>();
  private final Map<String, Symbol> arguments = new HashMap<>();
  private final Set<Symbol> used = new HashSet<>();

  public Names(Source source) {
    this.source = source;
  }

  /**
   * Gives a name its meaning, which is read only if the name is used. A later one replaces an
   * earlier.
   */
  public void define(String name, Supplier<Expr> meaning) {
    meanings.put(Symbol.of(name), meaning);
  }

  /** Lets a name take any argument in the place of this letter, as h(t) = … does for h(t − 1). */
  public void takeArgument(String name, Symbol letter) {
    arguments.put(name, letter);
  }

  /** Whether any formula that was written out has held this name. */
  boolean isUsed(String name) {
    return used.contains(Symbol.of(name));
  }

  /** The formula with each name written out, except those within whose meanings it stands. */
  public Expr writtenOut(Expr typed, Set<Symbol> within) {
    Expr formula =
        arguments.isEmpty() && !typed.calls(Function.SUM) ? typed : withFunctions(typed, within);
    Map<Symbol, Expr> values = new HashMap<>();
    for (Symbol name : formula.symbols()) {
      Supplier<Expr> meaning = meanings.get(name);
      if (meaning != null && !within.contains(name)) {
        if (within.size() > DEEPEST) {
          throw tooLarge();
        }
        used.add(name);
        values.put(
            name,
            writtenOut(
                meaning.get(),
                Stream.concat(within.stream(), Stream.of(name)).collect(Collectors.toSet())));
      }
    }
    if (values.values().stream()
        .anyMatch(value -> (long) value.size() * formula.size() > LARGEST)) {
      throw tooLarge();
    }
    return values.isEmpty() ? formula : formula.substituteAsGiven(values);
  }

  /** Writes out the calls of functions, and the terms of sums, in which b_n may hold the index. */
  private Expr withFunctions(Expr node, Set<Symbol> within) {
    if (node.is(Function.SUM)) {
      return node.mapAsGiven(
          part -> part.equals(node.parts().get(1)) ? part : writtenOut(part, within));
    }
    Expr inner = node.mapAsGiven(part -> withFunctions(part, within));
    if (inner instanceof Call call && call.is(Function.GIVEN)) {
      Symbol name = ((Symbol) call.parts().get(0)).withPrimes(0);
      Symbol letter = arguments.get(name.name());
      if (letter != null && meanings.containsKey(name)) {
        if (within.contains(name)) {
          throw tooLarge();
        }
        return GivenFunctions.applied(writtenOut(name, within), letter, call);
      }
    }
    return inner;
  }

  private UnreadableException tooLarge() {
    return source.error(
        0, "With its names written out, the answer is too long. Type the result itself.");
  }
}
