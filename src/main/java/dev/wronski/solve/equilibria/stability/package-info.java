/**
 * Classifies an equilibrium: by the signs of the real parts of its eigenvalues, and where some are
 * zero by the first of several theorems that applies. Each class is one argument, and says nothing
 * if it does not hold.
 */
@Internal
@NullMarked
package dev.wronski.solve.equilibria.stability;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
