/**
 * An exercise with letters, and how it becomes one student's exercise with numbers. The numbering
 * of {@link dev.wronski.course.variant.Parameters} and the {@link
 * dev.wronski.course.variant.VariantHash} are part of sheet format 1, and never change.
 *
 * <p>{@code Instantiation} stands beside the substitution of {@code algebra}, which it calls,
 * because that one sorts the terms and a question must keep the author's order.
 */
@Internal
@NullMarked
package dev.wronski.course.variant;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
