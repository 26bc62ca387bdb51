/** The commands that work on exercise sheets. */
@Internal
@NullMarked
package dev.wronski.cli.sheet;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
