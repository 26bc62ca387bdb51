package dev.wronski.cli.request;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The values of a command's options. In a batch, a field of the wrong type is refused when it is
 * asked for, so a command asks for all its values before it starts to work.
 */
public abstract sealed class Arguments permits TypedArguments, JsonArguments {
  static final String SMALL_WHOLE_NUMBER = "-?[0-9]{1,9}";

  /** The value as it was given, of the type that suits the option's kind. */
  abstract Optional<?> given(Option<?> option);

  /** The value of an option that may be left out, and has no usual one. */
  @SuppressWarnings("unchecked") // each factory of Option pairs a kind with its type
  public final <T> Optional<T> find(Option<T> option) {
    return (Optional<T>) given(option);
  }

  /** The same for a whole number. */
  public final OptionalInt count(Option<Integer> option) {
    return find(option).map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  /** The value of an option that is required, or has a usual one. */
  public final <T> T get(Option<T> option) {
    T value = find(option).orElse(option.usual());
    if (value == null) {
      throw lacking(option);
    }
    return value;
  }

  /** Only a batch gets this far without a text that is required. */
  static BadRequestException lacking(Option<?> option) {
    return new BadRequestException(
        "The request needs the field \"" + option.field() + "\", as a string.");
  }
}
