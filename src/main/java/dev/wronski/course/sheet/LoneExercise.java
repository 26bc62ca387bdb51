package dev.wronski.course.sheet;

import dev.wronski.Wronski;
import dev.wronski.course.Diagnostic;
import dev.wronski.course.Exercise;
import dev.wronski.course.variant.ExerciseName;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlFile;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import java.util.List;
import java.util.Optional;

/**
 * One exercise that no sheet holds, as {@code wronski mark} takes it: a sheet's keys in YAML or
 * JSON. It needs no id, and has one variant.
 *
 * @param warnings the reader's notes on its formulas
 */
public record LoneExercise(Exercise exercise, List<Diagnostic> warnings) {

  /**
   * Reads it.
   *
   * @throws SheetException with every mistake in it
   */
  public static LoneExercise read(String text, Wronski wronski) {
    Diagnostics diagnostics = new Diagnostics("exercise");
    YamlNode root = YamlFile.of(text.isBlank() ? "none" : text, diagnostics);
    YamlMapping fields =
        root.mapping("exercise")
            .map(KeyAdvice::ofExercise)
            .orElseThrow(
                () ->
                    root.fatal(
                        "Give the keys of an exercise, as in {task: equilibria, problem: y' = y^2 -"
                            + " 1}."));
    Optional<Exercise> read =
        new ExerciseReader(fields, ProseReader.PLAIN, wronski)
            .read(
                new ExerciseName("exercise", 1, ""),
                Optional.of("none is needed"),
                MarkingScheme.USUAL);
    if (read.filter(Exercise::varies).isPresent()) {
      fields
          .at("parameters")
          .mistake("An answer is marked against one variant. Give each parameter one value.");
    }
    diagnostics.stopAtMistakes();
    return new LoneExercise(read.orElseThrow(), diagnostics.warnings());
  }
}
