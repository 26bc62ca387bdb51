/**
 * Compares a list of points with the verified equilibria of a problem, and what is said of each
 * with its kind and stability. {@link dev.wronski.verify.points.EquilibriumKey} is the way in.
 */
@Internal
@NullMarked
package dev.wronski.verify.points;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
