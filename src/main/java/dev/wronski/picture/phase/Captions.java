package dev.wronski.picture.phase;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.picture.Trace;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot.Point;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and places as the labels and the descriptions of pictures give them. */
final class Captions {
  private static final int DIGITS = 4;
  private static final int LONGEST_EXACT = 12;
  private static final int MOST_LISTED = 12;

  private Captions() {}

  static String number(double value) {
    return (Math.abs(value) < 1e-13 ? "0" : Decimals.plain(value, DIGITS)).replace('-', '−');
  }

  /** An exact number as it is, if it is short, and else as a decimal. */
  static String equation(Symbol letter, Expr value) {
    String exact =
        Notation.TEXT
            .print(value)
            .replaceAll("sqrt\\((\\d+)\\)", "√$1")
            .replaceAll("(\\d) √", "$1√")
            .replace("pi", "π");
    return exact.length() <= LONGEST_EXACT
        ? name(letter) + " = " + exact.replace('-', '−')
        : name(letter) + " ≈ " + number(Trace.number(value));
  }

  static String name(Symbol letter) {
    return Notation.TEXT.print(letter);
  }

  static String place(List<Double> coordinates) {
    String numbers = coordinates.stream().map(Captions::number).collect(Collectors.joining(", "));
    return coordinates.size() == 1 ? numbers : "(" + numbers + ")";
  }

  static String place(Point point) {
    return place(List.of(point.x(), point.y()));
  }

  /** Such as "x runs from −4 to 4, and y from 0 to 2." */
  static String window(Symbol across, Symbol up, Window window) {
    return "%s runs from %s to %s, and %s from %s to %s."
        .formatted(
            name(across),
            number(window.left()),
            number(window.right()),
            name(up),
            number(window.bottom()),
            number(window.top()));
  }

  /** A sentence that lists equilibria. */
  static String equilibria(List<RestPoint> points) {
    return points.isEmpty()
        ? "No isolated equilibrium lies in it."
        : points.stream()
            .limit(MOST_LISTED)
            .map(RestPoint::description)
            .collect(
                Collectors.joining(
                    "; ", "Equilibria: ", points.size() > MOST_LISTED ? "; and more." : "."));
  }

  /** The axis of a coordinate. It is ruled in π if the system takes a sine or the like of it. */
  static Diagram.Ruler ruler(AutonomousSystem system, int coordinate) {
    Symbol letter = system.state().get(coordinate);
    boolean isAngle =
        new Tuple(system.rates())
            .anyMatch(
                node ->
                    node instanceof Call call
                        && call.function().isCircular()
                        && call.has(letter)
                        && call.argument().derivative(letter) instanceof Rational);
    return new Diagram.Ruler(name(letter), isAngle);
  }

  /** The place of a pixel, with no more decimals than the canvas can show. */
  static String nearby(Point pixel, Canvas canvas) {
    Point place = canvas.place(pixel);
    return place(
        new Point(rounded(place.x(), canvas.scaleAcross()), rounded(place.y(), canvas.scaleUp())));
  }

  private static double rounded(double value, double pixelsForAUnit) {
    double grain = StrictMath.pow(10, Math.ceil(StrictMath.log10(1 / pixelsForAUnit)));
    return grain * Math.rint(value / grain);
  }
}
