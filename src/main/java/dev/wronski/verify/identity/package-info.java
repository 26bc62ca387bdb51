/** Compares a formula with another one, where no differential equation is involved. */
@Internal
@NullMarked
package dev.wronski.verify.identity;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
