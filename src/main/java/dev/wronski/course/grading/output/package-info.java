/**
 * The pages that a grading writes: the class report and each student's feedback.
 *
 * <p>{@code WebPage} stands beside {@code page.Html}, which needs Asciidoctor and its seconds of
 * start-up. Both escape text and set formulas through {@code page.Fragments}.
 */
@Internal
@NullMarked
package dev.wronski.course.grading.output;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
