/**
 * The equilibria of an autonomous equation or system. {@code EquilibriumSolver} is the way in. The
 * room {@code location} finds the points, {@code stability} classifies them, and {@code result}
 * holds what is reported.
 */
@Internal
@NullMarked
package dev.wronski.solve.equilibria;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
