package dev.wronski.course.task;

import dev.wronski.api.Internal;

/** The names under which a {@link Given} holds the text and the condition of each choice. */
@Internal
public final class ChoiceKeys {
  private ChoiceKeys() {}

  public static String text(int index) {
    return "choice " + index;
  }

  public static String condition(int index) {
    return "condition " + index;
  }
}
