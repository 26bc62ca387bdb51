package dev.wronski.cli;

import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.transseries.Summation;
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
    return Decimals.error(value.errorEstimate());
  }

  private static String number(Summation.Value value) {
    double im = value.value().im();
    String size = Decimals.within(Math.abs(im), value.errorEstimate());
    return Decimals.within(value.value().re(), value.errorEstimate())
        + (size.equals("0") ? "" : (im > 0 ? " + " : " - ") + size + "*i");
  }
}
