/**
 * Exercise sheets and the handouts made from them. A sheet is read from YAML and solved, then
 * written as AsciiDoc, which becomes HTML with its formulas drawn as SVG. Start at {@link
 * dev.wronski.course.Handout}.
 */
@NullMarked
package dev.wronski.course;

import org.jspecify.annotations.NullMarked;
