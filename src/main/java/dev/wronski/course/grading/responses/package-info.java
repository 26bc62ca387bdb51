/**
 * What comes in: which column of an export holds what, which student a row belongs to, and what a
 * spreadsheet may have done to an answer. The result is a {@link
 * dev.wronski.course.grading.responses.Submission} for each student. Nothing is marked here.
 */
@Internal
@NullMarked
package dev.wronski.course.grading.responses;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
