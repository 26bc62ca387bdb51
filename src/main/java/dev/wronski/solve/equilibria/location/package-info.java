/**
 * Finds all real solutions of a system of equations: by factoring, substitution, inverse functions
 * and resultants where that is possible, and else by a search with enclosures. A step may gain
 * solutions but never loses one, and each is substituted back at the end.
 */
@Internal
@NullMarked
package dev.wronski.solve.equilibria.location;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
