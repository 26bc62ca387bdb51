package dev.wronski.solve.equilibria.stability;

import dev.wronski.problem.Sentence;
import dev.wronski.verify.equilibria.Stability;
import java.util.Optional;

/**
 * What an argument proves of an equilibrium at which the linearisation does not decide.
 *
 * @param shape what the portrait looks like there, if the argument tells, such as "saddle-node"
 */
record Ruling(Stability stability, Optional<String> shape, Sentence reason) {
  static Optional<Ruling> of(Stability stability, String reason, Object... values) {
    return Optional.of(new Ruling(stability, Optional.empty(), Sentence.of(reason, values)));
  }

  static Optional<Ruling> of(String shape, Stability stability, String reason, Object... values) {
    return Optional.of(new Ruling(stability, Optional.of(shape), Sentence.of(reason, values)));
  }
}
