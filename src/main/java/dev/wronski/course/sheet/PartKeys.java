package dev.wronski.course.sheet;

import dev.wronski.course.task.TaskKey;
import dev.wronski.course.task.TaskKind;
import dev.wronski.course.variant.ExerciseName;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The keys of something that a student answers: one part of an exercise, with the keys that it
 * inherits, or an exercise that has no parts.
 */
record PartKeys(ExerciseName name, TaskKind kind, YamlMapping fields) {
  /** The keys of every part. Its task has more. */
  static final List<String> OF_A_PART =
      List.of(
          "task",
          "text",
          "points",
          "hints",
          "explanation",
          "credit",
          "solutions",
          "field",
          "plot",
          "range");

  /** The keys that only a whole exercise has. */
  static final List<String> OF_THE_WHOLE = List.of("id", "parameters", "where", "parts");

  /** The parts of an exercise, or the exercise itself; none if a mistake leaves one in doubt. */
  static List<PartKeys> of(ExerciseName name, YamlMapping exercise) {
    if (!exercise.lines().containsKey("parts")) {
      Optional<TaskKind> kind = kind(exercise);
      kind.ifPresent(
          found ->
              exercise.allowOnly(
                  joined(found.keyNames(), OF_THE_WHOLE, OF_A_PART),
                  key -> KeyAdvice.inExercise(key, List.of(found))));
      return kind.map(found -> new PartKeys(name, found, exercise)).stream().toList();
    }
    List<YamlNode> nodes = exercise.list("parts", ExerciseName.MOST_PARTS);
    if (exercise.namesUnder("parts").contains("a")) {
      exercise
          .at("parts")
          .mistake("Start each part with a dash in place of its letter, as in: - task: solve");
      return List.of();
    }
    List<PartKeys> parts = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      part(name.part(i), nodes.get(i), exercise).ifPresent(parts::add);
    }
    if (nodes.isEmpty()) {
      exercise.at("parts").mistake("List the parts under 'parts:', each starting with '- task:'.");
    } else if (parts.size() < nodes.size()) {
      return List.of();
    }
    List<String> shared = parts.stream().flatMap(part -> part.kind.keyNames().stream()).toList();
    exercise.allowOnly(
        joined(List.of("problem"), shared, OF_THE_WHOLE, OF_A_PART),
        key -> KeyAdvice.inExercise(key, parts.stream().map(PartKeys::kind).toList()));
    return parts;
  }

  /** A part takes from its exercise the task, the pictures, and each key that its own task has. */
  private static Optional<PartKeys> part(ExerciseName name, YamlNode node, YamlMapping exercise) {
    Optional<YamlMapping> own = node.mapping("part").map(KeyAdvice::ofExercise);
    if (own.isEmpty()) {
      return exercise
          .at("parts")
          .mistake("A part needs keys of its own, such as: - {task: solve, text: Solve it.}");
    }
    return kind(own.get().inheriting(exercise, List.of("task")))
        .map(
            kind -> {
              own.get()
                  .allowOnly(
                      joined(kind.keyNames(), OF_A_PART),
                      key -> KeyAdvice.inExercise(key, List.of(kind)));
              List<String> pictures = TaskReader.PICTURE_KEYS.stream().map(TaskKey::name).toList();
              return new PartKeys(
                  name, kind, own.get().inheriting(exercise, joined(kind.keyNames(), pictures)));
            });
  }

  private static Optional<TaskKind> kind(YamlMapping fields) {
    return fields.optional("task").map(KeyAdvice::task).orElse(Optional.of(TaskKind.SOLVE));
  }

  @SafeVarargs
  private static List<String> joined(List<String>... lists) {
    Set<String> all = new LinkedHashSet<>();
    for (List<String> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }
}
