/** All the eigenvalues of a boundary value problem, and expansions in its eigenfunctions. */
@Internal
@NullMarked
package dev.wronski.solve.spectral;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
