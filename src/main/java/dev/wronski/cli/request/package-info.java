/**
 * What a command is asked. Each {@link dev.wronski.cli.request.Option} is declared once, as plain
 * data, and its value is read from a command line or from a line of JSON.
 */
@Internal
@NullMarked
package dev.wronski.cli.request;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
