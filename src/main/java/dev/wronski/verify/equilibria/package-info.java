/**
 * The evidence for equilibria: exact signs of numbers, a search of boxes that misses no zero, and
 * substitution into the problem as it was typed.
 */
@Internal
@NullMarked
package dev.wronski.verify.equilibria;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
