/**
 * The inverse Laplace transform, by partial fractions, the shifts and the table, with its steps.
 */
@Internal
@NullMarked
package dev.wronski.solve.laplace.inverse;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
