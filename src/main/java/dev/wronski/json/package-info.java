/**
 * Writes JSON, for the command line and for the practice page. Each of them reads its own requests,
 * since a batch ignores unknown fields and keeps an id as it came, while the page refuses all that
 * it does not expect.
 */
@Internal
@NullMarked
package dev.wronski.json;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
