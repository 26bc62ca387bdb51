/** Solutions that hold a definite integral, a given function or a parameter of the curve. */
@Internal
@NullMarked
package dev.wronski.solve.quadrature;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
