/**
 * From submissions to grades: which attempt counts, what the check says, what goes to review, and
 * what the instructor has decided. The columns and the keys of review.csv are a released format.
 */
@Internal
@NullMarked
package dev.wronski.course.grading.marking;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
