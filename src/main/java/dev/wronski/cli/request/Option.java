package dev.wronski.cli.request;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An option such as {@code --remove-first}, or an argument without dashes such as {@code problem}.
 * In a batch they are the fields {@code removeFirst} and {@code problem}.
 *
 * @param label what stands for the value in the help
 * @param usual the value if none is given
 * @param choices the values that a choice may have
 */
public record Option<T>(
    String name,
    String label,
    String help,
    Kind kind,
    boolean isRequired,
    @Nullable T usual,
    List<T> choices) {

  /** What an option's value is. A batch has no fields of the last three kinds. */
  public enum Kind {
    FLAG,
    TEXT,
    FORMULA,
    OBJECT,
    COUNT,
    CHOICE,
    TEXTS,
    NUMBER,
    PATH,
    PAIRS
  }

  private static <T> Option<T> of(String name, String label, String help, Kind kind) {
    return new Option<>(name, label, help, kind, false, null, List.of());
  }

  /** A text that must be given. On the command line its position tells which it is. */
  public static Option<String> argument(String name, String help) {
    return text(name, name.toUpperCase(Locale.ROOT), help).required();
  }

  /** The same, for which a batch also takes a JSON object. Its value is then that object's text. */
  public static Option<String> object(String name, String help) {
    return Option.<String>of(name, name.toUpperCase(Locale.ROOT), help, Kind.OBJECT).required();
  }

  public static Option<Boolean> flag(String name, String help) {
    return Option.<Boolean>of(name, "", help, Kind.FLAG).orElse(false);
  }

  public static Option<String> text(String name, String label, String help) {
    return of(name, label, help, Kind.TEXT);
  }

  /** A text, for which a batch also takes a JSON number. */
  public static Option<String> formula(String name, String label, String help) {
    return of(name, label, help, Kind.FORMULA);
  }

  /** A whole number. */
  public static Option<Integer> count(String name, String label, String help) {
    return of(name, label, help, Kind.COUNT);
  }

  /** One of a few values, each typed as it prints, in either case. */
  public static <T> Option<T> choice(String name, String label, String help, List<T> choices) {
    return new Option<>(name, label, help, Kind.CHOICE, false, null, choices);
  }

  public static Option<Double> number(String name, String label, String help) {
    return of(name, label, help, Kind.NUMBER);
  }

  public static Option<Path> path(String name, String label, String help) {
    return of(name, label, help, Kind.PATH);
  }

  /** A text that may be given any number of times. */
  public static Option<List<String>> texts(String name, String label, String help) {
    return Option.<List<String>>of(name, label, help, Kind.TEXTS).orElse(List.of());
  }

  /** A pair KEY=VALUE that may be given any number of times. */
  public static Option<Map<String, String>> pairs(String name, String label, String help) {
    return Option.<Map<String, String>>of(name, label, help, Kind.PAIRS).orElse(Map.of());
  }

  public Option<T> orElse(T value) {
    return new Option<>(name, label, help, kind, isRequired, value, choices);
  }

  public Option<T> required() {
    return new Option<>(name, label, help, kind, true, usual, choices);
  }

  public boolean isPositional() {
    return !name.startsWith("--");
  }

  /** The name of its field in a batch. */
  String field() {
    StringBuilder field = new StringBuilder(isPositional() ? name : name.substring(2));
    for (int dash = field.indexOf("-"); dash >= 0; dash = field.indexOf("-")) {
      field.replace(dash, dash + 2, field.substring(dash + 1, dash + 2).toUpperCase(Locale.ROOT));
    }
    return field.toString();
  }

  /** The choices as messages and the shell's completion show them. */
  public List<String> choiceWords() {
    return choices.stream().map(choice -> choice.toString().toUpperCase(Locale.ROOT)).toList();
  }

  /** The choice that a word names. */
  public Optional<T> chosen(String word) {
    return choices.stream().filter(choice -> choice.toString().equalsIgnoreCase(word)).findFirst();
  }
}
