package dev.wronski.course;

import dev.wronski.notation.ReadProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** An exercise sheet as its author wrote it. */
record Sheet(Prose title, Prose introduction, Prose notes, List<Exercise> exercises) {

  /**
   * One exercise.
   *
   * @param line the line of its problem in the file
   */
  record Exercise(
      String id,
      ReadProblem problem,
      int line,
      Prose text,
      Optional<BigDecimal> points,
      List<Prose> hints,
      Optional<String> method) {}
}
