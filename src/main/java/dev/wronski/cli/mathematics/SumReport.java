package dev.wronski.cli.mathematics;

import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.numeric.Decimals;
import dev.wronski.solve.transseries.Summation;

/** Prints the sums of a series, with no more digits than their estimates suggest. */
final class SumReport {
  private SumReport() {}

  static JsonObject object(Summation sum) {
    JsonObject json = new JsonObject().put("series", sum.series());
    sum.truncated().ifPresent(value -> json.put("optimalTruncation", object(value)));
    sum.borel().ifPresent(value -> json.put("borelPade", object(value)));
    return sum.note().isEmpty() ? json : json.put("note", sum.note());
  }

  private static JsonObject object(Summation.Value value) {
    return new JsonObject()
        .put("errorEstimate", error(value))
        .put("terms", value.terms())
        .put("value", number(value));
  }

  static void print(Page page, Summation sum) {
    page.say("For {}:", sum.series());
    sum.truncated().ifPresent(value -> print(page, "Optimal truncation", value));
    sum.borel().ifPresent(value -> print(page, "Borel-Padé", value));
    if (!sum.note().isEmpty()) {
      page.say("    " + sum.note());
    }
  }

  private static void print(Page page, String method, Summation.Value value) {
    page.say(
        "    {}, {} {}: {} (estimated error {})",
        method,
        value.terms(),
        value.terms() == 1 ? "term" : "terms",
        number(value),
        error(value));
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
