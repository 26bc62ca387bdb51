package dev.wronski.solve.derivative;

import dev.wronski.problem.Sentence;

/** Ends a computation that has no result to show, with the reason. */
final class NoFormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Sentence reason;

  NoFormulaException(String template, Object... values) {
    super(template, null, false, false);
    reason = Sentence.of(template, values);
  }

  Sentence reason() {
    return reason;
  }
}
