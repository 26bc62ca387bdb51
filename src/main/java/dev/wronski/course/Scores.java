package dev.wronski.course;

import dev.wronski.api.Internal;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Points as people type them, add them up and read them. They are never rounded. */
@Internal
public final class Scores {
  private Scores() {}

  /** Digits with a decimal point or a decimal comma. */
  public static BigDecimal read(String digits) {
    return new BigDecimal(digits.replace(',', '.'));
  }

  public static BigDecimal sum(Stream<BigDecimal> points) {
    return points.reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Such as "1.5 of 2". */
  public static String outOf(BigDecimal points, BigDecimal most) {
    return Decimals.plain(points) + " of " + Decimals.plain(most);
  }
}
