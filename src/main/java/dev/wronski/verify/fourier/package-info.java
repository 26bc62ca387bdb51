/** Fourier and eigenfunction series as solutions of linear equations, tested mode by mode. */
@Internal
@NullMarked
package dev.wronski.verify.fourier;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
