/** Keeps results that a whole class asks for again and again. Not for users. */
@NullMarked
package dev.wronski.course.cache;

import org.jspecify.annotations.NullMarked;
