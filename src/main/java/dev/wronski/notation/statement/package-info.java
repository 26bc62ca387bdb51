/**
 * The grammar above formulas: lists, labels, chains, ranges, cases, lines and the words between
 * them. Every reader of answers builds on it, so no task parses text.
 */
@Internal
@NullMarked
package dev.wronski.notation.statement;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
