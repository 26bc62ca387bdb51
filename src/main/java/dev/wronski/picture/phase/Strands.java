package dev.wronski.picture.phase;

import static dev.wronski.picture.flow.PlaneVectors.distance;

import dev.wronski.picture.flow.Orbit;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The trajectories that a picture has so far, in pixels, with a quick way to find the nearest. */
final class Strands {
  private static final double CELL = 14;

  /** A line that comes this near to another has merged with it. */
  private static final double MERGED = 0.7;

  private static final double NEAR = 3.5;

  /** The length of line for each arrowhead, and the least that gets one. */
  private static final double PER_ARROW = 420;

  private static final double SHORTEST_WITH_ARROW = 45;

  private final Canvas canvas;
  private final List<Strand> strands = new ArrayList<>();
  private final Map<Integer, List<Piece>> cells = new HashMap<>();
  private final List<Point> marks = new ArrayList<>();

  private record Strand(Ink ink, List<Point> pixels) {}

  /** A segment of the strand with this number, or a mark, whose number is −1. */
  private record Piece(int strand, Point from, Point to) {}

  Strands(Canvas canvas) {
    this.canvas = canvas;
  }

  /** Keeps lines and arrowheads away from a pixel. */
  void mark(Point pixel) {
    marks.add(pixel);
    file(new Piece(-1, pixel, pixel));
  }

  void add(Ink ink, List<Point> pixels) {
    for (int k = 1; k < pixels.size(); k++) {
      file(new Piece(strands.size(), pixels.get(k - 1), pixels.get(k)));
    }
    strands.add(new Strand(ink, pixels));
  }

  /** Adds a trajectory without those of its ends that merge with other lines or are outside. */
  void addTrimmed(Orbit orbit) {
    add(Ink.TRAJECTORY, trimmed(trimmed(orbit).reversed()).reversed().pixels());
  }

  /** An end that only comes near other lines is cut after half a turn, or it would make a blot. */
  private Orbit trimmed(Orbit orbit) {
    Orbit visible = orbit.until(lastClear(orbit.pixels(), MERGED));
    return visible.until(visible.turnedBy(Math.PI, lastClear(visible.pixels(), NEAR)));
  }

  /** The index after which a line is never so far from the others within the frame. */
  private int lastClear(List<Point> pixels, double room) {
    int last = pixels.size() - 1;
    while (last > 0
        && (canvas.depth(pixels.get(last - 1)) < 0
            || clearance(pixels.get(last - 1), room) < room)) {
      last--;
    }
    return last;
  }

  /** Adds a line unless all that can be seen of it lies under lines of the same ink. */
  void addUnlessDrawn(Ink ink, List<Point> pixels) {
    IntPredicate isSame = strand -> strand >= 0 && strands.get(strand).ink() == ink;
    if (pixels.stream()
        .anyMatch(pixel -> canvas.depth(pixel) > 0 && clearance(pixel, 2, isSame) > 1.5)) {
      add(ink, pixels);
    }
  }

  private void file(Piece piece) {
    if (canvas.depth(piece.to()) > -CELL) {
      cells
          .computeIfAbsent(
              key(cell(piece.to().x()), cell(piece.to().y())), none -> new ArrayList<>())
          .add(piece);
    }
  }

  private static int cell(double coordinate) {
    return (int) Math.floor(coordinate / CELL);
  }

  private static int key(int column, int row) {
    return 1000 * column + row;
  }

  /** The distance from a pixel to the nearest line or mark, or the cap if that is less. */
  double clearance(Point pixel, double cap) {
    return clearance(pixel, cap, strand -> true);
  }

  private double clearance(Point pixel, double cap, IntPredicate counts) {
    double least = cap;
    double reach = cap + 3;
    for (int column = cell(pixel.x() - reach); column <= cell(pixel.x() + reach); column++) {
      for (int row = cell(pixel.y() - reach); row <= cell(pixel.y() + reach); row++) {
        for (Piece piece : cells.getOrDefault(key(column, row), List.of())) {
          least =
              counts.test(piece.strand())
                  ? Math.min(least, distance(pixel, piece.from(), piece.to()))
                  : least;
        }
      }
    }
    return least;
  }

  /** A layer for each ink that has a label here, with the arrowheads of its lines. */
  List<Layer> layers(Map<Ink, String> labels) {
    List<Point> taken = new ArrayList<>(marks);
    Map<Ink, List<Layer.Arrow>> arrows = new EnumMap<>(Ink.class);
    for (int k = 0; k < strands.size(); k++) {
      for (List<Point> part : parts(strands.get(k).pixels())) {
        int best = roomiest(part, k, taken);
        if (strands.get(k).ink() == Ink.TRAJECTORY && clearanceFromOthers(part.get(best), k) < 2) {
          continue;
        }
        taken.add(part.get(best));
        arrows
            .computeIfAbsent(strands.get(k).ink(), none -> new ArrayList<>())
            .add(new Layer.Arrow(canvas.place(part.get(best)), canvas.place(part.get(best + 1))));
      }
    }
    return labels.entrySet().stream()
        .map(
            entry ->
                new Layer(
                    entry.getKey(),
                    entry.getValue(),
                    strands.stream()
                        .filter(strand -> strand.ink() == entry.getKey())
                        .map(strand -> canvas.places(strand.pixels()))
                        .toList(),
                    arrows.getOrDefault(entry.getKey(), List.of())))
        .toList();
  }

  /** The stretches of a line that get an arrowhead each, with their points about evenly spaced. */
  private List<List<Point>> parts(List<Point> pixels) {
    double grain = 2.5;
    List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (Point pixel : pixels) {
      List<Point> run = runs.get(runs.size() - 1);
      if (canvas.depth(pixel) < 7) {
        runs.add(new ArrayList<>());
      } else if (run.isEmpty() || distance(pixel, run.get(run.size() - 1)) > grain / 1.5) {
        run.add(pixel);
      }
    }
    List<List<Point>> parts = new ArrayList<>();
    for (List<Point> run : runs) {
      double length = grain * run.size();
      int count = length < SHORTEST_WITH_ARROW ? 0 : 1 + (int) (length / PER_ARROW);
      for (int k = 0; k < count; k++) {
        parts.add(run.subList(k * run.size() / count, (k + 1) * run.size() / count));
      }
    }
    return parts;
  }

  /**
   * The index of the point that is best clear of other lines and arrowheads, and near the middle.
   */
  private int roomiest(List<Point> part, int strand, List<Point> taken) {
    int best = part.size() / 2;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 1; k + 1 < part.size(); k += 3) {
      double room = 30;
      for (Point other : taken) {
        room = Math.min(room, distance(part.get(k), other));
      }
      double score =
          room
              + 4 * clearanceFromOthers(part.get(k), strand)
              - 0.2 * Math.abs(k - part.size() / 2.0);
      if (score > most) {
        most = score;
        best = k;
      }
    }
    return best;
  }

  private double clearanceFromOthers(Point pixel, int strand) {
    return clearance(pixel, 9, other -> other != strand);
  }
}
