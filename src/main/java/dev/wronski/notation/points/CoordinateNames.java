package dev.wronski.notation.points;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement.Side;
import dev.wronski.notation.text.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The coordinates of a point, and the labels by which an answer may call them. */
record CoordinateNames(List<Symbol> coordinates, Scope scope) {
  /** The coordinates that are no derivatives. */
  List<Symbol> positions() {
    return coordinates.stream().filter(coordinate -> coordinate.primes() == 0).toList();
  }

  boolean namesACoordinate(String typed) {
    return coordinates.stream().anyMatch(coordinate -> typed.contains(coordinate.name()));
  }

  /** The coordinate that a label such as y, y_2, y(1) or x' stands for. */
  Optional<Symbol> coordinate(Side side) {
    int primes = (int) side.text().chars().filter(c -> c == '\'').count();
    return side.label()
        .filter(label -> label.arguments().stream().noneMatch(this::namesACoordinate))
        .flatMap(
            label ->
                coordinates.stream()
                    .filter(each -> each.primes() == primes && label.name().startsWith(each.name()))
                    .filter(
                        each -> label.name().equals(each.name()) || !scope.declares(label.name()))
                    .max(Comparator.comparingInt(each -> each.name().length()))
                    .or(() -> underAnotherName(label)));
  }

  /** Books call a critical point c, and the velocity of x'' + sin x = 0 may be v, y or ω. */
  private Optional<Symbol> underAnotherName(Label label) {
    if (label.derived() || scope.declares(label.name()) || positions().size() > 1) {
      return Optional.empty();
    }
    return Optional.of(coordinates.get(coordinates.size() - 1))
        .filter(last -> label.name().matches(last.primes() == 0 ? "c\\d?" : "[uvwyp]|omega"));
  }

  boolean listsTheCoordinates(PointText.Bracketed tuple) {
    return tuple.entries().stream()
        .flatMap(entry -> coordinate(new Side(entry.text().strip(), entry.from())).stream())
        .toList()
        .equals(coordinates);
  }

  String example() {
    return coordinates.size() == 1
        ? Notation.TEXT.print(coordinates.get(0)) + " = 1"
        : IntStream.rangeClosed(1, coordinates.size())
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
