/**
 * Grades a table of responses against a sheet. {@link dev.wronski.course.grading.Grading} is the
 * way in. Whatever is in doubt goes to the review list or stops the run; it never becomes a zero.
 *
 * <p>A run passes through {@code responses}, {@code marking} and {@code output}, in that order.
 */
@NullMarked
package dev.wronski.course.grading;

import org.jspecify.annotations.NullMarked;
