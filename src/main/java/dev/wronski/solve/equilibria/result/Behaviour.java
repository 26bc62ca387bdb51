package dev.wronski.solve.equilibria.result;

import dev.wronski.problem.Sentence;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.Optional;

/**
 * The classification of an equilibrium.
 *
 * @param kind none for a scalar equation, where there is no Jacobian, or if the letters decide it
 * @param name in a textbook's words, such as "unstable improper node (source)"
 * @param reason why it has this stability
 */
public record Behaviour(
    Optional<EquilibriumKind> kind, Stability stability, String name, Sentence reason) {}
