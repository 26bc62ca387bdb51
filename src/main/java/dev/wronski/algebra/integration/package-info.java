/**
 * Antiderivatives. Each rule is one technique of a calculus course; Symja is the last resort. The
 * rules assume what a textbook assumes, so their results go to the verifier like any other.
 */
@NullMarked
package dev.wronski.algebra.integration;

import org.jspecify.annotations.NullMarked;
