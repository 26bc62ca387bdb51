/**
 * A sheet's file as YAML whose parts know their lines, so that a mistake is reported on the value
 * in which it is found. It knows none of a sheet's keys.
 */
@Internal
@NullMarked
package dev.wronski.course.yaml;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
