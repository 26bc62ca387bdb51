package dev.wronski.notation.points;

import java.util.Optional;

/**
 * Words that are said of a point: a trait, or that what follows holds for even or odd n.
 *
 * @param remainder that of the index on division by 2, if it is no trait
 */
record Tag(int from, int to, Optional<Trait> trait, int remainder) {}
