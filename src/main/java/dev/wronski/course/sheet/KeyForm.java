package dev.wronski.course.sheet;

import dev.wronski.course.task.TaskKind;

/**
 * How the value of a task's key is typed. Which keys a task has is said by {@link TaskKind} alone,
 * and a key that holds a number, as most do, needs no mention here.
 */
enum KeyForm {
  /** A formula in nothing but the parameters. */
  NUMBER,
  /** A formula that may hold the variable too. */
  FORMULA,
  /** An equation with its conditions. */
  PROBLEM,
  /** The name of one of Wronski's methods. */
  METHOD,
  NUMBER_OR_INFINITY,
  NUMBER_OR_NONE,
  NUMBER_OR_PERCENTAGE;

  static KeyForm of(String key) {
    return switch (key) {
      case "function", "leading" -> FORMULA;
      case "problem" -> PROBLEM;
      case "method" -> METHOD;
      case "about" -> NUMBER_OR_INFINITY;
      case "base" -> NUMBER_OR_NONE;
      case "tolerance" -> NUMBER_OR_PERCENTAGE;
      default -> NUMBER;
    };
  }
}
