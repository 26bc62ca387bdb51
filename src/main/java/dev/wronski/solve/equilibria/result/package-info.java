/**
 * What is known about the equilibria of a system: the records that commands, pictures and tasks
 * read.
 */
@Internal
@NullMarked
package dev.wronski.solve.equilibria.result;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
