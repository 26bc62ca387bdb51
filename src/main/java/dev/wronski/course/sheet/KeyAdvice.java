package dev.wronski.course.sheet;

import dev.wronski.course.task.TaskKind;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.NearWords;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What to tell an author who has typed a key that does not exist, or that belongs elsewhere. */
final class KeyAdvice {
  private static final List<String> OF_TASKS =
      Stream.of(TaskKind.values()).flatMap(kind -> kind.keyNames().stream()).distinct().toList();
  private static final List<String> OF_EXERCISES =
      Stream.of(OF_TASKS, PartKeys.OF_THE_WHOLE, PartKeys.OF_A_PART).flatMap(List::stream).toList();

  /** Each line has a key of a sheet, and then what other tools call it. */
  private static final Map<String, String> SHEET_NAMES =
      synonyms(
          """
          exercises problems questions tasks items
          secret seed salt
          title name
          format version
          introduction intro instructions description
          """);

  private static final Map<String, String> EXERCISE_NAMES =
      synonyms(
          """
          id name label
          problem equation equations ode ivp de
          text question prompt description statement
          task type kind
          points marks score pts weight
          parameters params variables vars
          where constraints constraint require
          parts subquestions subparts questions
          choices options
          tolerance tol
          digits sigfigs precision
          """);

  private static final Map<String, String> TASK_NAMES =
      synonyms(
          """
          model setup set-up formulate
          solve ivp bvp general general-solution
          number numeric numerical time limit
          choice multiple-choice mc
          written essay explain sketch
          """);

  private KeyAdvice() {}

  /** The task that a value names; if it names none, that is reported. */
  static Optional<TaskKind> task(YamlValue named) {
    String typed = named.stripped().toLowerCase(Locale.ROOT).replace(' ', '-');
    String meant = TASK_NAMES.getOrDefault(typed, typed);
    return meant.equals(typed)
        ? named.choice("task", List.of(TaskKind.values()), TaskKind::word)
        : named.mistake(
            "There is no task %s. Did you mean '%s'?"
                .formatted(Diagnostics.quote(named.text()), meant));
  }

  private static Map<String, String> synonyms(String table) {
    Map<String, String> keys = new HashMap<>();
    table
        .lines()
        .map(line -> List.of(line.split(" ")))
        .forEach(words -> words.forEach(word -> keys.put(word, words.get(0))));
    return Map.copyOf(keys);
  }

  static YamlMapping ofSheet(YamlMapping fields) {
    return fields.respelled(word -> meant(word, SheetReader.KEYS, SHEET_NAMES));
  }

  /** For an exercise or a part. A key of the whole sheet is no slip, and gets advice of its own. */
  static YamlMapping ofExercise(YamlMapping fields) {
    return fields.respelled(
        word ->
            meant(word, OF_EXERCISES, EXERCISE_NAMES)
                .filter(any -> !SheetReader.KEYS.contains(word)));
  }

  private static Optional<String> meant(
      String word, List<String> keys, Map<String, String> synonyms) {
    return Optional.ofNullable(synonyms.get(word))
        .or(() -> NearWords.nearest(word, keys))
        .filter(any -> !keys.contains(word) && !word.equals("solution"));
  }

  static Optional<String> inSheet(String key) {
    if (OF_EXERCISES.contains(key)) {
      return Optional.of("It belongs to an exercise: put it under each '- id:' that needs it.");
    }
    return Optional.of("To show it to students, put it in 'introduction'.")
        .filter(any -> key.matches("course|author|instructor|date|term|semester|subtitle"));
  }

  /** For a key of an exercise or of a part, whose tasks are these. */
  static Optional<String> inExercise(String key, List<TaskKind> kinds) {
    List<String> takers =
        Stream.of(TaskKind.values())
            .filter(kind -> kind.keyNames().contains(key))
            .map(TaskKind::word)
            .toList();
    if (key.equals("id")) {
      return Optional.of("Parts are lettered a, b, … in their order. Remove it.");
    } else if (key.equals("parts")) {
      return Optional.of("A part has no parts of its own. List them all under the exercise.");
    } else if (PartKeys.OF_THE_WHOLE.contains(key)) {
      return Optional.of("All parts share one draw. Move it up to the exercise, above 'parts'.");
    } else if (SheetReader.KEYS.contains(key)) {
      return Optional.of(
          key.equals("title")
              ? "Exercises are numbered. Put a heading at the start of 'text'."
              : "It belongs to the whole sheet. Move it to the top, above 'exercises'."
                  + (key.equals("methods") ? " For one exercise, the key is 'method'." : ""));
    } else if (!takers.isEmpty()) {
      return Optional.of(
          "The task is %s, and the key belongs to %s. Change 'task', or remove the key."
              .formatted(
                  kinds.stream().map(TaskKind::word).distinct().collect(Collectors.joining(" or ")),
                  String.join(", ", takers)));
    } else if (key.matches("answers?|solution|result|correct")) {
      return Optional.of(
          "Wronski finds the answer itself, so remove it. For a number or a formula of your own,"
              + " use 'task: number' or 'task: formula' with 'expect'.");
    } else if (key.matches("initial.*|ics?|bcs?|boundary.*|conditions?")) {
      return Optional.of("Put the conditions in 'problem', after commas, as in: y' = y, y(0) = 1");
    }
    return Optional.of("If it is a parameter, indent it under 'parameters:'.")
        .filter(any -> key.matches("\\p{L}\\d?"));
  }
}
