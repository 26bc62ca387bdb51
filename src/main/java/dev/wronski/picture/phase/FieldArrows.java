package dev.wronski.picture.phase;

import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.plot.Canvas;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Short arrows of one length on a lattice, which show the direction of a flow. */
final class FieldArrows {

  private FieldArrows() {}

  /** The arrows about so many pixels apart. A pixel whose unit vector is NaN gets none. */
  static Layer of(Canvas canvas, int spacing, UnaryOperator<Point> direction) {
    double half = 3 + spacing / 6.0;
    int columns = canvas.width() / spacing;
    int rows = canvas.height() / spacing;
    List<List<Point>> shafts = new ArrayList<>();
    List<Layer.Arrow> heads = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        Point middle =
            new Point(
                (column + 0.5) * canvas.width() / columns, (row + 0.5) * canvas.height() / rows);
        Point unit = direction.apply(middle);
        if (!Double.isNaN(unit.x() + unit.y())) {
          Point tip = canvas.place(moved(middle, half - 2, unit));
          shafts.add(List.of(canvas.place(moved(middle, -half, unit)), tip));
          heads.add(new Layer.Arrow(tip, canvas.place(moved(middle, 2 * half, unit))));
        }
      }
    }
    return new Layer(Ink.FIELD, "", shafts, heads);
  }
}
