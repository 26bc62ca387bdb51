/** What is promised to users of the library. */
@NullMarked
package dev.wronski.api;

import org.jspecify.annotations.NullMarked;
