package dev.wronski.cli.request;

import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The values of a command's options. In a batch, a field of the wrong type is refused when it is
 * asked for, so a command asks for all its values before it starts to work.
 */
public abstract sealed class Arguments permits TypedArguments, JsonArguments {
  static final String SMALL_WHOLE_NUMBER = "-?[0-9]{1,9}";

  private Optional<Subject> subject = Optional.empty();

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

  /** Reads the problem of the request. However the request ends, its reply says how. */
  public final ReadProblem problem(String text) {
    ReadProblem read = ProblemReader.read(text);
    subject = Optional.of(Subject.of(read));
    return read;
  }

  /** The same for a problem that may be a system. */
  public final ReadSystem system(String text) {
    return system(ProblemReader.readSystem(text));
  }

  /** The same for a problem that the command has read in its own way. */
  public final ReadSystem system(ReadSystem read) {
    subject = Optional.of(Subject.of(read));
    return read;
  }

  /** The same for a function. */
  public final TypedFunction function(String text) {
    return function(TypedFunction.read("expression", text));
  }

  /** The same for a function that the command has read in its own way. */
  public final TypedFunction function(TypedFunction read) {
    subject = Optional.of(Subject.of(read));
    return read;
  }

  /** What has been read, with the notes on the formulas in these options. */
  public final Optional<Subject> subject(List<Option<?>> options) {
    Subject noted = subject.orElse(null);
    for (Option<?> option : options) {
      if (noted != null
          && (option.kind() == Option.Kind.FORMULA || option.kind() == Option.Kind.TEXTS)) {
        for (Object text : values(option)) {
          noted = noted.with(option, text.toString());
        }
      }
    }
    return Optional.ofNullable(noted);
  }

  /** None, if the option's field in a batch is of the wrong type. */
  private List<?> values(Option<?> option) {
    try {
      Object value = given(option).orElse(null);
      return value == null
          ? List.of()
          : value instanceof List<?> several ? several : List.of(value);
    } catch (BadRequestException wrongType) {
      return List.of();
    }
  }

  /** Only a batch gets this far without a text that is required. */
  static BadRequestException lacking(Option<?> option) {
    return new BadRequestException(
        "The request needs the field \"" + option.field() + "\", as a string.");
  }
}
