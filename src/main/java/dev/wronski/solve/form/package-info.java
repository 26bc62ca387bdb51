/**
 * The written form of expressions and equations: what they are made of, and how a first integral is
 * tidied. It serves the methods, and {@code Layout}, {@code Relations} and {@code Superposition},
 * which give a solution its final form.
 */
@Internal
@NullMarked
package dev.wronski.solve.form;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
