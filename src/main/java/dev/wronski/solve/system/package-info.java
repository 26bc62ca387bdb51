/**
 * Solves systems of equations. {@link dev.wronski.solve.system.SystemSolver} tries the methods,
 * which live in the rooms below this one. Whichever finds a solution, it is verified and fitted to
 * the conditions here.
 */
@Internal
@NullMarked
package dev.wronski.solve.system;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
