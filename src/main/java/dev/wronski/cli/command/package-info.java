/**
 * What a command is: its name, its help, its options and its work. A {@link
 * dev.wronski.cli.command.Calculation} also runs in a batch.
 */
@Internal
@NullMarked
package dev.wronski.cli.command;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
