package dev.wronski.course.task;

import dev.wronski.api.Internal;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A task that is wrongly set, or that Wronski cannot solve. The message is for its author. */
public final class TaskException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String key;
  private final boolean unsolved;

  private TaskException(@Nullable String key, String message, boolean unsolved) {
    super(message, null, false, false);
    this.key = key;
    this.unsolved = unsolved;
  }

  /** The value of this key of the exercise does not fit. */
  @Internal
  public static TaskException at(String key, String message) {
    return new TaskException(key, message, false);
  }

  /** The task is set correctly, but is beyond Wronski for the reason that the sentence gives. */
  @Internal
  public static TaskException unsolved(String why) {
    return new TaskException(null, "The exercise was not solved. " + why, true);
  }

  static TaskException unsolved(Sentence why) {
    return unsolved(Notation.TEXT.print(why));
  }

  static TaskException outOfTime() {
    return new TaskException(null, "The exercise was not solved within the time limit.", true);
  }

  /** The key of the exercise that is at fault, if one is. */
  @Internal
  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  /** Whether the task is set correctly, and only beyond Wronski. */
  public boolean isUnsolved() {
    return unsolved;
  }
}
