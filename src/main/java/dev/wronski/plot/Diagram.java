package dev.wronski.plot;

import dev.wronski.api.Internal;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot.Point;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lines with arrows, and marked points, in a window of the plane.
 *
 * @param description what a reader who cannot see the picture should know of it
 * @param followable whether a page may draw further trajectories on it
 */
@Internal
public record Diagram(
    String title,
    String description,
    Canvas canvas,
    Ruler horizontal,
    Ruler vertical,
    List<Layer> layers,
    List<Spot> spots,
    List<Note> notes,
    boolean followable)
    implements Figure {
  /** The name of an axis, and whether it measures an angle. */
  public record Ruler(String name, boolean inPi) {}

  /** A marked point. The legend has one entry for each emblem, with all the labels that it has. */
  public record Spot(Point at, Emblem emblem, String label) {}

  /** Words above the frame, or right of a point. They are left out if they would cover others. */
  public record Note(Point at, String words, boolean above) {}

  public Diagram {
    layers = layers.stream().sorted(Comparator.comparing(Layer::ink)).toList();
    spots = List.copyOf(spots);
    notes = List.copyOf(notes);
  }

  /** The lines of the layers that have this ink. */
  public List<List<Point>> lines(Ink ink) {
    return layers.stream()
        .filter(layer -> layer.ink() == ink)
        .flatMap(layer -> layer.lines().stream())
        .toList();
  }

  @Override
  public Diagram titled(String other) {
    return new Diagram(
        other, description, canvas, horizontal, vertical, layers, spots, notes, followable);
  }

  /** The lines alone, under another description. */
  public Diagram unmarked(String words) {
    return new Diagram(
        title, words, canvas, horizontal, vertical, layers, List.of(), List.of(), followable);
  }

  @Override
  public String svg() {
    return Chart.svg(title, description, chart(canvas.shape().alone));
  }

  @Override
  public String inset() {
    return Chart.svg(title, description, chart(canvas.shape().inset));
  }

  /** A line and its start as elements that a page can lay over the frame of a picture. */
  public static String overlay(Canvas canvas, Layer layer, Point start) {
    Window window = canvas.window();
    Chart chart =
        new Chart(
            new Frame(
                canvas.width(),
                0,
                canvas.width(),
                0,
                canvas.height(),
                Frame.ALONE.fontSize(),
                false),
            new Axis(window.left(), window.right(), 0, 1),
            new Axis(window.bottom(), window.top(), 0, 1),
            Chart.Paper.NONE);
    layer.drawOn(chart);
    chart.add(Emblem.SQUARE.at(chart.pixel(start)));
    return "<svg>" + chart.elements() + "</svg>";
  }

  Chart chart(Frame frame) {
    Window window = canvas.window();
    Chart chart =
        new Chart(
            frame,
            new Axis(window.left(), window.right(), 0, 1, horizontal.inPi()),
            new Axis(window.bottom(), window.top(), 0, 1, vertical.inPi()),
            Chart.Paper.PLAIN);
    chart.names(title, horizontal.name(), vertical.name());
    List<Layer> listed = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.drawOn(chart) && !layer.label().isEmpty()) {
        listed.add(0, layer);
      }
    }
    Map<Emblem, Set<String>> meanings = new EnumMap<>(Emblem.class);
    for (Spot spot : spots) {
      chart.add(spot.emblem().at(chart.pixel(spot.at())));
      meanings.computeIfAbsent(spot.emblem(), emblem -> new TreeSet<>()).add(spot.label());
    }
    write(chart);
    meanings.forEach(
        (emblem, labels) ->
            chart.key(
                String.join(" or ", labels), 10, at -> emblem.at(new Point(at.x() + 5, at.y()))));
    Set<String> named = new HashSet<>();
    listed.stream()
        .filter(layer -> named.add(layer.label()))
        .forEach(layer -> chart.key(layer.label(), layer.ink().pen));
    if (followable) {
      chart.admitTrajectories(canvas);
    }
    return chart;
  }

  private void write(Chart chart) {
    Frame frame = chart.frame();
    List<Rectangle2D> taken = new ArrayList<>();
    taken.add(
        new Rectangle2D.Double(
            frame.left(), frame.top() - 8, chart.widthOf(vertical.name()), frame.fontSize()));
    for (Note note : notes) {
      Point at = chart.pixel(note.at());
      double width = chart.widthOf(note.words());
      double x = note.above() ? at.x() - width / 2 : at.x() + 11;
      double y = note.above() ? frame.top() - 8 : at.y() + 4;
      Rectangle2D box = new Rectangle2D.Double(x, y, width, frame.fontSize());
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        chart.text(note.above() ? at.x() : x, y, note.above() ? "middle" : "start", note.words());
      }
    }
  }
}
