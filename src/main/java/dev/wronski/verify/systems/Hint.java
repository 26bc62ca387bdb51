package dev.wronski.verify.systems;

import dev.wronski.problem.Sentence;

/** What is wrong with an answer, in words. */
record Hint(Kind kind, Sentence sentence) {
  /** Where several mistakes explain an answer, the first of these is named. */
  enum Kind {
    MISPLACED_CONSTANT,
    WRONG_SIGN,
    SWAPPED,
    NO_EIGENVALUE,
    UNTIED_CONSTANTS,
    WRONG_VECTOR,
    WRONG_PART
  }

  static Hint of(Kind kind, String template, Object... values) {
    return new Hint(kind, Sentence.of(template, values));
  }
}
