/**
 * Writes reports/validation.adoc and its HTML from the tests that ran. A property needs only a
 * {@code @Label} and a fixed seed. A Jupiter test adds a worked example by publishing an entry with
 * the keys example, expected, computed, evidence and, optionally, note; or a plot, with the keys
 * figure (its file name), caption and svg.
 */
@NullMarked
package dev.wronski.report;

import org.jspecify.annotations.NullMarked;
