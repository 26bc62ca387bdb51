package dev.wronski.course.sheet;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.task.Given;
import dev.wronski.course.task.TaskKey;
import dev.wronski.course.task.TaskKey.Form;
import dev.wronski.course.task.TaskKind;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.notation.ReadSystem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the keys of one task, each by its {@link TaskKey.Form}, and those that choose its pictures.
 */
final class TaskReader {
  static final List<TaskKey> PICTURE_KEYS =
      List.of(TaskKey.of("field", Form.FLAG), TaskKey.of("plot", Form.FLAG), TaskKey.RANGE);

  private static final int MOST_ITEMS = 20;
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?(?:∞|oo|\\\\?inf(?:ty|inity)?)");

  private final YamlMapping fields;
  private final FormulaReader reader;
  private final Wronski wronski;
  private final Optional<ReadSystem> problem;
  private final Map<String, Expr> formulas = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();

  /** The problem has been read before, since the parameters need it. */
  TaskReader(
      YamlMapping fields, Optional<ReadSystem> problem, FormulaReader reader, Wronski wronski) {
    this.problem = problem;
    this.fields = fields;
    this.reader = reader;
    this.wronski = wronski;
  }

  Given read(TaskKind kind) {
    Stream.concat(kind.keys().stream(), PICTURE_KEYS.stream())
        .distinct()
        .forEach(key -> take(key, kind));
    Given given = new Given(wronski, problem, formulas, words, reader.decimals());
    if (kind.keys().stream().anyMatch(key -> key.form() == Form.EQUATION) && isSystem()) {
      fields
          .at("problem")
          .mistake("The task '" + kind.word() + "' takes one equation, not a system.");
    }
    if (given.flag("field").orElse(false)
        && problem.filter(read -> read.problem().order() <= 2).isEmpty()) {
      fields
          .at("field")
          .mistake(
              "A direction field needs an equation of the first order, or an autonomous problem in"
                  + " the plane.");
    }
    return given;
  }

  private void take(TaskKey key, TaskKind kind) {
    List<YamlNode> items =
        key.form() == Form.FORMULAS || key.form() == Form.WORDS
            ? fields.list(key.name(), MOST_ITEMS)
            : List.of();
    Stream<YamlValue> values = Clauses.listed(items, "An item of '" + key.name() + "'").stream();
    if (key.form() == Form.CHOICES) {
      amounts().choices(fields);
    } else if (items.isEmpty()) {
      value(key, kind).ifPresent(value -> take(key, value));
    } else if (key.form() == Form.WORDS) {
      words.put(
          key.name(),
          values
              .flatMap(value -> value.choice("word", key.choices(), each -> each).stream())
              .distinct()
              .collect(Collectors.joining(",")));
    } else {
      formulas.put(
          key.name(), new Tuple(values.flatMap(value -> reader.labelled(value).stream()).toList()));
    }
  }

  private Optional<YamlValue> value(TaskKey key, TaskKind kind) {
    if (key.need().isEmpty()
        || fields.lines().containsKey(key.name())
        || key.equals(kind.keys().get(0))) {
      return key.need()
          .map(need -> fields.required(key.name(), need.example()))
          .orElseGet(() -> fields.optional(key.name()));
    }
    TaskKey.Need need = key.need().get();
    return fields
        .at(kind.keyNames().get(0))
        .mistake(
            "The task '%s' needs %s. Add a line such as: %s: %s"
                .formatted(kind.word(), need.what(), key.name(), need.example()));
  }

  private void take(TaskKey key, YamlValue value) {
    String name = key.name();
    String text = value.stripped();
    switch (key.form()) {
      case EQUATION, SYSTEM, FORMULAS, WORDS, CHOICES -> {}
      case FUNCTION_OF_T -> formula(name, reader.function(value, Symbol.of("t")));
      case FUNCTION_OF_S -> formula(name, reader.function(value, Symbol.of("s")));
      case FAMILY -> formula(name, problem.flatMap(read -> reader.family(value, read)));
      case QUANTITY -> amounts().quantity(name, value);
      case CRITERION -> amounts().criterion(name, value);
      case TEXT -> words.put(name, text);
      case NUMBER ->
          formula(
              name,
              text.contains("=")
                  ? value.mistake("Type only the number, as in '" + name + ": 10'.")
                  : reader.inLetters(value, text));
      case FORMULA -> formula(name, reader.one(value, text));
      case RANGE -> formula(name, range(value));
      case METHOD -> word(name, value.choice(name, methods(), each -> each));
      case CHOICE -> word(name, value.choice(name, key.choices(), each -> each));
      case FLAG -> word(name, flag(value));
      case NUMBER_OR_INFINITY ->
          numberOr("infinity", INFINITY.matcher(text).matches(), name, value);
      case NUMBER_OR_NONE -> numberOr("none", text.equalsIgnoreCase("none"), name, value);
      case NUMBER_OR_PERCENTAGE -> {
        word(name, Optional.of("%").filter(text::endsWith));
        formula(name, reader.inLetters(value, text.replaceFirst("%$", "")));
      }
    }
  }

  private AmountKeys amounts() {
    return new AmountKeys(problem.map(ReadSystem::problem), reader, formulas, words);
  }

  private boolean isSystem() {
    return problem.filter(read -> read.scalar().isEmpty()).isPresent();
  }

  private List<String> methods() {
    return isSystem() ? wronski.systemMethods() : wronski.methods();
  }

  private void numberOr(String word, boolean isWord, String name, YamlValue value) {
    if (isWord) {
      words.put(name, word);
    } else {
      formula(name, reader.inLetters(value, value.stripped()));
    }
  }

  private void formula(String name, Optional<Expr> read) {
    read.ifPresent(formula -> formulas.put(name, formula));
  }

  private void word(String name, Optional<String> read) {
    read.ifPresent(word -> words.put(name, word));
  }

  private Optional<Expr> range(YamlValue value) {
    String[] ends = value.text().split("\\.{2,3}|…|:", -1);
    return ends.length == 2
        ? Optional.of(
            new Tuple(
                Stream.of(ends).flatMap(end -> reader.inLetters(value, end).stream()).toList()))
        : value.mistake("Write the range as its two ends, such as 0..2pi.");
  }

  private static Optional<String> flag(YamlValue value) {
    return value
        .choice("setting", List.of("true", "false", "yes", "no"), each -> each)
        .map(typed -> String.valueOf(typed.equals("true") || typed.equals("yes")));
  }
}
