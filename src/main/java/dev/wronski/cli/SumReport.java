package dev.wronski.cli;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.transseries.Summation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Prints the sums of a series, with no more digits than their estimates suggest. */
final class SumReport {
  private SumReport() {}

  static Map<String, Object> fields(Summation sum) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("series", Notation.PLAIN.print(sum.series()));
    sum.truncated().ifPresent(value -> fields.put("optimalTruncation", fields(value)));
    sum.borel().ifPresent(value -> fields.put("borelPade", fields(value)));
    if (!sum.note().isEmpty()) {
      fields.put("note", sum.note());
    }
    return fields;
  }

  private static Map<String, Object> fields(Summation.Value value) {
    return new TreeMap<>(
        Map.of("value", number(value), "errorEstimate", error(value), "terms", value.terms()));
  }

  static void print(Page page, Summation sum) {
    page.say(Sentence.of("For {}:", sum.series()));
    sum.truncated().ifPresent(value -> print(page, "Optimal truncation", value));
    sum.borel().ifPresent(value -> print(page, "Borel-Padé", value));
    if (!sum.note().isEmpty()) {
      page.say("    " + sum.note());
    }
  }

  private static void print(Page page, String method, Summation.Value value) {
    page.say(
        "    "
            + method
            + ", "
            + value.terms()
            + (value.terms() == 1 ? " term: " : " terms: ")
            + number(value)
            + " (estimated error "
            + error(value)
            + ")");
  }

  private static String error(Summation.Value value) {
    return written(new BigDecimal(value.errorEstimate(), new MathContext(1, RoundingMode.UP)));
  }

  private static String number(Summation.Value value) {
    int scale = new BigDecimal(value.errorEstimate(), new MathContext(1, RoundingMode.UP)).scale();
    BigDecimal re = new BigDecimal(value.value().re()).setScale(scale, RoundingMode.HALF_EVEN);
    BigDecimal im = new BigDecimal(value.value().im()).setScale(scale, RoundingMode.HALF_EVEN);
    return written(re)
        + (im.signum() == 0 ? "" : (im.signum() > 0 ? " + " : " - ") + written(im.abs()) + "*i");
  }

  private static String written(BigDecimal number) {
    return number.signum() == 0 ? "0" : number.toString().replaceFirst("E\\+?(.*)", "*10^($1)");
  }
}
