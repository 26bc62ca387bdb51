package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Expr;
import java.util.Optional;
import java.util.function.Supplier;

/** The sign of a quantity depends on the letters, or is that of a number too near zero to tell. */
public final class OpenSignException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Expr quantity;

  OpenSignException(Expr quantity) {
    super("a sign is not known", null, false, false);
    this.quantity = quantity;
  }

  /** The factor whose sign is missing. */
  public Expr quantity() {
    return quantity;
  }

  /** The result of some work, unless it needs a sign that is open. */
  public static <T> Optional<T> unlessOpen(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (OpenSignException open) {
      return Optional.empty();
    }
  }
}
