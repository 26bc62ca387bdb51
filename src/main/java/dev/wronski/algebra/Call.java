package dev.wronski.algebra;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function applied to its arguments. */
public record Call(Function function, List<Expr> parts) implements Expr {
  public Call {
    parts = List.copyOf(parts);
    if (parts.size() != function.arity()) {
      throw new IllegalArgumentException(
          function.spelling() + " takes " + function.arity() + " arguments");
    }
  }

  /** The call with nothing evaluated. */
  public static Call asGiven(Function function, Expr... arguments) {
    return new Call(function, List.of(arguments));
  }

  /** The last argument; any before it are parameters, such as a Bessel function's order. */
  public Expr argument() {
    return parts.get(parts.size() - 1);
  }

  /** The same function and parameters at another argument, not evaluated. */
  public Call at(Expr argument) {
    List<Expr> arguments = new ArrayList<>(parts);
    arguments.set(parts.size() - 1, argument);
    return new Call(function, arguments);
  }

  // An enum's own hash differs from run to run, and results must not.
  @Override
  public int hashCode() {
    return 31 * function.spelling().hashCode() + parts.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Call call && function == call.function && parts.equals(call.parts);
  }
}
