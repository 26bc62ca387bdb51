package dev.wronski.course.task;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.UnreadableException;
import dev.wronski.verify.Verdict;
import java.util.Optional;

/**
 * What a student has answered to one part of an exercise, for the parts after it.
 *
 * @param letter that of the part
 */
@Internal
public record EarlierAnswer(String letter, TaskKind kind, Task task, String text, Verdict verdict) {
  /** What it claims; empty if that cannot be read, or is too long to build on. */
  Optional<Premise> premise() {
    try {
      return text.length() > FollowThrough.LONGEST_PREMISE ? Optional.empty() : task.premise(text);
    } catch (UnreadableException | UndefinedException | LimitExceededException malformed) {
      return Optional.empty();
    }
  }
}
