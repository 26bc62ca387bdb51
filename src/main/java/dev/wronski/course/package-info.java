/**
 * Exercise sheets, the variant that each student gets, and the handouts made from them. Start at
 * {@link dev.wronski.course.Sheet} or {@link dev.wronski.course.Handout}.
 *
 * <p>The work is done in the packages below: {@code yaml} and {@code sheet} read a sheet, {@code
 * variant} puts in a student's numbers, {@code task} solves and marks, and {@code handout} prints
 * through {@code page}.
 */
@NullMarked
package dev.wronski.course;

import org.jspecify.annotations.NullMarked;
