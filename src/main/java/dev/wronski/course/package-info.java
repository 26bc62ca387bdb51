/**
 * Exercise sheets, the variant that each student gets, and the handouts made from them. Start at
 * {@link dev.wronski.course.Sheet} or {@link dev.wronski.course.Handout}.
 */
@NullMarked
package dev.wronski.course;

import org.jspecify.annotations.NullMarked;
