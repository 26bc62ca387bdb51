/** The grammar of one formula. It builds the tree as typed, and simplifies nothing. */
@Internal
@NullMarked
package dev.wronski.notation.formula;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
