package dev.wronski.course.task;

import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * The worked solution of a task. It has been substituted back.
 *
 * @param answer each part has a heading and its formulas
 * @param remarks what must be shown beside the answer
 * @param evidence the method, and what the claim rests on
 * @param typed the answer as a student could type it
 * @param table the table that a student would fill in, which follows the steps; usually nothing
 */
public record Solution(
    List<Step> steps,
    List<Step> answer,
    List<Sentence> remarks,
    Sentence evidence,
    String typed,
    @Internal Prose table) {
  @Internal
  public Solution {
    steps = List.copyOf(steps);
    answer = List.copyOf(answer);
    remarks = List.copyOf(remarks);
  }

  public Solution(
      List<Step> steps,
      List<Step> answer,
      List<Sentence> remarks,
      Sentence evidence,
      String typed) {
    this(steps, answer, remarks, evidence, typed, Prose.NONE);
  }

  /** The steps as prose, one item each, and then the table. */
  @Internal
  public List<Prose> working() {
    return Stream.concat(steps.stream().map(Prose::of), Stream.of(table))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The answer as prose: its headings, formulas and remarks. */
  public Prose answerProse() {
    return Prose.join(
        Stream.concat(answer.stream().map(Prose::of), remarks.stream().map(Prose::of)).toList());
  }
}
