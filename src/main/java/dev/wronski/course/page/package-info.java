/** Prose and formulas as AsciiDoc, HTML and PDF. It knows nothing of sheets. Not for users. */
@NullMarked
package dev.wronski.course.page;

import org.jspecify.annotations.NullMarked;
