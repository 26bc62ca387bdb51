/**
 * The special functions on complex balls, one family to a class, behind {@link
 * dev.wronski.numeric.special.SpecialFunctions}. Most are sums of one {@code HypergeometricSeries},
 * whose tail is bounded.
 */
@Internal
@NullMarked
package dev.wronski.numeric.special;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
