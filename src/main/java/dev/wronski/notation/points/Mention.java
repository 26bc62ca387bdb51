package dev.wronski.notation.points;

import dev.wronski.algebra.Expr;
import java.util.List;

/**
 * A stretch of an answer that gives a point, or several with a ±.
 *
 * @param points the coordinates of each
 */
record Mention(int from, int to, List<List<Expr>> points) {}
