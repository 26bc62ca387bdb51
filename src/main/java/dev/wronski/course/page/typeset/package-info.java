/**
 * Sets LaTeX as outlines, for HTML and for PDF, and says which LaTeX an author may use. JLaTeXMath
 * stays behind this package.
 */
@Internal
@NullMarked
package dev.wronski.course.page.typeset;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
