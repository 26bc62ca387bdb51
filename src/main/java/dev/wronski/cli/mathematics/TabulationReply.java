package dev.wronski.cli.mathematics;

import dev.wronski.SystemGraphs;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.DrawableSystem;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Figure;
import dev.wronski.plot.Plot;
import dev.wronski.solve.stepping.Tabulation;
import dev.wronski.solve.stepping.Tabulation.Accuracy;
import dev.wronski.solve.stepping.Tabulation.Row;
import dev.wronski.solve.stepping.Tabulation.Truth;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table and the result of a one-step method. */
record TabulationReply(ReadSystem system, Tabulation found) implements DrawableSystem {
  @Override
  public void write(JsonObject json) {
    byUnknown(json, "value", found.values());
    byUnknown(json, "fraction", found.fractions());
    json.put("method", found.method().word()).put("stepCount", found.grid().count());
    found.accuracy().ifPresent(accuracy -> write(accuracy, json));
    json.put(
        "table",
        found.rows().stream()
            .collect(Collectors.groupingBy(Row::index, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(TabulationReply::line)
            .toList());
    json.put("remarks", found.remarks()).problem(system).steps(found.steps());
  }

  private void write(Accuracy accuracy, JsonObject json) {
    byUnknown(json, "trueValue", mapped(accuracy.truths(), Truth::value));
    byUnknown(json, "error", mapped(accuracy.truths(), Truth::error));
    accuracy
        .halving()
        .ifPresent(
            halving ->
                json.put("halvedError", halving.halvedError()).put("order", halving.order()));
  }

  private void byUnknown(JsonObject json, String name, Map<Symbol, ?> values) {
    put(json, name, values, found.values().size());
  }

  /** A field such as "value", or where there may be several, an object "values". */
  private static void put(JsonObject json, String name, Map<Symbol, ?> values, int possible) {
    if (!values.isEmpty()) {
      json.put(
          possible == 1 ? name : name + "s",
          possible == 1 ? values.values().iterator().next() : NumberReply.byName(values));
    }
  }

  /** The members of the state at one point. */
  private static JsonObject line(List<Row> members) {
    Map<Symbol, Row> rows = new LinkedHashMap<>();
    Map<Symbol, Truth> truths = new LinkedHashMap<>();
    for (Row row : members) {
      rows.put(row.member(), row);
      row.truth().ifPresent(truth -> truths.put(row.member(), truth));
    }
    Row first = members.get(0);
    JsonObject json = new JsonObject().put("n", first.index()).put("at", first.point());
    put(json, "value", mapped(rows, Row::value), rows.size());
    json.put(
        "slopes",
        rows.size() == 1 ? first.slopes() : NumberReply.byName(mapped(rows, Row::slopes)));
    put(json, "trueValue", mapped(truths, Truth::value), rows.size());
    put(json, "error", mapped(truths, Truth::error), rows.size());
    return json;
  }

  private static <T> Map<Symbol, Object> mapped(Map<Symbol, T> values, Function<T, ?> part) {
    Map<Symbol, Object> parts = new LinkedHashMap<>();
    values.forEach((name, value) -> parts.put(name, part.apply(value)));
    return parts;
  }

  @Override
  public void print(Page page) {
    page.opening(system, found.steps());
    page.say(found.caption());
    page.table(
        found.headings().stream().map(page.notation()::print).toList(),
        found.cells(page.notation()));
    page.gap();
    found.values().forEach((unknown, value) -> print(page, unknown, value));
    found.remarks().forEach(page::say);
    found.accuracy().ifPresent(accuracy -> page.say(accuracy.verdict(found.method())));
  }

  private void print(Page page, Symbol unknown, String value) {
    Notation notation = page.notation();
    String name = notation.print(found.name(unknown));
    String fraction =
        Optional.ofNullable(found.fractions().get(unknown))
            .filter(exact -> !exact.isInteger())
            .map(
                exact ->
                    notation.print(exact)
                        + (exact.equals(Rational.of(new BigDecimal(value)))
                            ? " = "
                            : " " + notation.about() + " "))
            .orElse("");
    page.labelled(
        "Method:", name + " " + notation.about() + " " + fraction + notation.decimal(value));
    found
        .accuracy()
        .map(accuracy -> accuracy.truths().get(unknown))
        .ifPresent(
            truth -> {
              page.labelled("True:  ", name + NumberReply.isAbout(notation, truth.value()));
              page.labelled("Error: ", notation.decimal(truth.error()));
            });
  }

  @Override
  public Figure draw(SystemGraphs graphs) {
    Map<Symbol, List<Plot.Point>> unknowns = new LinkedHashMap<>(found.path());
    unknowns.keySet().retainAll(found.values().keySet());
    return graphs.steps(found.method().title().replaceFirst("^the ", ""), unknowns);
  }
}
