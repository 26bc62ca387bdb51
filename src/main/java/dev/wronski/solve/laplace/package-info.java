/** The Laplace transform, its inverse, and the problems that they solve. */
@Internal
@NullMarked
package dev.wronski.solve.laplace;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
