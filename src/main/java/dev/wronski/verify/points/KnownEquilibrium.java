package dev.wronski.verify.points;

/**
 * A verified equilibrium, or a periodic family of them.
 *
 * @param hasClosedForm if not, an answer gives it in decimals
 */
public record KnownEquilibrium(
    PointFamily place, boolean hasClosedForm, Classification classification) {}
