/**
 * Eigenvalues with their eigenfunctions: that each pair solves its problem, and that none is lost.
 */
@Internal
@NullMarked
package dev.wronski.verify.spectrum;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
