package dev.wronski.cli.mathematics;

import dev.wronski.SystemGraphs;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.DrawableSystem;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.notation.ReadSystem;
import dev.wronski.plot.Figure;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.value.Approximation;
import dev.wronski.solve.value.SystemValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The values of a system's unknowns at a point. If one cannot be given, the others still are.
 *
 * @param found those that can be given
 * @param bounds for those that cannot be told from zero
 * @param lacking for each of the others, why not
 */
record ValuesReply(
    ReadSystem system,
    Expr point,
    Map<Symbol, Approximation.Found> found,
    Map<Symbol, SystemValues.Bound> bounds,
    List<String> lacking)
    implements DrawableSystem {
  static Reply of(ReadSystem system, Expr point, SystemValues values) {
    Map<Symbol, Approximation> results = values.results();
    Map<Symbol, Approximation.Found> found = new LinkedHashMap<>();
    List<String> lacking = new ArrayList<>();
    results.forEach(
        (unknown, result) -> {
          if (result instanceof Approximation.Found number) {
            found.put(unknown, number);
          } else if (!values.bounds().containsKey(unknown)
              && NumberReply.failure(result) instanceof Failure failure) {
            lacking.add("For " + unknown + ": " + failure.message());
          }
        });
    return found.isEmpty() && values.bounds().isEmpty()
        ? NumberReply.failure(results.values().iterator().next())
        : new ValuesReply(system, point, found, values.bounds(), lacking);
  }

  @Override
  public Status status() {
    return lacking.isEmpty() ? Status.OK : Status.UNSOLVED;
  }

  private Evidence evidence() {
    return Stream.concat(
            found.values().stream().map(Approximation.Found::evidence),
            bounds.values().stream().map(SystemValues.Bound::evidence))
        .reduce(Evidence.PROVED, Evidence::and);
  }

  @Override
  public void write(JsonObject json) {
    JsonObject values = new JsonObject();
    found.forEach((unknown, number) -> values.put(unknown.toString(), number.decimal()));
    json.put("values", values).put("evidence", evidence());
    if (!bounds.isEmpty()) {
      JsonObject sizes = new JsonObject();
      bounds.forEach((unknown, bound) -> sizes.put(unknown.toString(), bound.decimal()));
      json.put("bounds", sizes);
    }
    if (!lacking.isEmpty()) {
      json.put("message", String.join(" ", lacking));
    }
  }

  @Override
  public void print(Page page) {
    page.problem(system);
    found.forEach(
        (unknown, number) ->
            page.labelled(
                "Value:",
                page.notation().print(new Condition.Value(unknown, point).expression())
                    + NumberReply.isAbout(page.notation(), number.decimal())));
    bounds.forEach(
        (unknown, bound) ->
            page.labelled(
                "Bound:",
                page.notation()
                        .print(
                            Call.asGiven(
                                Function.ABS, new Condition.Value(unknown, point).expression()))
                    + " < "
                    + page.notation().decimal(bound.decimal())));
    page.say(NumberReply.restsOn(evidence()) + ".");
    lacking.forEach(page::say);
  }

  @Override
  public Figure draw(SystemGraphs graphs) {
    return graphs.values(point);
  }
}
