/**
 * The commands that calculate. Each file declares its options, calls the library and words the
 * reply.
 */
@Internal
@NullMarked
package dev.wronski.cli.mathematics;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
