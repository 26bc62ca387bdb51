package dev.wronski.problem;

import java.util.List;

/**
 * One step of a derivation: what is done, then the formulas that it gives, each on its own line.
 */
public record Step(Sentence explanation, List<Sentence.Formula> formulas) {
  public Step {
    formulas = List.copyOf(formulas);
  }

  public static Step of(Sentence explanation, Sentence.Formula... formulas) {
    return new Step(explanation, List.of(formulas));
  }
}
