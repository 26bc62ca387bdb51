/**
 * Elimination: unknowns are removed from a system until an equation for one is left. Linear
 * equations are combined as operators, and in others one unknown is substituted for.
 */
@Internal
@NullMarked
package dev.wronski.solve.system.elimination;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
