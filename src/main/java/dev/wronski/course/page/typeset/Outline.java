package dev.wronski.course.page.typeset;

import dev.wronski.numeric.Decimals;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * A filled shape, in thousandths of an em with the vertical axis downwards.
 *
 * @param svg its path data
 * @param pdf the operators that fill it
 */
record Outline(String svg, String pdf) {
  static final int UNITS_PER_EM = 1000;

  /** The outline of a shape that the transform takes to ems. */
  static Outline of(Shape shape, AffineTransform toEms) {
    StringBuilder svg = new StringBuilder();
    StringBuilder pdf = new StringBuilder();
    double[] point = new double[6];
    double[] pen = new double[2];
    for (PathIterator part = shape.getPathIterator(toEms); !part.isDone(); part.next()) {
      int kind = part.currentSegment(point);
      int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
      double[] given = Arrays.copyOf(point, count);
      svg.append("Mlqcz".charAt(kind))
          .append(kind == PathIterator.SEG_MOVETO ? units(given) : steps(pen, given));
      pdf.append(units(kind == PathIterator.SEG_QUADTO ? cubic(pen, given) : given));
      pdf.append(' ').append("mlcch".charAt(kind)).append('\n');
      pen = count == 0 ? pen : Arrays.copyOfRange(given, count - 2, count);
    }
    return new Outline(svg.toString(), pdf.isEmpty() ? "" : pdf + "f\n");
  }

  /** Points as seen from the pen, which is shorter to write. Rounding errors do not add up. */
  private static String steps(double[] pen, double[] points) {
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      long step = Math.round(points[i] * UNITS_PER_EM) - Math.round(pen[i % 2] * UNITS_PER_EM);
      steps.append(i == 0 || step < 0 ? "" : " ").append(step);
    }
    return steps.toString();
  }

  /** PDF has no quadratic arcs. The controls of the cubic lie two thirds of the way to its one. */
  private static double[] cubic(double[] start, double[] arc) {
    return new double[] {
      (start[0] + 2 * arc[0]) / 3,
      (start[1] + 2 * arc[1]) / 3,
      (arc[2] + 2 * arc[0]) / 3,
      (arc[3] + 2 * arc[1]) / 3,
      arc[2],
      arc[3]
    };
  }

  /** Lengths in ems, as whole units with spaces between them. */
  static String units(double... ems) {
    StringJoiner units = new StringJoiner(" ");
    for (double length : ems) {
      units.add(Long.toString(Math.round(length * UNITS_PER_EM)));
    }
    return units.toString();
  }

  static String decimal(double number) {
    return Decimals.plain(BigDecimal.valueOf(Math.round(number * 1000), 3));
  }
}
