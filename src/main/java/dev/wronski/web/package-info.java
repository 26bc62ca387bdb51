/**
 * The practice page: a few static files and a JSON interface to sheets, served by Jetty. Nothing
 * that a student sends is kept or logged. Start at {@link dev.wronski.web.PracticeServer}.
 */
@NullMarked
package dev.wronski.web;

import org.jspecify.annotations.NullMarked;
