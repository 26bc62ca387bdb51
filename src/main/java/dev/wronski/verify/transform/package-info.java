/**
 * Confirms that a function of s is the Laplace transform of a function of t, from the defining
 * integral and with no table.
 */
@Internal
@NullMarked
package dev.wronski.verify.transform;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
