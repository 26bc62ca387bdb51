/** Writes JSON, for the command line and for the practice page. */
@Internal
@NullMarked
package dev.wronski.json;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
