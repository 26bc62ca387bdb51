/**
 * Finds the constants of a general solution from initial and boundary conditions. There are two
 * ways, since only elimination in a linear system can prove that there is no solution; for any
 * other family the constants are isolated one by one, and the verifier picks among the candidates.
 * {@code Existence} then follows the solution outwards, to say on what interval it holds.
 */
@Internal
@NullMarked
package dev.wronski.solve.conditions;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
