package dev.wronski.course;

import dev.wronski.api.Internal;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Points as people type them and as every page and table shows them. They are never rounded. */
@Internal
public final class Points {
  private Points() {}

  /** Digits with a decimal point or a decimal comma. */
  public static BigDecimal read(String digits) {
    return new BigDecimal(digits.replace(',', '.'));
  }

  public static BigDecimal sum(Stream<BigDecimal> points) {
    return points.reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Such as "1.5" or "10". */
  public static String text(BigDecimal points) {
    return points.stripTrailingZeros().toPlainString();
  }

  /** Such as "1.5 of 2". */
  public static String outOf(BigDecimal points, BigDecimal most) {
    return text(points) + " of " + text(most);
  }
}
