/**
 * Wronski solves ordinary differential equations and checks answers. Start at {@link
 * dev.wronski.Wronski}.
 */
@NullMarked
package dev.wronski;

import org.jspecify.annotations.NullMarked;
