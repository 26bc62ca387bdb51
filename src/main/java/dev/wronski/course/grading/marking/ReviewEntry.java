package dev.wronski.course.grading.marking;

import dev.wronski.course.Scores;
import dev.wronski.course.table.Cell;
import dev.wronski.course.table.TableException;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row of the review list as the instructor saved it.
 *
 * @param cells by the {@link Cell#heading} of their columns
 */
public record ReviewEntry(Path file, int row, Map<String, String> cells) {
  private static final Pattern POINTS = Pattern.compile("(\\d{1,9}(?:[.,]\\d*)?|[.,]\\d+) ?(%)?");

  String get(String column) {
    return cells.getOrDefault(Cell.heading(column), "");
  }

  public String comment() {
    return get("comment");
  }

  /**
   * What the decision gives, if there is one.
   *
   * @throws TableException if it is not understood, or is more than there is to give
   */
  Optional<BigDecimal> points(BigDecimal most) {
    String decision = get("decision");
    if (decision.isEmpty()) {
      return Optional.empty();
    } else if (decision.equalsIgnoreCase("correct")) {
      return Optional.of(most);
    } else if (decision.equalsIgnoreCase("incorrect")) {
      return Optional.of(BigDecimal.ZERO);
    }
    Matcher typed = POINTS.matcher(decision);
    if (typed.matches()) {
      BigDecimal number = Scores.read(typed.group(1));
      BigDecimal points = typed.group(2) == null ? number : most.multiply(number).movePointLeft(2);
      if (points.compareTo(most) <= 0) {
        return Optional.of(points);
      }
    }
    throw mistake(
        "The decision is '%s'. Type correct, incorrect, points from 0 to %s, or a share such as 50%%."
            .formatted(decision, Decimals.plain(most)));
  }

  TableException mistake(String message) {
    return new TableException(file, row, message);
  }
}
