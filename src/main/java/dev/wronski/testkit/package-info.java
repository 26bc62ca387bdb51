/**
 * Tests for other people's solvers: {@link dev.wronski.testkit.OdeAssertions} for AssertJ, and
 * {@link dev.wronski.testkit.Problems} for jqwik. Declare those two libraries in your own project.
 */
@NullMarked
package dev.wronski.testkit;

import org.jspecify.annotations.NullMarked;
