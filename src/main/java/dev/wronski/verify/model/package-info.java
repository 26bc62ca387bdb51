/**
 * Compares a student's equations and conditions with those of a problem, and says where they
 * differ.
 */
@Internal
@NullMarked
package dev.wronski.verify.model;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
