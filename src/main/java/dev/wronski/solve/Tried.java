package dev.wronski.solve;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What came of work that may get stuck: a result, an obstacle, or neither if the work did not
 * apply. There are three ways to get stuck: a dead end, a limit on work, and a formula with no
 * value, as when a substitution makes a divisor zero. Any other exception is a fault in the code,
 * and passes through.
 */
@Internal
public record Tried<T>(Optional<T> result, Optional<String> obstacle) {
  public static <T> Tried<T> of(Supplier<Optional<T>> work) {
    try {
      return new Tried<>(work.get(), Optional.empty());
    } catch (DeadEndException | LimitExceededException stuck) {
      return new Tried<>(Optional.empty(), Optional.of(String.valueOf(stuck.getMessage())));
    } catch (UndefinedException noValue) {
      return new Tried<>(Optional.empty(), Optional.of("it comes to a formula that has no value"));
    }
  }

  /** Whether the test passes without getting stuck. */
  public static boolean passes(Supplier<Boolean> test) {
    return of(() -> Optional.of(test.get())).result().orElse(false);
  }

  /** The result of putting values into formulas, unless that makes one of them undefined. */
  public static <T> Optional<T> ifDefined(Supplier<T> substitution) {
    try {
      return Optional.of(substitution.get());
    } catch (UndefinedException noValue) {
      return Optional.empty();
    }
  }
}
