/** Lays out expressions as plain text, as text for people and as LaTeX. */
@Internal
@NullMarked
package dev.wronski.notation.print;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
