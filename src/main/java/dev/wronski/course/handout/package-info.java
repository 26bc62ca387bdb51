/**
 * Makes the documents of a {@link dev.wronski.course.Handout}: what each person's copy says, and
 * which files it goes to.
 */
@Internal
@NullMarked
package dev.wronski.course.handout;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
