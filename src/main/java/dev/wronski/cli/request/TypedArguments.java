package dev.wronski.cli.request;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The arguments on a command line. */
public final class TypedArguments extends Arguments {
  private final Map<String, Object> values;

  /** From the values by their options' names. */
  public TypedArguments(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * Reads the words after a command's name, if they are plainly right. That spares most commands
   * the start of picocli, which is left to judge the rest: mistakes, {@code --help}, and rare
   * spellings such as {@code --steps=true}.
   */
  public static Optional<Arguments> readPlain(List<Option<?>> options, List<String> words) {
    Map<String, Object> values = new HashMap<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      boolean named = word.startsWith("--");
      int equals = named ? word.indexOf('=') : -1;
      Option<?> option =
          named
              ? named(options, equals < 0 ? word : word.substring(0, equals))
              : nextPositional(options, values);
      if (option == null) {
        return Optional.empty();
      }
      boolean follows = named && equals < 0 && option.kind() != Option.Kind.FLAG && rest.hasNext();
      String text = follows ? rest.next() : word.substring(equals + 1);
      Object value = value(option, text, values.get(option.name()));
      if (value == null || (option.kind() == Option.Kind.FLAG && equals >= 0)) {
        return Optional.empty();
      }
      values.put(option.name(), value);
    }
    for (Option<?> option : options) {
      if (option.isRequired() && !values.containsKey(option.name())) {
        return Optional.empty();
      }
    }
    return Optional.of(new TypedArguments(values));
  }

  private static @Nullable Option<?> named(List<Option<?>> options, String name) {
    for (Option<?> option : options) {
      if (option.name().equals(name)) {
        return option;
      }
    }
    return null;
  }

  private static @Nullable Option<?> nextPositional(
      List<Option<?>> options, Map<String, Object> values) {
    for (Option<?> option : options) {
      if (option.isPositional()
          && (option.kind() == Option.Kind.TEXTS || !values.containsKey(option.name()))) {
        return option;
      }
    }
    return null;
  }

  /** The option's value once it has this text, or null if that is not plain. */
  private static @Nullable Object value(Option<?> option, String text, @Nullable Object earlier) {
    if ((earlier != null && option.kind() != Option.Kind.TEXTS)
        || (text.startsWith("--") && option.kind() != Option.Kind.FLAG)) {
      return null;
    }
    return switch (option.kind()) {
      case FLAG -> true;
      case TEXT, FORMULA, OBJECT -> text;
      case COUNT -> text.matches(SMALL_WHOLE_NUMBER) ? Integer.valueOf(text) : null;
      case CHOICE -> option.chosen(text).orElse(null);
      case NUMBER -> text.matches("[0-9]+(\\.[0-9]+)?") ? Double.valueOf(text) : null;
      case PATH -> path(text);
      case TEXTS ->
          earlier instanceof List<?> texts
              ? Stream.concat(texts.stream(), Stream.of(text)).toList()
              : List.of(text);
      case PAIRS -> null; // picocli has its own rules for quotes in these
    };
  }

  private static @Nullable Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException malformed) {
      return null;
    }
  }

  @Override
  Optional<?> given(Option<?> option) {
    return Optional.ofNullable(values.get(option.name()));
  }
}
