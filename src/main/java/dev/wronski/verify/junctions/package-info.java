/**
 * What must hold at single points: the initial and boundary conditions, continuity where an answer
 * changes its formula, and where a solution ends.
 */
@Internal
@NullMarked
package dev.wronski.verify.junctions;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
