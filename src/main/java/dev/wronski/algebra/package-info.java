/**
 * Immutable expressions and exact algebra on them: canonical construction, derivatives, the normal
 * form that proves identities, polynomials and simplification.
 */
@NullMarked
package dev.wronski.algebra;

import org.jspecify.annotations.NullMarked;
