/**
 * Linear systems X' = AX + f with a constant matrix, solved from its eigenvalues and eigenvectors.
 */
@Internal
@NullMarked
package dev.wronski.solve.system.eigen;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
