/**
 * Reads sheet format 1: what each key means, and what to tell an author who gets it wrong. {@link
 * dev.wronski.course.sheet.SheetReader} is the way in. Every formula is read by {@code notation},
 * and the keys of each task come from {@link dev.wronski.course.task.TaskKind}.
 */
@Internal
@NullMarked
package dev.wronski.course.sheet;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
