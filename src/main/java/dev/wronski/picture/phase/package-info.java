/**
 * The pictures of an autonomous problem: the phase line, the phase portrait and the bifurcation
 * diagram. The equilibria and their stability are those that the solver has verified; the curves
 * between them are computed in floating point.
 */
@Internal
@NullMarked
package dev.wronski.picture.phase;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
