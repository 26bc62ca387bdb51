/**
 * Writes reports/validation.adoc and its HTML from the tests that ran. A test goes into the {@link
 * dev.wronski.report.Chapter} of its package. A property needs only a {@code @Label} and a fixed
 * seed. A Jupiter test adds a worked example, a misprint or a plot through {@link
 * dev.wronski.fixtures.Examples}; an entry with the key package moves it to that package's chapter.
 */
@NullMarked
package dev.wronski.report;

import org.jspecify.annotations.NullMarked;
